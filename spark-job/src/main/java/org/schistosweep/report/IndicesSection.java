package org.schistosweep.report;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.schistosweep.model.Parameter;
import org.schistosweep.sweep.Sweep;

/** The figures of a sampled design's sensitivity indices, for any model. */
final class IndicesSection {
  /** Groups beyond this many rows are left to the table. */
  private static final int MAX_ROWS = 20_000;

  private IndicesSection() {}

  /** Nothing if no outcome has an index. */
  static Optional<Section> section(List<StoredIndices> tables) {
    List<Block> figures =
        tables.stream()
            .filter(one -> one.rows().stream().anyMatch(row -> row.get(one.kind.ranking) != null))
            .<Block>map(IndicesSection::figure)
            .toList();
    return figures.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Section(
                "Which parameters matter",
                "The parameters were varied together, and the indices hold for the ranges that were sampled. Each panel is one outcome, with its most important parameter at the top.",
                figures));
  }

  private static Figure figure(StoredIndices indices) {
    IndexKind kind = indices.kind;
    List<String> asked = indices.asked();
    List<Row> all = indices.rows();
    // The page opens on the first row's group, which should be one that the headline rests on.
    Set<String> telling =
        asked.stream()
            .map(outcome -> Influence.usable(kind, indices.rows(outcome)))
            .filter(usable -> !usable.isEmpty())
            .limit(1)
            .flatMap(List::stream)
            .map(indices::group)
            .collect(toSet());
    List<Row> stored =
        all.stream()
            .limit(MAX_ROWS)
            .sorted(
                Comparator.comparingInt((Row row) -> place(asked, row.text("outcome")))
                    .thenComparing(row -> !telling.contains(indices.group(row))))
            .toList();
    boolean hasOthers = stored.stream().anyMatch(row -> !asked.contains(row.text("outcome")));
    Map<String, String> names =
        indices.sweep.model().parameters().stream()
            .collect(toMap(Parameter::name, one -> Words.title(one.name())));
    Rows rows =
        new Rows(
            "group",
            "outcomes",
            "outcome",
            "meaning",
            "parameter",
            "name",
            "index",
            "estimate",
            "low",
            "high");
    for (Row row : stored) {
      String outcome = row.text("outcome");
      for (IndexKind.Part part : kind.parts()) {
        rows.add(
            indices.group(row),
            !hasOthers ? "" : asked.contains(outcome) ? "the main ones" : "the others",
            outcome,
            indices.title(outcome),
            row.text("parameter"),
            names.getOrDefault(row.text("parameter"), "Draw from the posterior"),
            part.name(),
            row.real(part.column()),
            row.real(part.column() + "_low"),
            row.real(part.column() + "_high"));
      }
    }
    String caption =
        kind.caption
            + indices.aboutDraws()
            + " A line is a 95% bootstrap interval. An outcome without indices has no panel."
            + (all.size() > MAX_ROWS ? " The table " + kind.table() + " has further rows." : "");
    return new Figure(
            kind.title, caption, rows, Axis.linear("estimate", kind.axis), Axis.levels("name", ""))
        .colour(Axis.levels("index", "Index"))
        .setting(setting(indices))
        .choose("group", "Sets")
        .choose("outcomes", "Outcomes")
        .panels("meaning")
        .ranked(
            "index",
            kind.parts().stream()
                .filter(part -> part.column().equals(kind.ranking))
                .findFirst()
                .orElseThrow()
                .name())
        .rule(0, "")
        .intervals("low", "high")
        .dots();
  }

  private static int place(List<String> asked, String outcome) {
    return asked.contains(outcome) ? asked.indexOf(outcome) : asked.size();
  }

  private static String setting(StoredIndices indices) {
    Sweep sweep = indices.sweep;
    int samples = indices.rows().stream().mapToInt(row -> row.whole("samples")).max().orElse(0);
    return Stream.of(
            Words.count(samples, "sample"),
            sweep.model().isRandom() ? Words.count(sweep.replicates(), "replicate") + " a set" : "",
            indices.common())
        .filter(part -> !part.isEmpty())
        .collect(joining(" · "));
  }
}
