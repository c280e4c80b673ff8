package org.schistosweep.models.transmission;

import static org.schistosweep.transmission.TransmissionParameters.ADULT_COVERAGE;
import static org.schistosweep.transmission.TransmissionParameters.CHILD_COVERAGE;

import java.util.ArrayList;
import java.util.List;
import org.schistosweep.report.Axis;
import org.schistosweep.report.Figure;
import org.schistosweep.report.Listing;
import org.schistosweep.report.Narrator;
import org.schistosweep.report.Results;
import org.schistosweep.report.Row;
import org.schistosweep.report.Rows;
import org.schistosweep.report.Scenario;
import org.schistosweep.report.Section;
import org.schistosweep.report.Story;
import org.schistosweep.report.Words;

/** Tells which programmes interrupt transmission, and how soon. */
public final class TransmissionNarrator implements Narrator {
  private static final String TABLE = "set_outcomes";
  private static final int MOST_SCENARIOS = 12;

  /** With more coverages than this on a side, as in a sample, a map cannot be read. */
  private static final int MOST_LEVELS = 51;

  private static final List<String> STATE =
      List.of(
          "r0",
          "critical_r0",
          "endemic_burden",
          "breakpoint_burden",
          "endemic_eggs",
          "endemic_prevalence");

  /** It has no state. */
  public TransmissionNarrator() {}

  @Override
  public String model() {
    return "transmission";
  }

  @Override
  public Story tell(Results results) {
    TransmissionHeadline finding = new TransmissionHeadline(results.sweep().settings());
    results.forEach(TABLE, TransmissionHeadline.COLUMNS, finding::add);
    List<Scenario> scenarios =
        Scenario.first(MOST_SCENARIOS, results, TABLE, List.of(CHILD_COVERAGE, ADULT_COVERAGE));
    List<Scenario> endemic =
        scenarios.stream().filter(scenario -> scenario.rows().get(0).flag("sustained")).toList();
    List<Scenario> mapped = endemic.stream().filter(TransmissionNarrator::hasMap).toList();

    List<Section> sections = new ArrayList<>();
    if (!mapped.isEmpty()) {
      sections.add(
          new Section(
              "What coverage is enough",
              "Transmission is interrupted once the burden would go to zero with no more treatment.",
              map(mapped, endemic.size() > 1)));
    }
    if (!endemic.isEmpty()) {
      sections.add(Courses.section(results, endemic));
    }
    sections.add(
        new Section(
            "Before treatment",
            "Every programme starts from the endemic state." + Scenario.leftOut(results, scenarios),
            states(scenarios)));
    return new Story(finding.headline(), finding.sentences(), sections);
  }

  private static boolean hasMap(Scenario scenario) {
    long children = levels(scenario, CHILD_COVERAGE.name());
    long adults = levels(scenario, ADULT_COVERAGE.name());
    return children * adults > 1 && Math.max(children, adults) <= MOST_LEVELS;
  }

  private static long levels(Scenario scenario, String column) {
    return scenario.rows().stream().map(row -> row.real(column)).distinct().count();
  }

  private static Figure map(List<Scenario> scenarios, boolean choice) {
    Rows rows = new Rows("scenario", "set_id", "child_percent", "adult_percent", "years", "rounds");
    for (Scenario scenario : scenarios) {
      for (Row row : scenario.rows()) {
        rows.add(
            scenario.label(),
            row.whole("set_id"),
            100 * row.real(CHILD_COVERAGE.name()),
            100 * row.real(ADULT_COVERAGE.name()),
            row.real("years_to_interruption"),
            row.get("fewest_rounds"));
      }
    }
    Figure figure =
        new Figure(
                "Years to interruption",
                "Each cell gives the years from the first round to the last that is needed. In a grey cell, no number of rounds that was tried is enough.",
                rows,
                Axis.levels("child_percent", "Coverage of children (%)"),
                Axis.levels("adult_percent", "Coverage of adults (%)"))
            .colour(Axis.linear("years", "Years to interruption"))
            .cells();
    return choice ? figure.choose("scenario", "Scenario") : figure;
  }

  private static Listing states(List<Scenario> scenarios) {
    List<String> columns = new ArrayList<>(List.of("scenario"));
    columns.addAll(STATE);
    Rows numbers = new Rows(columns.toArray(String[]::new));
    List<Listing.Line> lines = new ArrayList<>();
    for (Scenario scenario : scenarios) {
      Row row = scenario.rows().get(0);
      List<Object> values = new ArrayList<>(List.of(scenario.label()));
      List<String> cells = new ArrayList<>(List.of(scenario.label()));
      for (String column : STATE) {
        double value = row.real(column);
        values.add(value);
        cells.add(column.endsWith("prevalence") ? Words.percent(value) : Words.number(value));
      }
      numbers.add(values.toArray());
      lines.add(new Listing.Line(cells, false));
    }
    return new Listing(
        "Steady states",
        "Burdens are female worms a person, and all are means over the population. Infection is sustained only above the critical R0.",
        List.of("Scenario", "R0", "Critical R0", "Burden", "Breakpoint", "Egg count", "Prevalence"),
        lines,
        numbers);
  }
}
