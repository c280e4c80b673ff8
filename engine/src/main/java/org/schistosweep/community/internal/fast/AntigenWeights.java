package org.schistosweep.community.internal.fast;

import org.schistosweep.internal.host.Antigen;
import org.schistosweep.internal.host.Days;

/**
 * Weights that sum A2's antigen over a stretch, less its last day, with no loop over days. The
 * antigen is linear in arrivals and deaths: a live worm, for one, adds the weights of all the days
 * after it arrives, and its death takes the later ones away again.
 *
 * <p>Each array has two halves. The first is for the tally, which does not decay. The second, from
 * {@link #DECAYING}, is for A2, and weights each day by the share of its gain that is left.
 */
final class AntigenWeights {
  static final int DECAYING = WormEvent.DAYS;

  /** By the days from an event to the stretch's last: an arrival's weight, and a death's. */
  final double[] arrival = new double[2 * DECAYING];

  final double[] death = new double[2 * DECAYING];

  /** By the stretch's days less one: the weight of a worm that was there before it. */
  final double[] resident = new double[2 * DECAYING];

  /** By a number of days: the share that is left after them. */
  final double[] kept = new double[2 * DECAYING];

  /** Eggs are taken to be as many as the worms. */
  AntigenWeights(Antigen antigen, double decayPerYear) {
    fill(0, antigen, 0);
    fill(DECAYING, antigen, decayPerYear);
  }

  private void fill(int half, Antigen antigen, double decayPerYear) {
    kept[half] = 1;
    for (int at = half + 1; at < half + DECAYING; at++) {
      kept[at] = StrictMath.exp(-decayPerYear * (at - half) / Days.PER_YEAR);
      switch (antigen) {
        case CERCARIAE -> arrival[at] = kept[at - 1];
        case DYING_WORMS -> death[at] = kept[at - 1];
        case LIVE_WORMS, EGGS -> {
          resident[at] = resident[at - 1] + kept[at - 1];
          arrival[at] = resident[at];
          death[at] = -resident[at];
        }
      }
    }
  }
}
