package org.schistosweep.sensitivity;

import java.util.Arrays;

/**
 * The first-order index by the estimator of Saltelli et al. 2010, and the total index by Jansen's,
 * as SALib has them. With V the variance of f over A and B, and f centred:
 *
 * <pre>
 * first order = mean(f(B) (f(AB) - f(A))) / V
 * total       = mean((f(AB) - f(A))²) / 2V
 * </pre>
 */
final class SobolEstimator implements Estimator {
  private final double[] centred;
  private final int parameters;
  private final int block;

  /** Takes the outcome at each point of whole blocks, each being A, the k mixtures AB, and B. */
  SobolEstimator(double[] outcomes, int parameters) {
    this.parameters = parameters;
    block = parameters + 2;
    double scale = OutcomeSpread.scale(outcomes);
    double mean = Arrays.stream(outcomes).map(y -> y / scale).average().orElseThrow();
    centred = Arrays.stream(outcomes).map(y -> y / scale - mean).toArray();
  }

  @Override
  public int samples() {
    return centred.length / block;
  }

  @Override
  public double[] estimate(int[] weights) {
    double[] indices = new double[2 * parameters];
    for (int sample = 0; sample < weights.length; sample++) {
      int start = sample * block;
      for (int i = 0; i < parameters; i++) {
        double change = centred[start + 1 + i] - centred[start];
        indices[2 * i] += weights[sample] * centred[start + block - 1] * change;
        indices[2 * i + 1] += weights[sample] * change * change / 2;
      }
    }
    double variance = variance(weights);
    Arrays.setAll(indices, i -> indices[i] / weights.length / variance);
    return indices;
  }

  /** NaN if the outcome is the same throughout A and B. */
  private double variance(int[] weights) {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    double sum = 0;
    double squares = 0;
    for (int sample = 0; sample < weights.length; sample++) {
      if (weights[sample] > 0) {
        double a = centred[sample * block];
        double b = centred[sample * block + block - 1];
        min = Math.min(min, Math.min(a, b));
        max = Math.max(max, Math.max(a, b));
        sum += weights[sample] * (a + b);
        squares += weights[sample] * (a * a + b * b);
      }
    }
    double mean = sum / (2 * weights.length);
    double variance = squares / (2 * weights.length) - mean * mean;
    return OutcomeSpread.varies(min, max) && variance > 0 ? variance : Double.NaN;
  }
}
