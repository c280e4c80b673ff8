package org.schistosweep.internal.crowd;

import org.schistosweep.model.Seeds;

/**
 * Draws a count for each person. Its uniform is a hash of the person's key, the step's last day and
 * the decision, so it depends on nobody else, and a month keeps its numbers when a round takes its
 * first day apart.
 */
final class CountDraws {
  /** What a draw decides. The numbers are part of the stream version. */
  enum Decision {
    LEAVING(0),
    PASSING(1),
    KILLED(2),
    CONTACTS(3),
    SURVIVORS(4),
    REPELLED(5),
    SEX(6);

    private final int number;

    Decision(int number) {
      this.number = number;
    }
  }

  final int[] keys;
  private final Lanes lanes;
  private final float[] zeros;
  private final float[] uniform;
  private final float[] any;
  private final float[] rarer;
  private final float[] mean;
  private long daySeed;

  CountDraws(Lanes lanes, PersonArrays arrays) {
    this.lanes = lanes;
    keys = new int[arrays.length];
    zeros = arrays.zeros;
    uniform = arrays.scratch();
    any = arrays.scratch();
    rarer = arrays.scratch();
    mean = arrays.scratch();
  }

  void startStep(int lastDay) {
    daySeed = Seeds.derive(0, lastDay);
  }

  /** The output is not the input. */
  void poisson(Decision decision, float[] means, float[] out) {
    drawUniforms(decision, 0);
    lanes.lost(1, means, any);
    lanes.count(means, zeros, any, uniform, out);
  }

  /** The output is neither of the inputs. Each pool of worms has draws of its own. */
  void binomial(Decision decision, int pool, float[] trials, float[] chances, float[] out) {
    drawUniforms(decision, pool);
    lanes.binomialTerms(trials, chances, rarer, mean, any);
    lanes.lost(1, any, any);
    lanes.count(mean, rarer, any, uniform, out);
    lanes.reflect(trials, chances, out);
  }

  private void drawUniforms(Decision decision, int pool) {
    lanes.uniforms(keys, (int) Seeds.mix(daySeed + 64L * pool + decision.number), uniform);
  }
}
