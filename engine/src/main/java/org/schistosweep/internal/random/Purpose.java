package org.schistosweep.internal.random;

import org.schistosweep.model.Seeds;

/**
 * What a random stream is for. Each person has one for each purpose, so no draw depends on another
 * person, or on how many draws another decision took. The numbers are part of the stream version.
 */
public enum Purpose {
  CONTACT_RATE(1),
  CONTACTS(2),
  LIFE_SPAN(3),
  RESISTANCE(4),
  TREATMENT(5),
  CONTACT_DAY(6),
  EGG_OUTPUT(7),
  EGG_COUNT(8),
  DAY_BY_DAY(9);

  private final int number;

  Purpose(int number) {
    this.number = number;
  }

  public long seed(long replicateSeed, int person) {
    return Seeds.derive(Seeds.derive(replicateSeed, person), number);
  }

  public long seed(long replicateSeed, int person, int week) {
    return Seeds.derive(seed(replicateSeed, person), week);
  }
}
