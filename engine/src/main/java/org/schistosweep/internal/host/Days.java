package org.schistosweep.internal.host;

/** The model's calendar. A person's day 1 is the first of their life. */
public final class Days {
  public static final int PER_YEAR = 365;

  /** A day after every visit, small enough to add to. */
  public static final int NEVER = 1 << 28;

  private Days() {}

  /** People are surveyed in the middle of their year of age. */
  public static int survey(int age) {
    return PER_YEAR * age + PER_YEAR / 2;
  }

  /** The day of a follow-up. Treatment falls on the day after the survey. */
  public static int followUp(int surveyDay, int week) {
    return surveyDay + 1 + 7 * week;
  }
}
