package org.schistosweep.internal.crowd;

import org.jspecify.annotations.Nullable;
import org.schistosweep.internal.crowd.CrowdKind.Step;
import org.schistosweep.internal.host.A2Response;
import org.schistosweep.internal.host.Antigen;
import org.schistosweep.internal.host.ParameterSet;

/**
 * The protective antibody, in counts of its antigen. The share of its target that it spares is
 * exp(−strength · level). A step's antigen is taken to come evenly through its days.
 */
final class A2Levels {
  /** With a yearly decay above this, a level can fall past what a float holds within a life. */
  private static final double FADING_DECAY = 0.5;

  /** Keeps 0 / 0 out of a mean over no antigen, or over no change. */
  private static final float LITTLE = 1e-6f;

  final float strength;

  private final A2Response response;
  private final Lanes lanes;
  private final float[] zeros;

  /** The antigen of one event, or 0 for one that comes day by day. */
  private final float clump;

  /** The most antigen that leaves A2 unstarted. */
  private final float free;

  private final float[] toGo;
  private final float[] level;

  /** The level before the last step. */
  private final float[] before;

  private final @Nullable Traces traces;
  private final float[] gain;
  private final float[] x;
  private final float[] y;
  private final float[] z;
  private final float[] w;

  A2Levels(CrowdKind kind, PersonArrays arrays) {
    ParameterSet set = kind.set;
    response = set.a2();
    lanes = kind.lanes;
    zeros = arrays.zeros;
    strength = (float) (set.protection() * response.gain());
    clump = clump(set);
    double event = Math.max(1, clump);
    free = (float) Math.min(1e30, event * (Math.ceil(response.onsetCount() / event) - 1));
    toGo = arrays.state();
    level = arrays.state();
    before = arrays.state();
    traces = response.decay() > FADING_DECAY ? new Traces(lanes, arrays) : null;
    gain = arrays.scratch();
    x = arrays.scratch();
    y = arrays.scratch();
    z = arrays.scratch();
    w = arrays.scratch();
  }

  static int clump(ParameterSet set) {
    return switch (set.a2().antigen()) {
      case CERCARIAE -> set.exposure().cercariaePerContact();
      case DYING_WORMS -> 1;
      case LIVE_WORMS, EGGS -> 0;
    };
  }

  void born(int person) {
    toGo[person] = free;
  }

  /** Ends a step that brought this much antigen. */
  void feed(Step step, float[] antigen) {
    add(step, pastThreshold(step, antigen, toGo));
  }

  /** Whether all of the antigen counts, so that it can be weighted by its time within a step. */
  boolean hasNoThreshold() {
    return free == 0;
  }

  /** The whole of the day on which the threshold is reached counts. */
  private float[] pastThreshold(Step step, float[] antigen, float[] remaining) {
    if (free == 0) {
      return antigen;
    }
    lanes.pastThreshold(antigen, remaining, step.days() == 1 ? 1 : 0.5f / step.days(), clump, gain);
    return gain;
  }

  private void add(Step step, float[] gained) {
    lanes.copy(level, before);
    lanes.decayAndAdd(level, step.a2().kept(), step.a2().meanKept(), gained);
    if (traces != null) {
      traces.add(step.a2().hazard(), step.a2().meanKept(), gained, zeros);
    }
  }

  /**
   * Ends a step in which eggs fed the A2 that suppresses them. The first day is taken as it is.
   * After it u = exp(strength · level) gains a constant each day and loses a constant share, which
   * gives the eggs as a logarithm. That is exact at the balance, for any length of step.
   *
   * @param laid the eggs that there would have been without A2; it gets those that there were
   */
  void feedWithOwnTarget(Step step, float[] laid) {
    float[] past = pastThreshold(step, laid, toGo);
    float[] first = x;
    lanes.mix(1f / step.days(), laid, 0, zeros, first);
    lanes.least(first, past, first);
    float[] later = gain;
    lanes.mix(1, laid, -1, past, w);
    lanes.mix(1, past, -1, first, later);
    lanes.copy(w, laid);
    lanes.kept(strength, level, y);
    lanes.times(1, first, y, first);
    if (step.days() > 1) {
      float drain = Math.min(1, step.a2().hazard() * (step.days() - 1) / step.days());
      float[] exponent = y;
      lanes.mix(strength * (1 - step.a2().hazard() / step.days()), level, strength, first, y);
      lanes.atLeast(0, 1, y, 0, exponent);
      lanes.atLeast(LITTLE, drain, exponent, 0, z);
      meanKept(z, w);
      lanes.times(1, later, w, later);
      lanes.kept(1 - drain, exponent, w);
      lanes.times(1, later, w, later);
      lanes.logRatio(strength, later, w);
      lanes.times(1, later, w, later);
      lanes.mix(1, first, 1, later, first);
    }
    lanes.mix(1, laid, 1, first, laid);
    add(step, first);
  }

