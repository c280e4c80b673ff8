package org.schistosweep.sensitivity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The partial rank correlation (PRCC) of outcomes with each parameter, given the others. Ties get
 * their mean rank, and each resample is ranked afresh. Most of the work is on the parameters, so
 * outcomes of the same samples share it.
 *
 * <p>With C the inverse of the parameters' correlations, r their correlations with the outcome, b =
 * Cr and u = 1 - r·b, it is b[i] / sqrt(b[i]² + u C[i][i]). That equals the correlation of the two
 * residuals, and holds even when the parameters explain everything.
 */
final class PartialCorrelations implements Estimator {
  /** A share of variance below this is rounding. */
  private static final double NOTHING = 1e-11;

  /** The parameters, and then the outcomes. */
  private final double[][] columns;

  private final int parameterCount;

  /** Each column's samples, in rising order. */
  private final int[][] orders;

  /** For each place in those orders, whether the next sample has a higher value. */
  private final boolean[][] rises;

  /** Takes the parameters as [parameter][sample]. */
  PartialCorrelations(double[] outcomes, double[][] parameters) {
    this(List.of(outcomes), parameters);
  }

  /** Its indices are those of one outcome after another. */
  PartialCorrelations(List<double[]> outcomes, double[][] parameters) {
    parameterCount = parameters.length;
    columns = Stream.concat(Arrays.stream(parameters), outcomes.stream()).toArray(double[][]::new);
    orders = Arrays.stream(columns).map(PartialCorrelations::order).toArray(int[][]::new);
    rises = new boolean[columns.length][];
    Arrays.setAll(rises, column -> rises(columns[column], orders[column]));
  }

  private static boolean[] rises(double[] values, int[] order) {
    boolean[] rises = new boolean[order.length];
    for (int i = 0; i < order.length; i++) {
      rises[i] = i == order.length - 1 || values[order[i + 1]] != values[order[i]];
    }
    return rises;
  }

  private static int[] order(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> values[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  @Override
  public int samples() {
    return columns[0].length;
  }

  /** A parameter that is constant in the resample has no index, and the others ignore it. */
  @Override
  public double[] estimate(int[] weights) {
    double[] indices = new double[parameterCount * (columns.length - parameterCount)];
    Arrays.fill(indices, Double.NaN);
    double[][] scores = new double[columns.length][];
    double[] roots = Arrays.stream(weights).mapToDouble(Math::sqrt).toArray();
    Arrays.setAll(scores, column -> scores(column, weights, roots));
    int[] varying = IntStream.range(0, parameterCount).filter(i -> scores[i].length > 0).toArray();
    if (varying.length == 0) {
      return indices;
    }
    double[][] among = new double[varying.length][varying.length];
    double[][] parameters =
        Arrays.stream(varying).mapToObj(i -> scores[i]).toArray(double[][]::new);
    for (int i = 0; i < varying.length; i++) {
      double[] row = dots(parameters[i], parameters, i + 1);
      for (int j = 0; j <= i; j++) {
        among[i][j] = row[j];
        among[j][i] = row[j];
      }
    }
    RealMatrix inverse;
    try {
      inverse = new CholeskyDecomposition(new Array2DRowRealMatrix(among)).getSolver().getInverse();
    } catch (NonPositiveDefiniteMatrixException collinear) {
      return indices;
    }
    for (int column = parameterCount; column < columns.length; column++) {
      if (scores[column].length > 0) {
        double[] own = partial(inverse, dots(scores[column], parameters, varying.length));
        for (int i = 0; i < varying.length; i++) {
          indices[(column - parameterCount) * parameterCount + varying[i]] = own[i];
        }
      }
    }
    return indices;
  }

  private static double[] partial(RealMatrix inverse, double[] withOutcome) {
    double[] indices = new double[withOutcome.length];
    double[] slopes = inverse.operate(withOutcome);
    double unexplained = Math.max(0, 1 - dot(withOutcome, slopes));
    for (int i = 0; i < indices.length; i++) {
      double left = slopes[i] * slopes[i] / inverse.getEntry(i, i) + unexplained;
      // If the others leave nothing to explain, this one explains none of it.
      indices[i] = left < NOTHING ? 0 : slopes[i] / Math.sqrt(left * inverse.getEntry(i, i));
    }
    return indices;
  }

  /** Centred ranks, scaled so that a dot product is a correlation; none for a constant column. */
  private double[] scores(int column, int[] weights, double[] roots) {
    int[] order = orders[column];
    boolean[] rise = rises[column];
    double[] scores = new double[order.length];
    for (int place = 0, start = 0, below = 0, tied = 0; place < order.length; place++) {
      tied += weights[order[place]];
      if (rise[place]) {
        double rank = below + (tied - order.length) / 2.0;
        scores[order[place]] = rank;
        for (int i = start; i < place; i++) {
          scores[order[i]] = rank;
        }
        start = place + 1;
        below += tied;
        tied = 0;
      }
    }
    for (int i = 0; i < scores.length; i++) {
      scores[i] *= roots[i];
    }
    double length = Math.sqrt(dot(scores, scores));
    for (int i = 0; i < scores.length; i++) {
      scores[i] /= length;
    }
    return length == 0 ? new double[0] : scores;
  }

  /**
   * The dot products of one column with the first so many of the others. Four are taken at once,
   * since each addition of a single sum must wait for the last.
   */
  private static double[] dots(double[] one, double[][] others, int count) {
    double[] dots = new double[count + 3];
    for (int first = 0; first < count; first += 4) {
      double[] a = others[first];
      double[] b = others[Math.min(first + 1, count - 1)];
      double[] c = others[Math.min(first + 2, count - 1)];
      double[] d = others[Math.min(first + 3, count - 1)];
      double withA = 0;
      double withB = 0;
      double withC = 0;
      double withD = 0;
      for (int i = 0; i < one.length; i++) {
        withA += one[i] * a[i];
        withB += one[i] * b[i];
        withC += one[i] * c[i];
        withD += one[i] * d[i];
      }
      System.arraycopy(new double[] {withA, withB, withC, withD}, 0, dots, first, 4);
    }
    return Arrays.copyOf(dots, count);
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
