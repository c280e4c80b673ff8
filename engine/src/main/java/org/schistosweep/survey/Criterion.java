package org.schistosweep.survey;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.schistosweep.model.Values;

/** What {@code criteria.leave_out} can name. */
enum Criterion {
  PREVALENCE,
  PREVALENCE_YOUNGER,
  PREVALENCE_OLDER,
  PEAK_AGE,
  /** It has no flag of its own in a row, and its default bounds allow any height. */
  PEAK_LEVEL,
  ADULT_REDUCTION,
  AGGREGATION,
  AGGREGATION_ALL,
  AGGREGATION_YOUNGER,
  AGGREGATION_OLDER,
  ANTIBODY_SWITCH,
  SWITCH_AGE,
  POST_TREATMENT,
  /** This one compares sets, so only the verdicts heed it. */
  PEAK_SHIFT;

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The settings with these left out, and no others. */
  static Values leaveOut(Set<Criterion> criteria, Values settings) {
    return settings.with(
        SurveySettings.LEAVE_OUT, criteria.stream().sorted().map(Criterion::key).toList());
  }

  /** Those that the settings name, and their parts. */
  static Set<Criterion> leftOut(Values settings) {
    Set<Criterion> leftOut = EnumSet.noneOf(Criterion.class);
    for (Criterion criterion : values()) {
      for (Object name : settings.list(SurveySettings.LEAVE_OUT)) {
        if (criterion.key().equals(name) || criterion.key().startsWith(name + "_")) {
          leftOut.add(criterion);
        }
      }
    }
    return leftOut;
  }
}
