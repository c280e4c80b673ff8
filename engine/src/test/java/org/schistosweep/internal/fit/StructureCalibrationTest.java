package org.schistosweep.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_RATE;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_SHAPE;
import static org.schistosweep.immunity.ImmunityParameters.PROTECTION;
import static org.schistosweep.immunity.ImmunityParameters.THRESHOLD;
import static org.schistosweep.immunity.ImmunityParameters.WORM_LIFESPAN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.schistosweep.internal.observed.DefaultPriors;
import org.schistosweep.internal.observed.MadeSurveys;
import org.schistosweep.internal.sampling.ScaledRange;
import org.schistosweep.model.Values;
import org.schistosweep.survey.FieldPerson;

/**
 * Fits small surveys whose structure and values are drawn from the prior. Antibodies mostly settle
 * the structure, so four surveys in five have eggs alone. Of the structures that are given a
 * probability p, a share p must be the true one. Each bound is three standard errors, so a right
 * method fails one about 2% of the time.
 */
@Tag("slow")
class StructureCalibrationTest {
  private static final int SURVEYS = Integer.getInteger("fit.surveys", 100);
  private static final int PARTICLES = Integer.getInteger("fit.particles", 100);
  private static final double[] BINS = {0, 0.05, 0.2, 0.5, 0.8, 1};
  private static final List<ScaledRange> PRIORS =
      List.of(
          new ScaledRange(CONTACT_RATE, 5, 30, true),
          new ScaledRange(WORM_LIFESPAN, 2, 15, true),
          new ScaledRange(PROTECTION, 0.01, 1, true),
          new ScaledRange(THRESHOLD, 5, 100, true),
          new ScaledRange(CONTACT_SHAPE, 0.3, 2, true));

  /** For each survey, the probabilities that the fit gave, with the true structure's first. */
  private final List<List<StructureProbability>> stated = new ArrayList<>();

  @Test
  void statedProbabilitiesComeTrueAsOftenAsTheySay() {
    Prior prior = LocalFit.immunityPrior(DefaultPriors.structures(), PRIORS);
    int covered = 0;
    for (int survey = 0; stated.size() < SURVEYS; survey++) {
      int structure = survey % prior.structures().size();
      Values truth = prior.set(prior.draw(structure, new Dice(survey)));
      int[] ages = MadeSurveys.ages(48, 4, 27);
      List<FieldPerson> people =
          survey % 5 == 0
              ? MadeSurveys.everything(truth, ages, survey)
              : MadeSurveys.eggs(truth, ages, 3, survey);
      if (people.stream().allMatch(person -> person.eggs() == 0)) {
        continue; // A fit refuses it, and choosing by the data alone keeps calibration.
      }
      LocalFit fit = LocalFit.of(prior, MadeSurveys.of(people, 3), PARTICLES, survey, 12);
      List<StructureProbability> own = new ArrayList<>(fit.probabilities());
      own.add(0, own.remove(structure));
      stated.add(own);
      covered += (int) PRIORS.stream().filter(each -> fit.covers(truth, each.parameter())).count();
    }
    System.out.printf("90%% intervals covered %d of %d.%n", covered, SURVEYS * PRIORS.size());
    Verdict before = judge("Unadjusted", StructureProbability::unadjusted);
    Verdict after = judge("Adjusted", StructureProbability::value);
    assertThat(after.worstBin).isLessThan(3);
    assertThat(after.timidity).isBetween(-3.0, 3.0);
    assertThat(after.brier).as("against 0.75 for even odds").isLessThan(0.6);
    assertThat(after.brier)
        .as("no worse for adjusting, but by chance")
        .isLessThan(before.brier + 0.03);
    assertThat((double) covered / (SURVEYS * PRIORS.size())).isBetween(0.82, 0.97);
  }

  /**
   * How some probabilities fared.
   *
   * @param worstBin the most standard errors by which a bin's true structures miss their due
   * @param timidity the standard errors by which the true structures got more than calibrated
   *     probabilities would give them, which is the sum of their squares
   * @param brier the mean of the summed squared errors, a proper score
   */
  private record Verdict(double worstBin, double timidity, double brier) {}

  private Verdict judge(String name, ToDoubleFunction<StructureProbability> which) {
    double[][] rows =
        stated.stream()
            .map(own -> own.stream().mapToDouble(which).toArray())
            .toArray(double[][]::new);
    double surplus = 0;
    double variance = 0;
    double brier = 0;
    for (double[] row : rows) {
      double squares = Moments.dot(row, row);
      surplus += row[0] - squares;
      variance += Arrays.stream(row).map(p -> p * p * p).sum() - squares * squares;
      brier += (1 - 2 * row[0] + squares) / rows.length;
    }
    double timidity = surplus / Math.sqrt(variance);
    System.out.printf("%s: Brier score %.3f, timidity %.1f.%n", name, brier, timidity);
    double worst = 0;
    for (int bin = 1; bin < BINS.length; bin++) {
      worst = Math.max(worst, Math.abs(miss(rows, BINS[bin - 1], BINS[bin])));
    }
    return new Verdict(worst, timidity, brier);
  }

  /** In standard errors, with half a survey allowed since the count is whole. */
  private static double miss(double[][] rows, double from, double to) {
    int count = 0;
    int hits = 0;
    double due = 0;
    double variance = 0;
    for (double[] row : rows) {
      double[] inside = Arrays.stream(row).filter(p -> isIn(p, from, to)).toArray();
      double chance = Math.min(1, Arrays.stream(inside).sum());
      count += inside.length;
      hits += isIn(row[0], from, to) ? 1 : 0;
      due += chance;
      variance += chance * (1 - chance);
    }
    double error = Math.sqrt(variance);
    System.out.printf(
        "  %.2f to %.2f: %d stated, %d true, %.1f +- %.1f due%n",
        from, to, count, hits, due, error);
    return count == 0 ? 0 : Math.max(0, Math.abs(hits - due) - 0.5) / error;
  }

  private static boolean isIn(double probability, double from, double to) {
    return probability >= from && (probability < to || to == 1);
  }
}
