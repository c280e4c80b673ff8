package org.schistosweep.internal.crowd;

import org.schistosweep.internal.crowd.CrowdKind.Step;
import org.schistosweep.internal.host.A1Response;
import org.schistosweep.internal.host.ParameterSet;

/**
 * The antibody that protects nobody, in counts of its antigen.
 *
 * <p>Events are taken to come evenly through a step. Worms and eggs are taken to change evenly from
 * their values at its start to those at its end. The end's part waits, and is added with the next
 * step's start, which is the same moment.
 */
final class A1Levels {
  private final A1Response response;
  private final Lanes lanes;
  private final float[] zeros;

  /** ρ for one count of A2's antigen. */
  private final float regulation;

  /** A2's antigen in one event, or 0 if it comes day by day. */
  private final int clump;

  private final boolean sharesAntigen;
  private final Traces traces;

  // The last day's count, as stimulus · exp(−depth), and its weight that has not been added.
  private final float[] stimulus;
  private final float[] depth;
  private float waiting;

  private final float[] held;
  private final float[] sum;

  A1Levels(CrowdKind kind, PersonArrays arrays) {
    ParameterSet set = kind.set;
    response = set.a1();
    lanes = kind.lanes;
    zeros = arrays.zeros;
    regulation = (float) (response.regulation() / set.a2().antigen().perUnit);
    clump = A2Levels.clump(set);
    sharesAntigen = response.antigen() == set.a2().antigen();
    traces = new Traces(lanes, arrays);
    stimulus = arrays.state();
    depth = arrays.state();
    held = arrays.scratch();
    sum = arrays.scratch();
  }

  /** Whether it matters little when in a month its antigen came. */
  boolean remembersForMonths() {
    return response.decay() <= 2;
  }

  boolean isRegulated() {
    return regulation > 0;
  }

  /**
   * Ends a step from the total of its antigen.
   *
   * @param regulator A2's antigen in the step
   */
  void feedTotal(Step step, float[] antigen, float[] regulator) {
    traces.add(step.a1().hazard(), step.a1().meanKept(), antigen, heldBack(step, regulator));
  }

  /**
   * Ends a step whose antigen came day by day.
   *
   * @param count the last day's, before any suppression
   * @param suppression minus the logarithm of the share of it that is spared
   * @param regulator A2's antigen: in the step if it comes as events, otherwise on the last day
   */
  void feedDaily(Step step, float[] count, float[] suppression, float[] regulator) {
    Fading fading = step.a1();
    float end = step.days() * fading.meanKept() * fading.lateness();
    float start = step.days() * fading.meanKept() - end;
    if (regulation > 0 && clump > 0) {
      // Each step has its own events, so no part can wait for the next.
      lanes.mix(1, depth, 1, heldBack(step, regulator), sum);
      traces.add(fading.hazard(), step.days() == 1 ? 0 : start, stimulus, sum);
      lanes.mix(1, suppression, 1, held, sum);
      traces.add(0, end, count, sum);
      lanes.copy(suppression, depth);
    } else {
      traces.add(fading.hazard(), Math.max(0, start) + waiting * fading.kept(), stimulus, depth);
      waiting = end;
      lanes.mix(1, suppression, regulation, regulator, depth);
    }
    lanes.copy(count, stimulus);
  }

  /**
   * Minus the logarithm of the mean share of a day's gain that A2's antigen lets through. Each of k
   * events falls on a given day with chance 1/h and then holds back a share p, which leaves (1 −
   * p/h)^k. An event that is itself A1's antigen always holds itself back.
   */
  private float[] heldBack(Step step, float[] regulator) {
    if (regulation == 0) {
      return zeros;
    }
    float each = regulation / step.days();
    float own = 0;
    if (clump > 0 && step.days() > 1) {
      each = (float) -StrictMath.log1p(StrictMath.expm1(-regulation * clump) / step.days()) / clump;
      own = sharesAntigen ? (regulation - each) * clump : 0;
    }
    lanes.atLeast(0, each, regulator, own, held);
    return held;
  }

  double level(int person) {
    double unit = traces.level(person) + waiting * Traces.value(stimulus[person], depth[person]);
    boolean stimulated = traces.isStimulated(person) || stimulus[person] > 0;
    return ParameterSet.recorded(response.gain() * unit, stimulated && response.production() > 0);
  }

  void copy(A1Levels other) {
    waiting = other.waiting;
  }
}
