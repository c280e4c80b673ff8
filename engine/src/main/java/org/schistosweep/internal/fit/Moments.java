package org.schistosweep.internal.fit;

import java.util.Arrays;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** Weighted means and covariances of rows of numbers. Weights always sum to 1. */
final class Moments {
  private Moments() {}

  static double[] equalWeights(int count) {
    double[] weights = new double[count];
    Arrays.fill(weights, 1.0 / count);
    return weights;
  }

  /** The same weights, scaled to sum to 1. */
  static double[] normalised(double[] weights) {
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / total).toArray();
  }

  /** How many independent rows of equal weight would give a mean as precise (Kish's formula). */
  static double effectiveSize(double[] weights) {
    return 1 / dot(weights, weights);
  }

  static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  static double[] minus(double[] one, double[] other) {
    double[] difference = new double[one.length];
    for (int i = 0; i < one.length; i++) {
      difference[i] = one[i] - other[i];
    }
    return difference;
  }

  static double[] times(double[][] matrix, double[] vector) {
    double[] product = new double[matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      product[i] = dot(matrix[i], vector);
    }
    return product;
  }

  static double[] mean(double[][] rows, double[] weights) {
    double[] mean = new double[rows[0].length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < mean.length; j++) {
        mean[j] += weights[i] * rows[i][j];
      }
    }
    return mean;
  }

  static double[] deviations(double[][] rows, double[] weights) {
    double[] mean = mean(rows, weights);
    double[] variances = new double[mean.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < mean.length; j++) {
        double gap = rows[i][j] - mean[j];
        variances[j] += weights[i] * gap * gap;
      }
    }
    return Arrays.stream(variances).map(Math::sqrt).toArray();
  }

  static double[][] covariance(double[][] rows, double[] weights) {
    double[] mean = mean(rows, weights);
    double[][] covariance = new double[mean.length][mean.length];
    for (int i = 0; i < rows.length; i++) {
      double[] gaps = minus(rows[i], mean);
      for (int j = 0; j < mean.length; j++) {
        double weighted = weights[i] * gaps[j];
        for (int k = 0; k <= j; k++) {
          covariance[j][k] += weighted * gaps[k];
        }
      }
    }
    for (int j = 0; j < mean.length; j++) {
      for (int k = 0; k < j; k++) {
        covariance[k][j] = covariance[j][k];
      }
    }
    return covariance;
  }

  /** The matrix that turns rows with this covariance into rows of independent unit variances. */
  static double[][] whitening(double[][] covariance) {
    RealMatrix lower =
        new CholeskyDecomposition(MatrixUtils.createRealMatrix(covariance), 1e-12, 0).getL();
    return MatrixUtils.inverse(lower, 0).getData();
  }
}
