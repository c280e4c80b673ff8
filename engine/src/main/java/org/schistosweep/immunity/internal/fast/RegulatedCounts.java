package org.schistosweep.immunity.internal.fast;

import org.schistosweep.internal.host.Antigen;

/** An antigen's count times its regulation, a page at a time. It serves every decay of A1. */
final class RegulatedCounts {
  final Antigen antigen;

  private final Timeline timeline;
  private final Regulation regulation;
  private final double[] products;
  private long stamp;
  private int heldPage;

  RegulatedCounts(Timeline timeline, Antigen antigen, Regulation regulation) {
    this.timeline = timeline;
    this.antigen = antigen;
    this.regulation = regulation;
    products = new double[regulation.isActive() ? Page.DAYS : 0];
  }

  /** An array that holds a page from {@link #start} on, until another page is asked for. */
  double[] of(int page) {
    if (!regulation.isActive()) {
      return timeline.counts(antigen, page);
    }
    if (stamp != timeline.life.stamp || heldPage != page) {
      stamp = timeline.life.stamp;
      heldPage = page;
      timeline.kernels.multiply(
          timeline.counts(antigen, page),
          page * Page.DAYS,
          regulation.factors(page),
          regulation.start(page),
          1,
          products,
          0,
          Page.DAYS);
    }
    return products;
  }

  int start(int page) {
    return regulation.isActive() ? 0 : page * Page.DAYS;
  }
}
