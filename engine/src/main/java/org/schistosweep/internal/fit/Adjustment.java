package org.schistosweep.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Moves each particle to where it would be had its simulation matched the survey's summaries
 * exactly, by a linear regression among the particles of its structure (Beaumont et al. 2002). That
 * takes out most of the width that the tolerance adds.
 *
 * <p>The regression is not weighted, so the moved particles are draws of the posterior that the
 * proposal would give, were it the prior. Each is therefore weighted at the place to which it has
 * moved. Those places lie closer together, and give far more even weights than the unmoved ones.
 * Each structure keeps the total weight that it had.
 *
 * <p>A structure's particles stay where they are, and so too wide, if they are too few for a
 * regression or the survey lies outside them.
 */
final class Adjustment {
  private static final int PARTICLES_A_SLOPE = 4;

  private Adjustment() {}

  /** Takes each particle's summaries less the survey's. */
  static Posterior apply(Prior prior, ReferenceTable table, Posterior unmoved, double[][] offsets) {
    List<Candidate> particles =
        new ArrayList<>(IntStream.range(0, unmoved.size()).mapToObj(unmoved::particle).toList());
    double[] weights = IntStream.range(0, unmoved.size()).mapToDouble(unmoved::weight).toArray();
    for (int structure = 0; structure < prior.structures().size(); structure++) {
      int[] own = unmoved.draws(structure).toArray();
      Optional<double[][]> scores =
          moved(
              unmoved.scores(own),
              Arrays.stream(own).mapToObj(i -> offsets[i]).toArray(double[][]::new));
      if (scores.isEmpty()) {
        continue;
      }
      for (int row = 0; row < own.length; row++) {
        Candidate candidate = new Candidate(structure, scores.get()[row]);
        if (prior.allows(candidate)) {
          particles.set(own[row], candidate);
        }
      }
      double[] shares = table.weights(Arrays.stream(own).mapToObj(particles::get).toList());
      for (int row = 0; row < own.length; row++) {
        weights[own[row]] = shares[row] * unmoved.probability(structure);
      }
    }
    return new Posterior(prior, particles, weights);
  }

  private static Optional<double[][]> moved(double[][] scores, double[][] offsets) {
    if (scores.length == 0 || scores.length < PARTICLES_A_SLOPE * (offsets[0].length + 1)) {
      return Optional.empty();
    }
    Regression regression = new Regression(offsets, scores);
    double[] survey = new double[offsets[0].length];
    if (regression.wouldExtrapolate(survey)) {
      return Optional.empty();
    }
    double[] centre = regression.predict(survey);
    double[][] moved = new double[scores.length][centre.length];
    for (int i = 0; i < moved.length; i++) {
      double[] residuals = regression.residuals()[i];
      Arrays.setAll(moved[i], j -> centre[j] + residuals[j]);
    }
    return Optional.of(moved);
  }
}
