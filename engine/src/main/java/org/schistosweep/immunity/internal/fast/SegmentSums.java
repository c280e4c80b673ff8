package org.schistosweep.immunity.internal.fast;

import org.schistosweep.internal.host.Antigen;

/** An antigen's counts, weighed by row and added up over each segment of each {@link Page}. */
final class SegmentSums {
  /** The pages that are summed at once. */
  private static final int BUNCH = 4;

  private final Timeline timeline;
  private final Antigen antigen;
  private final double[] byRow;
  private final double[] sums;
  private final long[] stamps;

  SegmentSums(Timeline timeline, Antigen antigen, double[] byRow) {
    this.timeline = timeline;
    this.antigen = antigen;
    this.byRow = byRow;
    sums = new double[timeline.arraySize / Page.ROWS];
    stamps = new long[timeline.arraySize / Page.DAYS];
  }

  /** The sums by segment since the first page, up to date for this one. */
  double[] of(int page) {
    int bunch = page / BUNCH;
    if (stamps[bunch] != timeline.life.stamp) {
      stamps[bunch] = timeline.life.stamp;
      int first = bunch * BUNCH;
      int pages = Math.min(BUNCH, timeline.blocks.pages() - first);
      int from = first * Page.DAYS;
      if (antigen.isPulse()) {
        timeline.kernels.segmentCounts(
            timeline.pulses(antigen).tally(), from, pages, byRow, sums, first * Page.SEGMENTS);
      } else {
        timeline.kernels.segmentSums(
            timeline.counts(antigen, first), from, pages, byRow, sums, first * Page.SEGMENTS);
      }
    }
    return sums;
  }
}
