package org.schistosweep.immunity.internal.fast;

import java.util.Arrays;

/**
 * A life's arrivals or deaths by day. They are counted as ints, which take half the cache, and a
 * page becomes doubles only when it is asked for.
 */
final class Pulses {
  private final Life life;
  private final DayKernels kernels;
  private final boolean ofDeaths;
  private final int[] tally;
  private final double[] counts;
  private final long[] pageStamps;
  private long stamp;

  Pulses(Life life, DayKernels kernels, boolean ofDeaths, int arraySize) {
    this.life = life;
    this.kernels = kernels;
    this.ofDeaths = ofDeaths;
    tally = new int[arraySize];
    counts = new double[arraySize];
    pageStamps = new long[arraySize / Page.DAYS];
  }

  int[] tally() {
    if (stamp != life.stamp) {
      stamp = life.stamp;
      Arrays.fill(tally, 0, (life.blocks.pages() + 1) * Page.DAYS, 0);
      if (ofDeaths || life.perContact == 1) {
        count(ofDeaths ? life.deathPlaces() : life.arrivalPlaces());
      } else {
        int[] places = life.arrivalPlaces();
        for (int worm = 0, run = life.perContact; worm < life.cercariae; worm += run) {
          tally[places[worm]] += run;
        }
      }
    }
    return tally;
  }

  private void count(int[] places) {
    int[] tally = this.tally;
    for (int worm = 0, worms = life.cercariae; worm < worms; worm++) {
      tally[places[worm]]++;
    }
  }

  /** The counts, up to date for a page. */
  double[] counts(int page) {
    if (pageStamps[page] != life.stamp) {
      pageStamps[page] = life.stamp;
      kernels.widen(tally(), page * Page.DAYS, counts, page * Page.DAYS);
    }
    return counts;
  }
}
