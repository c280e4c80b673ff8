package org.schistosweep.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schistosweep.immunity.ImmunityParameters.A2_ANTIGEN;
import static org.schistosweep.immunity.ImmunityParameters.A2_TARGET;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_RATE;
import static org.schistosweep.immunity.ImmunityParameters.PROTECTION;
import static org.schistosweep.immunity.ImmunityParameters.THRESHOLD;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schistosweep.model.Values;

/** A simulated survey with antibodies and follow-ups leads back to the set that made it. */
@Tag("slow")
class RecoveryTest {
  @ParameterizedTest
  @CsvSource({"dying_worms, eggs, 0.256, 25", "live_worms, cercariae, 0.016, 250"})
  void theTrueStructureIsTheMostProbableOfFourAndTheTruthIsWithinItsIntervals(
      String antigen, String target, double protection, double threshold) {
    Values structure = Values.DEFAULTS.with(A2_ANTIGEN, antigen).with(A2_TARGET, target);
    Values truth =
        structure.with(CONTACT_RATE, 30).with(PROTECTION, protection).with(THRESHOLD, threshold);
    List<ParameterPrior> priors =
        List.of(
            new ParameterPrior(CONTACT_RATE, 5, 100, true),
            new ParameterPrior(PROTECTION, 0.001, 4, true),
            new ParameterPrior(THRESHOLD, 2.5, 2500, true));
    Prior prior = new Prior(DefaultPriors.structures(), priors, List.of());
    ObservedSurvey survey =
        MadeSurveys.of(MadeSurveys.everything(truth, MadeSurveys.ages(150, 3, 27), 1), 3);
    assertThat(survey.statistics()).anyMatch(statistic -> statistic.week() == 36);

    LocalFit fit = LocalFit.of(prior, survey, 200, 1, 10);
    double probability = fit.posterior().probability(prior.structures().indexOf(structure));
    System.out.printf(
        "%s has %.2f after %d generations.%n", structure, probability, fit.generations().size());
    assertThat(probability).isGreaterThan(0.5);
    assertThat(fit.adequacy().isAdequate()).isTrue();
    for (ParameterPrior each : priors) {
      Marginal values = fit.values(each.parameter());
      assertThat(truth.real(each.parameter()))
          .as(each.parameter().name())
          .isBetween(values.quantile(0.025), values.quantile(0.975));
      assertThat(values.quantile(0.975) / values.quantile(0.025))
          .isLessThan(each.to() / each.from() / 4);
    }
  }
}
