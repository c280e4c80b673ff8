package org.schistosweep.models.transmission;

import static org.schistosweep.transmission.TransmissionParameters.ADULT_COVERAGE;
import static org.schistosweep.transmission.TransmissionParameters.CHILD_COVERAGE;
import static org.schistosweep.transmission.TransmissionParameters.COVERAGE;
import static org.schistosweep.transmission.TransmissionParameters.MAX_ROUNDS;
import static org.schistosweep.transmission.TransmissionParameters.PRESCHOOL_COVERAGE;
import static org.schistosweep.transmission.TransmissionParameters.ROUNDS;
import static org.schistosweep.transmission.TransmissionParameters.TREATMENT_BANDS;
import static org.schistosweep.transmission.TransmissionParameters.TREATMENT_EFFICACY;
import static org.schistosweep.transmission.TransmissionParameters.TREATMENT_INTERVAL;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.schistosweep.model.Parameter;
import org.schistosweep.models.ProgrammeWords;
import org.schistosweep.report.Results;
import org.schistosweep.report.Row;
import org.schistosweep.report.Scenario;
import org.schistosweep.report.Words;

/** Says what came of the programme of a row of {@code set_outcomes}. */
final class InterruptionWords {
  /** What a programme chooses. The other parameters make up the scenario in which it is run. */
  static final List<Parameter> CHOICES =
      List.of(
          TREATMENT_BANDS,
          COVERAGE,
          PRESCHOOL_COVERAGE,
          CHILD_COVERAGE,
          ADULT_COVERAGE,
          TREATMENT_EFFICACY,
          TREATMENT_INTERVAL,
          ROUNDS);

  /** Those that interrupt come first, and then those that do so, or would, the soonest. */
  static final Comparator<Row> BEST_FIRST =
      Comparator.comparing((Row set) -> !set.flag("interrupted"))
          .thenComparingDouble(set -> set.real("years_to_interruption"))
          .thenComparingDouble(set -> set.real("final_burden"));

  private final Results results;
  private final boolean anyTreats;
  private final boolean roundsDiffer;
  private final boolean efficaciesDiffer;
  private final Map<Integer, String> names = new HashMap<>();

  InterruptionWords(Results results, List<Scenario> scenarios) {
    this.results = results;
    List<Row> sets = Scenario.sets(scenarios);
    anyTreats = sets.stream().anyMatch(row -> programme(row).reachesAnyone());
    roundsDiffer = differs(sets, ROUNDS);
    efficaciesDiffer = differs(sets, TREATMENT_EFFICACY);
  }

  private boolean differs(List<Row> sets, Parameter parameter) {
    return sets.stream().map(row -> Scenario.set(results, row).get(parameter)).distinct().count()
        > 1;
  }

  /** As in "75% of ages 5–14 and 40% of ages 15+, twice a year". */
  String name(Row row) {
    return names.computeIfAbsent(row.whole("set_id"), id -> describe(row));
  }

  private ProgrammeWords programme(Row row) {
    return new ProgrammeWords(results.sweep().model().complete(Scenario.set(results, row)));
  }

  /** The rounds that treated anyone. */
  int roundsGiven(Row row) {
    return programme(row).plannedRounds();
  }

  private String describe(Row row) {
    String phrase = programme(row).phrase();
    return phrase.equals(ProgrammeWords.UNTREATED)
        ? phrase
        : phrase
            + (roundsDiffer || roundsGiven(row) == 0
                ? ", " + Words.count(row.whole("rounds"), "round")
                : "")
            + (efficaciesDiffer
                ? ", efficacy " + Words.percent(row.real("treatment_efficacy"))
                : "");
  }

  /** The words " within 20 rounds" if all the programmes have that many, and otherwise nothing. */
  String within(Row any) {
    return roundsDiffer || !anyTreats ? "" : " within " + Words.count(any.whole("rounds"), "round");
  }

  /** As in "interrupts; it takes 11 rounds, the last at year 5". */
  String outcome(Row row) {
    if (!row.flag("sustained")) {
      return "not needed, as R0 is too low to sustain infection";
    }
    return (row.flag("interrupted") ? "interrupts; " : "does not interrupt; ") + needs(row);
  }

  /** What some sets have in common, for a figure to carry. */
  String setting(List<Row> sets) {
    Row first = sets.get(0);
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put("setting", "S. " + first.text("setting").replaceFirst("_", ", ").replace('_', ' '));
    parts.put("r0", "R0 " + Words.number(first.real("r0")));
    parts.put("rounds", Words.count(first.whole("rounds"), "round"));
    parts.put("treatment_interval", programme(first).pace(true));
    parts.put("treatment_efficacy", "efficacy " + Words.percent(first.real("treatment_efficacy")));
    parts
        .keySet()
        .removeIf(
            column -> sets.stream().anyMatch(set -> !set.text(column).equals(first.text(column))));
    if (sets.stream().allMatch(set -> roundsGiven(set) == 0)) {
      parts.keySet().retainAll(List.of("setting", "r0"));
    }
    return String.join(" · ", parts.values());
  }

  /** How many rounds it takes. */
  String needs(Row row) {
    if (!programme(row).reachesAnyone()) {
      return "infection stays as it is";
    }
    if (row.get("fewest_rounds") == null) {
      int tried = Math.max(row.whole("rounds"), results.sweep().settings().whole(MAX_ROUNDS));
      return "even %s would not be enough".formatted(Words.count(tried, "round"));
    }
    return "it %s %s, the last at year %s"
        .formatted(
            row.flag("interrupted") ? "takes" : "would take",
            Words.count(row.whole("fewest_rounds"), "round"),
            Words.number(row.real("years_to_interruption")));
  }
}
