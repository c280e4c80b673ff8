package org.schistosweep.survey;

import static org.schistosweep.survey.SurveyColumn.ADULT_RATIO;
import static org.schistosweep.survey.SurveyColumn.PASS_ADULT_REDUCTION;
import static org.schistosweep.survey.SurveyColumn.PASS_AGGREGATION;
import static org.schistosweep.survey.SurveyColumn.PASS_ALL;
import static org.schistosweep.survey.SurveyColumn.PASS_ANTIBODY_SWITCH;
import static org.schistosweep.survey.SurveyColumn.PASS_CROSS_SECTIONAL;
import static org.schistosweep.survey.SurveyColumn.PASS_PEAK_AGE;
import static org.schistosweep.survey.SurveyColumn.PASS_POST_TREATMENT;
import static org.schistosweep.survey.SurveyColumn.PASS_PREVALENCE;
import static org.schistosweep.survey.SurveyColumn.PASS_PREVALENCE_OLDER;
import static org.schistosweep.survey.SurveyColumn.PASS_PREVALENCE_YOUNGER;
import static org.schistosweep.survey.SurveyColumn.PASS_SWITCH_AGE;
import static org.schistosweep.survey.SurveyColumn.PEAK_GROUP;
import static org.schistosweep.survey.SurveyColumn.PREVALENCE_OLDER;
import static org.schistosweep.survey.SurveyColumn.PREVALENCE_YOUNGER;
import static org.schistosweep.survey.SurveyColumn.SPEARMAN;
import static org.schistosweep.survey.SurveyColumn.SV_ALL;
import static org.schistosweep.survey.SurveyColumn.SV_OLDER;
import static org.schistosweep.survey.SurveyColumn.SV_YOUNGER;
import static org.schistosweep.survey.SurveyColumn.SWITCH_GROUP;
import static org.schistosweep.survey.SurveyColumn.TREATED_A1_BEFORE;
import static org.schistosweep.survey.SurveyColumn.TREATED_A1_WEEK18;
import static org.schistosweep.survey.SurveyColumn.TREATED_A1_WEEK36;
import static org.schistosweep.survey.SurveyColumn.TREATED_A2_BEFORE;
import static org.schistosweep.survey.SurveyColumn.TREATED_A2_WEEK18;
import static org.schistosweep.survey.SurveyColumn.TREATED_A2_WEEK36;

import java.util.List;
import java.util.Set;
import org.schistosweep.model.Values;

/**
 * Table 1 of Mitchell et al. 2012, less the peak shift, which needs two sets, and with optional
 * bounds on the peak's height. It sees only a row's statistics. One that does not exist is NaN, and
 * fails every comparison.
 */
final class Criteria {
  private final List<ClosedRange> groupAges;
  private final ClosedRange prevalenceYounger;
  private final ClosedRange prevalenceOlder;
  private final ClosedRange peakAges;
  private final ClosedRange peakLevel;
  private final double adultRatioBelow;
  private final ClosedRange svAll;
  private final ClosedRange svYounger;
  private final ClosedRange svOlder;
  private final double spearmanBelow;
  private final double a2AtLeast;
  private final double a1AtMost;
  private final Set<Criterion> leftOut;

  Criteria(Population people, Values settings) {
    groupAges = people.groupAges;
    prevalenceYounger = ClosedRange.of(settings.list(SurveySettings.PREVALENCE_YOUNGER));
    prevalenceOlder = ClosedRange.of(settings.list(SurveySettings.PREVALENCE_OLDER));
    peakAges = ClosedRange.of(settings.list(SurveySettings.PEAK_AGES));
    peakLevel = ClosedRange.of(settings.list(SurveySettings.PEAK_LEVEL));
    adultRatioBelow = settings.real(SurveySettings.ADULT_RATIO_BELOW);
    svAll = ClosedRange.of(settings.list(SurveySettings.SV_ALL));
    svYounger = ClosedRange.of(settings.list(SurveySettings.SV_YOUNGER));
    svOlder = ClosedRange.of(settings.list(SurveySettings.SV_OLDER));
    spearmanBelow = settings.real(SurveySettings.SPEARMAN_BELOW);
    a2AtLeast = settings.real(SurveySettings.TREATED_A2_AT_LEAST);
    a1AtMost = settings.real(SurveySettings.TREATED_A1_AT_MOST);
    leftOut = Criterion.leftOut(settings);
  }

  /** Fills in a row's flags from its statistics. A criterion that is left out passes. */
  void judge(double[] row) {
    boolean younger =
        PASS_PREVALENCE_YOUNGER.flag(
            row,
            prevalenceYounger.contains(PREVALENCE_YOUNGER.in(row))
                || isOut(Criterion.PREVALENCE_YOUNGER));
    boolean older =
        PASS_PREVALENCE_OLDER.flag(
            row,
            prevalenceOlder.contains(PREVALENCE_OLDER.in(row))
                || isOut(Criterion.PREVALENCE_OLDER));
    double peak = PEAK_GROUP.in(row);

    boolean all = PASS_PREVALENCE.flag(row, younger && older);
    all &=
        PASS_PEAK_AGE.flag(
            row,
            (peak >= 0 && groupAges.get((int) peak).overlaps(peakAges))
                || isOut(Criterion.PEAK_AGE));
    all &= hasPeakLevel(row);
    all &=
        PASS_ADULT_REDUCTION.flag(
            row, ADULT_RATIO.in(row) < adultRatioBelow || isOut(Criterion.ADULT_REDUCTION));
    all &= PASS_AGGREGATION.flag(row, aggregated(row));
    all &=
        PASS_ANTIBODY_SWITCH.flag(
            row, SPEARMAN.in(row) < spearmanBelow || isOut(Criterion.ANTIBODY_SWITCH));
    all &= PASS_SWITCH_AGE.flag(row, SWITCH_GROUP.in(row) >= peak || isOut(Criterion.SWITCH_AGE));
    PASS_CROSS_SECTIONAL.flag(row, all);

    all &= PASS_POST_TREATMENT.flag(row, switched(row) || isOut(Criterion.POST_TREATMENT));
    PASS_ALL.flag(row, all);
  }

  /** Whether the curve's height is within its bounds, or is left out. */
  boolean hasPeakLevel(double[] row) {
    return peakLevel.contains(SurveyColumn.PEAK_LEVEL.in(row)) || isOut(Criterion.PEAK_LEVEL);
  }

  private boolean isOut(Criterion criterion) {
    return leftOut.contains(criterion);
  }

  private boolean aggregated(double[] row) {
    return (svAll.contains(SV_ALL.in(row)) || isOut(Criterion.AGGREGATION_ALL))
        && (svYounger.contains(SV_YOUNGER.in(row)) || isOut(Criterion.AGGREGATION_YOUNGER))
        && (svOlder.contains(SV_OLDER.in(row)) || isOut(Criterion.AGGREGATION_OLDER));
  }

  private boolean switched(double[] row) {
    return switched(row, TREATED_A1_WEEK18.in(row), TREATED_A2_WEEK18.in(row))
        && switched(row, TREATED_A1_WEEK36.in(row), TREATED_A2_WEEK36.in(row));
  }

  private boolean switched(double[] row, double a1After, double a2After) {
    double a1Before = TREATED_A1_BEFORE.in(row);
    return a1Before > 0
        && a2After > 0
        && a1After <= a1AtMost * a1Before
        && a2After >= a2AtLeast * TREATED_A2_BEFORE.in(row);
  }
}
