package org.schistosweep.immunity.internal.fast;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.schistosweep.immunity.internal.ReadingSlots;
import org.schistosweep.immunity.internal.Visits;
import org.schistosweep.internal.host.ParameterSet;

/** The sum of one kind of {@link WormWeights} over the survivors of several protections. */
final class WormSums {
  private static final int LANES = Kernels.MAX_LANES;

  final WormWeights weights;
  private final double gain;
  private final ReadingSlots readings;
  private final LaneSlots slots;
  private final double[] sums = new double[Visits.MAX_COUNT * LANES];
  private final double[] chunk = new double[LANES];

  WormSums(WormWeights weights, double gain, ReadingSlots readings) {
    this.weights = weights;
    this.gain = gain;
    this.readings = readings;
    slots = new LaneSlots(readings);
  }

  int slot(int lane) {
    return slots.take(lane);
  }

  /** Adds a chunk of cercariae, given a row of ones and zeros for each lane. */
  void add(int visit, Kernels kernels, double[] survived, int from, int count) {
    kernels.dots(weights.at(visit), from, survived, count, slots.used(), chunk);
    for (int lane = 0; lane < LANES; lane++) {
      sums[visit * LANES + lane] += chunk[lane];
    }
  }

  /** For a person who never makes A2. */
  void addEveryWorm(int visits) {
    for (int visit = 0; visit < visits; visit++) {
      Arrays.fill(sums, visit * LANES, (visit + 1) * LANES, weights.total(visit));
    }
  }

  /** Records a visit and clears its sums. The test is asked only of lanes below the floor. */
  void finish(int visit, IntPredicate everStimulated) {
    double[] recorded = readings.at(visit);
    for (int rest = slots.used(); rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      double level = gain * sums[visit * LANES + lane];
      recorded[slots.of(lane)] =
          level >= ParameterSet.ANTIBODY_FLOOR
              ? level
              : ParameterSet.recorded(level, gain > 0 && everStimulated.test(lane));
    }
    Arrays.fill(sums, visit * LANES, (visit + 1) * LANES, 0);
  }
}
