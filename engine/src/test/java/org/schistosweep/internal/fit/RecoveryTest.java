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

/** A simulated survey with antibodies and follow-ups leads back to the set that made it. */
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
        MadeSurveys.of(MadeSurveys.everything(truth, MadeSurveys.ages(150, 3, 27), 1), 3);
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

  /**
   * One survey's interval may miss by chance, so this counts over five surveys of each structure,
   * with truths drawn from the prior. Were the 60 intervals independent, a right method would cover
   * under 48 about 0.6% of the time.
   */
  @Test
  void overSurveysOfEveryStructureTheIntervalsAreNotTooNarrow() {
    List<ScaledRange> priors =
        List.of(
            new ScaledRange(CONTACT_RATE, 5, 30, true),
            new ScaledRange(PROTECTION, 0.01, 1, true),
            new ScaledRange(THRESHOLD, 5, 100, true));
    Prior prior = LocalFit.immunityPrior(DefaultPriors.structures(), priors);
    int surveys = 20;
    int covered = 0;
    double meanProbability = 0;
    for (int survey = 0; survey < surveys; survey++) {
      Values truth = prior.set(prior.draw(survey % 4, new Dice(survey)));
      ObservedSurvey observed =
          MadeSurveys.of(MadeSurveys.everything(truth, MadeSurveys.ages(40, 4, 19), survey), 3);
      LocalFit fit = LocalFit.of(prior, observed, 100, survey, 12);
      meanProbability += fit.posterior().probability(survey % 4) / surveys;
      for (ScaledRange each : priors) {
        Marginal values = fit.values(each.parameter());
        double value = truth.real(each.parameter());
        covered += values.quantile(0.05) <= value && value <= values.quantile(0.95) ? 1 : 0;
      }
    }
    System.out.printf(
        "90%% intervals covered %d of 60, and the true structure had %.2f.%n",
        covered, meanProbability);
    assertThat(covered).isGreaterThanOrEqualTo(48);
    assertThat(meanProbability).isGreaterThan(0.5);
  }
}
