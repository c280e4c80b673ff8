package org.schistosweep.models.transmission;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.schistosweep.report.Axis;
import org.schistosweep.report.Figure;
import org.schistosweep.report.Results;
import org.schistosweep.report.Row;
import org.schistosweep.report.Rows;
import org.schistosweep.report.Scenario;
import org.schistosweep.report.Section;
import org.schistosweep.report.Words;

/** One programme of each scenario, by time and by age. */
final class Courses {
  /** The usual target for schoolchildren, with no adults treated. */
  private static final double USUAL_CHILD_COVERAGE = 0.75;

  private record Measure(String column, String label) {}

  private static final List<Measure> MEASURES =
      List.of(
          new Measure("burden", "Female worms (per person)"),
          new Measure("eggs", "Egg count (per g or 10 mL)"),
          new Measure("prevalence", "Prevalence (share)"));

  private Courses() {}

  static Section section(Results results, List<Scenario> scenarios) {
    Rows byYear = new Rows("scenario", "set_id", "programme", "measure", "year", "value");
    Rows byAge = new Rows("scenario", "set_id", "programme", "measure", "year", "age", "value");
    for (Scenario scenario : scenarios) {
      Row set = scenario.rows().stream().min(nearestToUsual()).orElseThrow();
      int id = set.whole("set_id");
      String programme = describe(set);
      List<Row> detail = results.detail(Scenario.set(results, set), 0);
      double last = detail.get(detail.size() - 1).real("year");
      double end = Math.ceil(set.real("rounds") * set.real("treatment_interval") - 1e-9);
      for (Measure measure : MEASURES) {
        for (Row row : detail) {
          double year = row.real("year");
          if (row.real("age_from") == 0) {
            double mean = row.real("mean_" + measure.column());
            byYear.add(scenario.label(), id, programme, measure.label(), year, mean);
          }
          if (DoubleStream.of(0, 1, end, last).anyMatch(shown -> shown == year)) {
            double age = (row.real("age_from") + row.real("age_to")) / 2;
            double value = row.real(measure.column());
            byAge.add(scenario.label(), id, programme, measure.label(), year, age, value);
          }
        }
      }
    }
    Axis value = Axis.linear("value", "measure");
    Figure time =
        new Figure(
                "Infection over time",
                "Means over the population, each taken before any round that falls at that time.",
                byYear,
                Axis.linear("year", "Time since the first round (years)"),
                value)
            .colour(Axis.levels("programme", "Programme"));
    Figure age =
        new Figure(
                "Infection by age",
                "Year 0 is the endemic state. The other lines are a year on, the programme's end, and the last year followed.",
                byAge,
                Axis.linear("age", "Age (years)"),
                value)
            .colour(Axis.levels("year", "Year"));
    for (Figure figure : List.of(time, age)) {
      figure.line().panels("measure");
      if (scenarios.size() > 1) {
        figure.choose("scenario", "Scenario");
      }
    }
    return new Section(
        "The course of a programme",
        scenarios.stream().allMatch(scenario -> scenario.rows().size() == 1)
            ? "Burden, egg output and prevalence during the rounds and after them."
            : "Of the coverages that were swept, this is the nearest to three children in four and no adults.",
        time,
        age);
  }

  private static Comparator<Row> nearestToUsual() {
    return Comparator.comparingDouble(
        set ->
            Math.hypot(
                set.real("child_coverage") - USUAL_CHILD_COVERAGE, set.real("adult_coverage")));
  }

  private static String describe(Row set) {
    String rounds =
        "set %s: %s".formatted(set.whole("set_id"), Words.count(set.whole("rounds"), "round"));
    return set.get("child_coverage") == null
        ? rounds
        : "%s, %s of children, %s of adults"
            .formatted(
                rounds,
                Words.percent(set.real("child_coverage")),
                Words.percent(set.real("adult_coverage")));
  }
}
