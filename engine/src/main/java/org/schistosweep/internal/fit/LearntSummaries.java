package org.schistosweep.internal.fit;

import java.util.Arrays;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * Boils many statistics down to a few summaries: a regression's estimates of the parameters and the
 * structure, learnt from simulations near the survey (Fearnhead and Prangle 2012).
 *
 * <p>The estimates are measured in units of their own errors. So a distance of 1 moves the
 * posterior by about one of its standard deviations, and a parameter that the statistics say
 * nothing about adds nothing to it.
 */
final class LearntSummaries {
  private static final int MOST_SUMMARIES = 10;

  /** Keeps a structure that is always told apart from swamping the distance. */
  private static final double LEAST_STRUCTURE_ERROR = 0.01;

  private final ReferenceTable table;
  private final int[] learntFrom;
  private final double[][] targets;
  private final Regression regression;
  private final double[][] toSummaries;

  LearntSummaries(Prior prior, ReferenceTable table, int[] learntFrom) {
    this.table = table;
    this.learntFrom = learntFrom;
    int structures = prior.structures().size();
    targets =
        Arrays.stream(learntFrom)
            .mapToObj(simulation -> targets(table.candidate(simulation), structures))
            .toArray(double[][]::new);
    double[] weights = Moments.equalWeights(learntFrom.length);
    regression = new Regression(table.statistics(learntFrom), targets);
    double[][] errors = Moments.covariance(regression.residuals(), weights);
    for (int t = prior.parameters().size(); t < errors.length; t++) {
      errors[t][t] += LEAST_STRUCTURE_ERROR;
    }
    toSummaries = mostInformative(Moments.whitening(errors), weights);
  }

  /** The scores, and then a 0 or 1 for each structure but the first. */
  private static double[] targets(Candidate candidate, int structures) {
    int parameters = candidate.scores().length;
    double[] targets = Arrays.copyOf(candidate.scores(), parameters + structures - 1);
    if (candidate.structure() > 0) {
      targets[parameters + candidate.structure() - 1] = 1;
    }
    return targets;
  }

  /** The principal axes of the estimates in units of their errors, the widest first. */
  private double[][] mostInformative(double[][] whitening, double[] weights) {
    double[][] estimates = new double[targets.length][];
    Arrays.setAll(estimates, i -> Moments.times(whitening, estimateWithout(i)));
    double[][] axes =
        new EigenDecomposition(MatrixUtils.createRealMatrix(Moments.covariance(estimates, weights)))
            .getVT()
            .multiply(MatrixUtils.createRealMatrix(whitening))
            .getData();
    return Arrays.copyOf(axes, Math.min(axes.length, MOST_SUMMARIES));
  }

  /** The estimate for one of the simulations learnt from, had it been new, as the survey is. */
  private double[] estimateWithout(int row) {
    return Moments.minus(targets[row], regression.residuals()[row]);
  }

  double[] of(double[] statistics) {
    return Moments.times(toSummaries, regression.predict(statistics));
  }

  /** Whether the survey lies outside the simulations, where the regression means nothing. */
  boolean wouldExtrapolate(double[] observed) {
    return regression.wouldExtrapolate(observed);
  }

  Distance from(double[] observed) {
    double[][] summaries = new double[table.size()][];
    for (int row = 0; row < learntFrom.length; row++) {
      summaries[learntFrom[row]] = Moments.times(toSummaries, estimateWithout(row));
    }
    double[] own = of(observed);
    double[][] offsets = new double[table.size()][];
    Arrays.setAll(
        offsets,
        i -> Moments.minus(summaries[i] == null ? of(table.statistics(i)) : summaries[i], own));
    return new Distance(offsets);
  }
}
