package org.schistosweep.models.senescence;

import static org.schistosweep.senescence.SenescenceParameters.ADULT_RATIO_BELOW;
import static org.schistosweep.senescence.SenescenceParameters.FORCE_RATIO;
import static org.schistosweep.senescence.SenescenceParameters.PEAK_AGES;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import org.schistosweep.model.Values;
import org.schistosweep.report.Results;
import org.schistosweep.report.Row;
import org.schistosweep.report.Section;
import org.schistosweep.report.Story;
import org.schistosweep.report.Words;

/** Says which of the field patterns a sweep's sets give, and what treatment does in them. */
final class PatternTally {
  private static final class Pattern {
    private final String name;
    private final String flag;
    private final String statistic;
    private final DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    private int met;

    Pattern(String name, String flag, String statistic) {
      this.name = name;
      this.flag = flag;
      this.statistic = statistic;
    }

    void add(Row set) {
      met += set.flag(flag) ? 1 : 0;
      accept(values, set.real(statistic));
    }
  }

  private final Pattern peak = new Pattern("the early peak", "pass_peak_age", "peak_age");
  private final Pattern shift = new Pattern("the peak shift", "pass_peak_shift", "peak_shift");
  private final Pattern fall =
      new Pattern("the fall in adults", "pass_adult_reduction", "adult_ratio");
  private final List<Pattern> patterns = List.of(peak, shift, fall);
  private final DoubleSummaryStatistics overshoots = new DoubleSummaryStatistics();
  private final Values settings;
  private final int sets;
  private int metAll;

  PatternTally(Results results) {
    settings = results.sweep().settings();
    sets = results.sweep().design().size();
    results.forEach(
        SenescenceNarrator.TABLE,
        results.columns(SenescenceNarrator.TABLE),
        set -> {
          patterns.forEach(pattern -> pattern.add(set));
          accept(overshoots, set.real("overshoot"));
          metAll += set.flag("pass_all") ? 1 : 0;
        });
  }

  private static void accept(DoubleSummaryStatistics values, double value) {
    if (!Double.isNaN(value)) {
      values.accept(value);
    }
  }

  Story story(List<Section> sections) {
    List<?> ages = settings.list(PEAK_AGES);
    List<String> points = new ArrayList<>();
    points.add(
        point(
            peak,
            "Egg output peaks at age %s, and must do so at %s–%s."
                .formatted(
                    range(peak.values, PatternTally::rounded),
                    age(ages.get(0)),
                    age(ages.get(1)))));
    points.add(
        point(
            shift,
            "At %s times the force of infection, the peak comes %s years sooner."
                .formatted(
                    Words.number(settings.real(FORCE_RATIO)),
                    range(shift.values, PatternTally::rounded))));
    points.add(
        point(
            fall,
            "Adults' egg output is %s of the peak, and must be under %s."
                .formatted(
                    range(fall.values, Words::percent),
                    Words.percent(settings.real(ADULT_RATIO_BELOW)))));
    if (overshoots.getCount() > 0) {
      points.add(
          "Overshoot: after treatment, egg output comes back to %s times its level before."
              .formatted(range(overshoots, PatternTally::rounded)));
    }
    return new Story(
        headline(),
        sets == 1
            ? "The set %s all three field patterns."
                .formatted(metAll == 1 ? "meets" : "does not meet")
            : "%s of the %s %s all three field patterns."
                .formatted(
                    metAll == 0 ? "None" : Words.whole(metAll),
                    Words.count(sets, "set"),
                    metAll > 1 ? "meet" : "meets"),
        points,
        sections);
  }

  private String headline() {
    List<String> given = patterns.stream().filter(p -> p.met > 0).map(p -> p.name).toList();
    List<String> missed = patterns.stream().filter(p -> p.met == 0).map(p -> p.name).toList();
    if (given.isEmpty()) {
      return "Ageing worms give none of the field patterns here";
    }
    if (missed.isEmpty()) {
      return metAll > 0
          ? "Ageing worms can give all three field patterns"
          : "Ageing worms give each field pattern, but no set gives all three";
    }
    return "Ageing worms give %s here, but not %s"
        .formatted(Words.list(given), String.join(" or ", missed));
  }

  private String point(Pattern pattern, String detail) {
    String verdict =
        sets == 1
            ? (pattern.met == 1 ? "met" : "not met")
            : "met by %s of %s".formatted(Words.whole(pattern.met), Words.whole(sets));
    return "%s: %s.%s"
        .formatted(
            Words.title(pattern.name), verdict, pattern.values.getCount() > 0 ? " " + detail : "");
  }

  private static String range(DoubleSummaryStatistics values, DoubleFunction<String> text) {
    if (values.getCount() == 0) {
      return "";
    }
    String low = text.apply(values.getMin());
    String high = text.apply(values.getMax());
    return low.equals(high) ? low : low + " to " + high;
  }

  private static String rounded(double value) {
    return Words.number(Math.rint(100 * value) / 100);
  }

  private static String age(Object years) {
    return Words.number(((Number) years).doubleValue());
  }
}
