package org.schistosweep.survey;

import java.util.Arrays;
import java.util.List;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Domain.Interval;
import org.schistosweep.model.Domain.ListOf;
import org.schistosweep.model.Domain.Real;
import org.schistosweep.model.Domain.Whole;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;

/** Who is surveyed, and the bounds of the criteria. The defaults are those of Mitchell et al. */
public final class SurveySettings {
  private SurveySettings() {}

  static final int MAX_PEOPLE = 20_000;
  private static final String BETWEEN_EXTREMES = "between_extremes";

  private static final Domain AGE = new Whole(0, FieldPerson.MAX_AGE);
  static final Domain AGES_FROM_TO = new Interval(AGE);

  public static final Parameter AGE_GROUPS =
      new Parameter(
          "population.age_groups",
          "age groups in whole years, youngest first",
          new ListOf(AGES_FROM_TO, 1, 121),
          List.of(
              List.of(0, 2),
              List.of(3, 5),
              List.of(6, 8),
              List.of(9, 10),
              List.of(11, 12),
              List.of(13, 23),
              List.of(24, 34)));
  public static final Parameter PEOPLE_PER_GROUP =
      new Parameter(
          "population.people_per_group",
          "people spread evenly over each group's ages",
          new Whole(1, MAX_PEOPLE),
          23);
  public static final Parameter AGES =
      new Parameter(
          "population.ages",
          "each person's age; if any are given, people_per_group is not used",
          new ListOf(AGE, 0, MAX_PEOPLE),
          List.of());
  public static final Parameter TREATED_AGES =
      new Parameter(
          "population.treated_ages",
          "who is treated on the day after the survey",
          AGES_FROM_TO,
          List.of(6, 15));

  public static final Parameter YOUNGER_AGES =
      new Parameter(
          "criteria.younger_ages",
          "the younger people, for prevalence and aggregation",
          AGES_FROM_TO,
          List.of(6, 14));
  public static final Parameter OLDER_AGES =
      new Parameter(
          "criteria.older_ages",
          "the older people, for prevalence and aggregation",
          AGES_FROM_TO,
          List.of(15, 34));
  public static final Parameter PREVALENCE_YOUNGER =
      new Parameter(
          "criteria.prevalence_younger",
          "bounds on the share of the younger people with any egg",
          new Interval(new Real(0, 1)),
          List.of(0.05, 0.8));
  public static final Parameter PREVALENCE_OLDER =
      new Parameter(
          "criteria.prevalence_older",
          "bounds on the share of the older people with any egg",
          new Interval(new Real(0, 1)),
          List.of(0.05, 0.8));
  public static final Parameter PEAK_AGES =
      new Parameter(
          "criteria.peak_ages",
          "ages that the group with the most eggs must overlap",
          AGES_FROM_TO,
          List.of(6, 23));
  public static final Parameter PEAK_LEVEL =
      new Parameter(
          "criteria.peak_level",
          "bounds on the mean egg count of the group with the most eggs; by default, any height",
          new Interval(new Real(0, 1e9, true)),
          List.of(0.0, Double.POSITIVE_INFINITY));
  public static final Parameter ADULT_AGES =
      new Parameter(
          "criteria.adult_ages",
          "the adults whose eggs are set against the peak",
          AGES_FROM_TO,
          List.of(24, 34));
  public static final Parameter ADULT_RATIO_BELOW =
      new Parameter(
          "criteria.adult_ratio_below",
          "the adults' mean over the peak must be below this",
          new Real(0, 1000),
          0.4);
  public static final Parameter SV_ALL = aggregation("sv_all", "everyone");
  public static final Parameter SV_YOUNGER = aggregation("sv_younger", "the younger people");
  public static final Parameter SV_OLDER = aggregation("sv_older", "the older people");
  public static final Parameter SPEARMAN_BELOW =
      new Parameter(
          "criteria.spearman_below",
          "Spearman's ρ of A1 and A2 must be below this",
          new Real(-1, 1),
          -0.2);
  public static final Parameter SPEARMAN_MIN_AGE =
      new Parameter("criteria.spearman_min_age", "the youngest age in Spearman's ρ", AGE, 6);
  public static final Parameter SWITCH_MIDPOINT =
      new Parameter(
          "criteria.switch_midpoint",
          "A1's midpoint: halfway between its lowest and highest group means, or half of the highest",
          new Domain.Choice(List.of(BETWEEN_EXTREMES, "half_of_highest")),
          BETWEEN_EXTREMES);
  public static final Parameter TREATED_A2_AT_LEAST =
      new Parameter(
          "criteria.treated_a2_at_least",
          "after treatment, mean A2 must be at least this times its value at the survey",
          new Real(0, 1e6),
          2.0);
  public static final Parameter TREATED_A1_AT_MOST =
      new Parameter(
          "criteria.treated_a1_at_most",
          "after treatment, mean A1 must be at most this times its value at the survey",
          new Real(0, 1e6),
          0.5);
  public static final Parameter LEAVE_OUT =
      new Parameter(
          "criteria.leave_out",
          "criteria that count as passed, whatever their statistics",
          new ListOf(
              new Domain.Choice(Arrays.stream(Criterion.values()).map(Criterion::key).toList()),
              0,
              Criterion.values().length),
          List.of());

  /** Every setting above. */
  public static final List<Parameter> ALL =
      List.of(
          AGE_GROUPS,
          PEOPLE_PER_GROUP,
          AGES,
          TREATED_AGES,
          YOUNGER_AGES,
          OLDER_AGES,
          PREVALENCE_YOUNGER,
          PREVALENCE_OLDER,
          PEAK_AGES,
          PEAK_LEVEL,
          ADULT_AGES,
          ADULT_RATIO_BELOW,
          SV_ALL,
          SV_YOUNGER,
          SV_OLDER,
          SPEARMAN_BELOW,
          SPEARMAN_MIN_AGE,
          SWITCH_MIDPOINT,
          TREATED_A2_AT_LEAST,
          TREATED_A1_AT_MOST,
          LEAVE_OUT);

  static boolean isMidpointBetweenExtremes(Values settings) {
    return settings.choice(SWITCH_MIDPOINT).equals(BETWEEN_EXTREMES);
  }

  private static Parameter aggregation(String statistic, String who) {
    return new Parameter(
        "criteria." + statistic,
        "bounds on variance/mean² of the egg counts of " + who,
        new Interval(new Real(0, 1e6, true)),
        List.of(2.0, 60.0));
  }
}
