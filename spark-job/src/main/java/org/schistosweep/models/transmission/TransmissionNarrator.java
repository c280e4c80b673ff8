package org.schistosweep.models.transmission;

import static org.schistosweep.transmission.TransmissionParameters.ADULT_COVERAGE;
import static org.schistosweep.transmission.TransmissionParameters.CHILD_COVERAGE;
import static org.schistosweep.transmission.TransmissionParameters.MAX_ROUNDS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schistosweep.report.Axis;
import org.schistosweep.report.Figure;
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
import org.schistosweep.sweep.Label;

/** Tells which programmes interrupt transmission, and how soon. */
public final class TransmissionNarrator implements Narrator, OutcomeGuide {
  static final String TABLE = "set_outcomes";
  private static final int MOST_SCENARIOS = 12;

  private static final int MOST_LINES = 24;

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

  @Override
  public String model() {
    return "transmission";
  }

  @Override
  public List<Outcome> mainOutcomes() {
    return List.of(
        new Outcome("final_burden", "the worm burden after the programme"),
        new Outcome("interrupted", "whether transmission is interrupted"),
        new Outcome("fewest_rounds", "the number of rounds that it takes"),
        new Outcome("endemic_burden", "the worm burden before treatment"));
  }

  @Override
  public Story tell(Results results) {
    List<Scenario> scenarios =
        Scenario.first(MOST_SCENARIOS, results, TABLE, InterruptionWords.CHOICES);
    InterruptionWords words = new InterruptionWords(results, scenarios);
    List<Scenario> endemic = endemic(scenarios);
    boolean isSampled = results.sweep().design().labels().contains(Label.SAMPLE);
    List<Scenario> mapped =
        endemic(
                Scenario.first(
                    MOST_SCENARIOS, results, TABLE, List.of(CHILD_COVERAGE, ADULT_COVERAGE)))
            .stream()
            .filter(scenario -> !isSampled && hasMap(scenario))
            .toList();

    List<Section> sections = new ArrayList<>();
    if (!mapped.isEmpty()) {
      sections.add(
          new Section(
              "What coverage is enough",
              "Children are the second of the three treatment bands (by default ages 5–14), and adults the third.",
              map(mapped, words, results.sweep().settings().whole(MAX_ROUNDS))));
    }
    if (!endemic.isEmpty()) {
      sections.addAll(new Courses(results, words).sections(endemic));
    }
    // A map already gives the outcome of each of its many programmes.
    int sets = results.sweep().design().size();
    if (!endemic.isEmpty() && (mapped.isEmpty() || sets <= MOST_LINES)) {
      sections.add(
          new Section(
              "What each programme achieves",
              "Burden and prevalence are means over the population, one interval after the last round.",
              outcomes(endemic, words)));
    }
    sections.add(
        new Section(
            "Before treatment",
            "Every programme starts from the endemic state." + Scenario.leftOut(results, scenarios),
            states(scenarios)));
    return new TransmissionHeadline(results, scenarios, words).story(sections);
  }

  private static List<Scenario> endemic(List<Scenario> scenarios) {
    return scenarios.stream().filter(one -> one.rows().get(0).flag("sustained")).toList();
  }

  /** A user's own sets may leave most of a map blank. */
  private static boolean hasMap(Scenario scenario) {
    long children = levels(scenario, CHILD_COVERAGE.name());
    long adults = levels(scenario, ADULT_COVERAGE.name());
    return children * adults > 1
        && children * adults < 3L * scenario.rows().size()
        && Math.max(children, adults) <= MOST_LEVELS;
  }

  private static long levels(Scenario scenario, String column) {
    return scenario.rows().stream().map(row -> row.real(column)).distinct().count();
  }

  private static Figure map(List<Scenario> scenarios, InterruptionWords words, int maxRounds) {
    Rows rows =
        new Rows(
            "scenario",
            "setting",
            "set_id",
            "child_percent",
            "adult_percent",
            "years",
            "rounds",
            "interrupted");
    for (Scenario scenario : scenarios) {
      String setting = words.setting(scenario.rows());
      for (Row row : scenario.rows()) {
        rows.add(
            scenario.label().equals(Scenario.ONLY) ? "" : scenario.label(),
            setting,
            row.whole("set_id"),
            100 * row.real(CHILD_COVERAGE.name()),
            100 * row.real(ADULT_COVERAGE.name()),
            row.real("years_to_interruption"),
            row.get("fewest_rounds"),
            row.flag("interrupted"));
      }
    }
    return new Figure(
            "Years to interruption",
            "Each cell gives the years from the first round to the last that is needed. In a grey cell, even %s would not be enough."
                .formatted(Words.count(maxRounds, "round")),
            rows,
            Axis.levels("child_percent", "Coverage of children (%)"),
            Axis.levels("adult_percent", "Coverage of adults (%)"))
        .colour(Axis.linear("years", "Years to interruption"))
        .setting("setting")
        .choose("scenario", "Scenario")
        .cells()
        .rings("interrupted", "interrupted within the programme's rounds");
  }

  private static Listing outcomes(List<Scenario> scenarios, InterruptionWords words) {
    List<String> columns =
        List.of(
            "rounds",
            "interrupted",
            "fewest_rounds",
            "years_to_interruption",
            "final_burden",
            "final_prevalence");
    Rows numbers =
        new Rows(
            Stream.concat(Stream.of("scenario", "set_id", "programme"), columns.stream())
                .toArray(String[]::new));
    List<Listing.Line> lines = new ArrayList<>();
    int sets = Scenario.sets(scenarios).size();
    int each = sets <= MOST_LINES ? sets : MOST_LINES / scenarios.size();
    for (Scenario scenario : scenarios) {
      String where = scenarios.size() > 1 ? " (" + scenario.label() + ")" : "";
      for (Row row :
          scenario.rows().stream().sorted(InterruptionWords.BEST_FIRST).limit(each).toList()) {
        List<@Nullable Object> values =
            new ArrayList<>(List.of(scenario.label(), row.whole("set_id"), words.name(row)));
        columns.forEach(
            column ->
                values.add(
                    column.equals("rounds")
                        ? Integer.valueOf(words.roundsGiven(row))
                        : row.get(column)));
        numbers.add(values.toArray());
        lines.add(
            new Listing.Line(
                List.of(
                    words.name(row) + where,
                    row.flag("interrupted") ? "yes" : "no",
                    Words.whole(words.roundsGiven(row)),
                    row.get("fewest_rounds") == null ? "–" : row.text("fewest_rounds"),
                    row.real("final_burden") < 0.001
                        ? "under 0.001"
                        : Words.number(row.real("final_burden")),
                    Words.percent(row.real("final_prevalence")),
                    row.text("set_id")),
                row.flag("interrupted")));
      }
    }
    return new Listing(
        "Programmes and their outcomes",
        "A bold line interrupts transmission. A dash means that no number of rounds that was tried is enough. The burden is in female worms per person."
            + (lines.size() < sets
                ? " These are the soonest of each scenario; the table set_outcomes has them all."
                : ""),
        List.of(
            "Programme",
            "Interrupts",
            "Rounds given",
            "Rounds needed",
            "Burden",
            "Prevalence",
            "Set"),
        lines,
        numbers);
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
        "Burdens are female worms a person, egg counts are per gram of stool (per 10 mL of urine for S. haematobium), and all are means over the population. The breakpoint is the burden of the unstable steady state. Infection is sustained only above the critical R0.",
        List.of("Scenario", "R0", "Critical R0", "Burden", "Breakpoint", "Egg count", "Prevalence"),
        lines,
        numbers);
  }
}
