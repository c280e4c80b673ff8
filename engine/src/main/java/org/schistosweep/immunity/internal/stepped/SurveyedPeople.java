package org.schistosweep.immunity.internal.stepped;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.schistosweep.immunity.internal.Visits;

/** A survey's people in a crowd's order, oldest first. The survey is at the end of day 0. */
public final class SurveyedPeople {
  final Visits visits;

  /** By place, the person's number in the survey. */
  final int[] persons;

  final int[] birthDays;

  /** The places up to the last of the treated, who alone are followed up. */
  final int followed;

  public SurveyedPeople(Visits visits) {
    this.visits = visits;
    persons =
        IntStream.range(0, visits.people.size())
            .boxed()
            .sorted(Comparator.comparingInt(person -> -visits.day(person, 0)))
            .mapToInt(Integer::intValue)
            .toArray();
    birthDays = IntStream.of(persons).map(person -> -visits.day(person, 0)).toArray();
    followed = IntStream.range(0, persons.length).filter(this::isTreated).max().orElse(-1) + 1;
  }

  boolean isTreated(int place) {
    return visits.people.isTreated(persons[place]);
  }
}
