package org.schistosweep.immunity.internal.fast;

import org.schistosweep.internal.host.A2Response;
import org.schistosweep.internal.host.ParameterSet;

/**
 * The course of an A2 whose antigen it cannot reach, for a gain of 1. Its level at the start of
 * each segment follows from {@link SegmentSums}, and the days between are filled in only where
 * needed.
 */
final class A2Course {
  final A2Response response;
  final Onset onset;
  final Decay decay;

  private final Timeline timeline;
  private final Blocks blocks;
  private final SegmentSums gains;
  private final double[] starts;
  private final double[] firstGains = new double[Page.SEGMENTS];
  private int firstPage;

  A2Course(SharedParts parts, A2Response response) {
    this.response = response;
    timeline = parts.timeline;
    blocks = timeline.blocks;
    onset = parts.onset(response);
    decay = parts.decay(response.decay());
    gains = parts.segmentSums(response.antigen(), decay);
    starts = new double[timeline.arraySize / Page.ROWS];
  }

  /** Takes up the life in hand. */
  void follow() {
    firstPage = onset.page();
    double kept = decay.kept[Page.ROWS];
    double level = 0;
    for (int page = firstPage; page < blocks.pages(); page++) {
      int first = page * Page.SEGMENTS;
      double[] gained = firstGains;
      int from = 0;
      if (page == firstPage) {
        timeline.kernels.segmentSums(onset.countsSince(), 0, 1, decay.byRow, firstGains, 0);
      } else {
        gained = gains.of(page);
        from = first;
      }
      for (int segment = 0; segment < Page.SEGMENTS; segment++) {
        starts[first + segment] = level;
        level = Math.fma(level, kept, gained[from + segment] + ParameterSet.TRACE);
      }
    }
  }

  /** The level on the eve of a page, from the onset's on. */
  double before(int page) {
    return starts[page * Page.SEGMENTS];
  }

  /** The level at the end of the day before. */
  double eveOf(int day) {
    if (day <= onset.day()) {
      return 0;
    }
    int time = blocks.time(day);
    int page = time / Page.DAYS;
    double[] counts = counts(page);
    int at = start(page) + Page.place(time % Page.DAYS & -Page.ROWS);
    double level = starts[time / Page.ROWS];
    int rows = time % Page.ROWS;
    // Two sums, so that neither waits long for itself.
    double even = level * decay.kept[rows];
    double odd = rows % 2 == 0 ? 0 : counts[at + (rows - 1) * Page.SEGMENTS];
    for (int row = 0; row < rows - 1; row += 2, at += 2 * Page.SEGMENTS) {
      even = Math.fma(counts[at], decay.kept[rows - 1 - row], even);
      odd = Math.fma(counts[at + Page.SEGMENTS], decay.kept[rows - 2 - row], odd);
    }
    return even + odd;
  }

  /** A2 as it is recorded on a day, given the level on its eve. */
  double recorded(int day, double eve) {
    if (day < onset.day()) {
      return 0;
    }
    int time = blocks.time(day);
    int page = time / Page.DAYS;
    double count = counts(page)[start(page) + Page.place(time % Page.DAYS)];
    return response.recorded(Math.fma(eve, decay.kept[1], count), true);
  }

  /** Writes each day's {@link #eveOf} for a page from the onset's on, to within a speck. */
  void layOut(int page, double[] out, int outFrom) {
    timeline.kernels.follow(
        counts(page),
        start(page),
        decay.kept[1],
        starts,
        page * Page.SEGMENTS,
        Halving.SPECK,
        out,
        outFrom);
  }

  private double[] counts(int page) {
    return page == firstPage ? onset.countsSince() : timeline.counts(response.antigen(), page);
  }

  private int start(int page) {
    return page == firstPage ? 0 : page * Page.DAYS;
  }
}
