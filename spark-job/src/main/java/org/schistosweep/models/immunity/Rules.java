package org.schistosweep.models.immunity;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.schistosweep.model.Values;
import org.schistosweep.report.Words;
import org.schistosweep.survey.ObservedCurve;
import org.schistosweep.survey.SurveySettings;
import org.schistosweep.sweep.SurveyName;
import org.schistosweep.sweep.Sweep;

/**
 * How a sweep judges its sets.
 *
 * @param count the prefix of the columns of {@code structures} that Table 2 shows
 * @param boundsHeight whether the config bounds the peak's height, which by default it does not
 * @param survey what the config calls the field survey that its bounds come from; empty if it has
 *     none
 */
record Rules(
    double threshold,
    double contactRatio,
    String count,
    List<String> leftOut,
    boolean boundsHeight,
    Optional<String> survey) {
  /** The criterion on the peak's height. Only {@code pass_fractions} has a column for it. */
  static final String HEIGHT = "peak_level";

  /** The column and the label by which the reader picks a {@link Stage}. */
  static final String CHOICE = "judged_by";

  static final String CHOICE_LABEL = "Judged by";

  /** The criteria that a set is judged by, and the suffix of their columns. */
  record Stage(String suffix, String name) {
    String of(String prefix) {
      return prefix + "_" + suffix;
    }
  }

  static final Stage ALL = new Stage("all", "all criteria");
  static final Stage SURVEY = new Stage("cross_sectional", "the survey alone");

  private static final List<String> CRITERIA =
      List.of(
          "prevalence",
          "peak_age",
          "adult_reduction",
          "aggregation",
          "antibody_switch",
          "switch_age",
          "post_treatment");

  static Rules of(Sweep sweep) {
    Values settings = sweep.settings();
    return new Rules(
        (Double) setting(sweep, "verdicts.threshold"),
        (Double) setting(sweep, "verdicts.contact_ratio"),
        setting(sweep, "verdicts.count").toString().replace("_sets", ""),
        settings.list(SurveySettings.LEAVE_OUT).stream().map(Object::toString).toList(),
        settings.changed().containsKey(SurveySettings.PEAK_LEVEL.name()),
        SurveyName.in(settings)
            .or(
                () ->
                    ObservedCurve.of(settings).stream().findAny().map(any -> "the field survey")));
  }

  private static Object setting(Sweep sweep, String name) {
    return sweep.model().verdictSettings().stream()
        .filter(setting -> setting.name().equals(name))
        .map(sweep.settings()::get)
        .findFirst()
        .orElseThrow();
  }

  /** What the sets are asked to fit. */
  String target() {
    return survey.orElse("the field patterns");
  }

  /** Whether a criterion, or a part of one, counts. */
  boolean applies(String criterion) {
    return (boundsHeight || !criterion.equals(HEIGHT))
        && leftOut.stream()
            .noneMatch(out -> criterion.equals(out) || criterion.startsWith(out + "_"));
  }

  /**
   * The criteria that count, each of which has a column {@code pass_NAME} in {@code
   * pass_fractions}.
   */
  List<String> criteria() {
    return Stream.concat(CRITERIA.stream(), Stream.of(HEIGHT)).filter(this::applies).toList();
  }

  /** The stricter first. Without the treatment criterion, the two are the same. */
  List<Stage> stages() {
    return applies("post_treatment") ? List.of(ALL, SURVEY) : List.of(ALL);
  }

  static List<String> passColumns() {
    return Stream.concat(CRITERIA.stream(), Stream.of(ALL.suffix(), SURVEY.suffix()))
        .map(name -> "pass_" + name)
        .toList();
  }

  /** A criterion's name in words. */
  static String name(String criterion) {
    if (criterion.equals(HEIGHT)) {
      return "peak height";
    }
    return criterion.equals("post_treatment")
        ? "treatment response"
        : criterion.replaceFirst("_(younger|older|all)$", " ($1)").replace('_', ' ');
  }

  /** The rules in a few sentences. */
  String describe() {
    String pass =
        "A parameter set passes when at least %s of its simulated surveys meet the criteria (the pass mark)."
            .formatted(Words.percent(threshold));
    String pair =
        applies("peak_shift")
            ? " It is accepted when it also passes at %s times, or 1/%<s of, its contact rate, with the peak shift: the higher rate has the higher peak, at the same age or earlier."
                .formatted(Words.number(contactRatio))
            : " It is then accepted.";
    return pass
        + pair
        + (leftOut.isEmpty()
            ? ""
            : " Left out of the judging: "
                + Words.list(leftOut.stream().map(Rules::name).toList())
                + ".");
  }
}
