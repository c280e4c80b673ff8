package org.schistosweep.models.community;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;
import org.schistosweep.report.Axis;
import org.schistosweep.report.Block;
import org.schistosweep.report.Figure;
import org.schistosweep.report.Results;
import org.schistosweep.report.Row;
import org.schistosweep.report.Rows;
import org.schistosweep.report.Section;

/** Maps of the verdicts over the two parameters that have the most values. */
final class ProgrammeMaps {
  /** With more values than this on a side, as in a sample, a map cannot be read. */
  private static final int MOST_LEVELS = 41;

  private static final int MOST_MAPS = 24;

  private record Cell(Values set, Row row) {}

  private ProgrammeMaps() {}

  /** Nothing unless two numbers are crossed. */
  static Optional<Section> section(Results results) {
    List<Cell> cells = cells(results);
    SetLabels labels = new SetLabels(results.sweep());
    List<Parameter> axes =
        labels.varying().stream()
            .filter(one -> cells.stream().allMatch(cell -> cell.set.get(one) instanceof Number))
            .filter(one -> levels(cells, one) <= MOST_LEVELS)
            .sorted(comparingLong(one -> -levels(cells, one)))
            .limit(2)
            .toList();
    if (axes.size() < 2) {
      return Optional.empty();
    }
    List<Parameter> rest = labels.varying().stream().filter(one -> !axes.contains(one)).toList();
    Map<String, List<Cell>> maps =
        cells.stream()
            .collect(
                groupingBy(cell -> labels.values(cell.set, rest), LinkedHashMap::new, toList()));
    maps.values().removeIf(own -> !isCrossed(own, axes));
    Rows rows = new Rows("others", "x", "y", "chance", "years", "overshoot", "overshoots");
    maps.entrySet().stream()
        .limit(MOST_MAPS)
        .forEach(map -> map.getValue().forEach(cell -> add(rows, map.getKey(), cell, axes)));
    return rows.isEmpty() ? Optional.empty() : Optional.of(section(results, rows, axes));
  }

  private static List<Cell> cells(Results results) {
    List<Cell> cells = new ArrayList<>();
    String key = Outlook.key(results);
    results.forEach(
        Outlook.table(results, "programmes"),
        List.of(key, "chance_of_goal", "median_years_to_goal", "overshoot", "overshoot_low"),
        row -> {
          if (row.whole(key) < Outlook.MOST) {
            cells.add(new Cell(results.sweep().design().set(row.whole(key)), row));
          }
        });
    return cells;
  }

  private static long levels(List<Cell> cells, Parameter parameter) {
    return cells.stream().map(cell -> cell.set.get(parameter)).distinct().count();
  }

  /** Whether both axes vary, and most of their combinations are there. */
  private static boolean isCrossed(List<Cell> cells, List<Parameter> axes) {
    long across = levels(cells, axes.get(0));
    long down = levels(cells, axes.get(1));
    return across > 1 && down > 1 && 2L * cells.size() > across * down;
  }

  private static void add(Rows rows, String others, Cell cell, List<Parameter> axes) {
    rows.add(
        others,
        cell.set.real(axes.get(0)),
        cell.set.real(axes.get(1)),
        cell.row.real("chance_of_goal"),
        cell.row.real("median_years_to_goal"),
        cell.row.real("overshoot"),
        cell.row.real("overshoot_low") > 1);
  }

  private static Section section(Results results, Rows rows, List<Parameter> axes) {
    Axis x = Axis.levels("x", Axis.label(axes.get(0)));
    Axis y = Axis.levels("y", Axis.label(axes.get(1)));
    String goal = ProgrammeAnswer.goal(results.sweep().settings());
    List<Figure> figures =
        List.of(
            new Figure("Chance of " + goal, "The percentage of villages that reach it.", rows, x, y)
                .colour(Axis.share("chance", "Villages that reach the goal"))
                .cells(),
            new Figure(
                    "Years to " + goal,
                    "The year by which half of the villages have reached it. In a grey cell, fewer than half do.",
                    rows,
                    x,
                    y)
                .colour(Axis.linear("years", "Median years"))
                .cells(),
            new Figure(
                    "Overshoot",
                    "The highest mean egg count after the last round, as a multiple of year 0's. A grey cell has no round.",
                    rows,
                    x,
                    y)
                .colour(Axis.linear("overshoot", "Times year 0's"))
                .cells()
                .rings("overshoots", "its 95% interval is above 1"));
    return new Section(
        "Two parameters at once",
        "Each cell is one programme in one setting.",
        figures.stream()
            .<Block>map(figure -> figure.setting("others").choose("others", "With"))
            .toList());
  }
}
