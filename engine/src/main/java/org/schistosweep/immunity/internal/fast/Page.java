package org.schistosweep.immunity.internal.fast;

import java.util.stream.DoubleStream;

/**
 * How arrays by day are laid out. A page holds 256 days as eight segments of 32, side by side: row
 * r of the page has day r of each segment. So a recurrence over days runs down the rows with a
 * segment in each vector lane, once the level at each segment's start is known.
 */
final class Page {
  static final int SEGMENTS = Kernels.MAX_LANES;
  static final int ROWS = 32;
  static final int DAYS = SEGMENTS * ROWS;

  /** A page of ones, never to be written to. */
  static final double[] ONES = DoubleStream.generate(() -> 1).limit(DAYS).toArray();

  private Page() {}

  /** Where a time lies in an array by day. Times count days from the start of the first page. */
  static int place(int time) {
    return (time & -DAYS) | (time & (ROWS - 1)) << 3 | (time >> 5 & (SEGMENTS - 1));
  }
}
