package org.schistosweep.internal.observed;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Ranks readings from 0 to 1, as the real survey's were: the same readings are left out, and the
 * same ranks are tied. So a detection limit or rounding, which ties real readings, ties simulated
 * ones too, and is not taken for biology.
 */
final class RankScale implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int[] measured;

  /** The sum of the real survey's lowest n ranks, for each n. */
  private final double[] sums;

  /** Takes the real readings, with NaN for those that are missing. */
  RankScale(double[] real) {
    measured = IntStream.range(0, real.length).filter(i -> !Double.isNaN(real[i])).toArray();
    double[] sorted = sorted(real);
    sums = new double[sorted.length + 1];
    for (int i = 0; i < sorted.length; i++) {
      double value = sorted[i];
      int ends = countBelow(sorted, value) + countBelow(sorted, Math.nextUp(value));
      sums[i + 1] = sums[i] + ends;
    }
  }

  /** Each reading's rank, with NaN where the real survey has none. Ties share their mean rank. */
  double[] ranks(double[] readings) {
    double[] sorted = sorted(readings);
    double[] ranks = new double[readings.length];
    Arrays.fill(ranks, Double.NaN);
    for (int person : measured) {
      double value = readings[person];
      int first = countBelow(sorted, value);
      int end = countBelow(sorted, Math.nextUp(value));
      ranks[person] = (sums[end] - sums[first]) / (end - first) / (2.0 * sorted.length);
    }
    return ranks;
  }

  private double[] sorted(double[] readings) {
    double[] sorted = new double[measured.length];
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = readings[measured[i]];
    }
    Arrays.sort(sorted);
    return sorted;
  }

  private static int countBelow(double[] sorted, double bound) {
    int low = 0;
    for (int high = sorted.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < bound) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
