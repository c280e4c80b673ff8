package org.schistosweep.models.immunity;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/**
 * Counts the accepted sets of one bar (a structure, or one value of a one-at-a-time design) in
 * every resample, by one verdict. A family is the sets that differ only in contact rate. Sets come
 * family by family in order of that rate, and are kept only while a partner could still come.
 */
final class ResampledBar {
  final long[] paired = new long[Resamples.COUNT];
  final long[] pairs = new long[Resamples.COUNT];
  final long[] passingAlone = new long[Resamples.COUNT];

  private final double threshold;
  private final PairRule rule;
  private final boolean byAll;
  private final Deque<Member> waiting = new ArrayDeque<>();

  /** A set, with the resamples in which it passes and those in which it has found a partner. */
  private record Member(ResampledSet set, BitSet passes, BitSet paired) {}

  ResampledBar(double threshold, double ratio, boolean byAll) {
    this.threshold = threshold;
    rule = new PairRule(ratio);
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
    while (!waiting.isEmpty() && cannotPairAnyMore(waiting.getFirst().set, set)) {
      waiting.removeFirst();
    }
    for (Member low : waiting) {
      if (!rule.pairs(low.set.contactRate, set.contactRate)) {
        break;
      }
      pair(low, high);
    }
    waiting.addLast(high);
  }

  private boolean cannotPairAnyMore(ResampledSet earlier, ResampledSet latest) {
    return earlier.family != latest.family
        || rule.isPastPartner(earlier.contactRate, latest.contactRate);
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
