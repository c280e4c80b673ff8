package org.schistosweep.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;

/**
 * Sets that differ only in the parameters that a figure spreads out, such as its axes.
 *
 * @param label the values in which it differs from the other scenarios
 * @param rows its sets' rows, in order of set
 */
public record Scenario(String label, List<Row> rows) {
  /** The label of a scenario that differs from no other. */
  public static final String ONLY = "as configured";

  /** The sets that are looked at, since a page cannot show more. */
  private static final int MOST_SETS = 20_000;

  /** The first scenarios of a table that has a row a set. */
  public static List<Scenario> first(
      int most, Results results, String table, List<Parameter> spread) {
    Map<Values, List<Row>> groups = new LinkedHashMap<>();
    results.forEach(
        table,
        results.columns(table),
        row -> {
          if (row.whole("set_id") < MOST_SETS) {
            Values rest = set(results, row);
            for (Parameter parameter : spread) {
              rest = rest.with(parameter, parameter.defaultValue());
            }
            if (groups.size() < most || groups.containsKey(rest)) {
              groups.computeIfAbsent(rest, key -> new ArrayList<>()).add(row);
            }
          }
        });
    List<Parameter> differing =
        results.sweep().model().parameters().stream()
            .filter(one -> groups.keySet().stream().map(set -> set.get(one)).distinct().count() > 1)
            .toList();
    boolean inFull =
        groups.keySet().stream().map(set -> label(set, differing, false)).distinct().count()
            < groups.size();
    List<Scenario> scenarios = new ArrayList<>();
    groups.forEach((set, rows) -> scenarios.add(new Scenario(label(set, differing, inFull), rows)));
    return scenarios;
  }

  /** The set of a row that has a {@code set_id}. */
  public static Values set(Results results, Row row) {
    return results.sweep().design().set(row.whole("set_id"));
  }

  /** The rows of all these scenarios' sets. */
  public static List<Row> sets(List<Scenario> scenarios) {
    return scenarios.stream().flatMap(scenario -> scenario.rows.stream()).toList();
  }

  /** A sentence that says so, if the scenarios leave some sets out; otherwise nothing. */
  public static String leftOut(Results results, List<Scenario> scenarios) {
    int shown = sets(scenarios).size();
    int sets = results.sweep().design().size();
    return shown == sets
        ? ""
        : " The figures and tables draw on %s of the %s; set_outcomes has them all."
            .formatted(Words.whole(shown), Words.count(sets, "set"));
  }

  /** Numbers are rounded, unless two scenarios would then share a label. */
  private static String label(Values set, List<Parameter> differing, boolean inFull) {
    String label =
        differing.stream()
            .filter(set::has)
            .map(parameter -> Words.valued(parameter, text(set.get(parameter), inFull)))
            .collect(joining(", "));
    return label.isEmpty() ? ONLY : label;
  }

  private static String text(Object value, boolean inFull) {
    if (value instanceof List<?> items) {
      return items.stream().map(item -> text(item, inFull)).collect(joining(", ", "[", "]"));
    }
    return value instanceof Double real && !inFull
        ? Words.number(real)
        : Objects.toString(value).replaceFirst("\\.0$", "");
  }
}
