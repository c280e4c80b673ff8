package org.schistosweep.models.immunity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.TreeSet;
import org.schistosweep.model.Parameter;
import org.schistosweep.report.Axis;

/**
 * A parameter's places on a map: its values if they are few, and otherwise bins of equal width. The
 * width is taken on the log scale if the values lie more evenly there. Infinity has its own place.
 *
 * @param edges where each place but the first begins
 * @param names the value that stands for each place
 */
@SuppressWarnings("ArrayRecordComponent") // They are never compared or changed.
record Levels(Parameter parameter, double[] edges, double[] names, boolean binned) {
  static final int MOST_VALUES = 12;

  int size() {
    return names.length;
  }

  int place(double value) {
    int found = Arrays.binarySearch(edges, value);
    return found >= 0 ? found + 1 : -found - 1;
  }

  String label() {
    return Axis.label(parameter) + (binned ? ", binned" : "");
  }

  /** Sees a parameter's values once each, in constant memory. */
  static final class Tally {
    private final Parameter parameter;
    private final TreeSet<Double> few = new TreeSet<>();
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;
    private double sum;
    private double sumOfLogs;
    private long finite;
    private boolean infinite;

    Tally(Parameter parameter) {
      this.parameter = parameter;
    }

    Parameter parameter() {
      return parameter;
    }

    /** NaN stands for a parameter that the set does not use. */
    void add(double value) {
      if (!Double.isNaN(value) && few.size() <= MOST_VALUES) {
        few.add(value);
      }
      infinite |= Double.isInfinite(value);
      if (Double.isFinite(value)) {
        least = Math.min(least, value);
        most = Math.max(most, value);
        sum += value;
        sumOfLogs += Math.log(value);
        finite++;
      }
    }

    boolean varies() {
      return few.size() > 1;
    }

    Levels levels(int bins) {
      if (few.size() <= MOST_VALUES) {
        double[] values = few.stream().mapToDouble(value -> value).toArray();
        return new Levels(parameter, Arrays.stream(values).skip(1).toArray(), values, false);
      }
      boolean log =
          least > 0
              && offCentre(sumOfLogs, Math.log(least), Math.log(most))
                  < offCentre(sum, least, most);
      int places = bins + (infinite ? 1 : 0);
      double[] edges = new double[places - 1];
      double[] names = new double[places];
      Arrays.setAll(
          edges, i -> i + 1 < bins ? at((i + 1.0) / bins, log) : Double.POSITIVE_INFINITY);
      Arrays.setAll(names, i -> i < bins ? at((i + 0.5) / bins, log) : Double.POSITIVE_INFINITY);
      return new Levels(parameter, edges, shortest(names), true);
    }

    private double offCentre(double total, double low, double high) {
      return Math.abs((total / (double) finite - low) / (high - low) - 0.5);
    }

    private double at(double share, boolean log) {
      return log ? least * Math.pow(most / least, share) : least + (most - least) * share;
    }

    /** Rounds to two digits, or to as many more as keep the values apart. */
    private static double[] shortest(double[] values) {
      for (int digits = 2; digits < 8; digits++) {
        MathContext context = new MathContext(digits);
        double[] rounded =
            Arrays.stream(values)
                .map(
                    x ->
                        Double.isFinite(x) ? BigDecimal.valueOf(x).round(context).doubleValue() : x)
                .toArray();
        if (Arrays.stream(rounded).distinct().count() == values.length) {
          return rounded;
        }
      }
      return values;
    }
  }
}
