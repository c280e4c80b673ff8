package org.schistosweep.immunity.internal.fast;

import org.schistosweep.immunity.internal.Visits;

/**
 * A person's days, cut into blocks so that every visit ends one. The blocks before the survey are
 * counted back from it, and each is a {@link Page}. Each follow-up has a block of its own, and
 * those share the page after the survey.
 */
final class Blocks {
  static final int LENGTH = Page.DAYS;

  /** Enough for the oldest person. */
  static final int MAX = 180;

  private final int[] lastDay = new int[MAX];
  private int untilSurvey;
  private int count;
  private int shift;

  void cut(Visits visits, int person) {
    int survey = visits.day(person, 0);
    untilSurvey = (survey + LENGTH - 1) / LENGTH;
    shift = untilSurvey * LENGTH - 1 - survey;
    count = untilSurvey + visits.count(person) - 1;
    for (int block = 0; block < count; block++) {
      lastDay[block] =
          block < untilSurvey
              ? survey - LENGTH * beforeVisit(block)
              : visits.day(person, visit(block));
    }
  }

  /** The number of pages. */
  int pages() {
    return Math.min(count, untilSurvey + 1);
  }

  /** A block's page; for the number of blocks, the number of pages. */
  int page(int block) {
    return block == count ? pages() : Math.min(block, untilSurvey);
  }

  /** A day's time: the days since the start of the first page, which is at or before birth. */
  int time(int day) {
    return day + shift;
  }

  int day(int time) {
    return time - shift;
  }

  /** The days since the treatment day, which is the one after the survey. */
  int sinceTreatment(int day) {
    return time(day) - untilSurvey * LENGTH;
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
}
