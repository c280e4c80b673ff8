package org.schistosweep.models.transmission;

import static java.util.Comparator.comparingDouble;
import static org.schistosweep.transmission.TransmissionParameters.ADULT_COVERAGE;
import static org.schistosweep.transmission.TransmissionParameters.CHILD_COVERAGE;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.schistosweep.report.Results;
import org.schistosweep.report.Row;
import org.schistosweep.report.Scenario;
import org.schistosweep.report.Section;
import org.schistosweep.report.Story;
import org.schistosweep.report.Words;

/** Says which programmes interrupt transmission: each by name if they are few. */
final class TransmissionHeadline {
  private static final int MOST_NAMED = 12;
  private static final String LOWEST = "Lowest coverage that does:";

  private final Results results;
  private final List<Scenario> scenarios;
  private final InterruptionWords words;
  private int unsustained;
  private int programmes;
  private int interrupted;
  private int wouldInterrupt;

  TransmissionHeadline(Results results, List<Scenario> scenarios, InterruptionWords words) {
    this.results = results;
    this.scenarios = scenarios;
    this.words = words;
    results.forEach(
        TransmissionNarrator.TABLE,
        List.of("sustained", "interrupted", "fewest_rounds"),
        this::add);
  }

  private void add(Row set) {
    if (!set.flag("sustained")) {
      unsustained++;
      return;
    }
    programmes++;
    interrupted += set.flag("interrupted") ? 1 : 0;
    wouldInterrupt += !set.flag("interrupted") && set.get("fewest_rounds") != null ? 1 : 0;
  }

  Story story(List<Section> sections) {
    if (programmes == 0) {
      return new Story(
          "Infection is not sustained",
          "R0 is below the critical value, so the worms die out without treatment.",
          sections);
    }
    Row any = scenarios.get(0).rows().get(0);
    boolean isWhole = Scenario.leftOut(results, scenarios).isEmpty();
    String within = isWhole ? words.within(any) : "";
    if (programmes + unsustained == 1) {
      return new Story(
          "The programme %s transmission%s"
              .formatted(interrupted == 1 ? "interrupts" : "does not interrupt", within),
          "With %s, %s.".formatted(words.name(any), words.needs(any)),
          sections);
    }
    String headline =
        "%s of %s %s transmission%s"
            .formatted(
                interrupted == 0 ? "None" : Words.whole(interrupted),
                Words.count(programmes, "programme"),
                interrupted > 1 ? "interrupt" : "interrupts",
                within);
    List<String> points =
        programmes + unsustained <= MOST_NAMED
            ? eachProgramme()
            : isWhole ? scenarios.stream().map(this::summary).toList() : List.of();
    boolean lowest = points.stream().anyMatch(point -> point.contains(LOWEST));
    String finding =
        finding(isWhole)
            + (lowest
                ? " The lowest coverage is the one with fewest adults, and then fewest children."
                : "");
    return new Story(headline, finding, points, sections);
  }

  private String finding(boolean isWhole) {
    return "Transmission is interrupted when infection dies out with no more treatment."
        + (wouldInterrupt == 0
            ? ""
            : " With more rounds, %s%s would do it."
                .formatted(Words.whole(wouldInterrupt), interrupted > 0 ? " more" : ""))
        + (unsustained == 0
            ? ""
            : " In %s more, R0 is too low to sustain infection."
                .formatted(Words.whole(unsustained)))
        + (isWhole ? "" : " The table set_outcomes lists every programme with its outcome.");
  }

  private List<String> eachProgramme() {
    Map<Row, String> points = new LinkedHashMap<>();
    for (Scenario scenario : scenarios) {
      String where = scenarios.size() > 1 ? " (" + scenario.label() + ")" : "";
      for (Row row : scenario.rows()) {
        points.put(row, "%s%s: %s.".formatted(words.name(row), where, words.outcome(row)));
      }
    }
    return points.keySet().stream()
        .sorted(
            Comparator.comparing((Row set) -> !set.flag("sustained"))
                .thenComparing(InterruptionWords.BEST_FIRST))
        .map(points::get)
        .toList();
  }

  private String summary(Scenario scenario) {
    String where = scenarios.size() > 1 ? Words.title(scenario.label()) + ": " : "";
    List<Row> rows = scenario.rows();
    if (!rows.get(0).flag("sustained")) {
      return where + "R0 is too low to sustain infection.";
    }
    List<Row> good = rows.stream().filter(row -> row.flag("interrupted")).toList();
    Row best = rows.stream().min(InterruptionWords.BEST_FIRST).orElseThrow();
    if (good.isEmpty()) {
      return "%snone of %s. Nearest: %s; %s."
          .formatted(where, Words.whole(rows.size()), words.name(best), words.needs(best));
    }
    Optional<Row> lightest =
        differsOnlyInCoverage(rows)
            ? good.stream()
                .min(
                    comparingDouble((Row set) -> set.real(ADULT_COVERAGE.name()))
                        .thenComparingDouble(set -> set.real(CHILD_COVERAGE.name())))
            : Optional.empty();
    return "%s%s of %s. %s %s; %s."
        .formatted(
            where,
            Words.whole(good.size()),
            Words.whole(rows.size()),
            lightest.isPresent() ? LOWEST : "Soonest:",
            words.name(lightest.orElse(best)),
            words.needs(lightest.orElse(best)));
  }

  private boolean differsOnlyInCoverage(List<Row> rows) {
    return rows.stream()
            .map(row -> Scenario.set(results, row).with(CHILD_COVERAGE, 0).with(ADULT_COVERAGE, 0))
            .distinct()
            .count()
        == 1;
  }
}
