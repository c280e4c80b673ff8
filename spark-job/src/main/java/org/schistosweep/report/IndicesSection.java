package org.schistosweep.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The sensitivity indices of a sampled design, for any model. */
final class IndicesSection {
  /** Groups beyond this many rows are left to the table. */
  private static final int MAX_ROWS = 20_000;

  /** An index's column and its name on the page. */
  private record Index(String column, String name) {}

  private record Kind(String table, String title, String axis, String caption, List<Index> parts) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind(
              "sobol_indices",
              "Sobol' indices",
              "Share of the outcome's variance",
              "The first-order index is the share of variance that a parameter explains alone. The total index adds its interactions, so a parameter whose total is near 0 does not matter.",
              List.of(new Index("first_order", "first order"), new Index("total", "total"))),
          new Kind(
              "morris_effects",
              "Morris effects",
              "Effect, in the outcome's unit",
              "μ* is the mean size of a parameter's effect. A large σ means that the effect is not linear, or depends on other parameters.",
              List.of(new Index("mu_star", "μ*"), new Index("sigma", "σ"))),
          new Kind(
              "partial_correlations",
              "Partial rank correlations",
              "Correlation (−1 to 1)",
              "A dot to the right of 0 means that the outcome rises with the parameter, once the others are allowed for. It misses effects that rise and then fall.",
              List.of(new Index("prcc", "partial rank correlation"))));

  private IndicesSection() {}

  static Optional<Section> section(Results results) {
    List<Block> figures =
        KINDS.stream()
            .filter(kind -> results.has(kind.table()))
            .<Block>map(kind -> figure(results, kind))
            .toList();
    return figures.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Section(
                "Which parameters matter",
                "The parameters were varied together. Each panel is one outcome, and each line a 95% bootstrap interval.",
                figures));
  }

  private static Figure figure(Results results, Kind kind) {
    List<String> columns = results.columns(kind.table());
    List<String> grouping = columns.subList(0, columns.indexOf("outcome"));
    List<Row> stored = results.read(kind.table());
    List<String> notes = new ArrayList<>();
    Rows rows = new Rows("group", "outcome", "parameter", "index", "estimate", "low", "high");
    for (Row row : stored.subList(0, Math.min(stored.size(), MAX_ROWS))) {
      for (Index index : kind.parts()) {
        rows.add(
            group(row, grouping),
            row.text("outcome"),
            row.text("parameter"),
            index.name(),
            row.real(index.column()),
            row.real(index.column() + "_low"),
            row.real(index.column() + "_high"));
      }
      if (!row.text("note").isEmpty()) {
        notes.add(" Note on %s: %s.".formatted(row.text("outcome"), row.text("note")));
      }
    }
    String caption =
        kind.caption()
            + notes.stream().distinct().limit(5).collect(joining())
            + (stored.size() > MAX_ROWS ? " The table " + kind.table() + " has further rows." : "");
    return new Figure(
            kind.title(),
            caption,
            rows,
            Axis.linear("estimate", kind.axis()),
            Axis.levels("parameter", "Parameter"))
        .colour(Axis.levels("index", "Index"))
        .choose("group", "Sets")
        .panels("outcome")
        .rule(0, "")
        .intervals("low", "high")
        .dots();
  }

  private static String group(Row row, List<String> columns) {
    return columns.stream()
        .filter(column -> row.get(column) != null)
        .map(
            column ->
                row.get(column) instanceof Number value
                    ? column + " " + value.toString().replaceFirst("\\.0$", "")
                    : row.text(column))
        .collect(joining(", "));
  }
}
