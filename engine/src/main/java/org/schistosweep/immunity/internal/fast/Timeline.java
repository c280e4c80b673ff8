package org.schistosweep.immunity.internal.fast;

import org.schistosweep.internal.host.Antigen;
import org.schistosweep.internal.host.Days;

/**
 * A life by day, as if there were no immunity: b, P and m, each laid out in {@link Page}s only when
 * first asked for. Eggs count as live worms here.
 */
final class Timeline {
  final Life life;
  final Blocks blocks;
  final DayKernels kernels;

  /** The size of an array by day: the longest life's pages, and a spare one. */
  final int arraySize;

  private final Pulses cercariae;
  private final Pulses deaths;
  private final double[] worms;
  private final SegmentSums cercariaTally;
  private final SegmentSums deathTally;
  private final SegmentSums wormTally;
  private long wormsStamp;

  /** Worms are laid out backwards, since many readings need only the last pages. */
  private int wormsFromPage;

  private int wormsBefore;

  Timeline(Life life, DayKernels kernels, int longestLife) {
    this.life = life;
    this.kernels = kernels;
    blocks = life.blocks;
    arraySize = (longestLife / Page.DAYS + 3) * Page.DAYS;
    cercariae = new Pulses(life, kernels, false, arraySize);
    deaths = new Pulses(life, kernels, true, arraySize);
    worms = new double[arraySize];
    cercariaTally = new SegmentSums(this, Antigen.CERCARIAE, Page.ONES);
    deathTally = new SegmentSums(this, Antigen.DYING_WORMS, Page.ONES);
    wormTally = new SegmentSums(this, Antigen.LIVE_WORMS, Page.ONES);
  }

  /** An antigen's count by day, up to date for a page. Worms are for the later pages too. */
  double[] counts(Antigen antigen, int page) {
    if (antigen.isPulse()) {
      return pulses(antigen).counts(page);
    }
    if (wormsStamp != life.stamp || page < wormsFromPage) {
      layOutWorms(page);
    }
    return worms;
  }

  Pulses pulses(Antigen antigen) {
    return antigen == Antigen.CERCARIAE ? cercariae : deaths;
  }

  private void layOutWorms(int fromPage) {
    if (wormsStamp != life.stamp) {
      wormsStamp = life.stamp;
      wormsFromPage = blocks.pages();
      wormsBefore = life.wormsOn(blocks.day(wormsFromPage * Page.DAYS - 1));
    }
    while (wormsFromPage > fromPage) {
      wormsFromPage--;
      wormsBefore =
          kernels.burdens(
              cercariae.tally(), deaths.tally(), wormsFromPage * Page.DAYS, wormsBefore, worms);
    }
  }

  /** The day on which an antigen's running count reaches a number; past all visits if never. */
  int dayOfCount(Antigen antigen, double number) {
    if (number == 1) {
      return life.firstDay(antigen);
    }
    if (number > mostCounted(antigen)) {
      return Days.NEVER;
    }
    SegmentSums tally =
        switch (antigen) {
          case CERCARIAE -> cercariaTally;
          case DYING_WORMS -> deathTally;
          case LIVE_WORMS, EGGS -> wormTally;
        };
    double left = number;
    int first = blocks.page(blocks.holding(life.firstDay(antigen)));
    for (int page = first; page < blocks.pages(); page++) {
      double[] sums = tally.of(page);
      double inPage = Kernels.total(sums, page * Page.SEGMENTS);
      if (inPage >= left) {
        int segment = page * Page.SEGMENTS;
        while (sums[segment] < left) {
          left -= sums[segment++];
        }
        return dayOfCount(counts(antigen, page), segment * Page.ROWS, left);
      }
      left -= inPage;
    }
    return Days.NEVER;
  }

  private int dayOfCount(double[] counts, int fromTime, double number) {
    int time = fromTime;
    for (double count = counts[Page.place(time)]; count < number; ) {
      count += counts[Page.place(++time)];
    }
    return blocks.day(time) > blocks.lastDay() ? Days.NEVER : blocks.day(time);
  }

  private double mostCounted(Antigen antigen) {
    return switch (antigen) {
      case CERCARIAE -> life.cercariae;
      case DYING_WORMS -> life.cercariae - life.wormsAt(blocks.visits() - 1);
      case LIVE_WORMS, EGGS -> (double) life.cercariae * blocks.lastDay();
    };
  }
}
