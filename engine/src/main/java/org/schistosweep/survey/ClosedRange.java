package org.schistosweep.survey;

import java.util.List;

/** A range of ages or of a statistic, ends included. */
record ClosedRange(double low, double high) {
  static ClosedRange of(List<?> pair) {
    return new ClosedRange(
        ((Number) pair.get(0)).doubleValue(), ((Number) pair.get(1)).doubleValue());
  }

  /** False for NaN, so a statistic that does not exist fails. */
  boolean contains(double value) {
    return value >= low && value <= high;
  }

  boolean overlaps(ClosedRange other) {
    return low <= other.high && other.low <= high;
  }
}
