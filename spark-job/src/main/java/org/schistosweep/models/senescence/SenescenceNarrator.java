package org.schistosweep.models.senescence;

import static org.schistosweep.senescence.SenescenceParameters.ADULT_RATIO_BELOW;
import static org.schistosweep.senescence.SenescenceParameters.FORCE_OF_INFECTION;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.schistosweep.report.Listing;
import org.schistosweep.report.Narrator;
import org.schistosweep.report.Results;
import org.schistosweep.report.Row;
import org.schistosweep.report.Rows;
import org.schistosweep.report.Scenario;
import org.schistosweep.report.Section;
import org.schistosweep.report.Story;
import org.schistosweep.report.Words;

/** Tells whether ageing worms give the patterns that are claimed for them. */
public final class SenescenceNarrator implements Narrator {
  private static final String TABLE = "set_outcomes";
  private static final int MOST_SCENARIOS = 8;
  private static final int MOST_LINES = 40;
  private static final List<String> FLAGS =
      List.of("pass_peak_age", "pass_peak_shift", "pass_adult_reduction", "pass_all");

  /** It has no state. */
  public SenescenceNarrator() {}

  @Override
  public String model() {
    return "senescence";
  }

  @Override
  public Story tell(Results results) {
    Map<String, Integer> passing = new HashMap<>();
    DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
    results.forEach(
        TABLE,
        results.columns(TABLE),
        row -> {
          FLAGS.forEach(flag -> passing.merge(flag, row.flag(flag) ? 1 : 0, Integer::sum));
          if (!Double.isNaN(row.real("adult_ratio"))) {
            ratios.accept(row.real("adult_ratio"));
          }
        });
    List<String> counts = FLAGS.stream().map(f -> Words.whole(passing.getOrDefault(f, 0))).toList();
    int all = passing.getOrDefault("pass_all", 0);
    String finding =
        "Of %s, the peak's age is met by %s, the peak shift by %s and the fall in adults by %s."
            .formatted(
                Words.count(results.sweep().design().size(), "set"),
                counts.get(0),
                counts.get(1),
                counts.get(2));
    if (ratios.getCount() > 0) {
      finding +=
          " At its lowest, the adults' egg output is %s of the peak, and the bound is %s."
              .formatted(
                  Words.percent(ratios.getMin()),
                  Words.percent(results.sweep().settings().real(ADULT_RATIO_BELOW)));
    }

    List<Scenario> scenarios =
        Scenario.first(MOST_SCENARIOS, results, TABLE, List.of(FORCE_OF_INFECTION));
    List<Section> sections = new ArrayList<>(new Claims(results, scenarios).sections());
    sections.add(
        new Section(
            "The field patterns",
            "Three of the patterns by which the immunity model is judged can show in a cohort's mean."
                + Scenario.leftOut(results, scenarios),
            patterns(scenarios)));
    return new Story(
        all == 0
            ? "No set meets all three field patterns"
            : Words.count(all, "set")
                + (all == 1 ? " meets" : " meet")
                + " all three field patterns",
        finding,
        sections);
  }

  private static Listing patterns(List<Scenario> scenarios) {
    Rows numbers =
        new Rows(
            "scenario", "set_id", "force_of_infection", "peak_age", "peak_shift", "adult_ratio");
    List<Listing.Line> lines = new ArrayList<>();
    for (Scenario scenario : scenarios) {
      for (Row row : Claims.spread(scenario, MOST_LINES / scenarios.size())) {
        numbers.add(
            scenario.label(),
            row.whole("set_id"),
            row.real("force_of_infection"),
            row.real("peak_age"),
            row.real("peak_shift"),
            row.real("adult_ratio"));
        lines.add(
            new Listing.Line(
                List.of(
                    scenario.label(),
                    Words.number(row.real("force_of_infection")),
                    judged(row, "peak_age", "pass_peak_age"),
                    judged(row, "peak_shift", "pass_peak_shift"),
                    judged(row, "adult_ratio", "pass_adult_reduction")),
                row.flag("pass_all")));
      }
    }
    return new Listing(
        "Sets against the patterns",
        "A tick marks a pattern that is met. The shift is how much sooner the peak comes at a higher force of infection. Of many forces, an even spread is listed.",
        List.of(
            "Scenario", "Force (per month)", "Peak age (years)", "Shift (years)", "Adults / peak"),
        lines,
        numbers);
  }

  private static String judged(Row row, String value, String flag) {
    return Words.number(row.real(value)) + (row.flag(flag) ? " ✓" : " ✗");
  }
}
