package org.schistosweep.internal.crowd;

import java.util.Arrays;
import org.schistosweep.internal.crowd.CountDraws.Decision;
import org.schistosweep.internal.crowd.CrowdKind.Step;

/**
 * Each person's worms. Those of one sex pass through a chain of pools, which is mostly a single
 * one, and die on leaving the last.
 */
final class WormCounts {
  /** P. */
  final float[] total;

  /** Those that lay, before immunity. */
  final float[] laying;

  /** Those that have died in this step. */
  final float[] dead;

  private final Lanes lanes;
  private final CountDraws draws;
  private final float[] zeros;
  private final float crowding;

  /** By sex, if only pairs lay. */
  private final StagePool[][] chains;

  private final float[] killed;
  private boolean treated;

  private final float[] halves;
  private final float[][] bySex;

  WormCounts(CrowdKind kind, PersonArrays arrays, CountDraws draws) {
    lanes = kind.lanes;
    this.draws = draws;
    zeros = arrays.zeros;
    crowding = kind.crowding;
    chains = new StagePool[kind.inPairs ? 2 : 1][kind.poolSizes.length];
    int pools = 0;
    for (StagePool[] chain : chains) {
      for (int pool = 0; pool < chain.length; pool++) {
        chain[pool] = new StagePool(pools++, kind.poolSizes[pool], lanes, arrays, draws);
      }
    }
    total = pools == 1 ? chains[0][0].count : arrays.state();
    dead = pools == 1 ? chains[0][0].left : arrays.scratch();
    laying = kind.inPairs || crowding > 0 ? arrays.state() : total;
    killed = arrays.scratch();
    halves = arrays.scratch();
    Arrays.fill(halves, 0.5f);
    bySex = new float[][] {arrays.scratch(), arrays.scratch()};
  }

  /** Kills each worm with its person's chance. They are among the next step's dead. */
  void treat(float[] efficacies) {
    lanes.copy(zeros, killed);
    for (StagePool[] chain : chains) {
      for (StagePool pool : chain) {
        pool.treat(efficacies, killed);
      }
    }
    treated = true;
  }

  /** Begins a step by ageing the worms that people already have. */
  void age(Step step) {
    for (StagePool[] chain : chains) {
      for (int pool = 0; pool < chain.length; pool++) {
        chain[pool].age(step.pools().get(pool));
      }
    }
    if (treated) {
      float[] last = chains[0][chains[0].length - 1].left;
      lanes.mix(1, last, 1, killed, last);
      treated = false;
    }
    countDead();
  }

  private void countDead() {
    int last = chains[0].length - 1;
    if (dead != chains[0][last].left) {
      lanes.mix(1, chains[0][last].left, 1, chains.length > 1 ? chains[1][last].left : zeros, dead);
    }
  }

  /** Ends a step with the worms that arrived through it. */
  void settle(Step step, float[] arrivals) {
    if (chains.length == 1) {
      settle(step, chains[0], arrivals, total);
    } else {
      draws.binomial(Decision.SEX, 0, arrivals, halves, bySex[0]);
      lanes.mix(1, arrivals, -1, bySex[0], bySex[1]);
      settle(step, chains[0], bySex[0], bySex[0]);
      settle(step, chains[1], bySex[1], bySex[1]);
      lanes.mix(1, bySex[0], 1, bySex[1], total);
      lanes.least(bySex[0], bySex[1], laying);
      lanes.mix(1, laying, 1, laying, laying);
    }
    countDead();
    if (crowding > 0) {
      float[] mated = chains.length > 1 ? laying : total;
      lanes.kept(crowding / 2, mated, bySex[0]);
      lanes.times(1, mated, bySex[0], laying);
    }
  }

  /** Passes worms down a chain, and sets the sum to all that it then holds. */
  private void settle(Step step, StagePool[] chain, float[] arrivals, float[] sum) {
    chain[0].settle(step.pools().get(0), arrivals);
    if (sum != chain[0].count) {
      lanes.copy(chain[0].count, sum);
    }
    for (int pool = 1; pool < chain.length; pool++) {
      chain[pool].settle(step.pools().get(pool), chain[pool - 1].left);
      lanes.mix(1, sum, 1, chain[pool].count, sum);
    }
  }

  void copy(WormCounts other) {
    for (int sex = 0; sex < chains.length; sex++) {
      for (int pool = 0; pool < chains[sex].length; pool++) {
        chains[sex][pool].copy(other.chains[sex][pool]);
      }
    }
  }
}
