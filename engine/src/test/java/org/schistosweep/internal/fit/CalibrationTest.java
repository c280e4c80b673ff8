package org.schistosweep.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_RATE;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_SHAPE;
import static org.schistosweep.immunity.ImmunityParameters.THRESHOLD;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.schistosweep.internal.observed.MadeSurveys;
import org.schistosweep.internal.observed.ObservedSurvey;
import org.schistosweep.internal.sampling.ScaledRange;
import org.schistosweep.model.Values;

/**
 * Fits 100 surveys whose truths are drawn from the prior. A right method fails one of the bounds on
 * coverage about 2% of the time, and the bound on refusals under 0.1% of the time.
 */
@Tag("slow")
class CalibrationTest {
  private static final int SURVEYS = 100;

  @Test
  void intervalsCoverTheTruthAndTrueModelsAreSeldomRefused() {
    List<ScaledRange> priors =
        List.of(
            new ScaledRange(CONTACT_RATE, 2, 30, true),
            new ScaledRange(CONTACT_SHAPE, 0.2, 3, true),
            new ScaledRange(THRESHOLD, 1, 100, true));
    Prior prior = LocalFit.immunityPrior(List.of(Values.DEFAULTS), priors);
    int[] covered = new int[priors.size()];
    double[] scores = new double[priors.size()];
    double[] priorScores = new double[priors.size()];
    int refused = 0;
    for (int survey = 0; survey < SURVEYS; survey++) {
      Candidate drawn = prior.draw(new Dice(survey));
      Values truth = prior.set(drawn);
      ObservedSurvey observed =
          MadeSurveys.of(MadeSurveys.eggs(truth, MadeSurveys.ages(30, 5, 14), 2, survey), 2);
      LocalFit fit = LocalFit.of(prior, observed, 100, survey, 12);
      refused += fit.adequacy().isAdequate() ? 0 : 1;
      for (int j = 0; j < covered.length; j++) {
        covered[j] += fit.covers(truth, priors.get(j).parameter()) ? 1 : 0;
        Marginal places = fit.posterior().places(j).orElseThrow();
        double place = Prior.share(drawn.scores()[j]);
        scores[j] += intervalScore(places.quantile(0.05), places.quantile(0.95), place) / SURVEYS;
        priorScores[j] += intervalScore(0.05, 0.95, place) / SURVEYS;
      }
    }
    System.out.printf("Covered %s, and refused %d.%n", Arrays.toString(covered), refused);
    assertThat(Arrays.stream(covered)).allMatch(count -> count >= 82 && count <= 97);
    assertThat(refused).isLessThanOrEqualTo(5);
    System.out.printf(
        "Scored %s, and the prior %s.%n", Arrays.toString(scores), Arrays.toString(priorScores));
    // The prior's own intervals cover as often, so those of the two that eggs show must beat them.
    assertThat(scores[0]).isLessThan(0.75 * priorScores[0]);
    assertThat(scores[1]).isLessThan(0.75 * priorScores[1]);
  }

  /** The proper score of a 90% interval: its width, and 20 times the distance of a miss. */
  private static double intervalScore(double low, double high, double truth) {
    return high - low + 20 * Math.max(0, Math.max(low - truth, truth - high));
  }
}
