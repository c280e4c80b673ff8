package org.schistosweep.internal.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Weighted values of one quantity. */
public final class Marginal {
  private final double[] values;
  private final double[] weights;

  /** Takes weights that sum to 1. */
  Marginal(double[] values, double[] weights) {
    int[] order =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    this.values = Arrays.stream(order).mapToDouble(i -> values[i]).toArray();
    this.weights = Arrays.stream(order).mapToDouble(i -> weights[i]).toArray();
  }

  /** The weighted mean. */
  public double mean() {
    return Moments.dot(values, weights);
  }

  /** The weighted standard deviation. */
  public double deviation() {
    double mean = mean();
    return Math.sqrt(
        Moments.dot(Arrays.stream(values).map(x -> (x - mean) * (x - mean)).toArray(), weights));
  }

  double effectiveSize() {
    return Moments.effectiveSize(weights);
  }

  /** The least value with at least this share of the weight at or below it. */
  public double quantile(double share) {
    double below = 0;
    for (int i = 0; i < values.length - 1; i++) {
      below += weights[i];
      if (below >= share) {
        return values[i];
      }
    }
    return values[values.length - 1];
  }

  /**
   * A smooth density at evenly spaced points from 0 to 1, for values in that range. It is a normal
   * kernel of Silverman's width, reflected at both ends.
   */
  public double[] density(int points) {
    double step = 1.0 / (points - 1);
    double[] binned = new double[points];
    for (int i = 0; i < values.length; i++) {
      binned[(int) Math.round(values[i] / step)] += weights[i];
    }
    double spread = Math.min(deviation(), (quantile(0.75) - quantile(0.25)) / 1.34);
    double width = Math.max(step / 2, 0.9 * spread * StrictMath.pow(effectiveSize(), -0.2));
    double[] density = new double[points];
    for (int at = 0; at < points; at++) {
      for (int bin = 0; bin < points; bin++) {
        for (int image : new int[] {bin, -bin, 2 * (points - 1) - bin}) {
          double gap = (at - image) * step / width;
          density[at] += binned[bin] * StrictMath.exp(-0.5 * gap * gap);
        }
      }
      density[at] /= width * Math.sqrt(2 * Math.PI);
    }
    return density;
  }

  /** The weight of the values from one bound to another, both included. */
  public double between(double low, double high) {
    return IntStream.range(0, values.length)
        .filter(i -> values[i] >= low && values[i] <= high)
        .mapToDouble(i -> weights[i])
        .sum();
  }
}
