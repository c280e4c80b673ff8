package org.schistosweep.community;

import static org.schistosweep.community.CommunityParameters.ATTENDANCE_CORRELATION;
import static org.schistosweep.community.CommunityParameters.COVERAGE;
import static org.schistosweep.community.CommunityParameters.NEVER_TREATED;
import static org.schistosweep.community.CommunityParameters.ROUNDS;
import static org.schistosweep.community.CommunityParameters.STOP_BELOW;
import static org.schistosweep.community.CommunityParameters.TRANSMISSION_CUT;
import static org.schistosweep.community.CommunityParameters.TRANSMISSION_CUT_YEARS;
import static org.schistosweep.community.CommunityParameters.TREATMENT_BANDS;
import static org.schistosweep.community.CommunityParameters.TREATMENT_INTERVAL;

import java.math.BigDecimal;
import org.apache.commons.math3.special.Beta;
import org.schistosweep.community.internal.Chance;
import org.schistosweep.community.internal.Resident;
import org.schistosweep.internal.ages.AgeParameters;
import org.schistosweep.internal.ages.Bands;
import org.schistosweep.internal.host.Days;
import org.schistosweep.internal.host.HostParameters;
import org.schistosweep.model.InvalidValueException;
import org.schistosweep.model.Seeds;
import org.schistosweep.model.Values;

/**
 * A programme: its rounds, whom they reach, and any cut in transmission.
 *
 * @param interval in the decimals that the user typed, so that rounding moves no round by a day
 */
record ControlPlan(
    Bands coverage,
    double efficacy,
    BigDecimal interval,
    int rounds,
    double neverTreated,
    double correlation,
    double stopBelow,
    double cut,
    int lastCutDay) {

  /** A lower correlation is taken as 0, since Beta's distribution function is too slow there. */
  private static final double LEAST_CORRELATION = 1e-6;

  /**
   * Reads a set.
   *
   * @throws InvalidValueException if its coverage is wrong
   */
  static ControlPlan of(Values given) {
    Values set = AgeParameters.withCoverage(given);
    double cutYears = set.real(TRANSMISSION_CUT_YEARS);
    return new ControlPlan(
        Bands.of(set, TREATMENT_BANDS, COVERAGE, AgeParameters.oldest(set)),
        set.real(HostParameters.TREATMENT_EFFICACY),
        BigDecimal.valueOf(set.real(TREATMENT_INTERVAL)),
        set.whole(ROUNDS),
        set.real(NEVER_TREATED),
        set.real(ATTENDANCE_CORRELATION),
        set.real(STOP_BELOW),
        set.real(TRANSMISSION_CUT),
        Double.isInfinite(cutYears) || set.real(TRANSMISSION_CUT) == 0
            ? Days.NEVER
            : wholeDays(BigDecimal.valueOf(cutYears)));
  }

  private static int wholeDays(BigDecimal years) {
    return years.multiply(BigDecimal.valueOf(Days.PER_YEAR)).intValue();
  }

  /** The time of a round, counted from 0. It falls on the day after. */
  BigDecimal year(int round) {
    return interval.multiply(BigDecimal.valueOf(round));
  }

  /** The day of a round, which never comes for one past the last. */
  int day(int round) {
    return round < rounds ? wholeDays(year(round)) + 1 : Days.NEVER;
  }

  /** Whether someone is treated in the round of this day. */
  boolean reaches(Resident person, int day) {
    double share = coverage.at((double) person.daysOld(day) / Days.PER_YEAR);
    if (share == 0 || Resident.uniform(person.seed(Chance.NEVER_TREATED)) < neverTreated) {
      return false;
    }
    double mean = share / (1 - neverTreated);
    if (mean >= 1) {
      return true;
    }
    double draw = Resident.uniform(Seeds.derive(person.seed(Chance.ATTENDANCE), day));
    if (correlation < LEAST_CORRELATION) {
      return draw < mean;
    }
    double rank = Resident.uniform(person.seed(Chance.RANK));
    if (correlation == 1) {
      return rank > 1 - mean;
    }
    // The draw is below the rank's quantile exactly when its own probability is below the rank.
    double size = (1 - correlation) / correlation;
    return Beta.regularizedBeta(draw, mean * size, (1 - mean) * size) < rank;
  }
}
