package org.schistosweep.internal.crowd;

import java.util.Arrays;
import org.schistosweep.internal.crowd.CountDraws.Decision;

/**
 * Each person's count of worms, and the number that is expected in each stage.
 *
 * <p>What the expected stages lose in a step, over their total, is one chance of death for all of a
 * person's worms. The stages are then scaled to the worms that really survived. That is linear in
 * the counts, so every mean is that of the stages followed one by one.
 */
final class WormCounts {
  /** Below this chance, no worm dies in the step that brought it. */
  private static final float LEAST_EARLY_DEATH = 1e-4f;

  /** P. */
  final float[] total;

  /** Those that lay, before immunity. */
  final float[] laying;

  /** Those that have died in this step. */
  final float[] dead;

  private final Lanes lanes;
  private final CountDraws draws;
  private final PersonArrays arrays;
  private final boolean inPairs;
  private final float crowding;

  /** Females, or all worms where sex does not matter. */
  private final float[] females;

  private final float[] males;

  // The expected stages are scale · stages + fresh · entered, which the next step works out.
  private final float[] stages;
  private final float[] scale;
  private final float[] fresh;
  private float[] entered;

  private final float[] chance;
  private final float[] left;
  private final float[] drawn;

  WormCounts(CrowdKind kind, PersonArrays arrays, CountDraws draws) {
    lanes = kind.lanes;
    this.draws = draws;
    this.arrays = arrays;
    inPairs = kind.inPairs;
    crowding = kind.crowding;
    total = arrays.state();
    females = inPairs ? arrays.state() : total;
    males = inPairs ? arrays.state() : arrays.zeros;
    laying = inPairs || crowding > 0 ? arrays.state() : total;
    entered = new float[kind.set.exposure().wormStages()];
    stages = arrays.state(entered.length);
    scale = arrays.state();
    fresh = arrays.state();
    dead = arrays.scratch();
    chance = arrays.scratch();
    left = arrays.scratch();
    drawn = arrays.scratch();
  }

  /** Kills each worm with its person's chance, and gives the numbers killed. */
  void treat(float[] efficacies, float[] killed) {
    lanes.copy(total, left);
    kill(Decision.KILLED, Decision.MALES_KILLED, efficacies, killed);
    lanes.over(total, left, left);
    lanes.times(1, scale, left, scale);
    lanes.times(1, fresh, left, fresh);
  }

  /** Ages the worms by a step, which begins the count of its dead. */
  void age(StageTable table) {
    lanes.moveStages(stages, scale, fresh, entered, table.passes[0], chance, left);
    for (int pass = 1; pass < table.passes.length; pass++) {
      lanes.moveStages(stages, arrays.ones, arrays.zeros, entered, table.passes[pass], drawn, left);
      lanes.mix(1, chance, 1, drawn, chance);
    }
    lanes.over(chance, total, chance);
    kill(Decision.DEATHS, Decision.MALE_DEATHS, chance, dead);
    lanes.over(total, left, scale);
  }

  private void kill(Decision ofFemales, Decision ofMales, float[] chances, float[] killed) {
    draws.binomial(ofFemales, females, chances, killed);
    lanes.mix(1, females, -1, killed, females);
    if (inPairs) {
      draws.binomial(ofMales, males, chances, drawn);
      lanes.mix(1, males, -1, drawn, males);
      lanes.mix(1, killed, 1, drawn, killed);
      lanes.mix(1, females, 1, males, total);
    }
  }

  /** Ends a step with the worms that arrived through it. */
  void settle(StageTable table, float[] arrivals) {
    entered = table.entered;
    if (table.earlyDeath < LEAST_EARLY_DEATH) {
      lanes.copy(arrivals, fresh);
    } else {
      Arrays.fill(chance, table.earlyDeath);
      draws.binomial(Decision.EARLY_DEATHS, arrivals, chance, drawn);
      lanes.mix(1, arrivals, -1, drawn, fresh);
      lanes.mix(1, dead, 1, drawn, dead);
    }
    lanes.mix(1, total, 1, fresh, total);
    if (inPairs) {
      Arrays.fill(chance, 0.5f);
      draws.binomial(Decision.SEX, fresh, chance, drawn);
      lanes.mix(1, females, 1, drawn, females);
      lanes.mix(1, total, -1, females, males);
      lanes.least(females, males, laying);
      lanes.mix(1, laying, 1, laying, laying);
    }
    if (crowding > 0) {
      float[] mated = inPairs ? laying : total;
      lanes.kept(crowding / 2, mated, drawn);
      lanes.times(1, mated, drawn, laying);
    }
  }

  void copy(WormCounts other) {
    entered = other.entered;
  }
}
