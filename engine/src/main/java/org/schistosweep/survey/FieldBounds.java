package org.schistosweep.survey;

import static org.schistosweep.survey.SurveyColumn.ADULT_RATIO;
import static org.schistosweep.survey.SurveyColumn.PEAK_GROUP;
import static org.schistosweep.survey.SurveyColumn.SPEARMAN;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;

/**
 * Bounds within which another survey of the same community would fall.
 *
 * <p>Each is the statistic plus or minus twice the longer arm of its 95% interval, on a scale that
 * evens out its spread. A factor of √2 is because a replicate has sampling error as the survey
 * does. The other √2 makes each bound hold 99.4% of the time, so that nine hold together about 95%
 * of the time.
 */
final class FieldBounds {
  private static final int FEWEST_PEOPLE = 10;
  private static final double NEARLY_ALWAYS = 0.95;

  private final FieldSample sample;
  private final StratifiedBootstrap bootstrap;
  private final Set<Criterion> leftOut = EnumSet.of(Criterion.PEAK_SHIFT);
  private final double stretch;
  private Values settings;

  private FieldBounds(
      FieldSample sample, StratifiedBootstrap bootstrap, Set<Criterion> gaps, Values given) {
    this.sample = sample;
    this.bootstrap = bootstrap;
    leftOut.addAll(gaps);
    // A survey that is too large to simulate is thinned evenly, which adds to a replicate's error.
    int real = sample.people.size();
    int simulated = Math.min(real, SurveySettings.MAX_PEOPLE);
    stretch = Math.sqrt(2 * (1 + (double) real / simulated));
    settings =
        given.with(
            SurveySettings.AGES,
            IntStream.range(0, simulated)
                .mapToObj(i -> sample.people.age((int) ((i + 0.5) * real / simulated)))
                .toList());
  }

  /** The settings with the survey's ages and bounds; empty if every criterion is left out. */
  static Optional<Values> of(
      FieldSample sample, StratifiedBootstrap bootstrap, Set<Criterion> gaps, Values settings) {
    FieldBounds bounds = new FieldBounds(sample, bootstrap, gaps, settings);
    bounds.prevalence(
        Criterion.PREVALENCE_YOUNGER,
        SurveyColumn.PREVALENCE_YOUNGER,
        SurveySettings.PREVALENCE_YOUNGER);
    bounds.prevalence(
        Criterion.PREVALENCE_OLDER, SurveyColumn.PREVALENCE_OLDER, SurveySettings.PREVALENCE_OLDER);
    bounds.aggregation(Criterion.AGGREGATION_ALL, SurveyColumn.SV_ALL, SurveySettings.SV_ALL);
    bounds.aggregation(
        Criterion.AGGREGATION_YOUNGER, SurveyColumn.SV_YOUNGER, SurveySettings.SV_YOUNGER);
    bounds.aggregation(Criterion.AGGREGATION_OLDER, SurveyColumn.SV_OLDER, SurveySettings.SV_OLDER);
    bounds.peakAge();
    bounds.peakLevel();
    bounds.adultReduction();
    bounds.antibodySwitch();
    bounds.switchAge();
    bounds.postTreatment();
    Set<Criterion> kept = EnumSet.allOf(Criterion.class);
    kept.removeAll(bounds.leftOut);
    kept.removeAll(Set.of(Criterion.PREVALENCE, Criterion.AGGREGATION));
    return kept.isEmpty()
        ? Optional.empty()
        : Optional.of(Criterion.leaveOut(bounds.leftOut, bounds.settings));
  }

  private void prevalence(Criterion criterion, SurveyColumn statistic, Parameter setting) {
    ToDoubleFunction<Measurement> angle = each -> Math.asin(Math.sqrt(each.get(statistic)));
    if (keeps(criterion, statistic, angle)) {
      // With none or all infected, resamples never vary. The angle's error is then 1/(2√n).
      double share = bootstrap.observed.get(statistic);
      ClosedRange angles =
          around(angle, share == 0 || share == 1 ? 0.98 / Math.sqrt(count(statistic)) : 0);
      double low = Math.sin(Math.max(0, angles.low()));
      double high = Math.sin(Math.min(Math.PI / 2, angles.high()));
      settings = settings.with(setting, List.of(down(low * low), up(high * high)));
    }
  }

  private void aggregation(Criterion criterion, SurveyColumn statistic, Parameter setting) {
    ToDoubleFunction<Measurement> log = each -> Math.log(each.get(statistic));
    if (keeps(criterion, statistic, log)) {
      ClosedRange logs = around(log, 0);
      // Variance/mean² cannot exceed the number of people.
      double high = Math.min(Math.exp(logs.high()), SurveySettings.MAX_PEOPLE);
      double low = Math.min(Math.exp(logs.low()), high);
      settings = settings.with(setting, List.of(down(low), up(high)));
    }
  }

  /** The peak may be wherever that of any resample was. */
  private void peakAge() {
    if (keeps(Criterion.PEAK_AGE, PEAK_GROUP, each -> each.get(PEAK_GROUP))) {
      ClosedRange groups = bootstrap.range(each -> each.get(PEAK_GROUP));
      List<ClosedRange> ages = sample.people.groupAges;
      settings =
          settings.with(
              SurveySettings.PEAK_AGES,
              List.of(
                  (int) ages.get((int) groups.low()).low(),
                  (int) ages.get((int) groups.high()).high()));
    }
  }

