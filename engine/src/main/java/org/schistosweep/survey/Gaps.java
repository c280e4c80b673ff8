package org.schistosweep.survey;

import static org.schistosweep.survey.SurveySettings.ADULT_AGES;
import static org.schistosweep.survey.SurveySettings.OLDER_AGES;
import static org.schistosweep.survey.SurveySettings.PEAK_AGES;
import static org.schistosweep.survey.SurveySettings.TREATED_AGES;
import static org.schistosweep.survey.SurveySettings.YOUNGER_AGES;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;

/**
 * The criteria that a field survey cannot show, each with the reason. A statistic may exist and
 * still show nothing: among schoolchildren alone, the peak cannot but be at school age.
 */
final class Gaps {
  private final Map<Criterion, String> reasons = new EnumMap<>(Criterion.class);
  private final FieldSample sample;
  private final Population people;
  private final Values settings;
  private final double[] row;

  private Gaps(FieldSample sample, Values settings, double[] row) {
    this.sample = sample;
    this.people = sample.people;
    this.settings = settings;
    this.row = row;
  }

  /** From the survey's own row, judged with nothing left out. */
  static Map<Criterion, String> of(FieldSample sample, Values settings, double[] row) {
    Gaps gaps = new Gaps(sample, settings, row);
    gaps.prevalenceAndAggregation();
    gaps.peak();
    gaps.antibodies();
    return gaps.reasons;
  }

  /** The first reason that holds is kept. */
  private void add(Criterion criterion, boolean holds, String reason) {
    if (holds) {
      reasons.putIfAbsent(criterion, reason);
    }
  }

  private void prevalenceAndAggregation() {
    add(Criterion.PREVALENCE_YOUNGER, people.younger.length == 0, nobody(YOUNGER_AGES));
    add(Criterion.PREVALENCE_OLDER, people.older.length == 0, nobody(OLDER_AGES));
    add(
        Criterion.AGGREGATION_ALL,
        people.younger.length + people.older.length == 0,
        nobody(YOUNGER_AGES));
    add(Criterion.AGGREGATION_ALL, people.size() == 1, "there is only one person");
    add(Criterion.AGGREGATION_ALL, isAbsent(SurveyColumn.SV_ALL), "nobody has eggs");
    variance(Criterion.AGGREGATION_YOUNGER, SurveyColumn.SV_YOUNGER, YOUNGER_AGES);
    variance(Criterion.AGGREGATION_OLDER, SurveyColumn.SV_OLDER, OLDER_AGES);
  }

  private void variance(Criterion criterion, SurveyColumn statistic, Parameter ages) {
    int count = sample.count(statistic, row);
    add(criterion, count == 0, nobody(ages));
    add(criterion, count == 1, "only one person is aged " + text(bounds(ages)));
    add(criterion, isAbsent(statistic), "nobody aged " + text(bounds(ages)) + " has eggs");
  }

  private void peak() {
    add(Criterion.ADULT_REDUCTION, people.adults.length == 0, nobody(ADULT_AGES));
    needsPeak(Criterion.ADULT_REDUCTION, SurveyColumn.PASS_ADULT_REDUCTION);
    add(
        Criterion.PEAK_LEVEL,
        groups(true, true).isEmpty() && groups(false, true).isEmpty(),
        "nobody is in an age group");
    needsPeak(Criterion.PEAK_AGE, SurveyColumn.PASS_PEAK_AGE);
    add(
        Criterion.PEAK_AGE,
        groups(false, true).isEmpty() && !groups(false, false).isEmpty(),
        "no age group outside " + text(bounds(PEAK_AGES)) + " has anyone, to compare with");
  }

  /** A failure does not stand if the true peak could be in a group that has nobody. */
  private void needsPeak(Criterion criterion, SurveyColumn flag) {
    List<ClosedRange> empty = groups(true, false);
    add(criterion, groups(true, true).isEmpty(), nobody(PEAK_AGES));
    add(criterion, isAbsent(SurveyColumn.PEAK_GROUP), "nobody in an age group has eggs");
    if (flag.in(row) == 0 && !empty.isEmpty()) {
      add(criterion, true, "nobody is aged " + text(empty.get(0)) + ", where the peak may be");
    }
  }

  private void antibodies() {
    Population tested = sample.tested;
    int minAge = settings.whole(SurveySettings.SPEARMAN_MIN_AGE);
    boolean lacksOne = isAbsent(SurveyColumn.MEAN_A1) || isAbsent(SurveyColumn.MEAN_A2);
    add(Criterion.ANTIBODY_SWITCH, lacksOne, "nobody has both antibodies");
    add(
        Criterion.ANTIBODY_SWITCH,
        tested.ranked.length < 3,
        "fewer than three people aged " + minAge + " or more have both antibodies");
    add(Criterion.ANTIBODY_SWITCH, isAbsent(SurveyColumn.SPEARMAN), "an antibody never varies");

    add(Criterion.SWITCH_AGE, isAbsent(SurveyColumn.MEAN_A1), "nobody has A1");
    needsPeak(Criterion.SWITCH_AGE, SurveyColumn.PASS_SWITCH_AGE);
    int oldest = tested.groups.length - 1;
    add(
        Criterion.SWITCH_AGE,
        isAbsent(SurveyColumn.SWITCH_GROUP) && tested.groups[oldest].length == 0,
        "nobody aged " + text(people.groupAges.get(oldest)) + " has A1, which may fall only then");

    add(
        Criterion.POST_TREATMENT,
        tested.treated.length == 0,
        "nobody aged " + text(bounds(TREATED_AGES)) + " has both antibodies at weeks 18 and 36");
  }

  /** The age groups that do or do not overlap the peak's ages, and do or do not have people. */
  private List<ClosedRange> groups(boolean overlap, boolean occupied) {
    return IntStream.range(0, people.groups.length)
        .filter(group -> (people.groups[group].length > 0) == occupied)
        .mapToObj(people.groupAges::get)
        .filter(ages -> ages.overlaps(bounds(PEAK_AGES)) == overlap)
        .toList();
  }

  private boolean isAbsent(SurveyColumn statistic) {
    return Double.isNaN(statistic.in(row));
  }

  private String nobody(Parameter ages) {
    return "nobody is aged " + text(bounds(ages));
  }

  private ClosedRange bounds(Parameter ages) {
    return ClosedRange.of(settings.list(ages));
  }

  private static String text(ClosedRange ages) {
    return (int) ages.low() + "–" + (int) ages.high();
  }
}
