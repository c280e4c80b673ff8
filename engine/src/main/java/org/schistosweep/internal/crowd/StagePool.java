package org.schistosweep.internal.crowd;

import java.util.Arrays;
import org.schistosweep.internal.crowd.CountDraws.Decision;

/**
 * Each person's count of the worms in a run of stages, and the number that is expected in each
 * stage.
 *
 * <p>What the expected stages lose in a step, over their total, is one chance of leaving for all of
 * a person's worms here. The stages are then scaled to the worms that really stayed. That is linear
 * in the counts, so every mean is that of the stages followed one by one.
 */
final class StagePool {
  /** Below this chance, no worm leaves in the step that brought it. */
  private static final float LEAST_PASSING = 1e-4f;

  final float[] count;

  /** Those that have left in this step. */
  final float[] left;

  private final int number;
  private final Lanes lanes;
  private final CountDraws draws;
  private final PersonArrays arrays;

  // The expected stages are scale · stages + fresh · entered, which the next step works out.
  private final float[] stages;
  private final float[] scale;
  private final float[] fresh;
  private float[] entered;

  private final float[] chance;
  private final float[] staying;
  private final float[] drawn;

  /**
   * An empty pool.
   *
   * @param number tells its draws from those of the other pools
   */
  StagePool(int number, int stageCount, Lanes lanes, PersonArrays arrays, CountDraws draws) {
    this.number = number;
    this.lanes = lanes;
    this.draws = draws;
    this.arrays = arrays;
    count = arrays.state();
    entered = new float[stageCount];
    stages = arrays.state(stageCount);
    scale = arrays.state();
    fresh = arrays.state();
    left = arrays.scratch();
    chance = arrays.scratch();
    staying = arrays.scratch();
    drawn = arrays.scratch();
  }

  /** Kills each worm with its person's chance, and adds them to the killed. */
  void treat(float[] efficacies, float[] killed) {
    draws.binomial(Decision.KILLED, number, count, efficacies, drawn);
    lanes.mix(1, killed, 1, drawn, killed);
    lanes.mix(1, count, -1, drawn, drawn);
    lanes.over(drawn, count, chance);
    lanes.copy(drawn, count);
    lanes.times(1, scale, chance, scale);
    lanes.times(1, fresh, chance, fresh);
  }

  /** Begins a step by ageing the worms that are here. */
  void age(StageTable table) {
    lanes.moveStages(stages, scale, fresh, entered, table.passes[0], chance, staying);
    for (int pass = 1; pass < table.passes.length; pass++) {
      float[] moves = table.passes[pass];
      lanes.moveStages(stages, arrays.ones, arrays.zeros, entered, moves, drawn, staying);
      lanes.mix(1, chance, 1, drawn, chance);
    }
    lanes.over(chance, count, chance);
    draws.binomial(Decision.LEAVING, number, count, chance, left);
    lanes.mix(1, count, -1, left, count);
    lanes.over(count, staying, scale);
  }

  /** Ends a step with the worms that entered through it. */
  void settle(StageTable table, float[] entrants) {
    entered = table.entered;
    if (table.passing < LEAST_PASSING) {
      lanes.copy(entrants, fresh);
    } else {
      Arrays.fill(chance, table.passing);
      draws.binomial(Decision.PASSING, number, entrants, chance, drawn);
      lanes.mix(1, entrants, -1, drawn, fresh);
      lanes.mix(1, left, 1, drawn, left);
    }
    lanes.mix(1, count, 1, fresh, count);
  }

  void copy(StagePool other) {
    entered = other.entered;
  }
}
