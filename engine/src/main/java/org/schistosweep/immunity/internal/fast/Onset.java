package org.schistosweep.immunity.internal.fast;

import org.schistosweep.internal.host.Antigen;

/**
 * The first day on which A2 is made. Until then there is no protection, so that day can be read off
 * the unprotected life, and all the days before it are the same for every set.
 */
final class Onset {
  /** Pages that are 1 from a given segment on, and 0 before it. */
  private static final double[][] FROM_SEGMENT = new double[Page.SEGMENTS + 1][Page.DAYS];

  static {
    for (int first = 0; first < Page.SEGMENTS; first++) {
      for (int time = first * Page.ROWS; time < Page.DAYS; time++) {
        FROM_SEGMENT[first][Page.place(time)] = 1;
      }
    }
  }

  private final Timeline timeline;
  private final Antigen antigen;
  private final double count;
  private final double[] since = new double[Page.DAYS];
  private long stamp;
  private int day;
  private int block;
  private int wormsBeforeBlock;
  private boolean knowsSince;

  Onset(Timeline timeline, Antigen antigen, double count) {
    this.timeline = timeline;
    this.antigen = antigen;
    this.count = count;
  }

  /** Past all visits if A2 is never made. */
  int day() {
    find();
    return day;
  }

  /** The block of that day, or the number of blocks if A2 is never made. */
  int block() {
    find();
    return block;
  }

  /** The page of that day, or the number of pages if A2 is never made. */
  int page() {
    return timeline.blocks.page(block());
  }

  /** The worms alive on the eve of that block. */
  int wormsBeforeBlock() {
    find();
    if (wormsBeforeBlock < 0) {
      wormsBeforeBlock = block == 0 ? 0 : timeline.life.wormsOn(timeline.blocks.lastDay(block - 1));
    }
    return wormsBeforeBlock;
  }

  /** The antigen's counts in the onset's page, with 0 for the days before the onset. */
  double[] countsSince() {
    int page = page();
    if (!knowsSince) {
      knowsSince = true;
      double[] counts = timeline.counts(antigen, page);
      int time = timeline.blocks.time(day) % Page.DAYS;
      // In the rows above the onset's, its own segment is still before it.
      int above = time % Page.ROWS * Page.SEGMENTS;
      int from = page * Page.DAYS;
      int segment = time / Page.ROWS;
      timeline.kernels.multiply(counts, from, FROM_SEGMENT[segment + 1], 0, 1, since, 0, above);
      timeline.kernels.multiply(
          counts, from + above, FROM_SEGMENT[segment], 0, 1, since, above, Page.DAYS - above);
    }
    return since;
  }

  private void find() {
    if (stamp != timeline.life.stamp) {
      stamp = timeline.life.stamp;
      day = timeline.dayOfCount(antigen, count);
      block = timeline.blocks.holding(day);
      wormsBeforeBlock = -1;
      knowsSince = false;
    }
  }
}
