package org.schistosweep.sensitivity;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.schistosweep.design.LatinHypercube;
import org.schistosweep.design.MorrisTrajectories;
import org.schistosweep.design.Points;
import org.schistosweep.design.SaltelliBlocks;
import org.schistosweep.design.Sample;
import org.schistosweep.design.Sampling;

/** A kind of index, which has a table of its own. */
enum IndexTable {
  SOBOL_INDICES,
  MORRIS_EFFECTS,
  PARTIAL_CORRELATIONS;

  /** The tables of a sample or of the user's own sets, the one to print first. */
  static List<IndexTable> of(Points points) {
    if (isDrawnBy(points, SaltelliBlocks.class)) {
      return List.of(SOBOL_INDICES, PARTIAL_CORRELATIONS);
    }
    return List.of(
        isDrawnBy(points, MorrisTrajectories.class) ? MORRIS_EFFECTS : PARTIAL_CORRELATIONS);
  }

  private static boolean isDrawnBy(Points points, Class<? extends Sampling> kind) {
    return points instanceof Sample sample && kind.isInstance(sample.sampling());
  }

  String tableName() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The columns of one parameter's indices, in the order of the estimator. */
  List<String> indices() {
    return switch (this) {
      case SOBOL_INDICES -> List.of("first_order", "total");
      case MORRIS_EFFECTS -> List.of("mu_star", "mu", "sigma");
      case PARTIAL_CORRELATIONS -> List.of("prcc");
    };
  }

  /** What says how many points make one of its samples, and how few samples will do. */
  Sampling sampling(Points points) {
    return this != PARTIAL_CORRELATIONS && points instanceof Sample sample
        ? sample.sampling()
        : new LatinHypercube();
  }

  /** The points that it rests on. Of a Sobol' block, only A and B are independent. */
  int[] points(Points points) {
    IntStream all = IntStream.range(0, points.count());
    if (this == PARTIAL_CORRELATIONS && isDrawnBy(points, SaltelliBlocks.class)) {
      int block = SOBOL_INDICES.sampling(points).pointsPerSample(((Sample) points).dimensions());
      return all.filter(point -> point % block == 0 || point % block == block - 1).toArray();
    }
    return all.toArray();
  }

  /**
   * Takes the inputs as [parameter][point]: positions for Morris's effects, and otherwise values.
   */
  Estimator estimator(boolean hasDraws, double[] outcomes, double[][] inputs) {
    return switch (this) {
      case SOBOL_INDICES -> new SobolEstimator(outcomes, inputs.length);
      case MORRIS_EFFECTS -> new MorrisEstimator(outcomes, inputs);
      case PARTIAL_CORRELATIONS ->
          hasDraws
              ? new DrawCorrelations(outcomes, inputs)
              : new PartialCorrelations(outcomes, inputs);
    };
  }
}
