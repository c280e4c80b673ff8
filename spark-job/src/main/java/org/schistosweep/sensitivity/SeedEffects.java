package org.schistosweep.sensitivity;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How much of the replicates' scatter is common to sets that share their seeds. A seed that raises
 * an outcome in every set moves all their means alike, so it is no noise between them. This is the
 * two-way analysis of variance by set and seed, in which noise is the residual.
 */
final class SeedEffects implements Serializable {
  private static final long serialVersionUID = 1L;

  /** By base set and column. */
  @SuppressWarnings("serial") // It is a HashMap.
  private final Map<List<Integer>, Deviations> all = new HashMap<>();

  /** The replicates' deviations from their sets' means. */
  private static final class Deviations implements Serializable {
    private static final long serialVersionUID = 1L;

    private double squares;

    /** By replicate, their sum over the sets, and how many sets have one. */
    private double[] sums = {};

    private int[] counts = {};

    private void add(int replicate, double sum, int count) {
      if (replicate >= sums.length) {
        sums = Arrays.copyOf(sums, 2 * replicate + 1);
        counts = Arrays.copyOf(counts, sums.length);
      }
      sums[replicate] += sum;
      counts[replicate] += count;
    }
  }

  /** Takes one column of a set, by replicate, with NaN for null. */
  void add(int base, int column, double[] values, double mean) {
    Deviations own = all.computeIfAbsent(List.of(base, column), key -> new Deviations());
    for (int replicate = 0; replicate < values.length; replicate++) {
      double deviation = values[replicate] - mean;
      if (!Double.isNaN(deviation)) {
        own.squares += deviation * deviation;
        own.add(replicate, deviation, 1);
      }
    }
  }

  /** Takes further sets. */
  void add(SeedEffects more) {
    more.all.forEach(
        (key, other) -> {
          Deviations own = all.computeIfAbsent(key, same -> new Deviations());
          own.squares += other.squares;
          for (int replicate = 0; replicate < other.sums.length; replicate++) {
            own.add(replicate, other.sums[replicate], other.counts[replicate]);
          }
        });
  }

  /** The residual variance over the variance within sets; 1 if that cannot be told. */
  double shareLeft(int base, int column) {
    Deviations own = all.getOrDefault(List.of(base, column), new Deviations());
    double shared = 0;
    double seeds = 0;
    double values = 0;
    for (int replicate = 0; replicate < own.sums.length; replicate++) {
      if (own.counts[replicate] > 0) {
        shared += own.sums[replicate] * own.sums[replicate] / own.counts[replicate];
        seeds++;
        values += own.counts[replicate];
      }
    }
    // Each seed's effect is fitted, which costs the residual a degree of freedom.
    double left = (1 - shared / own.squares) / (1 - seeds / values);
    return Double.isFinite(left) ? Math.max(0, left) : 1;
  }
}
