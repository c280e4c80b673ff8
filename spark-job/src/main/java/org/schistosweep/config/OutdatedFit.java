package org.schistosweep.config;

import org.schistosweep.storage.Manifest;

/** Knows a finished fit whose tables release 0.2.0 worked out, since some of them mislead. */
public final class OutdatedFit {
  /** What whoever reads its tables must be told. */
  public static final String WARNING =
      "the fit's tables are those of release 0.2.0, which pulled the probabilities of structures toward even, and called parameters informed too readily."
          + " Run its fit command again: that corrects them, and simulates nothing.";

  private static final String TABLE = "structure_probabilities";

  private OutdatedFit() {}

  /** Whether a folder holds such a fit. */
  public static boolean isIn(Manifest manifest) {
    return manifest.isFit()
        && manifest.tables().containsKey(TABLE)
        && !manifest.table(TABLE).columns().contains("unadjusted_probability DOUBLE");
  }
}
