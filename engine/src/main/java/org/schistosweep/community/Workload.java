package org.schistosweep.community;

import java.util.Locale;
import org.schistosweep.internal.host.Days;
import org.schistosweep.internal.host.Exposure;
import org.schistosweep.internal.host.HostParameters;
import org.schistosweep.model.InvalidValueException;

/**
 * How large a village is at L = 1, roughly and without immunity. Time and memory follow from it,
 * and so do the limits on both.
 *
 * @param meanAge in years
 * @param cercariae that the village meets in a year
 * @param worms the most that it is likely to hold, or to meet in a year if that is more
 */
record Workload(int people, double meanAge, double cercariae, double worms) {
  /** The most worms in a village whose engine follows each of them. */
  private static final double MOST_WORMS = 4e7;

  /** Far above any burden that has been counted at autopsy. */
  private static final double MOST_WORMS_A_PERSON = 20_000;

  /** There is always room for L to rise to this. */
  private static final double LOWEST_CAP = 4;

  private static final int AGE_STEPS = 64;

  static Workload of(VillageSpec village) {
    int longest = village.biology().longestLife();
    int step = Math.max(1, longest / AGE_STEPS);
    double living = 1;
    double people = 0;
    double ages = 0;
    double contact = 0;
    for (int day = 0; day < longest; day += step) {
      int end = Math.min(longest, day + step);
      double from = (double) day / Days.PER_YEAR;
      double to = (double) end / Days.PER_YEAR;
      double halfKept = StrictMath.exp(-village.deathRates().mean(from, to) * (to - from) / 2);
      double here = living * halfKept * (to - from);
      people += here;
      ages += here * (from + to) / 2;
      contact += here * village.biology().contact().mean(day, end);
      living *= halfKept * halfKept;
    }
    Exposure exposure = village.biology().host().exposure();
    double cercariae = village.people() * exposure.contactRate() * contact / people;
    double years = Math.max(1, Math.min(exposure.wormLifespan(), ages / people));
    // The sum of the people's gamma rates exceeds this multiple of its mean very seldom.
    double bad = 1 + 20 / (village.people() * exposure.contactShape());
    return new Workload(village.people(), ages / people, cercariae, cercariae * years * bad);
  }

  /** The highest L. It keeps a village whose worms grow without bound within reason. */
  double reservoirCap(boolean followsEachWorm) {
    double most = MOST_WORMS_A_PERSON * people;
    return Math.max(LOWEST_CAP, (followsEachWorm ? Math.min(MOST_WORMS, most) : most) / worms);
  }

  /** Refuses a village that is too large at year 0. */
  void check() {
    if (worms > MOST_WORMS / LOWEST_CAP) {
      throw new InvalidValueException(
          (people > 5000 ? CommunityParameters.PEOPLE : HostParameters.CONTACT_RATE).name(),
          String.format(
              Locale.ROOT,
              "a village of %,d people with these contact rates could hold %,.0f worms at year 0, and the limit is %,.0f; lower people, contact_rate or worm_lifespan, or give engine = stepped",
              people,
              worms,
              MOST_WORMS / LOWEST_CAP));
    }
  }
}
