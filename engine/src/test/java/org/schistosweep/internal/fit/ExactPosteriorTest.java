package org.schistosweep.internal.fit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_RATE;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_SHAPE;
import static org.schistosweep.internal.observed.MadeSurveys.NO_IMMUNITY;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.schistosweep.internal.observed.MadeSurveys;
import org.schistosweep.survey.FieldPerson;

/**
 * Without immunity the likelihood is a sum, so the posterior is known. In the logarithm of each
 * parameter, the fit's mean must be within 0.4 exact SDs of it, and its SD 0.85 to 1.4 times it.
 */
@Tag("slow")
class ExactPosteriorTest {
  private static final Prior PRIOR =
      LocalFit.immunityPrior(List.of(NO_IMMUNITY), LocalFit.exposurePriors(200));

  @Test
  void anIndependentProgramsSurveyGetsItsPosterior() throws IOException {
    List<FieldPerson> people =
        rows("fit-survey.csv").stream()
            .map(
                row ->
                    new FieldPerson(
                        (int) number(row, 0),
                        (number(row, 1) + number(row, 2) + number(row, 3)) / 3,
                        Double.NaN,
                        Double.NaN))
            .toList();
    ExactPosterior exact = fitAndCompare(people, 3);
    List<String[]> stored = rows("fit-exact.csv");
    List<Marginal> summed = List.of(exact.logRate(), exact.logShape());
    for (int i = 0; i < 2; i++) {
      assertThat(summed.get(i).mean()).isCloseTo(number(stored.get(i), 3), within(2e-4));
      assertThat(summed.get(i).deviation()).isCloseTo(number(stored.get(i), 4), within(2e-4));
    }
  }

  @Test
  void soDoesASmallerSurveyWithLightInfectionsAndOneSample() {
    fitAndCompare(
        MadeSurveys.eggs(
            NO_IMMUNITY.with(CONTACT_RATE, 4).with(CONTACT_SHAPE, 0.3),
            MadeSurveys.ages(200, 3, 18),
            1,
            1),
        1);
  }

  private static ExactPosterior fitAndCompare(List<FieldPerson> people, int samples) {
    LocalFit fit = LocalFit.of(PRIOR, MadeSurveys.of(people, samples), 500, 1, 12);
    assertThat(fit.settled()).isTrue();
    assertThat(fit.adequacy().isAdequate()).isTrue();
    assertThat(fit.posterior().effectiveSize()).isGreaterThan(200);
    ExactPosterior exact =
        ExactPosterior.of(people, samples, fit.logs(CONTACT_RATE), fit.logs(CONTACT_SHAPE));
    compare(fit.logs(CONTACT_RATE), exact.logRate());
    compare(fit.logs(CONTACT_SHAPE), exact.logShape());
    return exact;
  }

  private static void compare(Marginal fitted, Marginal exact) {
    double off = (fitted.mean() - exact.mean()) / exact.deviation();
    double width = fitted.deviation() / exact.deviation();
    System.out.printf("The mean is off by %.2f exact SDs, and the SD is %.2f of it.%n", off, width);
    assertThat(off).isBetween(-0.4, 0.4);
    assertThat(width).isBetween(0.85, 1.4);
  }

  private static List<String[]> rows(String name) throws IOException {
    try (InputStream in =
        ExactPosteriorTest.class.getResourceAsStream("/org/schistosweep/fit/" + name)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split(",", -1))
          .toList();
    }
  }

  private static double number(String[] row, int column) {
    return Double.parseDouble(row[column]);
  }
}
