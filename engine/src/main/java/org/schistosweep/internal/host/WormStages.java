package org.schistosweep.internal.host;

import org.schistosweep.internal.random.Binomial;
import org.schistosweep.internal.random.RandomStream;

/** One person's worms, counted by the compartments that they pass through as they age. */
public final class WormStages {
  private final int[] counts;
  private final Binomial leavers;
  private final RandomStream random;

  /**
   * No worms yet.
   *
   * @param leavers draws how many of a compartment's worms leave it in a day
   */
  public WormStages(int stages, Binomial leavers, RandomStream random) {
    counts = new int[stages];
    this.leavers = leavers;
    this.random = random;
  }

  /** Takes on the worms of another person, who has as many compartments. */
  public void copyFrom(WormStages other) {
    System.arraycopy(other.counts, 0, counts, 0, counts.length);
  }

  /** Kills each worm with this chance, and gives the number killed. */
  public int treat(double efficacy) {
    int killed = 0;
    for (int stage = 0; stage < counts.length; stage++) {
      int dead = Binomial.oneByOne(random, counts[stage], efficacy);
      counts[stage] -= dead;
      killed += dead;
    }
    return killed;
  }

  /** Moves the worms on by a day, and gives the number that left the last compartment. */
  public int age(int newWorms) {
    int entering = newWorms;
    for (int stage = 0; stage < counts.length; stage++) {
      int leaving = leavers.sample(random, counts[stage]);
      counts[stage] += entering - leaving;
      entering = leaving;
    }
    return entering;
  }
}
