package org.schistosweep.community.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.schistosweep.internal.ages.Bands;
import org.schistosweep.internal.host.Days;

/** Births and deaths. Nothing but age bears on them, so a life's length is drawn at its start. */
public final class Demography {
  /** The chance of living each day of a life, from day 1 to the first that nobody lives. */
  private final double[] survival;

  /** The running sum of those chances. The stable age distribution is in proportion to them. */
  private final double[] accumulated;

  public Demography(Bands deathRates, int longestLife) {
    survival = new double[longestLife + 2];
    accumulated = new double[longestLife + 1];
    double[] starts = deathRates.starts().toArray();
    int[] firstDays = Arrays.stream(starts).mapToInt(Bands::firstDay).toArray();
    double living = 1;
    double kept = 1;
    int nextBand = 0;
    for (int day = 1; day <= longestLife; day++) {
      while (nextBand < starts.length && firstDays[nextBand] <= day) {
        kept = StrictMath.exp(-deathRates.at(starts[nextBand++]) / Days.PER_YEAR);
      }
      survival[day] = living;
      accumulated[day] = accumulated[day - 1] + living;
      living *= kept;
    }
  }

  /** Someone who lives this day, with an age from the stable distribution. */
  Resident aliveOn(int day, long seed) {
    double drawn = uniform(seed, Chance.AGE) * accumulated[accumulated.length - 1];
    int daysOld = firstDay(1, age -> accumulated[age] >= drawn);
    return resident(seed, day - daysOld, daysOld);
  }

  /** The newborn who takes a place on the day after its holder's last. */
  public Resident successor(Resident dead) {
    return resident(dead.seed(Chance.SUCCESSOR), dead.lastDay(), 1);
  }

  private Resident resident(long seed, int birthDay, int daysLived) {
    double drawn = uniform(seed, Chance.DEATH) * survival[daysLived];
    return new Resident(
        seed, birthDay, birthDay + firstDay(daysLived, age -> survival[age + 1] <= drawn));
  }

  private static double uniform(long seed, Chance chance) {
    return Resident.uniform(Resident.seed(seed, chance));
  }

  /** The first day of life, from this one on, to pass a test that all later days pass too. */
  private int firstDay(int from, IntPredicate test) {
    int low = from;
    int high = accumulated.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
