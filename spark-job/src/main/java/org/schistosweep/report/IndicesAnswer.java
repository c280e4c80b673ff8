package org.schistosweep.report;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Says which parameters matter, and how far that can be trusted. */
record IndicesAnswer(StoredIndices indices) {
  /** A noise_share above this is warned of. */
  private static final double MOST_NOISE = 0.05;

  /** Above this noise_share, an outcome's parameters are not ranked. */
  private static final double DOMINANT_NOISE = 0.5;

  /** The noise_share that the advice on replicates aims at. */
  private static final double LITTLE_NOISE = 0.03;

  private static final int MOST_OUTCOMES = 8;
  private static final int MOST_NAMED = 3;

  /** The answer, with no sections. */
  Story story() {
    List<String> outcomes = indices.asked().stream().limit(MOST_OUTCOMES).toList();
    Optional<String> first = outcomes.stream().filter(one -> !ranked(one).isEmpty()).findFirst();
    List<String> points = new ArrayList<>();
    outcomes.stream()
        .filter(outcome -> !indices.rows(outcome).isEmpty())
        .forEach(outcome -> points.add(point(outcome)));
    noise(outcomes).ifPresent(points::add);
    return new Story(
        first.map(this::headline).orElse("This sweep cannot tell which parameters matter"),
        first.isPresent() ? finding(outcomes) : whyNone(outcomes),
        points,
        List.of());
  }

  private List<Influence> ranked(String outcome) {
    return Influence.ranked(indices.kind, telling(outcome));
  }

  /** An outcome's rows, less those that cannot rank its parameters. */
  private List<Row> telling(String outcome) {
    return indices.rows(outcome).stream()
        .filter(
            row ->
                indices.areEarlier
                    ? !indices.lacksNevers(outcome)
                    : !(row.real("noise_share") > DOMINANT_NOISE))
        .toList();
  }

  private List<Influence> mattering(List<Row> rows) {
    return Influence.mattering(indices.kind, Influence.ranked(indices.kind, rows));
  }

  private String headline(String outcome) {
    String what = indices.words(outcome).orElse(outcome);
    List<String> leaders =
        names(Influence.leading(mattering(telling(outcome)))).stream()
            .sorted(Comparator.comparing(Influence.DRAW::equals))
            .map(name -> name.equals(Influence.DRAW) ? "what the survey left open" : name)
            .toList();
    if (leaders.isEmpty()) {
      return "No parameter clearly matters for " + what;
    }
    if (leaders.size() > MOST_NAMED) {
      return "%s parameters matter for %s, and none clearly most".formatted(leaders.size(), what);
    }
    return "%s %s%s for %s"
        .formatted(
            Words.list(leaders).replaceFirst("^what ", "What "),
            leaders.size() == 1 ? "matters" : "matter",
            leaders.size() < ranked(outcome).size() ? " most" : "",
            what);
  }

  private String finding(List<String> told) {
    List<String> groups = indices.groups();
    long others =
        indices.rows().stream().map(row -> row.text("outcome")).distinct().count() - told.size();
    return "Each number below is a "
        + indices.kind.meaning
        + "."
        + indices.aboutDraws()
        + (groups.size() == 1
            ? ""
            : " It is the mean over %s groups of sets%s."
                .formatted(
                    Words.whole(groups.size()),
                    groups.size() > MOST_NAMED ? "" : " (" + String.join("; ", groups) + ")"))
        + " The table %s has the intervals%s."
            .formatted(
                indices.kind.table(),
                others > 0 ? ", and " + Words.count(others, "more outcome") : "");
  }

  private String whyNone(List<String> outcomes) {
    if (outcomes.isEmpty()) {
      return "analysis.outcomes names only what the config leaves out. Name other outcomes.";
    }
    return indices.rows().isEmpty()
        ? "No number varies between the sets of a structure, so there are no indices."
        : "No outcome that was asked for has indices that can rank them.";
  }

  private String point(String outcome) {
    List<Row> rows = telling(outcome);
    List<Influence> ranked = ranked(outcome);
    String start = indices.title(outcome) + ": ";
    if (ranked.isEmpty()) {
      return start + "no answer, because " + whyUnranked(outcome) + ".";
    }
    List<Influence> mattering = mattering(rows);
    List<String> rest = names(ranked.stream().filter(one -> !mattering.contains(one)).toList());
    List<String> parts = new ArrayList<>();
    if (!mattering.isEmpty()) {
      parts.add(mattering.stream().map(this::withSize).collect(joining(", ")));
    }
    if (!rest.isEmpty()) {
      parts.add(
          "little or no clear effect of "
              + (rest.size() > MOST_NAMED + 2 ? rest.size() + " parameters" : Words.list(rest)));
    }
    return start + String.join("; ", parts) + "." + caveats(rows);
  }

