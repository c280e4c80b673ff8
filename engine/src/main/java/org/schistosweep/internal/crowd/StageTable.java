package org.schistosweep.internal.crowd;

import org.schistosweep.internal.host.Exposure;

/** What some days do to a pool's stages. A worm moves on by a binomial number of them. */
final class StageTable {
  /** The farthest that one pass moves a worm. */
  private static final int REACH = 4;

  /** With no more moves than this on average, 1 in 700 worms would pass the reach. */
  private static final double MOST_MEAN_MOVES = 0.8;

  /** The chances of 0 to 4 moves, for each of the passes that make up the days. */
  final float[][] passes;

  /** Of the worms that arrive evenly through the days and stay, the share in each stage. */
  final float[] entered;

  /** The chance that such a worm passes through the whole pool. */
  final float passing;

  StageTable(Exposure exposure, int stages, int days) {
    double move = -StrictMath.expm1(-exposure.stageHazard());
    int count = (int) Math.ceil(days / Math.max(REACH, Math.floor(MOST_MEAN_MOVES / move)));
    passes = new float[count][];
    for (int pass = 0; pass < count; pass++) {
      passes[pass] = moves((days + pass) / count, move);
    }

    double[] cohort = new double[Math.min(days, stages)];
    double[] sums = new double[cohort.length];
    cohort[0] = 1;
    double alive = 0;
    for (int day = 0; day < days; day++) {
      for (int stage = cohort.length - 1; stage >= 0; stage--) {
        sums[stage] += cohort[stage];
        alive += cohort[stage];
        cohort[stage] = cohort[stage] * (1 - move) + (stage > 0 ? cohort[stage - 1] * move : 0);
      }
    }
    entered = new float[stages];
    for (int stage = 0; stage < sums.length; stage++) {
      entered[stage] = sums[stage] < Lanes.TINY ? 0 : (float) (sums[stage] / alive);
    }
    passing = (float) Math.max(0, 1 - alive / days);
  }

  /** The last two chances are set so that the total and the mean are exact. */
  private static float[] moves(int days, double move) {
    double[] chances = new double[REACH + 1];
    chances[0] = 1;
    for (int day = 0; day < days; day++) {
      chances[REACH] += chances[REACH - 1] * move;
      for (int k = REACH - 1; k >= 0; k--) {
        chances[k] = chances[k] * (1 - move) + (k > 0 ? chances[k - 1] * move : 0);
      }
    }
    double lacking = days * move;
    for (int k = 1; k <= REACH; k++) {
      lacking -= k * chances[k];
    }
    if (days > REACH) {
      chances[REACH] += lacking;
      chances[REACH - 1] -= lacking;
    }
    float[] moves = new float[REACH + 1];
    for (int k = 0; k <= REACH; k++) {
      moves[k] = chances[k] < Lanes.TINY ? 0 : (float) chances[k];
    }
    return moves;
  }
}