  /** The other criteria see only the curve's shape, so without this any height would fit. */
  private void peakLevel() {
    ToDoubleFunction<Measurement> log = each -> Math.log(each.get(SurveyColumn.PEAK_LEVEL));
    // The peak is chosen among all who are in a group, so a small peak group does not rule it out.
    if (keeps(Criterion.PEAK_LEVEL, PEAK_GROUP, log)) {
      ClosedRange logs = around(log, 0);
      double high = Math.exp(logs.high());
      settings =
          settings.with(
              SurveySettings.PEAK_LEVEL,
              List.of(
                  down(Math.exp(logs.low())), high < 1e9 ? up(high) : Double.POSITIVE_INFINITY));
    }
  }

  private void adultReduction() {
    ToDoubleFunction<Measurement> root = each -> Math.sqrt(each.get(ADULT_RATIO));
    if (keeps(Criterion.ADULT_REDUCTION, ADULT_RATIO, root)) {
      // Where no adult has eggs, allow for one at the peak's level.
      double least =
          bootstrap.observed.get(ADULT_RATIO) == 0 ? 1 / Math.sqrt(count(ADULT_RATIO)) : 0;
      double high = around(root, least).high();
      settings =
          settings.with(
              SurveySettings.ADULT_RATIO_BELOW, Math.min(1000, up(Math.nextUp(high * high))));
    }
  }

  private void antibodySwitch() {
    if (keeps(Criterion.ANTIBODY_SWITCH, SPEARMAN, each -> each.get(SPEARMAN))) {
      double high = around(each -> each.get(SPEARMAN), 0).high();
      settings = settings.with(SurveySettings.SPEARMAN_BELOW, Math.min(1, up(Math.nextUp(high))));
    }
  }

  /** It has no bound to set, so it is asked of a model only if the survey clearly shows it. */
  private void switchAge() {
    keeps(
        Criterion.SWITCH_AGE,
        SurveyColumn.SWITCH_GROUP,
        each -> each.get(SurveyColumn.PASS_SWITCH_AGE) == 1 ? 0 : Double.NaN);
  }

  private void postTreatment() {
    List<ToDoubleFunction<Measurement>> a1 =
        logRatios(
            SurveyColumn.TREATED_A1_BEFORE,
            SurveyColumn.TREATED_A1_WEEK18,
            SurveyColumn.TREATED_A1_WEEK36);
    List<ToDoubleFunction<Measurement>> a2 =
        logRatios(
            SurveyColumn.TREATED_A2_BEFORE,
            SurveyColumn.TREATED_A2_WEEK18,
            SurveyColumn.TREATED_A2_WEEK36);
    if (Stream.concat(a1.stream(), a2.stream())
        .allMatch(
            ratio -> keeps(Criterion.POST_TREATMENT, SurveyColumn.TREATED_A1_BEFORE, ratio))) {
      double most = Math.max(around(a1.get(0), 0).high(), around(a1.get(1), 0).high());
      double least = Math.min(around(a2.get(0), 0).low(), around(a2.get(1), 0).low());
      settings =
          settings
              .with(SurveySettings.TREATED_A1_AT_MOST, up(Math.min(1e6, Math.exp(most))))
              .with(SurveySettings.TREATED_A2_AT_LEAST, down(Math.min(1e6, Math.exp(least))));
    }
  }

  private static List<ToDoubleFunction<Measurement>> logRatios(
      SurveyColumn before, SurveyColumn week18, SurveyColumn week36) {
    return List.of(
        each -> Math.log(each.get(week18)) - Math.log(each.get(before)),
        each -> Math.log(each.get(week36)) - Math.log(each.get(before)));
  }

  /** Leaves the criterion out unless its value rests on enough people, and nearly always exists. */
  private boolean keeps(
      Criterion criterion, SurveyColumn statistic, ToDoubleFunction<Measurement> value) {
    if (count(statistic) < FEWEST_PEOPLE
        || !Double.isFinite(value.applyAsDouble(bootstrap.observed))
        || !(bootstrap.share(each -> Double.isFinite(value.applyAsDouble(each)))
            >= NEARLY_ALWAYS)) {
      leftOut.add(criterion);
    }
    return !leftOut.contains(criterion);
  }

  private int count(SurveyColumn statistic) {
    return sample.count(statistic, bootstrap.observed.row);
  }

  private ClosedRange around(ToDoubleFunction<Measurement> value, double shortestArm) {
    double centre = value.applyAsDouble(bootstrap.observed);
    ClosedRange interval = bootstrap.interval(value);
    double arm = Math.max(shortestArm, Math.max(centre - interval.low(), interval.high() - centre));
    return new ClosedRange(centre - stretch * arm, centre + stretch * arm);
  }

  private static double down(double bound) {
    return BigDecimal.valueOf(bound).round(new MathContext(3, RoundingMode.FLOOR)).doubleValue();
  }

  private static double up(double bound) {
    return BigDecimal.valueOf(bound).round(new MathContext(3, RoundingMode.CEILING)).doubleValue();
  }
}
