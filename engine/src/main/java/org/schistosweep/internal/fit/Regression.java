package org.schistosweep.internal.fit;

import java.util.Arrays;

/**
 * Least squares of several targets on the same inputs.
 *
 * <p>A regression fits its own rows better than it would fit new ones, which would make a posterior
 * too narrow. So each row's residual is the one that it would have had, had it been left out: e /
 * (1 − h), where h is its leverage.
 */
final class Regression {
  private static final double RIDGE = 1e-4;

  /** A row that alone decides a slope has a leverage of 1, and no residual to scale up. */
  private static final double MOST_LEVERAGE = 0.8;

  private final Cloud cloud;
  private final double[] inputMeans;
  private final double[] targetMeans;
  private final double[][] slopes;
  private final double[][] residuals;
  private final double[] squaredMahalanobis;

  Regression(double[][] inputs, double[][] targets) {
    double[] weights = Moments.equalWeights(inputs.length);
    cloud = new Cloud(inputs, weights, RIDGE);
    inputMeans = cloud.mean();
    targetMeans = Moments.mean(targets, weights);
    slopes = new double[targetMeans.length][inputMeans.length];
    squaredMahalanobis = new double[inputs.length];
    for (int i = 0; i < inputs.length; i++) {
      double[] whitened = cloud.whitened(inputs[i]);
      squaredMahalanobis[i] = Moments.dot(whitened, whitened);
      for (int t = 0; t < slopes.length; t++) {
        double weighted = weights[i] * (targets[i][t] - targetMeans[t]);
        for (int j = 0; j < whitened.length; j++) {
          slopes[t][j] += weighted * whitened[j];
        }
      }
    }
    Arrays.setAll(slopes, t -> cloud.unwhitened(slopes[t]));
    residuals = new double[inputs.length][];
    for (int i = 0; i < inputs.length; i++) {
      double rest = 1 - Math.min(MOST_LEVERAGE, weights[i] * (1 + squaredMahalanobis[i]));
      residuals[i] =
          Arrays.stream(Moments.minus(targets[i], predict(inputs[i]))).map(e -> e / rest).toArray();
      squaredMahalanobis[i] /= rest;
    }
  }

  double[] predict(double[] input) {
    double[] predicted = Moments.times(slopes, Moments.minus(input, inputMeans));
    Arrays.setAll(predicted, t -> predicted[t] + targetMeans[t]);
    return predicted;
  }

  /** Each row's targets, less what a regression on the other rows predicts for them. */
  double[][] residuals() {
    return residuals;
  }

  /** Whether the input is further from the centre of the rows than all but 1 in 200 of them. */
  boolean wouldExtrapolate(double[] input) {
    double own = cloud.squaredMahalanobis(input);
    return Arrays.stream(squaredMahalanobis).filter(other -> other >= own).count()
        <= squaredMahalanobis.length / 200;
  }
}
