package org.schistosweep.sensitivity;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** How far the values of an outcome lie apart. */
final class OutcomeSpread {
  /** Values that differ by less than this share of their size differ only by rounding. */
  private static final double ROUNDING = 1e-12;

  private OutcomeSpread() {}

  static boolean varies(double[] values) {
    DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
    return varies(all.getMin(), all.getMax());
  }

  static boolean varies(double min, double max) {
    return max - min > ROUNDING * Math.max(Math.abs(min), Math.abs(max));
  }

  /** The largest size of a value. Dividing by it keeps the squares of 1e-290 from vanishing. */
  static double scale(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }
}