  private String whyUnranked(String outcome) {
    List<Row> rows = indices.rows(outcome);
    if (indices.lacksNevers(outcome)) {
      return "its stored indices leave out where it never came";
    }
    return Influence.usable(indices.kind, rows).isEmpty()
        ? note(rows).orElse("it has no index")
        : "chance makes up most of its variance";
  }

  private String caveats(List<Row> rows) {
    List<Row> usable = Influence.usable(indices.kind, rows);
    List<List<Row>> groups =
        List.copyOf(
            usable.stream()
                .collect(groupingBy(indices::group, LinkedHashMap::new, toList()))
                .values());
    List<String> overall = names(Influence.leading(mattering(rows)));
    long otherwise =
        groups.stream()
            .map(group -> names(Influence.leading(mattering(group))))
            .filter(own -> !own.isEmpty() && own.stream().noneMatch(overall::contains))
            .count();
    int all = indices.groups().size();
    return (groups.size() < all
            ? " Only %s of the %s groups can tell%s."
                .formatted(
                    groups.size(),
                    all,
                    groups.size() == 1 ? " (" + indices.group(usable.get(0)) + ")" : "")
            : "")
        + (otherwise > 0
            ? " In %s, another parameter leads.".formatted(Words.count(otherwise, "group"))
            : "")
        + note(usable).map(note -> " Note: " + note + ".").orElse("");
  }

  private static Optional<String> note(List<Row> rows) {
    return rows.stream().map(row -> row.text("note")).filter(note -> !note.isEmpty()).findFirst();
  }

  private String withSize(Influence one) {
    return one.parameter()
        + " "
        + one.sign()
        + (indices.kind == IndexKind.MORRIS_EFFECTS
            ? Words.number(BigDecimal.valueOf(one.size()).round(new MathContext(3)).doubleValue())
            : String.format(Locale.ROOT, "%.2f", one.size()));
  }

  private static List<String> names(List<Influence> influences) {
    return influences.stream().map(Influence::parameter).toList();
  }

  private Optional<String> noise(List<String> outcomes) {
    int replicates = indices.sweep.replicates();
    if (indices.sweep.model().isRandom() && replicates == 1) {
      return Optional.of(
          Story.WARNING
              + "with one replicate a set, chance cannot be told from a parameter's effect. Raise replicates.");
    }
    if (indices.areEarlier) {
      return indices.sweep.model().isRandom() || outcomes.stream().anyMatch(indices::lacksNevers)
          ? Optional.of(
              Story.WARNING
                  + "an earlier release stored these indices. Its noise_share is too high, so it is not used here, and chance may blur them. Run the config again into this folder, which simulates nothing and corrects them.")
          : Optional.empty();
    }
    List<Row> worst =
        outcomes.stream()
            .flatMap(
                outcome ->
                    Influence.usable(indices.kind, indices.rows(outcome)).stream()
                        .filter(row -> row.real("noise_share") > MOST_NOISE)
                        .max(comparingDouble(row -> row.real("noise_share")))
                        .stream())
            .toList();
    if (worst.isEmpty()) {
      return Optional.empty();
    }
    double highest = worst.stream().mapToDouble(row -> row.real("noise_share")).max().orElseThrow();
    return Optional.of(
        Story.WARNING
            + "noise_share is high. Chance differences between replicates make up %s%s, which blurs the indices. Raise replicates from %s%s."
                .formatted(
                    indices.groups().size() > 1 ? "as much as " : "",
                    Words.list(worst.stream().map(IndicesAnswer::noiseOf).toList()),
                    Words.whole(replicates),
                    highest < 0.8 ? " to about " + Words.whole(enough(replicates, highest)) : ""));
  }

  private static String noiseOf(Row row) {
    return "%s%% of the variance of %s"
        .formatted(Math.round(100 * row.real("noise_share")), row.text("outcome"));
  }

  /** The ratio of noise to the rest of the variance falls as one over the replicates. */
  static long enough(int replicates, double share) {
    double needed = replicates * share / (1 - share) * (1 - LITTLE_NOISE) / LITTLE_NOISE;
    return BigDecimal.valueOf(needed).round(new MathContext(1, RoundingMode.UP)).longValue();
  }
}
