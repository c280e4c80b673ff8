package org.schistosweep.field;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.schistosweep.survey.FieldSurvey;
import org.schistosweep.survey.FieldSurvey.Flag;
import org.schistosweep.survey.FieldSurvey.Outcome;
import org.schistosweep.survey.FieldSurvey.Statistic;
import org.schistosweep.survey.ObservedCurve;

/** A survey's findings as one object, whose first keys are the columns of a replicate. */
final class SurveyJson {
  private static final Double NULL = Double.NaN;

  private SurveyJson() {}

  static String of(Findings findings) {
    FieldSurvey survey = findings.survey;
    Map<String, Object> json = row(survey);
    json.put("resamples", survey.resamples());
    for (Statistic statistic : survey.statistics()) {
      String name = statistic.name();
      block(json, "intervals")
          .put(
              name,
              Double.isNaN(statistic.low()) ? NULL : List.of(statistic.low(), statistic.high()));
      block(json, "people_by_statistic").put(name, statistic.people());
      Bound.of(name)
          .ifPresent(
              bound -> block(json, "bounds").put(name, findings.settings.get(bound.setting())));
    }
    Map<String, Object> reasons = block(json, "not_judged");
    for (Flag flag : survey.flags()) {
      block(json, "pass_shares").put(flag.name(), flag.passShare());
      if (flag.outcome() == Outcome.NOT_JUDGED) {
        reasons.put(flag.name(), flag.reason());
      }
    }
    json.put("curve", survey.curve().stream().map(SurveyJson::point).toList());
    Columns columns = findings.file.columns;
    for (Role role : Role.values()) {
      block(json, "columns").put(role.key(), findings.file.table.names(columns.of(role)));
    }
    json.put("rows_left_out", findings.file.account.leftOut);
    Map<String, Object> sites = block(json, "sites");
    findings.sites().forEach((name, site) -> sites.put(name, row(site)));
    return Literals.of(json) + "\n";
  }

  private static Map<String, Object> row(FieldSurvey survey) {
    Map<String, Object> row = new LinkedHashMap<>();
    for (Flag flag : survey.flags()) {
      row.put(
          flag.name(),
          flag.outcome() == Outcome.NOT_JUDGED ? NULL : (Object) (flag.outcome() == Outcome.PASS));
    }
    for (Statistic statistic : survey.statistics()) {
      row.put(statistic.name(), statistic.value());
      if (statistic.name().endsWith("_group") && !Double.isNaN(statistic.value())) {
        row.put(statistic.name(), (int) statistic.value());
      }
    }
    row.put("people", survey.size());
    return row;
  }

  private static Map<String, Object> point(ObservedCurve.Point point) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("ages", List.of(point.fromAge(), point.toAge()));
    json.put("mean_eggs", point.mean());
    json.put("interval", List.of(point.low(), point.high()));
    return json;
  }

  @SuppressWarnings("unchecked") // Only this method puts a value under such a key.
  private static Map<String, Object> block(Map<String, Object> json, String key) {
    return (Map<String, Object>) json.computeIfAbsent(key, k -> new LinkedHashMap<>());
  }
}
