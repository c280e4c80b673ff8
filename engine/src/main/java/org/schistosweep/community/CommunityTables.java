package org.schistosweep.community;

import static org.schistosweep.model.Column.Type.FLAG;
import static org.schistosweep.model.Column.Type.REAL;
import static org.schistosweep.model.Column.Type.WHOLE;

import java.util.List;
import org.schistosweep.community.internal.VillageSurvey;
import org.schistosweep.community.internal.strategy.Ages;
import org.schistosweep.internal.host.Days;
import org.schistosweep.internal.table.RowByName;
import org.schistosweep.model.Column;
import org.schistosweep.model.Simulator;
import org.schistosweep.model.Table;

/** The community model's tables, and the rows that a projection gives them. */
final class CommunityTables {
  private static final Column YEAR = new Column("year", REAL, "years since the programme began");
  private static final Column MEAN_WORMS = new Column("mean_worms", REAL, "mean worm burden");
  private static final Column MEAN_EGGS =
      new Column("mean_eggs", REAL, "mean egg count per 10 mL of urine");
  private static final Column PREVALENCE =
      new Column("prevalence", REAL, "share with an egg in any sample");

  static final Table OUTCOMES =
      new Table(
          "outcomes",
          List.of(
              new Column(
                  "years_to_goal",
                  WHOLE,
                  "the first whole year with monitored_heavy below heavy_goal; null if none"),
              new Column(
                  "goal_reached",
                  FLAG,
                  "whether there was such a year; null if no year had anyone of the monitored ages"),
              new Column(
                  "goal_at_end",
                  FLAG,
                  "whether the last year is one; null if it had nobody of the monitored ages"),
              new Column("eliminated", FLAG, "whether nobody has a worm at the end"),
              new Column("rounds_given", WHOLE, "rounds held"),
              new Column("last_round_year", REAL, "the time of the last of them; null if none"),
              new Column("doses", WHOLE, "treatments given"),
              new Column("final_prevalence", REAL, "monitored_prevalence at the end"),
              new Column("final_eggs", REAL, "monitored_eggs at the end"),
              new Column(
                  "capped", FLAG, "whether the worms ran away, so that L was held at its cap")));

  static final Table BY_YEAR =
      new Table(
          "by_year",
          List.of(
              YEAR,
              new Column("reservoir", REAL, "L, infection in the water as a multiple of year 0's"),
              new Column("doses", WHOLE, "treatments given so far"),
              MEAN_WORMS,
              MEAN_EGGS,
              PREVALENCE,
              new Column("monitored_prevalence", REAL, "prevalence in the monitored ages"),
              new Column("monitored_heavy", REAL, "their share with heavy_eggs or more"),
              new Column("monitored_eggs", REAL, "their mean egg count"),
              new Column("monitored_a1", REAL, "their mean A1"),
              new Column("monitored_a2", REAL, "their mean A2")));

  static final Table BY_AGE =
      new Table(
          "by_age",
          List.of(
              YEAR,
              new Column("age_from", REAL, "the birthday on which the group starts"),
              new Column("age_to", REAL, "the birthday on which it ends"),
              new Column("people", WHOLE, "how many it holds"),
              MEAN_WORMS,
              MEAN_EGGS,
              PREVALENCE,
              new Column("heavy_prevalence", REAL, "share with heavy_eggs or more"),
              new Column("mean_a1", REAL, "mean A1"),
              new Column("mean_a2", REAL, "mean A2")));

  static final List<Table> ALL = List.of(OUTCOMES, BY_YEAR, BY_AGE);
  private static final int BY_YEAR_AT = ALL.indexOf(BY_YEAR);
  private static final int BY_AGE_AT = ALL.indexOf(BY_AGE);

  static final List<Column> PEOPLE =
      List.of(
          YEAR,
          new Column("person", WHOLE, "their place in the village, which a newborn inherits"),
          new Column("age", REAL, "age in years"),
          new Column("doses", WHOLE, "how often they have been treated"),
          new Column("worms", WHOLE, "worm burden"),
          new Column("eggs", REAL, "mean egg count per 10 mL"),
          new Column("a1", REAL, "A1"),
          new Column("a2", REAL, "A2"));

  private CommunityTables() {}

  /**
   * Sends the rows of one survey, and after the last one the outcomes.
   *
   * @param oldest the age that nobody reaches, at which the groups are cut short
   */
  static void send(Projection.Visit now, double oldest, int set, Simulator.Sink sink) {
    VillageSurvey.Means everyone = now.means(Ages.ALL);
    sink.accept(BY_YEAR_AT, set, byYear(now, everyone));
    for (Monitoring.Group group : now.monitoring().groups()) {
      if (group.from() < oldest) {
        sink.accept(BY_AGE_AT, set, byAge(now, group, oldest));
      }
    }
    if (now.year() == now.monitoring().years()) {
      sink.accept(ALL.indexOf(OUTCOMES), set, outcomes(now, everyone));
    }
  }

  private static double[] outcomes(Projection.Visit last, VillageSurvey.Means everyone) {
    VillageSurvey.Means monitored = last.monitored();
    return new RowByName(OUTCOMES.columns())
        .set("years_to_goal", last.yearsToGoal())
        .set("goal_reached", last.reached())
        .set("goal_at_end", last.monitoring().verdict(monitored))
        .set("eliminated", everyone.worms() == 0)
        .set("rounds_given", last.village().rounds())
        .set("last_round_year", last.village().lastRoundYear())
        .set("doses", last.village().doses())
        .set("final_prevalence", monitored.prevalence())
        .set("final_eggs", monitored.eggs())
        .set("capped", last.village().water().wasCapped())
        .values();
  }

  private static double[] byYear(Projection.Visit now, VillageSurvey.Means everyone) {
    VillageSurvey.Means monitored = now.monitored();
    return row(BY_YEAR, now, everyone)
        .set("reservoir", now.village().water().level())
        .set("doses", now.village().doses())
        .set("monitored_prevalence", monitored.prevalence())
        .set("monitored_heavy", monitored.heavy())
        .set("monitored_eggs", monitored.eggs())
        .set("monitored_a1", monitored.a1())
        .set("monitored_a2", monitored.a2())
        .values();
  }

  private static double[] byAge(Projection.Visit now, Monitoring.Group group, double oldest) {
    VillageSurvey.Means means = now.means(group.ages());
    return row(BY_AGE, now, means)
        .set("age_from", group.from())
        .set("age_to", Math.min(group.to(), oldest))
        .set("people", means.people())
        .set("heavy_prevalence", means.heavy())
        .set("mean_a1", means.a1())
        .set("mean_a2", means.a2())
        .values();
  }

  private static RowByName row(Table table, Projection.Visit now, VillageSurvey.Means means) {
    return new RowByName(table.columns())
        .set(YEAR.name(), now.year())
        .set(MEAN_WORMS.name(), means.worms())
        .set(MEAN_EGGS.name(), means.eggs())
        .set(PREVALENCE.name(), means.prevalence());
  }

  static double[] person(Projection.Visit now, int place) {
    VillageSurvey.Person person = now.village().survey().person(place);
    return new RowByName(PEOPLE)
        .set(YEAR.name(), now.year())
        .set("person", place)
        .set("age", (double) person.daysOld() / Days.PER_YEAR)
        .set("doses", person.doses())
        .set("worms", person.worms())
        .set("eggs", person.eggs())
        .set("a1", person.a1())
        .set("a2", person.a2())
        .values();
  }
}
