package org.schistosweep.released;

import java.util.List;
import org.schistosweep.model.Values;

/** The pinned sets, for the tests of other packages. */
public final class PinnedSets {
  private PinnedSets() {}

  public static List<Values> villages() {
    return List.copyOf(PinnedVillagesTest.villages("fast").sets().values());
  }
}
