package org.schistosweep.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schistosweep.immunity.ImmunityParameters.A2_ANTIGEN;
import static org.schistosweep.immunity.ImmunityParameters.A2_TARGET;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_RATE;
import static org.schistosweep.immunity.ImmunityParameters.PROTECTION;
import static org.schistosweep.immunity.ImmunityParameters.THRESHOLD;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.schistosweep.internal.observed.DefaultPriors;
import org.schistosweep.internal.observed.MadeSurveys;
import org.schistosweep.internal.observed.ObservedSurvey;
import org.schistosweep.internal.sampling.ScaledRange;
import org.schistosweep.model.Values;

/**
 * A simulated survey with antibodies and follow-ups leads back to the set that made it. The fast
 * engine makes it, whose numbers are frozen, so it also tests the fit's engine against another.
 */
@Tag("slow")
class RecoveryTest {
  @Test
  void theTrueStructureIsTheMostProbableOfFourAndTheTruthIsWithinItsIntervals() {
    Values structure = Values.DEFAULTS.with(A2_ANTIGEN, "dying_worms").with(A2_TARGET, "eggs");
    Values truth = structure.with(CONTACT_RATE, 30).with(PROTECTION, 0.256).with(THRESHOLD, 25);
    List<ScaledRange> priors =
        List.of(
            new ScaledRange(CONTACT_RATE, 5, 100, true),
            new ScaledRange(PROTECTION, 0.001, 4, true),
            new ScaledRange(THRESHOLD, 2.5, 2500, true));
    Prior prior = LocalFit.immunityPrior(DefaultPriors.structures(), priors);
    ObservedSurvey survey =
        MadeSurveys.of(MadeSurveys.everything(truth, MadeSurveys.ages(150, 3, 27), 1, "fast"), 3);
    assertThat(survey.statistics()).anyMatch(statistic -> statistic.week() == 36);

    LocalFit fit = LocalFit.of(prior, survey, 200, 1, 10);
    double probability = fit.posterior().probability(prior.structures().indexOf(structure));
    System.out.printf(
        "The true structure has %.2f after %d generations.%n",
        probability, fit.generations().size());
    assertThat(probability).isGreaterThan(0.5);
    assertThat(fit.adequacy().isAdequate()).isTrue();
    for (ScaledRange each : priors) {
      Marginal values = fit.values(each.parameter());
      assertThat(truth.real(each.parameter()))
          .as(each.parameter().name())
          .isBetween(values.quantile(0.025), values.quantile(0.975));
      assertThat(values.quantile(0.975) / values.quantile(0.025))
          .isLessThan(each.to() / each.from() / 4);
    }
  }
}
