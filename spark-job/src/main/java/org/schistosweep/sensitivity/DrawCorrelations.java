package org.schistosweep.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/**
 * Partial rank correlations where the last factor is a posterior's draw, which has no order. This
 * is an analysis of covariance of the ranks.
 *
 * <p>A parameter's index compares points that have the same draw. The draw's is the partial
 * correlation ratio, sqrt(1 - within / overall), of the mean squares that the parameters leave
 * unexplained within draws and over all points. As for a parameter, its square is the share of the
 * otherwise unexplained variance that it explains. A resample takes whole draws.
 */
final class DrawCorrelations implements Estimator {
  /** A share of variance below this is rounding. */
  private static final double NOTHING = 1e-11;

  private final int parameters;
  private final List<Draw> draws = new ArrayList<>();

  /** The ranks at a draw's points: their means, and their products about those. */
  private record Draw(int points, RealMatrix mean, RealMatrix products) {}

  /** Takes the factors as [factor][point], the last being the number of the draw. */
  DrawCorrelations(double[] outcomes, double[][] factors) {
    parameters = factors.length - 1;
    double[][] ranks = new double[parameters + 1][];
    Arrays.setAll(ranks, i -> new NaturalRanking().rank(i < parameters ? factors[i] : outcomes));
    RealMatrix all =
        new Array2DRowRealMatrix(ranks).scalarMultiply(1.0 / outcomes.length).scalarAdd(-0.5);
    SortedMap<Double, List<Integer>> byDraw = new TreeMap<>();
    for (int point = 0; point < outcomes.length; point++) {
      byDraw.computeIfAbsent(factors[parameters][point], first -> new ArrayList<>()).add(point);
    }
    for (List<Integer> points : byDraw.values()) {
      RealMatrix mean =
          points.stream()
              .map(all::getColumnMatrix)
              .reduce(RealMatrix::add)
              .orElseThrow()
              .scalarMultiply(1.0 / points.size());
      RealMatrix products =
          points.stream()
              .map(point -> square(all.getColumnMatrix(point).subtract(mean)))
              .reduce(RealMatrix::add)
              .orElseThrow();
      draws.add(new Draw(points.size(), mean, products));
    }
  }

  private static RealMatrix square(RealMatrix column) {
    return column.multiply(column.transpose());
  }

  @Override
  public int samples() {
    return draws.size();
  }

  @Override
  public double[] estimate(int[] weights) {
    RealMatrix within = new Array2DRowRealMatrix(parameters + 1, parameters + 1);
    RealMatrix between = within.copy();
    RealMatrix sum = new Array2DRowRealMatrix(parameters + 1, 1);
    int points = 0;
    for (int i = 0; i < weights.length; i++) {
      Draw draw = draws.get(i);
      int count = weights[i] * draw.points;
      if (count > 0) {
        within = within.add(draw.products.scalarMultiply(weights[i]));
        between = between.add(square(draw.mean).scalarMultiply(count));
        sum = sum.add(draw.mean.scalarMultiply(count));
        points += count;
      }
    }
    double[] indices = new double[parameters + 1];
    int freedom = points - weights.length - parameters;
    double leftWithin = freedom < 1 ? Double.NaN : regress(within, indices);
    if (Double.isNaN(leftWithin)) {
      Arrays.fill(indices, Double.NaN);
      return indices;
    }
    RealMatrix overall = within.add(between).subtract(square(sum).scalarMultiply(1.0 / points));
    double leftOverall = regress(overall, new double[parameters]);
    double ratio = (leftWithin / freedom) / (leftOverall / (points - 1 - parameters));
    indices[parameters] = leftOverall < NOTHING * points ? 0 : Math.sqrt(Math.max(0, 1 - ratio));
    return indices;
  }

  /**
   * Fills in each parameter's partial correlation, as {@link PartialCorrelations} has it, and
   * returns the sum of squares that they leave; NaN if they cannot be told apart.
   */
  private double regress(RealMatrix products, double[] correlations) {
    int last = parameters - 1;
    DecompositionSolver solver =
        new LUDecomposition(products.getSubMatrix(0, last, 0, last)).getSolver();
    if (!solver.isNonSingular()) {
      return Double.NaN;
    }
    RealMatrix inverse = solver.getInverse();
    RealMatrix withOutcome = products.getSubMatrix(0, last, parameters, parameters);
    RealMatrix slopes = inverse.multiply(withOutcome);
    double explained = withOutcome.transpose().multiply(slopes).getEntry(0, 0);
    double left = Math.max(0, products.getEntry(parameters, parameters) - explained);
    for (int i = 0; i < parameters; i++) {
      double slope = slopes.getEntry(i, 0);
      double without = slope * slope / inverse.getEntry(i, i) + left;
      correlations[i] = without < NOTHING ? 0 : slope / Math.sqrt(without * inverse.getEntry(i, i));
    }
    return left;
  }
}
