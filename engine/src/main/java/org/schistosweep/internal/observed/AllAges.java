package org.schistosweep.internal.observed;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Measures of eggs over all ages together, worked out from those of the age groups.
 *
 * <p>A regression can only add up the groups' statistics on the scales on which they are compared.
 * But the mean of the groups' logarithms is noisier than the logarithm of their mean, so without
 * these the posterior's mean strays further from the exact one.
 */
final class AllAges {
  /**
   * The measure's values can be averaged over people after the first function; the second undoes
   * it.
   */
  private record Averaged(Measure measure, DoubleUnaryOperator to, DoubleUnaryOperator from) {}

  /** Geometric means are missing, since they are compared on the scale on which they add up. */
  private static final List<Averaged> AVERAGED =
      List.of(
          new Averaged(Measure.PREVALENCE, x -> x, x -> Math.min(1, x)),
          new Averaged(Measure.MEAN_EGGS, x -> x, x -> x),
          new Averaged(Measure.ROOT_MEAN_EGGS, Math::sqrt, x -> x * x),
          new Averaged(Measure.SPREAD_OF_LOG_EGGS, x -> x * x, Math::sqrt));

  private AllAges() {}

  /**
   * Takes the statistics' values in their own units. Gives a value, on the scale on which it is
   * compared, for each measure that several age groups have.
   */
  static double[] compared(Statistic[] statistics, double[] values) {
    double[] compared = new double[AVERAGED.size()];
    int count = 0;
    for (Averaged averaged : AVERAGED) {
      double sum = 0;
      int people = 0;
      int groups = 0;
      for (int i = 0; i < values.length; i++) {
        if (statistics[i].measure() == averaged.measure) {
          sum += statistics[i].people() * averaged.to.applyAsDouble(values[i]);
          people += statistics[i].people();
          groups++;
        }
      }
      if (groups > 1) {
        compared[count++] = averaged.measure.compared(averaged.from.applyAsDouble(sum / people));
      }
    }
    return Arrays.copyOf(compared, count);
  }
}
