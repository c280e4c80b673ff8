package org.schistosweep.community;

import static org.schistosweep.community.CommunityParameters.AGE_GROUPS;
import static org.schistosweep.community.CommunityParameters.HEAVY_EGGS;
import static org.schistosweep.community.CommunityParameters.HEAVY_GOAL;
import static org.schistosweep.community.CommunityParameters.MONITORED_AGES;
import static org.schistosweep.community.CommunityParameters.ROWS_PER_YEAR;
import static org.schistosweep.community.CommunityParameters.YEARS;

import java.util.List;
import org.schistosweep.community.internal.Months;
import org.schistosweep.community.internal.VillageSurvey;
import org.schistosweep.community.internal.strategy.Ages;
import org.schistosweep.community.internal.strategy.Timing;
import org.schistosweep.internal.ages.Bands;
import org.schistosweep.internal.host.Days;
import org.schistosweep.model.InvalidValueException;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;

/** A sweep's settings, typed: when people are surveyed, in which groups, and against what goal. */
record Monitoring(
    int years,
    Timing surveyDays,
    int surveys,
    List<Group> groups,
    Group monitored,
    double heavyEggs,
    double heavyGoal,
    VillageRules rules) {

  /** The ages from one birthday up to another, in years and in days of life. */
  record Group(double from, double to, Ages ages) {
    static Group of(Parameter setting, Object band) {
      Bands.requireWidth(setting, band);
      double from = Bands.start(band);
      double to = Bands.end(band);
      return new Group(from, to, new Ages(Bands.firstDay(from), Bands.firstDay(to)));
    }
  }

  /**
   * Reads the settings.
   *
   * @throws InvalidValueException if they are wrong
   */
  static Monitoring of(Values settings, VillageRules rules) {
    int perYear = settings.whole(ROWS_PER_YEAR);
    if (Months.PER_YEAR % perYear != 0) {
      throw new InvalidValueException(
          ROWS_PER_YEAR.name(),
          "output.rows_per_year is %d, and surveys fall at the ends of months; give 1, 2, 3, 4, 6 or 12"
              .formatted(perYear));
    }
    int surveys = 1 + settings.whole(YEARS) * perYear;
    return new Monitoring(
        settings.whole(YEARS),
        new Timing(
            surveys, n -> Months.lastDay(n * Months.PER_YEAR / perYear), n -> (double) n / perYear),
        surveys,
        settings.list(AGE_GROUPS).stream().map(band -> Group.of(AGE_GROUPS, band)).toList(),
        Group.of(MONITORED_AGES, settings.get(MONITORED_AGES)),
        settings.real(HEAVY_EGGS),
        settings.real(HEAVY_GOAL),
        rules);
  }

  int lastDay() {
    return years * Days.PER_YEAR;
  }

  /** 1 if a survey meets the goal, 0 if it does not, and NaN if it had nobody to judge. */
  double verdict(VillageSurvey.Means ofMonitored) {
    if (ofMonitored.people() == 0 && rules != VillageRules.VERSION_1) {
      return Double.NaN;
    }
    return ofMonitored.heavy() < heavyGoal ? 1 : 0;
  }
}
