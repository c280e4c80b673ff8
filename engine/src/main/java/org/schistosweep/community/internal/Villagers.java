package org.schistosweep.community.internal;

import org.schistosweep.internal.host.ContactByAge;
import org.schistosweep.internal.host.Days;
import org.schistosweep.internal.host.EggCounter;
import org.schistosweep.internal.host.UrineTest;

/**
 * The worms and antibodies of a village's people, as an engine follows them. Each person holds a
 * numbered place. What is read is by place and as of the last day lived, in an array that the
 * caller does not change and that holds until more is lived. Reading changes no random number.
 */
public interface Villagers {
  /** The founders are all alive on this day, which ends a month. */
  int FOUNDING_DAY = -Days.PER_YEAR;

  /**
   * Lives the founders from their births to {@link #FOUNDING_DAY} at L = 1, in any steps. It is the
   * first call.
   *
   * @param antibodyDay as in a {@link Stretch}
   */
  void burnIn(int antibodyDay);

  /** Gives a place to someone who is born during the next stretch, and lives to its end. */
  void replace(int place, Resident newborn);

  /** From now on, a place's holder meets this share of their infection. A newborn's is 1. */
  void scaleInfection(int place, double share);

  /** Lives the next stretch. Someone who is not yet born waits for their first day. */
  void live(Stretch stretch);

  /**
   * Lives a stretch whose first day has a round.
   *
   * @param efficacies by place, the chance that treatment kills a worm; 0 for the untreated. The
   *     array is used again after the call.
   */
  void treatAndLive(Stretch stretch, double[] efficacies);

  /** P. */
  double[] worms();

  /** E. */
  double[] eggs();

  /** A1, which is read only on a stretch's antibody day. */
  double[] a1();

  /** A2, likewise. */
  double[] a2();

  /** X, the sum of relative contact times E, on the day last lived. */
  default double output(ContactByAge contact, int day, int[] birthDays) {
    double[] eggs = eggs();
    double sum = 0;
    for (int place = 0; place < birthDays.length; place++) {
      sum += contact.at(day - birthDays[place]) * eggs[place];
    }
    return sum;
  }

  /**
   * Draws each person's total of eggs over their samples.
   *
   * @param visit with the seed, all that the random numbers may depend on
   */
  default void countEggs(UrineTest test, long replicateSeed, int visit, double[] totals) {
    EggCounter counter = new EggCounter(test, totals.length);
    counter.start(replicateSeed, visit);
    counter.count(eggs(), totals);
  }

  /** An independent copy, which goes on exactly as this one would. */
  Villagers copy();
}
