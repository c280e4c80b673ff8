package org.schistosweep.community;

import java.util.function.Consumer;
import org.schistosweep.community.internal.Months;
import org.schistosweep.community.internal.Stretch;
import org.schistosweep.internal.host.Days;

/** One village under one programme, month by month from year 0. */
final class Projection {
  private final Village village;
  private final Reservoir water;
  private final ControlPlan plan;
  private final Monitoring monitoring;
  private final VillageSurvey survey;

  private int month;
  private int roundsGiven;
  private int nextRoundDay;
  private int doses;
  private double yearsToGoal = Double.NaN;

  Projection(
      Village village,
      Reservoir water,
      ControlPlan plan,
      Monitoring monitoring,
      VillageSurvey survey) {
    this.village = village;
    this.water = water;
    this.plan = plan;
    this.monitoring = monitoring;
    this.survey = survey;
    nextRoundDay = plan.day(0);
  }

  /** Runs to the last year, and shows itself to the observer after each survey. */
  void run(Consumer<Projection> observer) {
    survey(observer);
    while (month < monitoring.years() * Months.PER_YEAR) {
      int surveyMonth = month + monitoring.monthsApart();
      while (month < surveyMonth) {
        liveMonth(Months.lastDay(surveyMonth));
      }
      survey(observer);
    }
  }

  /** A round starts a new stretch of the month, and so does the end of a cut in transmission. */
  private void liveMonth(int surveyDay) {
    int end = Months.lastDay(++month);
    while (village.day() < end) {
      int first = village.day() + 1;
      boolean hasRound = first == nextRoundDay;
      if (hasRound) {
        nextRoundDay = plan.day(++roundsGiven);
      }
      int last = Math.min(end, nextRoundDay - 1);
      double infection = water.level();
      if (first <= plan.lastCutDay()) {
        last = Math.min(last, plan.lastCutDay());
        infection *= 1 - plan.cut();
      }
      Stretch stretch = new Stretch(first, last, infection, surveyDay);
      if (hasRound) {
        doses += village.treatAndLive(stretch, who -> plan.reaches(who, first), plan.efficacy());
      } else {
        village.live(stretch);
      }
    }
    water.follow(village.output());
  }

  private void survey(Consumer<Projection> observer) {
    survey.take(village, month);
    if (month % Months.PER_YEAR == 0) {
      VillageSurvey.Means monitored = survey.monitored();
      if (monitored.prevalence() < plan.stopBelow()) {
        nextRoundDay = Days.NEVER;
      }
      if (Double.isNaN(yearsToGoal) && meetsGoal()) {
        yearsToGoal = year();
      }
    }
    observer.accept(this);
  }

  /** Whether the latest survey meets the goal. One with nobody of the monitored ages does not. */
  boolean meetsGoal() {
    return survey.monitored().heavy() < monitoring.heavyGoal();
  }

  double year() {
    return (double) month / Months.PER_YEAR;
  }

  /** NaN until the goal is met. */
  double yearsToGoal() {
    return yearsToGoal;
  }

  /** NaN until there has been a round. */
  double lastRoundYear() {
    return roundsGiven == 0 ? Double.NaN : plan.year(roundsGiven - 1).doubleValue();
  }

  int roundsGiven() {
    return roundsGiven;
  }

  int doses() {
    return doses;
  }

  Village village() {
    return village;
  }

  Reservoir water() {
    return water;
  }

  VillageSurvey survey() {
    return survey;
  }
}
