package org.schistosweep.models.immunity;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.schistosweep.report.Axis;
import org.schistosweep.report.Figure;
import org.schistosweep.report.Row;
import org.schistosweep.report.Rows;
import org.schistosweep.report.Section;
import org.schistosweep.report.Words;

/**
 * The pass fraction over each pair of the parameters that vary. A cell takes the best of its sets,
 * so the maps suit any design, and their size does not grow with the number of sets.
 */
final class Maps {
  /** About 2.5 MB of the page. Parameters are left out, the last first, to stay below it. */
  private static final int MAX_CELLS = 100_000;

  private final Rules rules;
  private final Standings standings;
  private final List<Levels> all;
  private final List<Levels> axes;

  /** For each structure, the cells of each two axes. An axis with itself is its own margin. */
  private final Map<Structure, Cell[][][]> cells = new LinkedHashMap<>();

  private final class Cell {
    private final double[] highest = new double[rules.stages().size()];
    private final int[] accepted = new int[highest.length];
    private int sets;

    void add(double[] fractions, boolean[] isAccepted) {
      sets++;
      for (int stage = 0; stage < highest.length; stage++) {
        highest[stage] = Math.max(highest[stage], fractions[stage]);
        accepted[stage] += isAccepted[stage] ? 1 : 0;
      }
    }
  }

  Maps(Rules rules, Standings standings) {
    this.rules = rules;
    this.standings = standings;
    all = standings.levels();
    int kept = all.size();
    while (kept > 2 && mostCells(all.subList(0, kept)) > MAX_CELLS) {
      kept--;
    }
    axes = all.subList(0, kept);
  }

  private long mostCells(List<Levels> some) {
    long places = some.stream().mapToLong(Levels::size).sum();
    long own = some.stream().mapToLong(axis -> (long) axis.size() * axis.size()).sum();
    return (places * places - own) * standings.best().size() * rules.stages().size();
  }

  Optional<Section> section() {
    if (axes.isEmpty()) {
      return Optional.empty();
    }
    standings
        .best()
        .forEach(set -> cells.put(Structure.of(set), new Cell[axes.size()][axes.size()][]));
    List<String> passes = rules.stages().stream().map(stage -> stage.of("pass")).toList();
    List<String> accepts = rules.stages().stream().map(stage -> stage.of("accepted")).toList();
    List<String> columns = new ArrayList<>(passes);
    columns.addAll(accepts);
    axes.forEach(axis -> columns.add(axis.parameter().name()));
    standings.forEachSet(columns, set -> add(set, passes, accepts));
    Figure figure = figure();
    if (figure.rows().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Section(
            "Where it fits",
            "Pick a structure, and a parameter to run across the maps. Each map sets it against another parameter that varies."
                + leftOut(),
            figure));
  }

  private String leftOut() {
    List<String> names =
        all.stream().skip(axes.size()).map(axis -> axis.parameter().name()).toList();
    return names.isEmpty() ? "" : " To keep the page small, " + Words.list(names) + " got no map.";
  }

  private void add(Row set, List<String> passes, List<String> accepts) {
    Cell[][][] own = requireNonNull(cells.get(Structure.of(set)));
    double[] fractions = passes.stream().mapToDouble(set::real).toArray();
    boolean[] accepted = new boolean[accepts.size()];
    for (int stage = 0; stage < accepted.length; stage++) {
      accepted[stage] = set.flag(accepts.get(stage));
    }
    int[] places = axes.stream().mapToInt(axis -> place(axis, set)).toArray();
    for (int x = 0; x < places.length; x++) {
      for (int y = 0; y < places.length; y++) {
        if (places[x] >= 0 && places[y] >= 0) {
          int rows = axes.get(y).size();
          if (own[x][y] == null) {
            own[x][y] = new Cell[axes.get(x).size() * rows];
          }
          int index = places[x] * rows + places[y];
          if (own[x][y][index] == null) {
            own[x][y][index] = new Cell();
          }
          own[x][y][index].add(fractions, accepted);
        }
      }
    }
  }

  private static int place(Levels axis, Row set) {
    double value = set.real(axis.parameter().name());
    return Double.isNaN(value) ? -1 : axis.place(value);
  }

  private Figure figure() {
    Rows rows =
        new Rows(
            Structure.CHOICE,
            Rules.CHOICE,
            "x_parameter",
            "y_parameter",
            "x",
            "y",
            "sets",
            "accepted",
            "highest_pass_fraction");
    cells.forEach(
        (structure, own) -> {
          for (int x = 0; x < own.length; x++) {
            boolean alone = Arrays.stream(own[x]).filter(Maps::saysSomething).count() == 1;
            for (int y = 0; y < own.length; y++) {
              if (saysSomething(own[x][y]) && (x != y || alone)) {
                addMap(rows, structure.label(), x, y, own[x][y]);
              }
            }
          }
        });
    return new Figure(
            "Pass fraction over the parameters",
            "A cell shows the highest pass fraction among the sets with those two values, whatever their other parameters. A blank has no set. A binned axis is labelled with its bins' centres.",
            rows,
            Axis.levels("x", "x_parameter"),
            Axis.levels("y", "y_parameter"))
        .colour(Axis.share("highest_pass_fraction", "Surveys that pass"))
        .choose(Structure.CHOICE, Structure.CHOICE_LABEL)
        .choose(Rules.CHOICE, Rules.CHOICE_LABEL)
        .choose("x_parameter", "Across")
        .panels("y_parameter")
        .cells()
        .rings("accepted", "holds an accepted set");
  }

  private static boolean saysSomething(Cell @Nullable [] map) {
    return map != null && Arrays.stream(map).filter(cell -> cell != null).count() > 1;
  }

  private void addMap(Rows rows, String structure, int x, int y, Cell[] map) {
    Levels across = axes.get(x);
    Levels up = axes.get(y);
    String acrossLabel = across.label();
    String upLabel = x == y ? "" : up.label();
    for (int stage = 0; stage < rules.stages().size(); stage++) {
      for (int index = 0; index < map.length; index++) {
        Cell cell = map[index];
        if (cell != null) {
          rows.add(
              structure,
              rules.stages().get(stage).name(),
              acrossLabel,
              upLabel,
              across.names()[index / up.size()],
              x == y ? "all sets" : (Object) up.names()[index % up.size()],
              cell.sets,
              cell.accepted[stage],
              cell.highest[stage]);
        }
      }
    }
  }
}
