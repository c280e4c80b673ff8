package org.schistosweep.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Moves each particle to where it would be had its simulation matched the survey's summaries
 * exactly, by a linear regression among the particles of its structure (Beaumont et al. 2002). That
 * takes out most of the width that the tolerance adds.
 *
 * <p>A structure's particles stay where they are, and so too wide, if they are too few for a
 * regression or the survey lies outside them.
 */
final class Adjustment {
  private static final int PARTICLES_A_SLOPE = 4;

  private Adjustment() {}

  /** Takes each particle's summaries less the survey's. */
  static List<Candidate> apply(
      Prior prior, List<Candidate> particles, double[] weights, double[][] offsets) {
    List<Candidate> moved = new ArrayList<>(particles);
    double[] survey = new double[offsets[0].length];
    for (int next = 0; next < prior.structures().size(); next++) {
      int structure = next;
      int[] own =
          IntStream.range(0, particles.size())
              .filter(i -> particles.get(i).structure() == structure)
              .toArray();
      double[] shares =
          Moments.normalised(Arrays.stream(own).mapToDouble(i -> weights[i]).toArray());
      if (own.length == 0
          || Moments.effectiveSize(shares) < PARTICLES_A_SLOPE * (survey.length + 1)) {
        continue;
      }
      Regression regression =
          new Regression(
              Arrays.stream(own).mapToObj(i -> offsets[i]).toArray(double[][]::new),
              Arrays.stream(own).mapToObj(i -> particles.get(i).scores()).toArray(double[][]::new),
              shares);
      if (regression.wouldExtrapolate(survey)) {
        continue;
      }
      double[] centre = regression.predict(survey);
      for (int row = 0; row < own.length; row++) {
        double[] scores = regression.residuals()[row].clone();
        Arrays.setAll(scores, j -> scores[j] + centre[j]);
        Candidate candidate = new Candidate(structure, scores);
        if (prior.allows(candidate)) {
          moved.set(own[row], candidate);
        }
      }
    }
    return moved;
  }
}
