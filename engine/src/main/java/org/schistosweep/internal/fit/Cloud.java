package org.schistosweep.internal.fit;

/** The centre and shape of some weighted rows, by which any row can be called near or far. */
final class Cloud {
  /** Differences below this are rounding, since every statistic is of order 1. */
  private static final double LEAST_DEVIATION = 1e-6;

  private final double[] mean;
  private final double[][] whitening;

  /**
   * Takes rows whose weights sum to 1.
   *
   * @param ridge the share by which each variance is raised, so that columns may repeat each other
   */
  Cloud(double[][] rows, double[] weights, double ridge) {
    mean = Moments.mean(rows, weights);
    double[][] covariance = Moments.covariance(rows, weights);
    for (int j = 0; j < mean.length; j++) {
      covariance[j][j] += ridge * covariance[j][j] + LEAST_DEVIATION * LEAST_DEVIATION;
    }
    whitening = Moments.whitening(covariance);
  }

  /** The row in coordinates in which the cloud has mean 0 and unit variance in all directions. */
  double[] whitened(double[] row) {
    return Moments.times(whitening, Moments.minus(row, mean));
  }

  /** Turns slopes on the whitened coordinates into slopes on the rows' own columns. */
  double[] unwhitened(double[] slopes) {
    double[] own = new double[mean.length];
    for (int i = 0; i < slopes.length; i++) {
      for (int j = 0; j <= i; j++) {
        own[j] += slopes[i] * whitening[i][j];
      }
    }
    return own;
  }

  /** The square of the row's Mahalanobis distance from the centre. */
  double squaredMahalanobis(double[] row) {
    double[] whitened = whitened(row);
    return Moments.dot(whitened, whitened);
  }

  /** Lower triangular. */
  double[][] whitening() {
    return whitening;
  }

  double[] mean() {
    return mean.clone();
  }
}
