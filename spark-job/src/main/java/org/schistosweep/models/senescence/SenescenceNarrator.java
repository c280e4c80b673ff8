package org.schistosweep.models.senescence;

import static org.schistosweep.senescence.SenescenceParameters.FORCE_OF_INFECTION;

import java.util.ArrayList;
import java.util.List;
import org.schistosweep.report.Listing;
import org.schistosweep.report.Narrator;
import org.schistosweep.report.OutcomeGuide;
import org.schistosweep.report.Results;
import org.schistosweep.report.Row;
import org.schistosweep.report.Rows;
import org.schistosweep.report.Scenario;
import org.schistosweep.report.Section;
import org.schistosweep.report.Story;
import org.schistosweep.report.Words;

/** Tells whether ageing worms give the patterns that are claimed for them. */
public final class SenescenceNarrator implements Narrator, OutcomeGuide {
  static final String TABLE = "set_outcomes";
  private static final int MOST_SCENARIOS = 8;
  private static final int MOST_LINES = 40;

  @Override
  public String model() {
    return "senescence";
  }

  @Override
  public List<Outcome> mainOutcomes() {
    return List.of(
        new Outcome("peak_eggs", "egg output at the peak"),
        new Outcome("peak_age", "the age of the peak"),
        new Outcome("adult_ratio", "the adults' egg output over the peak's"),
        new Outcome("overshoot", "the overshoot after treatment"));
  }

  @Override
  public Story tell(Results results) {
    List<Scenario> scenarios =
        Scenario.first(MOST_SCENARIOS, results, TABLE, List.of(FORCE_OF_INFECTION));
    List<Section> sections = new ArrayList<>(new Claims(results, scenarios).sections());
    sections.add(
        new Section(
            "The field patterns",
            "Three of the patterns by which the immunity model is judged can show in a cohort's mean."
                + Scenario.leftOut(results, scenarios),
            patterns(scenarios)));
    return new PatternTally(results).story(sections);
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
