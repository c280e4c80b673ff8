package org.schistosweep.sweep;

import java.io.Serializable;
import java.util.Collections;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import org.schistosweep.model.Model;
import org.schistosweep.model.Seeds;
import org.schistosweep.model.Values;

/**
 * A config that has passed every check.
 *
 * @param settings the model's settings, its verdict settings and the {@link JobSettings}
 * @param resolvedConfig JSON that spells out every default and reads back to an equal sweep
 * @param rowKeys the canonical text of each key that rows depend on. Keys at their default are left
 *     out, so that a key added by a later release orphans no sweep.
 */
public record Sweep(
    Model model,
    long seed,
    int replicates,
    Values settings,
    Design design,
    String resolvedConfig,
    SortedMap<String, String> rowKeys)
    implements Serializable {

  /** Copies the keys. */
  public Sweep {
    rowKeys = Collections.unmodifiableSortedMap(new TreeMap<>(rowKeys));
  }

  /**
   * The seed of a set's replicate. Sets share it, so that they are compared in pairs. Where the
   * design gives each of its draws its own, their chance variation averages out when they are
   * pooled.
   */
  public long seed(int setId, int replicate) {
    OptionalInt draw = design.draw(setId);
    return Seeds.replicate(
        draw.isPresent() ? Seeds.derive(seed, -1L - draw.getAsInt()) : seed, replicate);
  }
}
