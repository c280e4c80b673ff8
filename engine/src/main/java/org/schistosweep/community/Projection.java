package org.schistosweep.community;

import java.util.function.Consumer;
import org.schistosweep.community.internal.Village;
import org.schistosweep.community.internal.VillageSurvey;
import org.schistosweep.community.internal.strategy.Ages;
import org.schistosweep.internal.host.Days;

/** A village that is surveyed as the settings ask, and judged by the goal. */
final class Projection {
  /**
   * What one survey found.
   *
   * @param yearsToGoal NaN until the goal is met
   * @param reached the best of the whole years' verdicts so far
   */
  record Visit(
      double year,
      Village.Reading village,
      Monitoring monitoring,
      VillageSurvey.Means monitored,
      double yearsToGoal,
      double reached) {
    VillageSurvey.Means means(Ages ages) {
      return village.survey().means(ages, monitoring.heavyEggs());
    }
  }

  private final Village village;
  private final Monitoring monitoring;
  private int nextSurveyDay;
  private double yearsToGoal = Double.NaN;
  private double reached = Double.NaN;

  Projection(Village village, Monitoring monitoring) {
    this.village = village;
    this.monitoring = monitoring;
  }

  Projection copy() {
    Projection copy = new Projection(village.copy(), monitoring);
    copy.nextSurveyDay = nextSurveyDay;
    copy.yearsToGoal = yearsToGoal;
    copy.reached = reached;
    return copy;
  }

  /** Runs to the end of a day, and shows the observer each survey on the way. */
  void runTo(int day, Consumer<Visit> observer) {
    while (nextSurveyDay <= day) {
      village.runTo(nextSurveyDay);
      Village.Reading now = village.read();
      double year = monitoring.surveyDays().year(nextSurveyDay);
      var monitored = now.survey().means(monitoring.monitored().ages(), monitoring.heavyEggs());
      double verdict = monitoring.verdict(monitored);
      if (nextSurveyDay % Days.PER_YEAR == 0 && reached != 1 && !Double.isNaN(verdict)) {
        reached = verdict;
        yearsToGoal = verdict == 1 ? year : Double.NaN;
      }
      nextSurveyDay = monitoring.surveyDays().after(nextSurveyDay);
      observer.accept(new Visit(year, now, monitoring, monitored, yearsToGoal, reached));
    }
    village.runTo(day);
  }

  Village village() {
    return village;
  }
}
