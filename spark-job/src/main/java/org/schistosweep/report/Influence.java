package org.schistosweep.report;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.schistosweep.sweep.Label;

/**
 * How much one parameter moves one outcome: the size of its index, averaged over the groups of sets
 * in which the index has an interval. The ends of the intervals are averaged too, which errs on the
 * wide side.
 *
 * @param surest the highest lower end in any one group
 * @param sign "+" or "−" for a correlation, or "±" if it is clearly each in some group
 */
record Influence(
    String parameter, double size, double low, double high, double surest, String sign) {

  /** The factor that stands for all that a fit left open. */
  static final String DRAW = Label.DRAW.column();

  /** The parameters of one outcome's rows, the largest first. */
  static List<Influence> ranked(IndexKind kind, List<Row> rows) {
    return usable(kind, rows).stream()
        .collect(groupingBy(row -> row.text("parameter"), LinkedHashMap::new, toList()))
        .values()
        .stream()
        .map(own -> of(kind, own))
        .sorted(comparingDouble(one -> -one.size))
        .toList();
  }

  static List<Row> usable(IndexKind kind, List<Row> rows) {
    return rows.stream().filter(row -> Double.isFinite(row.real(kind.ranking + "_low"))).toList();
  }

  private static Influence of(IndexKind kind, List<Row> rows) {
    ToDoubleFunction<Row> value = row -> row.real(kind.ranking);
    ToDoubleFunction<Row> below = row -> row.real(kind.ranking + "_low");
    ToDoubleFunction<Row> above = row -> row.real(kind.ranking + "_high");
    ToDoubleFunction<Row> low =
        row -> value.applyAsDouble(row) < 0 ? -above.applyAsDouble(row) : below.applyAsDouble(row);
    ToDoubleFunction<Row> high =
        row -> value.applyAsDouble(row) < 0 ? -below.applyAsDouble(row) : above.applyAsDouble(row);
    boolean rises = rows.stream().anyMatch(row -> below.applyAsDouble(row) > 0);
    boolean falls = rows.stream().anyMatch(row -> above.applyAsDouble(row) < 0);
    String parameter = rows.get(0).text("parameter");
    return new Influence(
        parameter,
        mean(rows, row -> Math.abs(value.applyAsDouble(row))),
        mean(rows, low),
        mean(rows, high),
        rows.stream().mapToDouble(low).max().orElseThrow(),
        kind != IndexKind.PARTIAL_CORRELATIONS || parameter.equals(DRAW)
            ? ""
            : !falls ? "+" : rises ? "±" : "−");
  }

  private static double mean(List<Row> rows, ToDoubleFunction<Row> value) {
    return rows.stream().mapToDouble(value).average().orElseThrow();
  }

  /** Those that are large enough and clearly not 0, or are clearly large enough in some group. */
  static List<Influence> mattering(IndexKind kind, List<Influence> ranked) {
    double least = ranked.isEmpty() ? 0 : kind.least(ranked.get(0).size);
    return ranked.stream()
        .filter(one -> (one.size >= least && one.low > 0) || one.surest > least)
        .toList();
  }

  /** The first, with those whose interval overlaps its own. */
  static List<Influence> leading(List<Influence> mattering) {
    return mattering.stream().filter(one -> one.high >= mattering.get(0).low).toList();
  }
}
