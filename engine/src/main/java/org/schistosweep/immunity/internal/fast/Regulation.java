package org.schistosweep.immunity.internal.fast;

import org.schistosweep.internal.host.Antigen;

/** Cross-regulation's factor exp(-ρ G2) by day, in the unprotected life. */
final class Regulation {
  final Antigen antigen;

  /** The factor is 2^(-this · the antigen's count). */
  final double halvingsPerCount;

  private final Timeline timeline;
  private final Buffer byDay;
  private final long[] stamps;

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
    if (stamps[page] != timeline.life.stamp) {
      stamps[page] = timeline.life.stamp;
      int from = page * Page.DAYS;
      timeline.kernels.halvings(
          timeline.counts(antigen, page), from, halvingsPerCount, factors, from, Page.DAYS);
    }
    return factors;
  }

  int start(int page) {
    return isActive() ? page * Page.DAYS : 0;
  }
}
