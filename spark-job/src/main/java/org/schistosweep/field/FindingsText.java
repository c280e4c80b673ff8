package org.schistosweep.field;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.schistosweep.console.TextTable;
import org.schistosweep.sheet.Texts;
import org.schistosweep.survey.FieldSurvey;
import org.schistosweep.survey.FieldSurvey.Flag;
import org.schistosweep.survey.FieldSurvey.Outcome;
import org.schistosweep.survey.FieldSurvey.Statistic;
import org.schistosweep.survey.ObservedCurve;
import org.schistosweep.survey.SurveySettings;

/** A survey's findings as tables of text. */
record FindingsText(Findings findings) {
  private static final String NONE = "-";
  private static final List<String> SUMMARIES = List.of("pass_cross_sectional", "pass_all");
  private static final List<String> BY_SITE =
      List.of("prevalence_younger", "prevalence_older", "peak_group", "peak_level", "adult_ratio");

  String text() {
    Map<String, FieldSurvey> sites = findings.sites();
    return String.join("\n", findings.account(), criteria(), statistics(), curve())
        + (sites.isEmpty() ? "" : "\n" + sites(sites));
  }

  private String criteria() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("criterion", "result", "resamples that pass, or why not judged"));
    for (Flag flag : findings.survey.flags()) {
      String why = SUMMARIES.contains(flag.name()) ? "it needs all of the above" : flag.reason();
      rows.add(
          List.of(
              flag.name(),
              flag.outcome().name().toLowerCase(Locale.ROOT).replace('_', ' '),
              flag.outcome() == Outcome.NOT_JUDGED ? why : number(100 * flag.passShare()) + "%"));
    }
    return align(rows);
  }

  private String statistics() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("statistic", "value", "95% interval", "people", "bounds"));
    for (Statistic statistic : findings.survey.statistics()) {
      // What a field survey seldom has is listed only where it exists.
      if (statistic.people() > 0 || !statistic.name().matches("mean_.*|treated_.*")) {
        rows.add(
            List.of(
                statistic.name(),
                value(statistic),
                range(statistic.low(), statistic.high()),
                String.valueOf(statistic.people()),
                bounds(statistic.name())));
      }
    }
    return align(rows);
  }

  private String value(Statistic statistic) {
    if (!statistic.name().endsWith("_group") || Double.isNaN(statistic.value())) {
      return number(statistic.value());
    }
    int group = (int) statistic.value();
    return group
        + " (ages "
        + setting(findings.settings.list(SurveySettings.AGE_GROUPS).get(group))
        + ")";
  }

  private String bounds(String statistic) {
    return Bound.of(statistic)
        .map(bound -> bound.wording().formatted(setting(findings.settings.get(bound.setting()))))
        .orElse(statistic.equals("switch_group") ? "peak_group or later" : "");
  }

  private String curve() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("ages", "mean eggs", "95% interval"));
    for (ObservedCurve.Point point : findings.survey.curve()) {
      rows.add(
          List.of(
              range(point.fromAge(), point.toAge()),
              number(point.mean()),
              range(point.low(), point.high())));
    }
    return align(rows);
  }

  private String sites(Map<String, FieldSurvey> sites) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(site("site", "people", BY_SITE, "fails"));
    sites.forEach(
        (name, site) ->
            rows.add(
                site(
                    name.isEmpty() ? NONE : Texts.show(name),
                    String.valueOf(site.size()),
                    site.statistics().stream()
                        .filter(s -> BY_SITE.contains(s.name()))
                        .map(this::value)
                        .toList(),
                    site.flags().stream()
                        .filter(flag -> flag.outcome() == Outcome.FAIL)
                        .map(Flag::name)
                        .filter(
                            flag -> !SUMMARIES.contains(flag) && !flag.equals("pass_prevalence"))
                        .map(flag -> flag.substring("pass_".length()))
                        .collect(joining(", ")))));
    return align(rows);
  }

  private static List<String> site(String name, String people, List<String> values, String fails) {
    List<String> row = new ArrayList<>(List.of(name, people));
    row.addAll(values);
    row.add(fails);
    return row;
  }

  private static String setting(Object value) {
    return value instanceof List<?> pair
        ? setting(pair.get(0)) + " to " + setting(pair.get(1))
        : number(((Number) value).doubleValue());
  }

  private static String range(double low, double high) {
    return Double.isNaN(low) ? NONE : number(low) + " to " + number(high);
  }

  private static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? NONE : "inf";
    }
    return Account.fourFigures(value);
  }

  /** The first row is the header. */
  private static String align(List<List<String>> rows) {
    List<String> names = rows.get(0);
    List<List<String>> body = rows.subList(1, rows.size());
    TextTable table =
        new TextTable(names, Collections.nCopies(names.size(), false), body, Integer.MAX_VALUE);
    return String.join("\n", table.lines(body)) + "\n";
  }
}
