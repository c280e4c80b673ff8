package org.schistosweep.community.internal.strategy;

/** For whom: those who are on a day of their life from one up to, and not including, another. */
public record Ages(int firstDay, int endDay) {
  public static final Ages ALL = new Ages(0, Integer.MAX_VALUE);

  /** 1 for someone of these ages and 0 for anyone else, with no branch that would often miss. */
  public int count(int daysOld) {
    return (~(daysOld - firstDay) & (daysOld - endDay)) >>> 31;
  }
}
