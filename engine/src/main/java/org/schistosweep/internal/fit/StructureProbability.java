package org.schistosweep.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How probable a structure is, given the survey.
 *
 * <p>A structure's share of the particles' weight answers "given a survey somewhere within the
 * tolerance", and so is pulled toward even, the more so the more summaries there are. A logistic
 * regression of the structure on the simulations' offsets, read at the survey itself, takes that
 * out.
 *
 * @param error its Monte Carlo standard error
 * @param unadjusted its share of the particles' weight
 * @param adjusted whether the regression was used
 */
public record StructureProbability(
    double value, double error, double unadjusted, boolean adjusted) {
  /** The shares of the weight themselves, where no regression may be used. */
  static List<StructureProbability> unadjusted(Posterior unmoved, int structures) {
    return IntStream.range(0, structures)
        .mapToObj(
            structure -> {
              double share = unmoved.probability(structure);
              double variance = 0;
              for (int draw = 0; draw < unmoved.size(); draw++) {
                double gap = (unmoved.structure(draw) == structure ? 1 : 0) - share;
                variance += unmoved.weight(draw) * unmoved.weight(draw) * gap * gap;
              }
              double error = Math.max(Math.sqrt(variance), 1 / unmoved.effectiveSize());
              return new StructureProbability(share, structures == 1 ? 0 : error, share, false);
            })
        .toList();
  }

  /**
   * Adjusts the shares by a regression on some simulations near the survey, unless it lies outside
   * them.
   *
   * <p>A structure without a particle cannot be drawn, so it is left out and keeps its 0. No error
   * is under the worth of one simulation, since such a structure may still deserve one.
   */
  static List<StructureProbability> adjusted(
      List<StructureProbability> shares, ReferenceTable table, Distance distance, int[] near) {
    int[] drawn =
        IntStream.range(0, shares.size()).filter(s -> shares.get(s).unadjusted > 0).toArray();
    int[] rows =
        Arrays.stream(near)
            .filter(i -> shares.get(table.candidate(i).structure()).unadjusted > 0)
            .toArray();
    List<Candidate> candidates = Arrays.stream(rows).mapToObj(table::candidate).toList();
    double[][] offsets = Arrays.stream(rows).mapToObj(distance::offset).toArray(double[][]::new);
    if (new Regression(offsets, offsets).wouldExtrapolate(new double[offsets[0].length])) {
      return shares;
    }
    double[] weights = tapered(table.weights(candidates), offsets);
    int[] labels =
        candidates.stream().mapToInt(c -> Arrays.binarySearch(drawn, c.structure())).toArray();
    LogisticRegression regression = new LogisticRegression(offsets, labels, weights);
    double[] values = regression.probabilities();
    double[] errors = regression.errors();
    double least = shares.size() == 1 ? 0 : 1 / Moments.effectiveSize(weights);
    return IntStream.range(0, shares.size())
        .mapToObj(
            structure -> {
              StructureProbability share = shares.get(structure);
              int at = Arrays.binarySearch(drawn, structure);
              return at < 0
                  ? new StructureProbability(0, share.error, 0, true)
                  : new StructureProbability(
                      values[at], Math.max(least, errors[at]), share.unadjusted, true);
            })
        .toList();
  }

  /** Multiplies importance weights by Epanechnikov's kernel, which ends just past the furthest. */
  private static double[] tapered(double[] weights, double[][] offsets) {
    double[] squares = Arrays.stream(offsets).mapToDouble(o -> Moments.dot(o, o)).toArray();
    double reach = 1.001 * Arrays.stream(squares).max().orElseThrow();
    double[] tapered = new double[weights.length];
    Arrays.setAll(tapered, i -> weights[i] * (1 - squares[i] / reach));
    return Moments.normalised(tapered);
  }
}
