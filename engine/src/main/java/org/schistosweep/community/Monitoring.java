package org.schistosweep.community;

import static org.schistosweep.community.CommunityParameters.AGE_GROUPS;
import static org.schistosweep.community.CommunityParameters.HEAVY_EGGS;
import static org.schistosweep.community.CommunityParameters.HEAVY_GOAL;
import static org.schistosweep.community.CommunityParameters.MONITORED_AGES;
import static org.schistosweep.community.CommunityParameters.ROWS_PER_YEAR;
import static org.schistosweep.community.CommunityParameters.YEARS;

import java.util.List;
import org.schistosweep.community.internal.Months;
import org.schistosweep.internal.ages.Bands;
import org.schistosweep.model.InvalidValueException;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;

/** A sweep's settings, typed: when people are surveyed, in which groups, and against what goal. */
record Monitoring(
    int years,
    int monthsApart,
    List<Ages> groups,
    Ages monitored,
    double heavyEggs,
    double heavyGoal) {

  /** The ages from one birthday up to another, in years and in days of life. */
  record Ages(double from, double to, int firstDay, int endDay) {
    static final Ages ALL = new Ages(0, Double.POSITIVE_INFINITY, 0, Integer.MAX_VALUE);

    static Ages of(Parameter setting, Object band) {
      Bands.requireWidth(setting, band);
      double from = Bands.start(band);
      double to = Bands.end(band);
      return new Ages(from, to, Bands.firstDay(from), Bands.firstDay(to));
    }

    boolean holds(int daysOld) {
      return daysOld >= firstDay && daysOld < endDay;
    }
  }

  /**
   * Reads the settings.
   *
   * @throws InvalidValueException if they are wrong
   */
  static Monitoring of(Values settings) {
    int perYear = settings.whole(ROWS_PER_YEAR);
    if (Months.PER_YEAR % perYear != 0) {
      throw new InvalidValueException(
          ROWS_PER_YEAR.name(),
          "output.rows_per_year is %d, and surveys fall at the ends of months; give 1, 2, 3, 4, 6 or 12"
              .formatted(perYear));
    }
    return new Monitoring(
        settings.whole(YEARS),
        Months.PER_YEAR / perYear,
        settings.list(AGE_GROUPS).stream().map(band -> Ages.of(AGE_GROUPS, band)).toList(),
        Ages.of(MONITORED_AGES, settings.get(MONITORED_AGES)),
        settings.real(HEAVY_EGGS),
        settings.real(HEAVY_GOAL));
  }

  /** The number of surveys, with that of year 0. */
  int surveys() {
    return 1 + years * Months.PER_YEAR / monthsApart;
  }
}
