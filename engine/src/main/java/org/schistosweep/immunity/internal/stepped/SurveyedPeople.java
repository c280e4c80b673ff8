package org.schistosweep.immunity.internal.stepped;

import java.util.Arrays;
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
    // Each key is minus an age above a person's number, which sorts as the pair would.
    long[] keys = new long[visits.people.size()];
    Arrays.setAll(keys, person -> ((long) -visits.people.age(person) << 32) + person);
    Arrays.sort(keys);
    persons = Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    birthDays = IntStream.of(persons).map(person -> -visits.day(person, 0)).toArray();
    followed = IntStream.range(0, persons.length).filter(this::isTreated).max().orElse(-1) + 1;
  }

  boolean isTreated(int place) {
    return visits.people.isTreated(persons[place]);
  }
}
