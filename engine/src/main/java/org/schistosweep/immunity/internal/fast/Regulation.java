package org.schistosweep.immunity.internal.fast;

import java.util.Arrays;
import org.schistosweep.internal.host.Antigen;

/** Cross-regulation's factor exp(-ρ G2) by day, in the unprotected life. */
final class Regulation {
  private static final int TABULATED = 1024;

  final Antigen antigen;

  /** The factor is 2^(-this · the antigen's count). */
  final double halvingsPerCount;

  private final Timeline timeline;
  private final Buffer byDay;
  private final long[] stamps;
  private double[] byCount = {};

  Regulation(Timeline timeline, Antigen antigen, double strength, Buffer byDay) {
    this.timeline = timeline;
    this.antigen = antigen;
    this.byDay = byDay;
    halvingsPerCount = strength / antigen.perUnit * Halving.LOG2_E;
    stamps = new long[timeline.arraySize / Page.DAYS];
  }

  boolean isActive() {
    return halvingsPerCount > 0;
  }

  /** An array that holds a page's factors from {@link #start} on. */
  double[] factors(int page) {
    if (!isActive()) {
      return Page.ONES;
    }
    double[] factors = byDay.atLeast(timeline.arraySize);
    if (stamps[page] != timeline.life.stamp && isQuickerByEvent(page)) {
      Arrays.fill(stamps, timeline.life.stamp);
      layOutEvents(factors);
    } else if (stamps[page] != timeline.life.stamp) {
      stamps[page] = timeline.life.stamp;
      int from = page * Page.DAYS;
      timeline.kernels.halvings(
          timeline.counts(antigen, page), from, halvingsPerCount, factors, from, Page.DAYS);
    }
    return factors;
  }

  /**
   * Most days have no arrival or death, and their factor is 1. So once a reading reaches back past
   * the last pages, it pays to do the whole life by event. Either way gives the same bits.
   */
  private boolean isQuickerByEvent(int page) {
    return antigen.isPulse()
        && page < timeline.blocks.endedBy(0) - 1
        && timeline.life.cercariae < timeline.blocks.lastDay() / 2;
  }

  private void layOutEvents(double[] factors) {
    Life life = timeline.life;
    int[] tally = timeline.pulses(antigen).tally();
    int[] places = antigen == Antigen.CERCARIAE ? life.arrivalPlaces() : life.deathPlaces();
    if (byCount.length == 0) {
      byCount = new double[TABULATED];
      Arrays.setAll(byCount, count -> Halving.of(count, halvingsPerCount));
    }
    double[] byCount = this.byCount;
    int end = timeline.blocks.pages() * Page.DAYS;
    Arrays.fill(factors, 0, end, 1);
    int counts = 0;
    for (int worm = 0, worms = life.cercariae; worm < worms; worm++) {
      int count = tally[places[worm]];
      factors[places[worm]] = byCount[count & (byCount.length - 1)];
      counts |= count;
    }
    // A large count is nearly always that of the treatment day.
    if (counts >= TABULATED) {
      for (int worm = 0, last = -1; worm < life.cercariae; worm++) {
        int place = places[worm];
        if (tally[place] >= TABULATED && place != last) {
          factors[place] = Halving.of(tally[place], halvingsPerCount);
          last = place;
        }
      }
    }
  }

  int start(int page) {
    return isActive() ? page * Page.DAYS : 0;
  }
}
