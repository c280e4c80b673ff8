package org.schistosweep.community.internal;

import org.schistosweep.model.Seeds;

/**
 * Who a villager is, whatever infects them. Days are the village's, on which day 0 ends the time
 * before the programme.
 *
 * @param birthDay the day before the first of their life
 * @param lastDay the last of their life
 */
public record Resident(long seed, int birthDay, int lastDay) {
  /** Which day of their life this day is. */
  public int daysOld(int day) {
    return day - birthDay;
  }

  public long seed(Chance chance) {
    return seed(seed, chance);
  }

  @SuppressWarnings("EnumOrdinal") // The order of Chance is part of the stream version.
  public static long seed(long residentSeed, Chance chance) {
    return Seeds.derive(residentSeed, chance.ordinal());
  }

  /** A seed as a uniform draw, strictly between 0 and 1. */
  public static double uniform(long seed) {
    return ((seed >>> 12) + 0.5) * 0x1p-52;
  }
}
