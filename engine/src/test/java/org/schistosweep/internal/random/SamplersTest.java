package org.schistosweep.internal.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each sampler's distribution function against Commons Math's. By the Dvoretzky-Kiefer-Wolfowitz
 * inequality, a right sampler fails a case at most once in 100,000 seeds.
 */
class SamplersTest {
  private static final int DRAWS = 200_000;
  private static final double DISTANCE = Math.sqrt(Math.log(2 / 1e-5) / (2 * DRAWS));

  private final RandomStream random = new RandomStream();

  private static void assertFollows(DoubleSupplier sampler, DoubleUnaryOperator distribution) {
    double[] draws = DoubleStream.generate(sampler).limit(DRAWS).sorted().toArray();
    for (int at = 0, upTo = 0; at < DRAWS; at += DRAWS / 200) {
      while (upTo < DRAWS && draws[upTo] <= draws[at]) {
        upTo++;
      }
      assertThat(Math.abs((double) upTo / DRAWS - distribution.applyAsDouble(draws[at])))
          .as("at %s", draws[at])
          .isLessThan(DISTANCE);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.9, 3, 9.99, 10, 47.5, 1020, 1e6})
  void poissonDrawsArePoisson(double mean) {
    PoissonDistribution exact = new PoissonDistribution(mean);
    assertFollows(
        () -> Poisson.sample(random, mean), count -> exact.cumulativeProbability((int) count));
  }

  @Test
  void aPoissonMeanOfZeroGivesZero() {
    assertThat(DoubleStream.generate(() -> Poisson.sample(random, 0)).limit(1000).sum()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"30, 0.004", "5000, 0.004", "7, 1.5", "200, 2.5"})
  void binomialDrawsAreBinomial(int trials, double hazard) {
    Binomial sampler = new Binomial(hazard);
    BinomialDistribution exact = new BinomialDistribution(trials, -Math.expm1(-hazard));
    assertFollows(
        () -> sampler.sample(random, trials), count -> exact.cumulativeProbability((int) count));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.5, 1, 3, 400})
  void gammaDrawsAreGammaWithMeanOne(double shape) {
    assertFollows(
        new UnitGamma(random, shape)::sample,
        new GammaDistribution(shape, 1 / shape)::cumulativeProbability);
  }
}
