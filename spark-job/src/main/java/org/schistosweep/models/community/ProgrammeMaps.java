package org.schistosweep.models.community;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.schistosweep.model.Parameter;
import org.schistosweep.report.Axis;
import org.schistosweep.report.Block;
import org.schistosweep.report.Figure;
import org.schistosweep.report.Results;
import org.schistosweep.report.Rows;
import org.schistosweep.report.Section;

/** Maps of the verdicts over the two parameters that have the most values. */
final class ProgrammeMaps {
  /** With more values than this on a side, as in a sample, a map cannot be read. */
  private static final int MOST_LEVELS = 41;

  private static final int MOST_MAPS = 24;

  private ProgrammeMaps() {}

  /** Nothing unless two numbers are crossed. */
  static Optional<Section> section(Results results, SetLabels labels, List<Outlook> cells) {
    List<Parameter> axes =
        labels.varying().stream()
            .filter(one -> cells.stream().allMatch(cell -> cell.set().get(one) instanceof Number))
            .filter(one -> levels(cells, one) <= MOST_LEVELS)
            .sorted(comparingLong(one -> -levels(cells, one)))
            .limit(2)
            .toList();
    if (axes.size() < 2) {
      return Optional.empty();
    }
    List<Parameter> rest = labels.varying().stream().filter(one -> !axes.contains(one)).toList();
    Map<String, List<Outlook>> maps =
        cells.stream()
            .collect(
                groupingBy(cell -> labels.values(cell.set(), rest), LinkedHashMap::new, toList()));
    maps.values().removeIf(own -> !isCrossed(own, axes));
    Rows rows = new Rows("others", "x", "y", "chance", "years", "overshoot", "overshoots");
    maps.entrySet().stream()
        .limit(MOST_MAPS)
        .forEach(map -> map.getValue().forEach(cell -> add(rows, map.getKey(), cell, axes)));
    return rows.isEmpty() ? Optional.empty() : Optional.of(section(results, rows, axes));
  }

  private static long levels(List<Outlook> cells, Parameter parameter) {
    return cells.stream().map(cell -> cell.set().get(parameter)).distinct().count();
  }

  /** Whether both axes vary, and most of their combinations are there. */
  private static boolean isCrossed(List<Outlook> cells, List<Parameter> axes) {
    long across = levels(cells, axes.get(0));
    long down = levels(cells, axes.get(1));
    return across > 1 && down > 1 && 2L * cells.size() > across * down;
  }

  private static void add(Rows rows, String others, Outlook cell, List<Parameter> axes) {
    rows.add(
        others,
        cell.set().real(axes.get(0)),
        cell.set().real(axes.get(1)),
        cell.real("chance_of_goal"),
        cell.real("median_years_to_goal"),
        cell.real("overshoot"),
        cell.real("overshoot_low") > 1);
  }

  private static Section section(Results results, Rows rows, List<Parameter> axes) {
    Axis x = Axis.levels("x", Axis.label(axes.get(0)));
    Axis y = Axis.levels("y", Axis.label(axes.get(1)));
    String goal = ProgrammeAnswer.goal(results.sweep().settings());
    List<Figure> figures =
        List.of(
            new Figure(
                    "Chance of " + goal,
                    "The percentage of villages that reach it, of those with somebody to survey.",
                    rows,
                    x,
                    y)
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
                    "The highest mean egg count after the last round, as a multiple of year 0's. In a grey cell there was none, or the last had not come by the end.",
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
