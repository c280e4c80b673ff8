package org.schistosweep.internal.fit;

import java.util.Arrays;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * Weighted multinomial logistic regression, by Newton's method. It gives each class's probability
 * where all inputs are 0.
 *
 * <p>Where the inputs separate a class from the rest, its slopes would grow without end. So each
 * slope has a normal prior. It is in the inputs' own units, so an input that hardly varies is
 * ignored. Every class has its own coefficients, so the order of the classes does not matter.
 */
final class LogisticRegression {
  private static final double SLOPE_DEVIATION = 5;

  /** So wide that it only fixes the constant which could be added to all intercepts. */
  private static final double INTERCEPT_DEVIATION = 100;

  private static final int MOST_STEPS = 50;
  private static final double LEAST_GAIN = 1e-8;

  /** For each row, a 1 and then its inputs. */
  private final double[][] rows;

  private final int[] labels;

  /** They sum to the effective number of rows, so that the priors weigh as they should. */
  private final double[] weights;

  private final int classes;
  private final int width;

  /** Class by class, the intercept and then the slopes. */
  private double[] coefficients;

  private DecompositionSolver curvature;

  /** Takes each row's class, from 0, and weights that sum to 1. Every class must have a row. */
  LogisticRegression(double[][] inputs, int[] labels, double[] weights) {
    this.labels = labels;
    double size = Moments.effectiveSize(weights);
    this.weights = Arrays.stream(weights).map(weight -> weight * size).toArray();
    classes = Arrays.stream(labels).max().orElseThrow() + 1;
    width = inputs[0].length + 1;
    rows = new double[inputs.length][width];
    for (int i = 0; i < rows.length; i++) {
      rows[i][0] = 1;
      System.arraycopy(inputs[i], 0, rows[i], 1, width - 1);
    }
    coefficients = new double[classes * width];
    curvature = curvature();
    for (int step = 0; step < MOST_STEPS && climb(); step++) {
      curvature = curvature();
    }
  }

  /** Takes Newton's step, halved until it gains. Returns whether it gained anything of note. */
  private boolean climb() {
    double[] gradient = new double[coefficients.length];
    Arrays.setAll(gradient, at -> -precision(at) * coefficients[at]);
    for (int i = 0; i < rows.length; i++) {
      double[] score = score(i);
      Arrays.setAll(gradient, at -> gradient[at] + score[at]);
    }
    double[] start = coefficients;
    double before = logPosterior();
    double[] step = solve(gradient);
    while (Moments.dot(gradient, step) > LEAST_GAIN) {
      coefficients = new double[start.length];
      Arrays.setAll(coefficients, at -> start[at] + step[at]);
      if (logPosterior() > before) {
        return true;
      }
      Arrays.setAll(step, at -> step[at] / 2);
    }
    coefficients = start;
    return false;
  }

  private double precision(int coefficient) {
    double deviation = coefficient % width == 0 ? INTERCEPT_DEVIATION : SLOPE_DEVIATION;
    return 1 / (deviation * deviation);
  }

  private double logPosterior() {
    double sum = 0;
    for (int i = 0; i < rows.length; i++) {
      sum += weights[i] * StrictMath.log(chances(rows[i])[labels[i]]);
    }
    for (int at = 0; at < coefficients.length; at++) {
      sum -= 0.5 * precision(at) * coefficients[at] * coefficients[at];
    }
    return sum;
  }

  /** The gradient of one row's weighted log likelihood. */
  private double[] score(int row) {
    double[] chances = chances(rows[row]);
    chances[labels[row]] -= 1;
    double[] score = new double[coefficients.length];
    Arrays.setAll(score, at -> -weights[row] * chances[at / width] * rows[row][at % width]);
    return score;
  }

  /** Minus the second derivatives of the log posterior, ready to solve. */
  private DecompositionSolver curvature() {
    double[][] sums = new double[coefficients.length][coefficients.length];
    for (int i = 0; i < rows.length; i++) {
      double[] chances = chances(rows[i]);
      for (int a = 0; a < sums.length; a++) {
        double left = weights[i] * chances[a / width] * rows[i][a % width];
        for (int k = 0; k <= a / width; k++) {
          double both = left * ((k == a / width ? 1 : 0) - chances[k]);
          for (int j = 0; j < width; j++) {
            sums[a][k * width + j] += both * rows[i][j];
          }
        }
      }
    }
    for (int a = 0; a < sums.length; a++) {
      sums[a][a] += precision(a);
      for (int b = 0; b < a; b++) {
        sums[b][a] = sums[a][b];
      }
    }
    return new CholeskyDecomposition(MatrixUtils.createRealMatrix(sums)).getSolver();
  }

  private double[] solve(double[] gradient) {
    return curvature.solve(MatrixUtils.createRealVector(gradient)).toArray();
  }

  private double[] chances(double[] row) {
    double[] logs = new double[classes];
    for (int at = 0; at < coefficients.length; at++) {
      logs[at / width] += coefficients[at] * row[at % width];
    }
    double most = Arrays.stream(logs).max().orElseThrow();
    Arrays.setAll(logs, k -> StrictMath.exp(logs[k] - most));
    return Moments.normalised(logs);
  }

  /** Each class's probability where all inputs are 0. */
  double[] probabilities() {
    double[] origin = new double[width];
    origin[0] = 1;
    return chances(origin);
  }

  /**
   * Their standard errors, from each row's influence on them. This is the sandwich estimate, which
   * holds for uneven weights, and where the log odds are not quite linear.
   */
  double[] errors() {
    double[] own = probabilities();
    double[][] influences = new double[classes][];
    for (int k = 0; k < classes; k++) {
      double[] slopes = new double[coefficients.length];
      for (int other = 0; other < classes; other++) {
        slopes[other * width] = own[k] * ((other == k ? 1 : 0) - own[other]);
      }
      influences[k] = solve(slopes);
    }
    double[] variances = new double[classes];
    for (int i = 0; i < rows.length; i++) {
      double[] moves = Moments.times(influences, score(i));
      Arrays.setAll(variances, k -> variances[k] + moves[k] * moves[k]);
    }
    return Arrays.stream(variances).map(Math::sqrt).toArray();
  }
}
