package org.schistosweep.community.internal;

import java.util.List;
import org.schistosweep.community.internal.strategy.Action;
import org.schistosweep.community.internal.strategy.Strategy;
import org.schistosweep.community.internal.strategy.Timing;

/**
 * A village under a strategy, as a state that can be run to any day, read and copied.
 *
 * <p>It lives in stretches, which end with a month or where an action does something, and never
 * where it is stopped. So stopping, reading and copying change no random number.
 */
public final class Village {
  /**
   * A village at the end of a day. Its survey holds until the village is run further.
   *
   * @param lastRoundYear NaN until there has been a round
   */
  public record Reading(
      VillageSurvey survey, Reservoir water, int rounds, double lastRoundYear, int doses) {}

  private final Places places;
  private final Treatment treatment;
  private final Timing antibodyDays;
  private final VillageSurvey survey;
  private Reservoir water;
  private Strategy strategy;
  private int rounds;
  private double lastRoundYear = Double.NaN;
  private int doses;

  /** The day that it was run to. The places wait at the end of the last whole stretch. */
  private int day;

  /**
   * Starts a strategy with some people, whom it goes on to change.
   *
   * @param antibodyDays the only days on which antibodies are read, since engines skip the rest
   */
  public static Village begin(
      Places places, Reservoir water, Strategy strategy, Treatment treatment, Timing antibodyDays) {
    Village village = new Village(places, water, strategy, treatment, antibodyDays);
    village.review();
    return village;
  }

  private Village(
      Places places, Reservoir water, Strategy strategy, Treatment treatment, Timing antibodyDays) {
    this.places = places;
    this.water = water;
    this.strategy = strategy;
    this.treatment = treatment;
    this.antibodyDays = antibodyDays;
    survey = new VillageSurvey(places, antibodyDays);
    day = places.day();
  }

  /** An independent copy, which goes on exactly as this one would. */
  public Village copy() {
    Village copy = new Village(places.copy(), water, strategy, treatment, antibodyDays);
    copy.rounds = rounds;
    copy.lastRoundYear = lastRoundYear;
    copy.doses = doses;
    copy.day = day;
    return copy;
  }

  /** Runs to the end of a day that is not in the past. */
  public void runTo(int lastDay) {
    if (lastDay < day) {
      throw new IllegalArgumentException("day " + lastDay + " is past; this is day " + day);
    }
    day = lastDay;
    while (places.day() < day) {
      int today = places.day();
      int last = Math.min(Months.lastDay(Months.holding(today + 1)), strategy.after(today));
      if (last > day) {
        return;
      }
      liveUntil(last);
      review();
    }
  }

  private void review() {
    strategy = strategy.reviewed(places.day(), survey::prevalence);
  }

  private void liveUntil(int last) {
    int today = places.day();
    double infection = water.level() * strategy.infectionLeft(today);
    Stretch stretch = new Stretch(today + 1, last, infection, antibodyDays.after(last - 1));
    List<Action.Treat> round = strategy.round(today);
    if (round.isEmpty()) {
      places.live(stretch);
    } else {
      doses += places.treatAndLive(stretch, round, treatment);
      rounds++;
      lastRoundYear = round.get(0).when().year(today);
    }
    if (last == Months.lastDay(Months.holding(last))) {
      water = water.after(places.output());
    }
  }

  /**
   * Reads the village. A day within a stretch is read from a copy that lives the stretch only so
   * far. Where an engine draws a stretch at once, that copy is one way that those days could have
   * gone, and the village itself draws them afresh.
   */
  public Reading read() {
    if (places.day() < day) {
      Village copy = copy();
      copy.liveUntil(day);
      return copy.read();
    }
    return new Reading(survey, water, rounds, lastRoundYear, doses);
  }

  public int day() {
    return day;
  }
}
