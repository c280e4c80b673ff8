package org.schistosweep.survey;

import static org.schistosweep.model.Column.Type.FLAG;
import static org.schistosweep.model.Column.Type.REAL;
import static org.schistosweep.model.Column.Type.WHOLE;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.schistosweep.model.Column;

/** The flags and statistics of one survey, in the order of a row. */
enum SurveyColumn {
  PASS_PREVALENCE(FLAG, "both prevalences are within their bounds"),
  PASS_PEAK_AGE(FLAG, "the peak group overlaps the peak ages"),
  PASS_ADULT_REDUCTION(FLAG, "adult_ratio is below its bound"),
  PASS_AGGREGATION(FLAG, "all three standardised variances are within their bounds"),
  PASS_ANTIBODY_SWITCH(FLAG, "spearman is below its bound"),
  PASS_SWITCH_AGE(FLAG, "switch_group is peak_group or later"),
  PASS_CROSS_SECTIONAL(FLAG, "all six criteria above, and peak_level is within its bounds"),
  PASS_POST_TREATMENT(FLAG, "A2 has risen and A1 has fallen enough at both 18 and 36 weeks"),
  PASS_ALL(FLAG, "pass_cross_sectional and pass_post_treatment"),
  PASS_PREVALENCE_YOUNGER(FLAG, "prevalence_younger is within its bounds"),
  PASS_PREVALENCE_OLDER(FLAG, "prevalence_older is within its bounds"),
  MEAN_WORMS(REAL, "mean worm burden of everyone"),
  MEAN_EGGS(REAL, "mean egg count of everyone, per 10 mL"),
  MEAN_A1(REAL, "mean A1 of everyone"),
  MEAN_A2(REAL, "mean A2 of everyone"),
  PREVALENCE_YOUNGER(REAL, "share of the younger people with any egg, 0 to 1"),
  PREVALENCE_OLDER(REAL, "share of the older people with any egg, 0 to 1"),
  PEAK_GROUP(WHOLE, "age group with the highest mean egg count, from 0; null without eggs"),
  PEAK_LEVEL(REAL, "that group's mean egg count; 0 without eggs"),
  ADULT_RATIO(REAL, "the adults' mean egg count over peak_level"),
  SV_ALL(REAL, "variance/mean² of everyone's egg counts"),
  SV_YOUNGER(REAL, "variance/mean² of the younger people's egg counts"),
  SV_OLDER(REAL, "variance/mean² of the older people's egg counts"),
  SPEARMAN(REAL, "Spearman's ρ of A1 and A2; null if either is constant"),
  SWITCH_GROUP(WHOLE, "age group in which A1 falls below its midpoint; null if it never does"),
  TREATED_A1_BEFORE(REAL, "mean A1 of the treated, at the survey"),
  TREATED_A1_WEEK18(REAL, "mean A1 of the treated, 18 weeks after treatment"),
  TREATED_A1_WEEK36(REAL, "mean A1 of the treated, 36 weeks after treatment"),
  TREATED_A2_BEFORE(REAL, "mean A2 of the treated, at the survey"),
  TREATED_A2_WEEK18(REAL, "mean A2 of the treated, 18 weeks after treatment"),
  TREATED_A2_WEEK36(REAL, "mean A2 of the treated, 36 weeks after treatment");

  static final List<Column> ALL =
      Arrays.stream(values()).map(c -> new Column(c.key(), c.type, c.meaning)).toList();

  private final Column.Type type;
  private final String meaning;

  SurveyColumn(Column.Type type, String meaning) {
    this.type = type;
    this.meaning = meaning;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isFlag() {
    return type == FLAG;
  }

  @SuppressWarnings("EnumOrdinal") // The order of the constants is the layout of a row.
  double in(double[] row) {
    return row[ordinal()];
  }

  @SuppressWarnings("EnumOrdinal")
  void set(double[] row, double value) {
    row[ordinal()] = value;
  }

  /** Sets a flag, and gives it back. */
  boolean flag(double[] row, boolean passes) {
    set(row, passes ? 1 : 0);
    return passes;
  }
}
