package org.schistosweep.models.immunity;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A statistic over replicates, less those in which it does not exist. NaN if that is all. */
record ReplicateSpread(double mean, double median, double low, double high) {
  /** The ends are the 10th and 90th percentiles, by nearest rank, which suits infinities too. */
  static ReplicateSpread of(DoubleStream values) {
    double[] sorted = values.filter(value -> !Double.isNaN(value)).sorted().toArray();
    return new ReplicateSpread(
        Arrays.stream(sorted).average().orElse(Double.NaN),
        percentile(sorted, 50),
        percentile(sorted, 10),
        percentile(sorted, 90));
  }

  private static double percentile(double[] sorted, int percent) {
    return sorted.length == 0 ? Double.NaN : sorted[(percent * sorted.length + 99) / 100 - 1];
  }
}
