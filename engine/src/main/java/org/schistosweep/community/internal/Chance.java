package org.schistosweep.community.internal;

/**
 * What a villager's random numbers decide. Each has a stream of its own, so two programmes have the
 * same people, with the same contact rates. The order is part of the stream version.
 */
public enum Chance {
  AGE,
  DEATH,
  SUCCESSOR,
  NEVER_TREATED,
  RANK,
  ATTENDANCE,
  CONTACT_RATE,
  CONTACTS,
  TREATMENT,
  DAY_BY_DAY
}
