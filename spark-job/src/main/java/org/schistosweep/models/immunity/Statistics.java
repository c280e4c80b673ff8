package org.schistosweep.models.immunity;

import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.schistosweep.survey.SurveySettings.ADULT_RATIO_BELOW;
import static org.schistosweep.survey.SurveySettings.PEAK_AGES;
import static org.schistosweep.survey.SurveySettings.PEAK_LEVEL;
import static org.schistosweep.survey.SurveySettings.PREVALENCE_OLDER;
import static org.schistosweep.survey.SurveySettings.PREVALENCE_YOUNGER;
import static org.schistosweep.survey.SurveySettings.SPEARMAN_BELOW;
import static org.schistosweep.survey.SurveySettings.SV_ALL;
import static org.schistosweep.survey.SurveySettings.SV_OLDER;
import static org.schistosweep.survey.SurveySettings.SV_YOUNGER;
import static org.schistosweep.survey.SurveySettings.TREATED_A1_AT_MOST;
import static org.schistosweep.survey.SurveySettings.TREATED_A2_AT_LEAST;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;
import org.schistosweep.models.immunity.Portrait.Ages;
import org.schistosweep.report.Axis;
import org.schistosweep.report.Figure;
import org.schistosweep.report.Rows;

/** Each statistic of a set against its criterion's bounds. */
record Statistics(Values settings, Rules rules) {
  private record Statistic(
      String criterion,
      String axis,
      Function<Portrait, ReplicateSpread> of,
      double least,
      double most) {}

  Figure figure(List<Portrait> portraits) {
    Rows rows =
        PortraitFigures.rows("criterion", "statistic", "median", "low", "high", "least", "most");
    for (Portrait set : portraits) {
      for (Statistic statistic : statistics()) {
        ReplicateSpread spread = statistic.of().apply(set);
        boolean applies = rules.applies(statistic.criterion());
        rows.add(
            set.row(
                Rules.name(statistic.criterion().replace("post_treatment_", ""))
                    + (applies ? "" : ", left out"),
                statistic.axis(),
                spread.median(),
                spread.low(),
                spread.high(),
                applies ? statistic.least() : NaN,
                applies ? statistic.most() : NaN));
      }
    }
    Figure figure =
        new Figure(
            "Each statistic against its bounds",
            "A dot is the median replicate, and a line holds the middle 80%. The green strip is what the criterion allows. A statistic that does not exist has no dot, and fails.",
            rows,
            Axis.linear("median", "statistic"),
            Axis.levels("contact_rate", ""));
    return PortraitFigures.bySet(figure)
        .panels("criterion")
        .bounds("least", "most")
        .intervals("low", "high")
        .dots();
  }

  private List<Statistic> statistics() {
    List<Statistic> all = new ArrayList<>();
    all.add(
        within("prevalence_younger", "Share with eggs", "prevalence_younger", PREVALENCE_YOUNGER));
    all.add(within("prevalence_older", "Share with eggs", "prevalence_older", PREVALENCE_OLDER));
    all.add(peakAge());
    if (rules.boundsHeight()) {
      all.add(within(Rules.HEIGHT, "Mean eggs of the peak group", "peak_level", PEAK_LEVEL));
    }
    all.add(within("aggregation_all", "Variance / mean²", "sv_all", SV_ALL));
    all.add(within("aggregation_younger", "Variance / mean²", "sv_younger", SV_YOUNGER));
    all.add(within("aggregation_older", "Variance / mean²", "sv_older", SV_OLDER));
    all.add(
        new Statistic(
            "adult_reduction",
            "Adults' eggs / the peak",
            set -> set.spread("adult_ratio"),
            0,
            settings.real(ADULT_RATIO_BELOW)));
    all.add(
        new Statistic(
            "antibody_switch",
            "Spearman's ρ of A1 and A2",
            set -> set.spread("spearman"),
            -1,
            settings.real(SPEARMAN_BELOW)));
    all.add(
        new Statistic(
            "switch_age",
            "Age groups from peak to switch",
            set -> set.spread(v -> v.applyAsDouble("switch_group") - v.applyAsDouble("peak_group")),
            0,
            POSITIVE_INFINITY));
    for (int week : List.of(18, 36)) {
      all.add(afterTreatment("a1", week, 0, settings.real(TREATED_A1_AT_MOST)));
    }
    for (int week : List.of(18, 36)) {
      all.add(afterTreatment("a2", week, settings.real(TREATED_A2_AT_LEAST), POSITIVE_INFINITY));
    }
    return all;
  }

  private Statistic within(String criterion, String axis, String column, Parameter bounds) {
    List<?> ends = settings.list(bounds);
    return new Statistic(
        criterion, axis, set -> set.spread(column), (Double) ends.get(0), (Double) ends.get(1));
  }

  /** A peak passes when its group overlaps the peak ages, so the bounds are those groups' ends. */
  private Statistic peakAge() {
    List<Ages> groups = Ages.groups(settings);
    Ages allowed = Ages.of(settings.list(PEAK_AGES));
    List<Ages> passing =
        groups.stream().filter(g -> g.from() <= allowed.to() && allowed.from() <= g.to()).toList();
    return new Statistic(
        "peak_age",
        "Middle of the peak group (years)",
        set ->
            set.spread(
                values -> {
                  double group = values.applyAsDouble("peak_group");
                  return Double.isNaN(group) ? NaN : groups.get((int) group).middle();
                }),
        passing.isEmpty() ? NaN : passing.get(0).from(),
        passing.isEmpty() ? NaN : passing.get(passing.size() - 1).to());
  }

  private static Statistic afterTreatment(String antibody, int week, double least, double most) {
    return new Statistic(
        "post_treatment_A%s, %s weeks after treatment".formatted(antibody.substring(1), week),
        "Level / level before",
        set -> set.change(antibody, week),
        least,
        most);
  }
}
