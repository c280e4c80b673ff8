package org.schistosweep.sensitivity;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Efron's percentile intervals, at 95%. */
record PercentileBootstrap(int resamples, long seed) {
  /** An interval needs the index to exist in this share of the resamples. */
  private static final double DEFINED = 0.95;

  /** So many resamples are drawn in turn, and then worked out on all cores. */
  private static final int AT_ONCE = 32;

  /** The estimates, in the estimator's order. */
  List<Estimate> run(Estimator estimator) {
    int[] weights = new int[estimator.samples()];
    Arrays.fill(weights, 1);
    double[] values = estimator.estimate(weights);
    double[][] drawn = new double[values.length][resamples];
    SplittableRandom random = new SplittableRandom(seed);
    for (int resample = 0; resample < resamples; ) {
      int[][] batch = new int[Math.min(AT_ONCE, resamples - resample)][weights.length];
      for (int[] counts : batch) {
        for (int i = 0; i < counts.length; i++) {
          counts[random.nextInt(counts.length)]++;
        }
      }
      for (double[] again : Arrays.stream(batch).parallel().map(estimator::estimate).toList()) {
        for (int i = 0; i < values.length; i++) {
          drawn[i][resample] = again[i];
        }
        resample++;
      }
    }
    return IntStream.range(0, values.length).mapToObj(i -> interval(values[i], drawn[i])).toList();
  }

  private Estimate interval(double value, double[] drawn) {
    double[] defined = Arrays.stream(drawn).filter(Double::isFinite).toArray();
    if (!Double.isFinite(value)) {
      return Estimate.NONE;
    }
    if (defined.length < DEFINED * resamples) {
      return new Estimate(value, Double.NaN, Double.NaN);
    }
    Percentile percentile = new Percentile();
    percentile.setData(defined);
    return new Estimate(value, percentile.evaluate(2.5), percentile.evaluate(97.5));
  }
}
