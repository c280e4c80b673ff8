package org.schistosweep.community.internal;

import org.schistosweep.internal.host.Days;

/** The village's calendar. Day 0 ends month 0, and with it the time before the programme. */
public final class Months {
  public static final int PER_YEAR = 12;

  private Months() {}

  /** The day on which a month ends. */
  public static int lastDay(int month) {
    return Math.floorDiv(Days.PER_YEAR * month, PER_YEAR);
  }

  /** The month that holds a day. */
  public static int holding(int day) {
    return -Math.floorDiv(-PER_YEAR * day, Days.PER_YEAR);
  }
}