  /** Sets out to (1 − exp(−x)) / x, the mean of exp(−t) as t goes evenly from 0 to x. */
  private void meanKept(float[] exponents, float[] out) {
    lanes.lost(1, exponents, out);
    lanes.over(out, exponents, out);
  }

  /** Sets out to the share that is spared on the first day of the next step. */
  void sparedNext(float[] out) {
    lanes.kept(strength, level, out);
  }

  /**
   * Sets out to the mean share of cercariae that is spared through a step that brings this much
   * antigen. It changes no level.
   *
   * <p>k events cut the step into k + 1 gaps, and a cercaria is as likely to come in any. Those up
   * to the threshold spare alike, and each later one spares a fixed factor less, so the mean is a
   * geometric sum. A cercaria that is itself the antigen has only the other events before it.
   */
  void meanSpared(Step step, float[] antigen, float[] out) {
    if (step.days() == 1) {
      sparedNext(out);
      return;
    }
    float a = strength * step.a2().meanKept();
    float[] past = antigen;
    if (free > 0) {
      lanes.copy(toGo, x);
      past = pastThreshold(step, antigen, x);
    }
    boolean own = response.antigen() == Antigen.CERCARIAE;
    float[] met = gain;
    lanes.atLeast(0, 1, past, own ? -clump : 0, met);
    float[] gaps = x;
    lanes.atLeast(LITTLE, 1, antigen, own ? 0 : clump, gaps);
    lanes.lost(a, met, y);
    lanes.mix(1, gaps, -1, met, out);
    lanes.mix(1, out, (float) (clump == 0 ? 1 / a : clump / StrictMath.expm1(a * clump)), y, out);
    lanes.over(out, gaps, out);

    // The old level's decay tilts that mean, as it would if the exponent changed evenly.
    float[] rise = x;
    float slope = (float) (clump == 0 ? a : -StrictMath.expm1(-a * clump) / clump);
    lanes.atLeast(LITTLE, slope, met, 0, rise);
    meanKept(rise, y);
    lanes.over(out, y, out);
    float[] change = x;
    lanes.mix(1, rise, -strength * (1 - step.a2().kept()), level, change);
    float[] fall = z;
    lanes.atLeast(0, -1, change, 0, fall);
    lanes.mix(1, change, 2, fall, change);
    lanes.atLeast(LITTLE, 1, change, 0, change);
    meanKept(change, y);
    lanes.times(1, out, y, out);
    lanes.mix(strength, level, -1, fall, y);
    lanes.kept(1, y, y);
    lanes.times(1, out, y, out);

    // A cercaria meets yesterday's A2, which moves half a day from the step's end to its start.
    lanes.mix(strength * step.a2().kept(), level, a, met, y);
    lanes.kept(1, y, y);
    sparedNext(z);
    lanes.mix(1, z, -1, y, y);
    lanes.mix(1, out, 0.5f / step.days(), y, y);
    lanes.atLeast(0, 1, y, 0, out);
  }

  /** Sets out to strength times the level on the day before the last of a step. */
  void yesterdaysExponent(Step step, float[] out) {
    float share = 1f / step.days();
    lanes.mix(strength * (1 - share), level, strength * share, before, out);
  }

  double level(int person) {
    return response.recorded(
        traces == null ? level[person] : traces.level(person), level[person] > 0);
  }
}
