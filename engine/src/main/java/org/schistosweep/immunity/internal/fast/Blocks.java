package org.schistosweep.immunity.internal.fast;

import org.schistosweep.immunity.internal.Visits;

/**
 * A person's days, cut into blocks so that every visit ends one. The blocks before the survey are
 * counted back from it, and each follow-up has a block of its own.
 */
final class Blocks {
  /**
   * Longer than the wait for any follow-up, and short enough for a block's work to stay in cache.
   */
  static final int LENGTH = 256;

  /** Enough for the oldest person. */
  static final int MAX = 180;

  /** Arrays by day hold day d at d + this, so that a window may reach back before birth. */
  static final int ORIGIN = Kernels.STEP;

  private final int[] lastDay = new int[MAX];
  private int untilSurvey;
  private int count;

  void cut(Visits visits, int person) {
    int survey = visits.day(person, 0);
    untilSurvey = (survey + LENGTH - 1) / LENGTH;
    count = untilSurvey + visits.count(person) - 1;
    for (int block = 0; block < count; block++) {
      lastDay[block] = visits.day(person, visit(block)) - LENGTH * beforeVisit(block);
    }
  }

  /** The size of an array by day, with room for the kernels to run past either end. */
  static int arraySize(int lastDay) {
    return ORIGIN + lastDay + Kernels.STEP;
  }

  int count() {
    return count;
  }

  int visits() {
    return count - untilSurvey + 1;
  }

  /** The first visit at or after the end of a block. */
  int visit(int block) {
    return Math.max(0, block - untilSurvey + 1);
  }

  /** The number of whole blocks between a block and its visit. */
  int beforeVisit(int block) {
    return Math.max(0, untilSurvey - 1 - block);
  }

  /** The block that a visit ends. */
  int endedBy(int visit) {
    return untilSurvey - 1 + visit;
  }

  int visitDay(int visit) {
    return lastDay[endedBy(visit)];
  }

  int firstDay(int block) {
    return block == 0 ? 1 : lastDay[block - 1] + 1;
  }

  int lastDay(int block) {
    return lastDay[block];
  }

  int lastDay() {
    return lastDay[count - 1];
  }

  int length(int block) {
    return lastDay[block] - firstDay(block) + 1;
  }

  /** The block that holds a day; {@link #count()} for a day after the last visit. */
  int holding(int day) {
    int block = Math.min(untilSurvey, (day - 1) / LENGTH);
    while (block < count && lastDay[block] < day) {
      block++;
    }
    return block;
  }

  /**
   * The length of a block's window: its days, and enough before them to fill the kernels' steps.
   */
  int window(int block) {
    return Kernels.padded(length(block));
  }

  /** Where a block's window starts in an array by day. */
  int windowStart(int block) {
    return ORIGIN + lastDay[block] + 1 - window(block);
  }
}
