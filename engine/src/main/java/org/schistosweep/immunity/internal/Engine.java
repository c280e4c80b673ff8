package org.schistosweep.immunity.internal;

import java.util.List;

/** Simulates a fixed list of sets that share their exposure, in one population. */
public interface Engine {
  /** Overwrites the readings with one replicate's. */
  void run(long replicateSeed);

  ReadingSlots readings();

  /** Where each set's readings are. */
  List<Outcome> outcomes();
}
