package org.schistosweep.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LearningTest {
  private static final Marginal PRIOR = even(0, 1, 1000);

  @ParameterizedTest
  @CsvSource({
    "0, 1, false, false,",
    "0.15, 0.85, false, true,",
    "0.3, 1, false, true,",
    "0.24, 0.76, false, true,",
    "0.26, 0.74, true, true,",
    "0.8, 1, true, true, upper"
  })
  void informedMeansAtMostHalfThePriorsInterval(
      double from, double to, boolean informed, boolean moved, String bound) {
    Learning learning = Learning.of(PRIOR, even(from, to, 500)).orElseThrow();
    assertThat(learning.informed()).isEqualTo(informed);
    assertThat(learning.moved()).isEqualTo(moved);
    assertThat(learning.bound()).isEqualTo(Optional.ofNullable(bound));
  }

  /** Its 90% interval is 8 to 2,070 under a prior of 2.5 to 2,500, on a log scale. */
  @Test
  void aPosteriorThatOnlyLeansIsNotInformed() {
    double[] places =
        IntStream.range(0, 500).mapToDouble(i -> Math.pow((i + 0.5) / 500, 0.59)).toArray();
    Marginal leaning = new Marginal(places, Moments.equalWeights(500));
    assertThat(2.5 * Math.pow(1000, leaning.quantile(0.05))).isBetween(7.5, 8.5);
    assertThat(2.5 * Math.pow(1000, leaning.quantile(0.95))).isBetween(2000.0, 2100.0);
    assertThat(Learning.of(PRIOR, leaning).orElseThrow().informed()).isFalse();
  }

  @Test
  void aFewDrawsTellNothingHoweverCloseTheyLie() {
    assertThat(Learning.of(PRIOR, even(0.5, 0.51, 5))).isEmpty();
  }

  private static Marginal even(double from, double to, int draws) {
    return new Marginal(
        IntStream.range(0, draws)
            .mapToDouble(i -> from + (to - from) * (i + 0.5) / draws)
            .toArray(),
        Moments.equalWeights(draws));
  }
}
