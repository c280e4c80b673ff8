package org.schistosweep.community;

import static org.schistosweep.community.VillageRows.MODEL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.schistosweep.model.Seeds;
import org.schistosweep.model.Simulator;
import org.schistosweep.model.Table;
import org.schistosweep.model.Values;

/**
 * Compares two engines on one village, by the mean and the spread between replicates of every cell
 * of every table.
 *
 * <p>Replicates are paired by their seed, which gives both engines the same births, deaths and
 * attendance. If the engines have one distribution, each pair's difference d is as likely to have
 * either sign. Then Σd / √Σd² has at most 3.18 times a normal's tail, however skewed the cell and
 * however few the replicates (Bentkus and Dzindzalieva 2015). The bound is set from that and the
 * number of cells, so that such engines fail a comparison at most once in 10,000.
 */
final class EngineComparison {
  /** A share of a mean; or a difference, for a prevalence or a chance. */
  static final double MEAN = 0.01;

  /** A share of a standard deviation. */
  static final double SPREAD = 0.05;

  private static final double FALSE_ALARMS = 1e-4;

  /** An engine's replicates, by cell, under names such as "by_age 2.0 from 0.0 mean_eggs". */
  record Sample(Map<String, double[]> cells) {
    static Sample of(String engine, Values set, Values settings, int replicates) {
      Simulator simulator =
          MODEL.simulator(List.of(set), settings.with(CommunityParameters.ENGINE, engine));
      Map<String, double[]> cells = new LinkedHashMap<>();
      List<double[]> inOrder = new ArrayList<>();
      for (int next = 0; next < replicates; next++) {
        int replicate = next;
        int[] cell = {0};
        simulator.run(
            Seeds.replicate(1, replicate),
            (table, position, row) -> {
              for (int column = 0; column < row.length; column++) {
                if (replicate == 0) {
                  inOrder.add(new double[replicates]);
                  cells.put(name(MODEL.tables().get(table), row, column), inOrder.get(cell[0]));
                }
                inOrder.get(cell[0]++)[replicate] = row[column];
              }
            });
      }
      return new Sample(cells);
    }

    private static String name(Table table, double[] row, int column) {
      String which =
          switch (table.name()) {
            case "by_year" -> " " + row[0] + " ";
            case "by_age" -> " " + row[0] + " from " + row[1] + " to " + row[2] + " ";
            default -> " ";
          };
      return table.name() + which + table.columns().get(column).name();
    }
  }

  /**
   * How far the other engine is from the standard in one cell.
   *
   * @param margin what chance allows, in the units of the size and the tolerance
   */
  record Gap(String cell, boolean isSpread, double size, double margin, double tolerance) {
    boolean fails() {
      return Math.abs(size) > Math.max(margin, tolerance);
    }

    /** Whether there were replicates enough to see a gap as small as the tolerance. */
    boolean isSharp() {
      return margin <= tolerance;
    }
  }

  private EngineComparison() {}

  /** For each cell, a gap in the mean, in the spread, and in how often it is null. */
  static List<Gap> gaps(Sample standard, Sample other) {
    double tail = FALSE_ALARMS / (2 * 3.18 * 3 * standard.cells().size());
    double errors = -new NormalDistribution(null, 0, 1).inverseCumulativeProbability(tail);
    List<Gap> gaps = new ArrayList<>();
    standard
        .cells()
        .forEach((cell, x) -> gaps.addAll(gaps(cell, x, other.cells().get(cell), errors)));
    return gaps;
  }

  private static List<Gap> gaps(String cell, double[] x, double[] y, double errors) {
    double[] nulls = new double[x.length];
    Arrays.setAll(nulls, i -> (Double.isNaN(y[i]) ? 1 : 0) - (Double.isNaN(x[i]) ? 1 : 0));
    Gap inNulls = gap(cell + " is null", false, nulls, 1, errors, MEAN);
    int[] pairs = IntStream.range(0, x.length).filter(i -> !Double.isNaN(x[i] + y[i])).toArray();
    double mean = Arrays.stream(pairs).mapToDouble(i -> (x[i] + y[i]) / 2).average().orElse(0);
    double[] differences = Arrays.stream(pairs).mapToDouble(i -> y[i] - x[i]).toArray();
    // Taken about the mean of both, the squares differ on average by just what the variances do.
    double[] squares =
        Arrays.stream(pairs).mapToDouble(i -> square(y[i] - mean) - square(x[i] - mean)).toArray();
    double variance =
        Arrays.stream(pairs)
            .mapToDouble(i -> (square(y[i] - mean) + square(x[i] - mean)) / 2)
            .average()
            .orElse(0);
    return List.of(
        gap(cell, false, differences, isShare(cell) ? 1 : Math.abs(mean), errors, MEAN),
        gap(cell, true, squares, 2 * variance, errors, SPREAD),
        inNulls);
  }

  static boolean isShare(String cell) {
    return cell.matches(".*(prevalence|heavy|goal_reached|goal_at_end|eliminated|capped)");
  }

  private static Gap gap(
      String cell,
      boolean isSpread,
      double[] differences,
      double unit,
      double errors,
      double tolerance) {
    double sum = Arrays.stream(differences).sum();
    double root = Math.sqrt(Arrays.stream(differences).map(EngineComparison::square).sum());
    double scale = root == 0 ? 0 : 1 / (unit * differences.length);
    return new Gap(cell, isSpread, sum * scale, errors * root * scale, tolerance);
  }

  private static double square(double value) {
    return value * value;
  }
}
