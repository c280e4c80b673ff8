package org.schistosweep.immunity.internal.fast;

import java.util.Arrays;
import org.schistosweep.internal.host.Antigen;

/** Cross-regulation's factor exp(-ρ G2). G2 comes from a whole count, so the factor is a table. */
final class Regulation {
  final Antigen antigen;
  private final double perCount;
  private final Timeline timeline;
  private final double[] byDay;
  private final long[] stamps = new long[Blocks.MAX];
  private double[] byCount = {1};

  Regulation(Timeline timeline, Antigen antigen, double strength) {
    this.timeline = timeline;
    this.antigen = antigen;
    perCount = strength / antigen.perUnit;
    byDay = new double[timeline.arraySize];
    Arrays.fill(byDay, 1);
  }

  boolean isActive() {
    return perCount > 0;
  }

  /** The factor by count, up to at least this one. */
  double[] byCount(int highest) {
    int known = byCount.length;
    if (highest >= known) {
      byCount = Arrays.copyOf(byCount, highest + highest / 4 + 1);
      for (int count = known; count < byCount.length && byCount[count - 1] > 0; count++) {
        byCount[count] = Decay.normal(StrictMath.exp(-perCount * count));
      }
    }
    return byCount;
  }

  /** The factor by day in the unprotected life, up to date for the days of this block. */
  double[] byDay(int block) {
    if (isActive() && stamps[block] != timeline.life.stamp) {
      stamps[block] = timeline.life.stamp;
      double[] counts = timeline.counts(antigen);
      double[] factors = byCount(timeline.life.cercariae);
      int end = Blocks.ORIGIN + timeline.blocks.lastDay(block) + 1;
      for (int at = Blocks.ORIGIN + timeline.blocks.firstDay(block); at < end; at++) {
        byDay[at] = factors[Kernels.nearest(counts[at])];
      }
    }
    return byDay;
  }

  /** The same, for every day. */
  double[] byDay() {
    for (int block = 0; block < timeline.blocks.count(); block++) {
      byDay(block);
    }
    return byDay;
  }
}
