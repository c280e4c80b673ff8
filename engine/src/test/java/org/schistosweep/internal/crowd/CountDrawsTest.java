package org.schistosweep.internal.crowd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.schistosweep.internal.crowd.CountDraws.Decision;
import org.schistosweep.model.Seeds;

/**
 * The draws against their exact distributions, on both sides of the mean at which inversion gives
 * way to a rounded normal. Right draws fail for about one seed in 2,000.
 */
class CountDrawsTest {
  private static final int PEOPLE = 2000;
  private static final int DAYS = 200;

  private final Lanes lanes = Lanes.scalar();
  private final PersonArrays arrays = new PersonArrays(PEOPLE);
  private final CountDraws draws = new CountDraws(lanes, arrays);

  @ParameterizedTest
  @ValueSource(floats = {0.001f, 0.3f, 3.99f, 4, 9, 5000})
  void poissonCounts(float mean) {
    assertDrawnFrom(
        new PoissonDistribution(mean),
        sample(out -> draws.poisson(Decision.CONTACTS, all(mean), out)));
  }

  @ParameterizedTest
  @CsvSource({"1, 0.3", "3, 0.9", "7, 0.5", "9, 0.5", "2000, 0.001", "40, 0.1", "300, 0.94"})
  void binomialCounts(int trials, float chance) {
    assertDrawnFrom(
        new BinomialDistribution(trials, chance),
        sample(out -> draws.binomial(Decision.LEAVING, 0, all(trials), all(chance), out)));
  }

  @ParameterizedTest
  @CsvSource({"0, 0.3, 0", "500, 0, 0", "500, 1, 500"})
  void aCertainCountIsExact(int trials, float chance, double count) {
    double[] counts =
        sample(out -> draws.binomial(Decision.LEAVING, 0, all(trials), all(chance), out));
    assertThat(Arrays.stream(counts).distinct()).containsExactly(count);
  }

  @Test
  void decisionsDaysAndPeopleAreUnrelated() {
    double[] one = sample(out -> draws.poisson(Decision.CONTACTS, all(50), out));
    double[] other = sample(out -> draws.poisson(Decision.REPELLED, all(50), out));
    for (double[] beside : new double[][] {other, shifted(one, 1), shifted(one, PEOPLE)}) {
      assertThat(new PearsonsCorrelation().correlation(one, beside))
          .isCloseTo(0, within(4.5 / Math.sqrt(one.length)));
    }
  }

  private static double[] shifted(double[] values, int by) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> values[(i + by) % values.length])
        .toArray();
  }

  private float[] all(float value) {
    float[] values = arrays.scratch();
    Arrays.fill(values, value);
    return values;
  }

  private double[] sample(Consumer<float[]> draw) {
    lanes.cover(PEOPLE);
    Arrays.setAll(draws.keys, person -> (int) Seeds.derive(1, person));
    double[] counts = new double[PEOPLE * DAYS];
    float[] out = arrays.scratch();
    for (int day = 0; day < DAYS; day++) {
      draws.startStep(day);
      draw.accept(out);
      for (int person = 0; person < PEOPLE; person++) {
        counts[day * PEOPLE + person] = out[person];
      }
    }
    return counts;
  }

  /** The rounded normal is allowed 1% in the variance, and 0.006 in the distribution function. */
  private static void assertDrawnFrom(IntegerDistribution exact, double[] counts) {
    double variance = exact.getNumericalVariance();
    int n = counts.length;
    assertThat(StatUtils.mean(counts))
        .isCloseTo(exact.getNumericalMean(), within(4.5 * Math.sqrt(variance / n)));
    assertThat(StatUtils.variance(counts) / variance)
        .isCloseTo(1, within(0.01 + 4.5 * Math.sqrt((2 + 1 / variance) / n)));
    for (double level : new double[] {0.01, 0.1, 0.5, 0.9, 0.99}) {
      int quantile = exact.inverseCumulativeProbability(level);
      assertThat((double) Arrays.stream(counts).filter(count -> count <= quantile).count() / n)
          .isCloseTo(exact.cumulativeProbability(quantile), within(0.006 + 2.25 / Math.sqrt(n)));
    }
  }
}
