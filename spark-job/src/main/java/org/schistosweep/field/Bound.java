package org.schistosweep.field;

import java.util.Map;
import java.util.Optional;
import org.schistosweep.model.Parameter;
import org.schistosweep.survey.SurveySettings;

/**
 * The setting that bounds a statistic.
 *
 * @param wording how a table shows the bound, with %s for its value
 */
record Bound(Parameter setting, String wording) {
  private static final Map<String, Bound> BY_STATISTIC =
      Map.ofEntries(
          bound("prevalence_younger", SurveySettings.PREVALENCE_YOUNGER, "%s"),
          bound("prevalence_older", SurveySettings.PREVALENCE_OLDER, "%s"),
          bound("peak_group", SurveySettings.PEAK_AGES, "overlaps ages %s"),
          bound("peak_level", SurveySettings.PEAK_LEVEL, "%s"),
          bound("adult_ratio", SurveySettings.ADULT_RATIO_BELOW, "below %s"),
          bound("sv_all", SurveySettings.SV_ALL, "%s"),
          bound("sv_younger", SurveySettings.SV_YOUNGER, "%s"),
          bound("sv_older", SurveySettings.SV_OLDER, "%s"),
          bound("spearman", SurveySettings.SPEARMAN_BELOW, "below %s"),
          bound("treated_a1_week18", SurveySettings.TREATED_A1_AT_MOST, "at most %s × before"),
          bound("treated_a1_week36", SurveySettings.TREATED_A1_AT_MOST, "at most %s × before"),
          bound("treated_a2_week18", SurveySettings.TREATED_A2_AT_LEAST, "at least %s × before"),
          bound("treated_a2_week36", SurveySettings.TREATED_A2_AT_LEAST, "at least %s × before"));

  private static Map.Entry<String, Bound> bound(String name, Parameter setting, String wording) {
    return Map.entry(name, new Bound(setting, wording));
  }

  static Optional<Bound> of(String statistic) {
    return Optional.ofNullable(BY_STATISTIC.get(statistic));
  }
}
