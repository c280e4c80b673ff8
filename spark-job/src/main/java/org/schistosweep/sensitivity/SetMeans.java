package org.schistosweep.sensitivity;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.apache.spark.sql.Row;

/**
 * The mean and standard error of each column of some sets, and what their seeds have in common.
 * Nulls are skipped. The fixed order of the rows gives the same bits on any number of cores, which
 * SQL's avg does not.
 */
final class SetMeans implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int KEYS = 3;

  /** One set, with the seed of its first replicate. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record OfSet(int setId, long seed, double[] means, double[] errors) implements Serializable {}

  @SuppressWarnings("serial") // It is an ArrayList.
  final List<OfSet> sets = new ArrayList<>();

  final SeedEffects seedEffects = new SeedEffects();

  /**
   * Folds rows of set_id, replicate, seed and some doubles, sorted by the first two.
   *
   * @param baseOf a set's base set
   */
  SetMeans(Iterator<Row> rows, IntUnaryOperator baseOf) {
    List<Row> own = new ArrayList<>();
    while (rows.hasNext()) {
      Row row = rows.next();
      if (!own.isEmpty() && own.get(0).getInt(0) != row.getInt(0)) {
        add(own, baseOf);
        own.clear();
      }
      own.add(row);
    }
    if (!own.isEmpty()) {
      add(own, baseOf);
    }
  }

  private void add(List<Row> own, IntUnaryOperator baseOf) {
    Row first = own.get(0);
    double[] means = new double[first.length() - KEYS];
    double[] errors = new double[means.length];
    int base = baseOf.applyAsInt(first.getInt(0));
    for (int i = 0; i < means.length; i++) {
      Mean mean = new Mean();
      Variance variance = new Variance();
      double[] values = new double[own.get(own.size() - 1).getInt(1) + 1];
      Arrays.fill(values, Double.NaN);
      for (Row row : own) {
        if (!row.isNullAt(KEYS + i)) {
          values[row.getInt(1)] = row.getDouble(KEYS + i);
          mean.increment(row.getDouble(KEYS + i));
          variance.increment(row.getDouble(KEYS + i));
        }
      }
      means[i] = mean.getResult();
      errors[i] = mean.getN() < 2 ? Double.NaN : Math.sqrt(variance.getResult() / mean.getN());
      if (mean.getN() >= 2) {
        seedEffects.add(base, i, values, means[i]);
      }
    }
    sets.add(new OfSet(first.getInt(0), first.getLong(2), means, errors));
  }
}
