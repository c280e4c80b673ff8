package org.schistosweep.internal.crowd;

import org.schistosweep.internal.host.Antigen;
import org.schistosweep.internal.host.Days;
import org.schistosweep.internal.host.Exposure;
import org.schistosweep.internal.host.ParameterSet;
import org.schistosweep.internal.host.Target;

/**
 * How many days a step may take, as a function of the set alone. Each rule keeps a step short
 * beside one of the set's own times. The rules are part of the stream version.
 *
 * @param longest anywhere
 * @param closing at a reading of means, toward which the steps shorten
 */
public record StepLengths(int longest, int closing) {
  /**
   * Not a quarter of a year, or all of a survey's birthdays would fall alike within their steps.
   */
  static final int LONGEST = 83;

  private static final int MONTH = 31;

  /** An A1 with a faster daily decay than this forgets the days that the long steps cover. */
  private static final double FORGETFUL = 20.0 / Days.PER_YEAR;

  /** The lengths for a set. */
  public static StepLengths of(ParameterSet set) {
    Exposure exposure = set.exposure();
    double days = Math.min(LONGEST, exposure.wormLifespan() * Days.PER_YEAR / stepsInALife(set));
    double a1Decay = set.a1().decay() / Days.PER_YEAR;
    double a2Decay = set.a2().decay() / Days.PER_YEAR;
    boolean regulatedByEvents = set.a1().regulation() > 0 && set.a2().antigen().isPulse();
    double closing = Math.min(MONTH, 0.25 / a2Decay);
    if (set.a1().antigen().isPulse() || regulatedByEvents) {
      closing = Math.min(closing, 0.25 / a1Decay);
    }
    if (strength(set) > 0) {
      days = Math.min(days, 0.3 * Days.PER_YEAR / exposure.contactChangeRate());
      if (set.target() == Target.CERCARIAE) {
        days = Math.min(days, Math.min(whileA2Rises(set), whileA2Decays(set)));
      } else if (a1Decay < FORGETFUL && a1FollowsEggs(set)) {
        days = Math.min(days, whileA2Rises(set) / 2);
        days = Math.min(days, a1Decay < a2Decay ? whileA2Decays(set) / 2 : LONGEST);
      }
      if (firstDaysEggsCount(set)) {
        closing = 1;
        days = a1Decay < FORGETFUL && a1FollowsEggs(set) ? 1 : days;
      }
    }
    int longest = (int) Math.max(1, days);
    return new StepLengths(longest, (int) Math.max(1, Math.min(longest, closing)));
  }

  /**
   * Worms are taken to enter each pool evenly through a step, which hastens the very first deaths.
   */
  private static int stepsInALife(ParameterSet set) {
    int pools = Pooling.of(set);
    boolean firstDeathsMatter = pools > 1 && Pooling.startsAtFirstDeaths(set.a2());
    return pools > Pooling.SEVERAL || firstDeathsMatter ? 27 : 12;
  }

  /** Minus the logarithm of the share that one count of A2's antigen spares. */
  private static double strength(ParameterSet set) {
    return Double.isInfinite(set.a2().onsetCount()) ? 0 : set.protection() * set.a2().gain();
  }

  private static boolean a1FollowsEggs(ParameterSet set) {
    return set.a1().production() > 0
        && (set.a1().antigen() == Antigen.EGGS
            || (set.a1().regulation() > 0 && set.a2().antigen() == Antigen.EGGS));
  }

  /** A clump of cercariae lays freely for one day, which may be all that it ever lays. */
  private static boolean firstDaysEggsCount(ParameterSet set) {
    int clump = set.exposure().cercariaePerContact();
    return set.target() == Target.EGGS
        && set.a2().antigen() == Antigen.CERCARIAE
        && strength(set) * clump > 1.5
        && set.a2().onsetCount() <= 3 * clump;
  }

  /** The days in which new worms, or one clump of them, raise enough A2 to matter. */
  private static double whileA2Rises(ParameterSet set) {
    double daily = set.exposure().contactRate() / Days.PER_YEAR;
    if (set.a2().antigen().isPulse()) {
      // For cercariae, the mean over a step's events is exact however many they are.
      return set.target() == Target.CERCARIAE
          ? LONGEST
          : 2 / Math.sqrt(strength(set) * daily / Days.PER_YEAR);
    }
    return Math.min(
        1 / Math.sqrt(strength(set) * daily),
        0.3 / (strength(set) * set.exposure().cercariaePerContact()));
  }

  /**
   * The days over which A2 may be taken to change evenly. Fed by events, it has peaks that a step
   * smooths away, which lowers the share spared by about variance · (decay · days)² / 24.
   */
  private static double whileA2Decays(ParameterSet set) {
    double decay = set.a2().decay() / Days.PER_YEAR;
    int clump = A2Levels.clump(set);
    if (clump == 0) {
      return 0.8 / decay;
    }
    // Someone with three times the mean contacts, unless next to nothing of theirs is spared.
    double exponent = 3 * strength(set) * set.exposure().contactRate() / Days.PER_YEAR / decay;
    double variance = strength(set) * clump * Math.min(3, exponent);
    return variance > 0.012 ? Math.sqrt(0.07 / variance) / decay : Double.POSITIVE_INFINITY;
  }

  /** The next step toward a reading of means. */
  public int towardMeans(int daysLeft) {
    int most = Math.min(longest, Math.max(closing, daysLeft / 3));
    int steps = (daysLeft + most - 1) / most;
    return (daysLeft + steps - 1) / steps;
  }

  /** How many steps those are. */
  public int stepsTowardMeans(int days) {
    int steps = 0;
    for (int left = days; left > 0; left -= towardMeans(left)) {
      steps++;
    }
    return steps;
  }

  /**
   * The step that ends so many days before a survey. Counted back like this, no step depends on who
   * is oldest.
   *
   * @param ranked whether the survey ranks antibodies, for which no step is more than a sixth of
   *     the days that are left at its start
   */
  public int endingBefore(int days, boolean ranked) {
    return Math.min(longest, ranked ? Math.max(1, days / 5) : Math.max(closing, days / 2));
  }
}
