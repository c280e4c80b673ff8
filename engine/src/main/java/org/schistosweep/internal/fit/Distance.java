package org.schistosweep.internal.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * How far each simulation of a reference table lies from the survey: the length of its
 * <em>offset</em>, which is the difference between its summaries and the survey's.
 */
final class Distance {
  /** The least scale of a statistic, for one that hardly varies in the simulations. */
  static final double LEAST_SCALE = 0.01;

  private final double[][] offsets;
  private final double[] lengths;

  Distance(double[][] offsets) {
    this.offsets = offsets;
    lengths = Arrays.stream(offsets).mapToDouble(o -> Math.sqrt(Moments.dot(o, o))).toArray();
  }

  /**
   * The distance in the statistics themselves, each over its standard deviation in some of the
   * simulations (Prangle 2017). It is the root of the mean square, and assumes nothing.
   */
  static Distance scaled(ReferenceTable table, double[] observed, int[] scaledBy) {
    double[] scales =
        Arrays.stream(
                Moments.deviations(
                    table.statistics(scaledBy), Moments.equalWeights(scaledBy.length)))
            .map(deviation -> Math.max(LEAST_SCALE, deviation) * Math.sqrt(observed.length))
            .toArray();
    double[][] lengths = new double[table.size()][1];
    for (int i = 0; i < lengths.length; i++) {
      double[] gaps = Moments.minus(table.statistics(i), observed);
      for (int j = 0; j < gaps.length; j++) {
        gaps[j] /= scales[j];
      }
      lengths[i][0] = Math.sqrt(Moments.dot(gaps, gaps));
    }
    return new Distance(lengths);
  }

  double of(int simulation) {
    return lengths[simulation];
  }

  double[] offset(int simulation) {
    return offsets[simulation];
  }

  /** The nearest of some simulations, the nearest first. Ties keep their order. */
  int[] nearest(IntStream among, int count) {
    return among
        .boxed()
        .sorted(Comparator.comparingDouble(this::of))
        .limit(count)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  int[] nearest(int count) {
    return nearest(IntStream.range(0, lengths.length), count);
  }
}
