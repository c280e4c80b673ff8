package org.schistosweep.models.immunity;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/**
 * The counts of one bar by one verdict, in every resample, under the rule of pairs.sql. Sets come
 * family by family in order of contact rate, and are kept only while a partner could still come.
 */
final class ResampledBar {
  /** How far the ratio of two contact rates may be from the set one, as a share of it. */
  private static final double TOLERANCE = 1e-9;

  final long[] paired = new long[Resamples.COUNT];
  final long[] pairs = new long[Resamples.COUNT];
  final long[] passingAlone = new long[Resamples.COUNT];

  private final double threshold;
  private final double ratio;
  private final boolean byAll;
  private final Deque<Member> waiting = new ArrayDeque<>();

  /** A set, with the resamples in which it passes and those in which it has found a partner. */
  private record Member(ResampledSet set, BitSet passes, BitSet paired) {}

  ResampledBar(double threshold, double ratio, boolean byAll) {
    this.threshold = threshold;
    this.ratio = ratio;
    this.byAll = byAll;
  }

  void add(ResampledSet set) {
    Member high = new Member(set, new BitSet(), new BitSet());
    for (int resample = 0; resample < Resamples.COUNT; resample++) {
      if (set.fraction(resample, byAll) >= threshold) {
        high.passes.set(resample);
        passingAlone[resample]++;
      }
    }
    if (high.passes.isEmpty()) {
      return;
    }
    double slack = TOLERANCE * set.contactRate;
    while (!waiting.isEmpty()
        && (waiting.getFirst().set.family != set.family || gap(waiting.getFirst(), high) > slack)) {
      waiting.removeFirst();
    }
    for (Member low : waiting) {
      if (gap(low, high) < -slack || low.set.contactRate == set.contactRate) {
        break;
      }
      pair(low, high);
    }
    waiting.addLast(high);
  }

  private double gap(Member low, Member high) {
    return high.set.contactRate - low.set.contactRate * ratio;
  }

  private void pair(Member low, Member high) {
    for (int resample = 0; resample < Resamples.COUNT; resample++) {
      if (low.passes.get(resample)
          && high.passes.get(resample)
          && low.set.showsPeakShift(high.set, resample)) {
        pairs[resample]++;
        accept(low, resample);
        accept(high, resample);
      }
    }
  }

  private void accept(Member member, int resample) {
    if (!member.paired.get(resample)) {
      member.paired.set(resample);
      paired[resample]++;
    }
  }
}
