package org.schistosweep.community.internal.fast;

import java.util.Arrays;
import org.schistosweep.internal.host.Antigen;
import org.schistosweep.internal.host.ParameterSet;

/**
 * Everyone's worm counts and antibodies, in arrays by place. A day follows {@code ImmuneSystem}'s
 * rules, with each step taken for all people at once.
 */
final class Bodies {
  private final ResponseRules rules;

  final double[] worms;
  final double[] males;
  final double[] tally;
  final double[] a2;
  final double[] yesterdaysA2;
  final double[] a1;

  /** Today's b and m, which {@link #respond} sets back to 0. */
  final double[] cercariae;

  final double[] deaths;

  private final double[] ones;
  private final double[] mated;
  private final double[] laying;
  private final double[] eggs;
  private final double[] scratch;

  Bodies(ResponseRules rules, int people) {
    this.rules = rules;
    worms = new double[people];
    males = new double[people];
    tally = new double[people];
    a2 = new double[people];
    yesterdaysA2 = new double[people];
    a1 = new double[people];
    cercariae = new double[people];
    deaths = new double[people];
    ones = new double[people];
    mated = new double[people];
    laying = new double[people];
    eggs = new double[people];
    scratch = new double[people];
    Arrays.fill(ones, 1);
  }

  private double[][] state() {
    return new double[][] {worms, males, tally, a2, yesterdaysA2, a1};
  }

  Bodies copy() {
    Bodies copy = new Bodies(rules, worms.length);
    double[][] from = state();
    double[][] to = copy.state();
    for (int i = 0; i < from.length; i++) {
      System.arraycopy(from[i], 0, to[i], 0, worms.length);
    }
    return copy;
  }

  /** Gives a place a newborn's body. */
  void clear(int place) {
    for (double[] values : state()) {
      values[place] = 0;
    }
  }

  /** Step 3 for the first n: the chance that a cercaria which comes today becomes a worm. */
  double[] survival(int n) {
    ArrayLoops.decayed(scratch, ones, rules.againstCercariae, a2, n);
    return scratch;
  }

  /** Step 5 for the first n: E on the day last lived. */
  double[] eggs(int n) {
    double[] result = worms;
    if (rules.laying.inPairs()) {
      ArrayLoops.paired(mated, worms, males, n);
      result = mated;
    }
    if (rules.laying.crowding() > 0) {
      ArrayLoops.decayed(laying, result, rules.laying.crowding() / 2, result, n);
      result = laying;
    }
    if (rules.againstEggs > 0) {
      ArrayLoops.decayed(eggs, result, rules.againstEggs, yesterdaysA2, n);
      result = eggs;
    }
    return result;
  }

  /** Steps 6 and 7 of one day, for the first n. */
  void respond(int n, boolean withA1) {
    System.arraycopy(a2, 0, yesterdaysA2, 0, n);
    double[] counts2 = counts(rules.a2Antigen, n);
    if (withA1) {
      double[] counts1 = rules.a1Antigen == rules.a2Antigen ? counts2 : counts(rules.a1Antigen, n);
      if (rules.regulation > 0) {
        ArrayLoops.decayed(scratch, counts1, rules.regulation, counts2, n);
        counts1 = scratch;
      }
      ArrayLoops.gained(a1, rules.a1Kept, a1, rules.a1Gain, counts1, n);
    }
    ArrayLoops.gained(tally, 1, tally, 1, counts2, n);
    ArrayLoops.fromBound(scratch, counts2, tally, rules.onsetCount, n);
    ArrayLoops.gained(a2, rules.a2Kept, a2, rules.a2Gain, scratch, n);
    Arrays.fill(cercariae, 0, n, 0);
    Arrays.fill(deaths, 0, n, 0);
  }

  private double[] counts(Antigen antigen, int n) {
    return switch (antigen) {
      case CERCARIAE -> cercariae;
      case LIVE_WORMS -> worms;
      case DYING_WORMS -> deaths;
      case EGGS -> eggs(n);
    };
  }

  /** Lets everyone's A1 decay over days whose gains do not count. */
  void decayA1(int days) {
    double kept = StrictMath.exp(-rules.a1DailyDecay * days);
    for (int place = 0; place < a1.length; place++) {
      a1[place] = ParameterSet.recorded(a1[place] * kept, a1[place] > 0);
    }
  }

  /** Lifts antibodies that have all but gone to their floor, and so keeps them off subnormals. */
  void floor(int n) {
    for (int place = 0; place < n; place++) {
      a1[place] = floored(a1[place]);
      a2[place] = floored(a2[place]);
    }
  }

  static double floored(double level) {
    return level < ParameterSet.ANTIBODY_FLOOR && level > 0 ? ParameterSet.ANTIBODY_FLOOR : level;
  }
}
