package org.schistosweep.model;

import java.io.Serializable;

/**
 * Something that a config defines under a name of the user's choice, such as a strategy. It is a
 * value of a {@link Domain.Defined}. Two that say the same are equal, and {@code toString} gives
 * the name.
 */
public interface Definition extends Serializable {
  /** What the config calls it, which is also its value in the table of sets. */
  String name();

  /**
   * What it says, as maps by key, lists, numbers and texts that read back to an equal definition.
   * Stored sweeps are compared by this, so a key that a later release adds is left out while it has
   * its default.
   */
  Object written();

  /** Reads definitions. Make it an enum's constant or a record, so that copies of it are equal. */
  interface Reader extends Serializable {
    /** The definition that this part of a config gives; its key is the name. */
    Definition read(ConfigPart part);
  }
}
