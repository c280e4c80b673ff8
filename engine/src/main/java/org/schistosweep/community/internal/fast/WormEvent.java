package org.schistosweep.community.internal.fast;

import org.schistosweep.community.internal.Months;
import org.schistosweep.internal.host.Days;

/**
 * A worm's arrival or death, packed into an int. From the top: 11 bits of a death's month, 15 of
 * the host's place, one for a male, and the low five of the day, which tell apart a month's days.
 */
final class WormEvent {
  /** More than a month has days. */
  static final int DAYS = 1 << 5;

  /** Months are numbered in a circle of this many, which is more than anyone lives. */
  static final int MONTHS = 1 << 11;

  /** The bit of a male. Without mating, no worm has it. */
  static final int MALE = DAYS;

  private static final int MONTH_SHIFT = 21;
  private static final int WITHOUT_MONTH = (1 << MONTH_SHIFT) - 1;

  /** Whole years that make every day positive, so that a plain division gives its month. */
  private static final int DAY_SHIFT = 128 * Days.PER_YEAR;

  private WormEvent() {}

  static int arrival(int place, int day) {
    return (place << 6) | (day & (DAYS - 1));
  }

  /** The death, on a day, of the worm that had an event. */
  static int deathOn(int day, int event) {
    return (monthHolding(day) << MONTH_SHIFT)
        | (event & WITHOUT_MONTH & -DAYS)
        | (day & (DAYS - 1));
  }

  static int monthHolding(int day) {
    return ((Months.PER_YEAR * (day + DAY_SHIFT) - 1) / Days.PER_YEAR) & (MONTHS - 1);
  }

  static int month(int death) {
    return death >>> MONTH_SHIFT;
  }

  static int place(int event) {
    return (event & WITHOUT_MONTH) >>> 6;
  }

  /** Twice the place, and one more for a male. */
  static int placeAndSex(int event) {
    return (event & WITHOUT_MONTH) >>> 5;
  }

  /** 1 for a male, and 0 for any other. */
  static int males(int event) {
    return placeAndSex(event) & 1;
  }

  /** How many days lie between the event and a day that is later in the same month. */
  static int daysBefore(int day, int event) {
    return (day - event) & (DAYS - 1);
  }

  /** Whether a death that is not in an earlier month than a day comes by the end of that day. */
  static boolean comesBy(int day, int death) {
    if (month(death) != monthHolding(day)) {
      return false;
    }
    int end = Months.lastDay(Months.holding(day));
    return end - daysBefore(end, death) <= day;
  }

  /**
   * Whether a death in a stretch is of the holder's own worm. A predecessor's worms are booked to
   * die by the first day of the holder's life, on which no worm of their own can.
   */
  static boolean isOwn(int death, int[] birthDays, int lastDay) {
    return lastDay - daysBefore(lastDay, death) > birthDays[place(death)] + 1;
  }
}
