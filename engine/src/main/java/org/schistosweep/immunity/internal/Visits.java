package org.schistosweep.immunity.internal;

import java.util.stream.IntStream;
import org.schistosweep.internal.host.Days;
import org.schistosweep.survey.Population;

/** When people are seen: everyone at the survey, and the treated at some weeks after it. */
public final class Visits {
  /** The last follow-up, which is never left out: a life is drawn up to it. */
  public static final int LAST_WEEK = 36;

  /** The survey, and at most four follow-ups. */
  public static final int MAX_COUNT = 5;

  public final Population people;
  private final int[] weeks;
  private final double personDays;

  public Visits(Population people, int... earlierWeeks) {
    this.people = people;
    weeks = IntStream.concat(IntStream.of(earlierWeeks), IntStream.of(LAST_WEEK)).toArray();
    personDays = IntStream.range(0, people.size()).mapToDouble(this::lastDay).sum();
  }

  /** The visits that a row's statistics need. */
  public static Visits judged(Population people) {
    return new Visits(people, 18);
  }

  /** The most visits that anyone has. */
  public int count() {
    return 1 + weeks.length;
  }

  public int count(int person) {
    return people.isTreated(person) ? count() : 1;
  }

  /** Weeks after treatment; 0 for the survey. */
  public int week(int visit) {
    return visit == 0 ? 0 : weeks[visit - 1];
  }

  public int day(int person, int visit) {
    int survey = Days.survey(people.age(person));
    return visit == 0 ? survey : Days.followUp(survey, week(visit));
  }

  public int lastDay(int person) {
    return day(person, count(person) - 1);
  }

  /** The days that are lived, over everyone. */
  public double personDays() {
    return personDays;
  }

  /** The last day on which anyone is seen. */
  public int longestLife() {
    return IntStream.range(0, people.size()).map(this::lastDay).max().orElse(0);
  }
}
