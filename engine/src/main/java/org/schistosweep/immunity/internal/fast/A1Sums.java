package org.schistosweep.immunity.internal.fast;

import java.util.function.IntUnaryOperator;
import org.schistosweep.immunity.internal.ReadingSlots;
import org.schistosweep.immunity.internal.Visits;
import org.schistosweep.internal.host.ParameterSet;

/**
 * One A1 response under several protections, a lane each, summed from the last block backwards.
 * Going backwards lets a fast-decaying A1 stop after its last few blocks.
 */
final class A1Sums {
  private static final int LANES = Kernels.MAX_LANES;

  /** What feeds the response until the onset. */
  final Stimulus stimulus;

  private final double gain;
  private final Life life;
  private final Blocks blocks;
  private final ReadingSlots readings;

  private final LaneSlots slots;

  /** By visit and lane, what the days since the visit before have left. */
  private final double[] sums = new double[Visits.MAX_COUNT * LANES];

  A1Sums(Stimulus stimulus, double gain, Life life, ReadingSlots readings) {
    this.stimulus = stimulus;
    this.gain = gain;
    this.life = life;
    this.readings = readings;
    blocks = life.blocks;
    slots = new LaneSlots(readings);
  }

  /** The slot of a lane's A1. */
  int slot(int lane) {
    return slots.take(lane);
  }

  /** Whether the blocks from first to last, all before one visit, could change any lane's sum. */
  boolean needs(int first, int last) {
    double ceiling = stimulus.ceiling(last) * (last - first + 1);
    int at = blocks.visit(last) * LANES;
    for (int rest = slots.used(); rest != 0; rest &= rest - 1) {
      double sum = sums[at + Integer.numberOfTrailingZeros(rest)];
      if (sum + ceiling != sum) {
        return true;
      }
    }
    return false;
  }

  /** Whether the blocks before a given one could change any lane's sum at the survey. */
  private boolean needsBefore(int block) {
    return block > 0 && needs(0, Math.min(block - 1, blocks.endedBy(0)));
  }

  /** A bit for each lane whose sum a block could change, given a ceiling on each one's s. */
  int lanesThatNeed(int block, double[] spared) {
    double ceiling = stimulus.ceiling(block);
    int at = blocks.visit(block) * LANES;
    int needy = 0;
    for (int rest = slots.used(); rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      double sum = sums[at + lane];
      // The bits of positive doubles are in the same order as they are; this avoids a branch.
      long rise =
          Double.doubleToRawLongBits(sum)
              - Double.doubleToRawLongBits(sum + ceiling * spared[lane]);
      needy |= (int) (rise >>> 63) << lane;
    }
    return needy;
  }

  /** A bit for each lane that has a slot. */
  int lanes() {
    return slots.used();
  }

  /** Adds kept · left[from + lane] at a block's visit, for the lanes whose bit is set. */
  void add(int block, double kept, double[] left, int from, int lanes) {
    int at = blocks.visit(block) * LANES;
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      sums[at + lane] += kept * left[from + lane];
    }
  }

  /** Finishes for an antigen that protection cannot take away altogether. */
  void finish(int onsetBlock) {
    finish(onsetBlock, lane -> life.firstDay(stimulus.antigen));
  }

  /**
   * Adds the unprotected blocks before the onset's, records A1, and clears the sums.
   *
   * @param firstStimulus gives the day on which a lane first meets the antigen
   */
  void finish(int onsetBlock, IntUnaryOperator firstStimulus) {
    int visits = blocks.visits();
    for (int visit = 0; visit < visits; visit++) {
      double unprotected =
          visit > 0 || needsBefore(onsetBlock) ? stimulus.sumBefore(onsetBlock, visit) : 0;
      boolean last = visit == visits - 1;
      double keptUntilNext =
          last ? 0 : stimulus.decay.kept[blocks.length(blocks.endedBy(visit + 1))];
      double[] recorded = readings.at(visit);
      for (int rest = slots.used(); rest != 0; rest &= rest - 1) {
        int lane = Integer.numberOfTrailingZeros(rest);
        int at = visit * LANES + lane;
        double sum = sums[at] + unprotected;
        sums[at] = 0;
        if (!last) {
          sums[at + LANES] += sum * keptUntilNext;
        }
        double level = gain * sum;
        recorded[slots.of(lane)] =
            level >= ParameterSet.ANTIBODY_FLOOR
                ? level
                : ParameterSet.recorded(
                    level, gain > 0 && firstStimulus.applyAsInt(lane) <= blocks.visitDay(visit));
      }
    }
  }
}
