package org.schistosweep.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.schistosweep.internal.sampling.ScaledRange;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;

/**
 * The probabilities of structures, on problems whose answers are known. Each parameter is standard
 * normal, and an informed one has a statistic that is its value plus noise. The last statistic is
 * normal, with variance 1 and the structure's own mean. A right method is off by about 0.02.
 */
class GaussianStructuresTest {
  private static final double NOISE = 0.2;
  private static final Parameter MEAN = new Parameter("mean", "", new Domain.Real(-99, 99), 0.0);

  /** Where the structure with mean 1.5 is nine times as probable as that with mean 0. */
  private static final double NINE_TO_ONE = Math.log(9) / 1.5 + 0.75;

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 7})
  void anExactNinetyPercentIsFoundHoweverManyParametersAreInformed(int informed) {
    LocalFit fit = fit(informed, NINE_TO_ONE, 500, 1, 1.5, 0);
    StructureProbability first = fit.probabilities().get(0);
    System.out.printf("With %d informed: %s%n", informed, first);
    assertThat(first.value()).isCloseTo(0.9, within(0.05));
    assertThat(fit.posterior().probability(0)).isCloseTo(first.value(), within(1e-12));
    assertThat(fit.posterior().probability(1)).isCloseTo(1 - first.value(), within(1e-12));
  }

  /** The root mean square of 30 standard normals leaves these bounds about once in 1,000. */
  @Test
  @Tag("slow")
  void theStatedErrorIsTheSizeOfTheTrueOne() {
    double squares = 0;
    for (int seed = 0; seed < 30; seed++) {
      StructureProbability first = fit(3, NINE_TO_ONE, 200, seed, 1.5, 0).probabilities().get(0);
      squares += Math.pow((first.value() - 0.9) / first.error(), 2) / 30;
    }
    System.out.printf("The true error is %.2f times the stated one.%n", Math.sqrt(squares));
    assertThat(Math.sqrt(squares)).isBetween(0.6, 1.45);
  }

  @Test
  void structuresWithFewDrawsOrNoneLeaveTheOthersRight() {
    double[] means = {40, 1.5, -2, 0};
    double[] exact =
        Moments.normalised(
            Arrays.stream(means).map(m -> Math.exp(-0.5 * Math.pow(NINE_TO_ONE - m, 2))).toArray());
    LocalFit fit = fit(2, NINE_TO_ONE, 500, 1, means);
    assertThat(fit.probabilities().stream().mapToDouble(StructureProbability::value).toArray())
        .containsExactly(exact, within(0.05));
    assertThat(fit.probabilities()).allMatch(each -> each.error() > 0 && each.error() < 0.05);
    assertThat(fit.posterior().weights(IntStream.range(0, 500).toArray()))
        .doesNotContain(Double.NaN);
  }

  @Test
  void aSurveyOutsideTheModelGetsNoRegression() {
    assertThat(fit(1, 30, 100, 1, 1.5, 0).probabilities())
        .allMatch(each -> !each.adjusted() && each.value() == each.unadjusted());
  }

  @Test
  void classesThatTheInputsSeparateGetFiniteOddsOnTheRightSide() {
    double[][] inputs = new double[100][];
    Arrays.setAll(inputs, i -> new double[] {(i - 30) / 25.0});
    int[] labels = IntStream.range(0, 100).map(i -> i < 80 ? 0 : 1).toArray();
    LogisticRegression regression =
        new LogisticRegression(inputs, labels, Moments.equalWeights(100));
    assertThat(regression.probabilities()[1]).isStrictlyBetween(0.0, 0.01);
    assertThat(regression.errors()[1]).isBetween(0.0, 0.01);
  }

  /** One structure adds a parameter to the statistic, and pays for the values that miss. */
  @Test
  void aParameterOfOneStructureAloneCostsItsOccamFactorAndIsEstimatedWithinIt() {
    List<ScaledRange> parameters = parameters(1);
    Values plain = Values.DEFAULTS.with(MEAN, 1);
    Prior prior =
        new Prior(
            List.of(plain, Values.DEFAULTS), parameters, (s, p) -> !s.equals(plain), List.of());
    LocalFit fit =
        LocalFit.of(
            prior,
            new double[] {1},
            trial ->
                new double[] {
                  (trial.structure() == 0 ? 1 : value(trial, parameters.get(0)))
                      + NOISE * new Random(trial.seed()).nextGaussian()
                },
            500,
            1,
            15);
    double variance = 1 + NOISE * NOISE;
    double odds = Math.sqrt(variance) / NOISE * Math.exp(0.5 / variance);
    assertThat(fit.probabilities().get(0).value()).isCloseTo(odds / (1 + odds), within(0.05));
    assertThat(fit.posterior().places(0).orElseThrow().quantile(0.5))
        .isCloseTo(Prior.share(1 / variance), within(0.03));
  }

  private static LocalFit fit(
      int informed, double last, int particles, long seed, double... means) {
    List<ScaledRange> parameters = parameters(Math.max(1, informed));
    List<Values> structures =
        Arrays.stream(means).mapToObj(mean -> Values.DEFAULTS.with(MEAN, mean)).toList();
    double[] observed = new double[informed + 1];
    Arrays.setAll(observed, j -> j < informed ? 0.5 * (j % 3 - 1) : last);
    Function<Trial, double[]> model =
        trial -> {
          Random random = new Random(trial.seed());
          double[] statistics = new double[informed + 1];
          for (int j = 0; j < informed; j++) {
            statistics[j] = value(trial, parameters.get(j)) + NOISE * random.nextGaussian();
          }
          statistics[informed] = trial.set().real(MEAN) + random.nextGaussian();
          return statistics;
        };
    Prior prior = new Prior(structures, parameters, (structure, parameter) -> true, List.of());
    return LocalFit.of(prior, observed, model, particles, seed, 15);
  }

  private static List<ScaledRange> parameters(int count) {
    return IntStream.range(0, count)
        .mapToObj(j -> new Parameter("p" + j, "", new Domain.Real(0, 1), 0.5))
        .map(parameter -> new ScaledRange(parameter, 0, 1, false))
        .toList();
  }

  /** A prior is uniform, so the normal value is its quantile. */
  private static double value(Trial trial, ScaledRange prior) {
    return Math.sqrt(2) * Erf.erfInv(2 * trial.set().real(prior.parameter()) - 1);
  }
}
