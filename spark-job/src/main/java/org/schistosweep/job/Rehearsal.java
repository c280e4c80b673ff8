package org.schistosweep.job;

import java.util.List;
import org.schistosweep.model.Values;
import org.schistosweep.spark.Spark;
import org.schistosweep.sweep.Sweep;

/**
 * Simulates rows that nobody keeps while Spark starts. An engine's vector loops are very slow until
 * Java has compiled them, which takes seconds of a small sweep and can as well be done meanwhile.
 */
final class Rehearsal {
  /** In microseconds. A larger sweep gains nothing, and is better compiled for its own pieces. */
  private static final double SMALL_SWEEP = 100e6;

  /** In microseconds. A dearer replicate could keep Spark waiting. */
  private static final double QUICK_REPLICATE = 10e3;

  /** A prime, so that the sets are taken from all over the design. */
  private static final int STRIDE = 1_000_003;

  private Rehearsal() {}

  static void whileSparkStarts(Sweep sweep, double cost, Spark spark) {
    for (long turn = 0; cost < SMALL_SWEEP && spark.isStarting(); turn++) {
      int setId = (int) (turn * STRIDE % sweep.design().size());
      List<Values> sets = List.of(sweep.design().set(setId));
      if (!sweep.model().isRandom()
          || sweep.model().cost(sets, sweep.settings()) > QUICK_REPLICATE) {
        return;
      }
      sweep
          .model()
          .simulator(sets, sweep.settings())
          .run(sweep.seed(setId, 0), (table, set, row) -> {});
    }
  }
}
