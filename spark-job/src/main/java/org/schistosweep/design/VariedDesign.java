package org.schistosweep.design;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;
import org.schistosweep.sweep.Design;
import org.schistosweep.sweep.Label;

/** {@link Points} crossed with the sets of a grid, which are called the base sets. */
public final class VariedDesign implements Design {
  private static final long serialVersionUID = 1L;

  private final Model model;
  private final GridDesign bases;
  private final Points points;
  private final Parameter[] columns;
  private final Parameter[] listed;
  private final PointGroups groups;
  private final KeptCombinations kept;

  /** Each base set's number among those of its structure, under a posterior; otherwise empty. */
  private final int[] combinations;

  /** The grid's combinations times the points must fit an int. */
  public VariedDesign(Grid grid, Points points) {
    this.points = points;
    model = grid.model();
    List<Parameter> varied = points.parameters();
    columns = varied.toArray(Parameter[]::new);
    listed =
        grid.axes().stream()
            .filter(axis -> axis.values().size() > 1 && grid.uses(axis.parameter()))
            .map(GridAxis::parameter)
            .toArray(Parameter[]::new);
    List<Constraint> onPoints =
        grid.constraints().stream()
            .filter(each -> varied.contains(each.left()) || varied.contains(each.right()))
            .toList();
    List<Constraint> onBases =
        grid.constraints().stream().filter(each -> !onPoints.contains(each)).toList();
    bases = new Grid(model, grid.structures(), grid.axes(), onBases).design();
    groups = new PointGroups(points, model.sharedParameters(), bases.size());
    BitSet bits = new BitSet();
    combinations = new int[points.draws().isPresent() ? bases.size() : 0];
    Map<List<Object>, Integer> counts = new HashMap<>();
    for (int id = 0; id < bases.size(); id++) {
      Values base = bases.set(id);
      if (combinations.length > 0) {
        combinations[id] =
            counts.merge(model.structure().stream().map(base::get).toList(), 1, Integer::sum) - 1;
      }
      List<Constraint> binding =
          onPoints.stream()
              .filter(each -> model.uses(base, each.left()) && model.uses(base, each.right()))
              .toList();
      for (int group = 0; group < groups.count(); group++) {
        for (int i = 0; i < groups.size(group); i++) {
          int point = groups.member(group, i);
          if (points.joins(point, base, grid) && meets(binding, base, point)) {
            bits.set(groups.first(group, id) + i);
          }
        }
      }
    }
    kept = new KeptCombinations(bits);
  }

  private boolean meets(List<Constraint> constraints, Values base, int point) {
    if (constraints.isEmpty()) {
      return true;
    }
    Values set = joined(base, point);
    return constraints.stream()
        .allMatch(each -> each.relation().holds(set.real(each.left()), set.real(each.right())));
  }

  private Values joined(Values base, int point) {
    Values set = base;
    for (int column = 0; column < columns.length; column++) {
      Object value = points.value(point, column);
      if (value != null && model.uses(base, columns[column])) {
        set = set.with(columns[column], value);
      }
    }
    return set;
  }

  /** The rows of values. */
  public Points points() {
    return points;
  }

  /**
   * The grid's own sets. Under a posterior the structure comes with the draw, so there is one for
   * each combination of the lists, and its structure means nothing.
   */
  public Design bases() {
    if (combinations.length == 0) {
      return bases;
    }
    SortedMap<Integer, Values> first = new TreeMap<>();
    for (int id = 0; id < combinations.length; id++) {
      first.putIfAbsent(combinations[id], bases.set(id));
    }
    return Design.of(List.copyOf(first.values()));
  }

  /** The parameters that have several values in the grid. */
  public List<Parameter> listed() {
    return List.of(listed);
  }

  /** Which of the {@link #points()} a set has. */
  public int point(int setId) {
    return groups.point(kept.combination(setId));
  }

  /** Which of the {@link #bases()} a set has. */
  public int base(int setId) {
    int base = groups.base(kept.combination(setId));
    return combinations.length == 0 ? base : combinations[base];
  }

  @Override
  public int size() {
    return kept.size();
  }

  @Override
  public Values set(int setId) {
    return decode(kept.combination(setId));
  }

  private Values decode(int combination) {
    return joined(bases.set(groups.base(combination)), groups.point(combination));
  }

  @Override
  public List<Label> labels() {
    return points.labels();
  }

  @Override
  public @Nullable Object label(int setId, Label label) {
    return label == Label.COMBINATION ? (Object) base(setId) : points.label(point(setId), label);
  }

  @Override
  public OptionalInt draw(int setId) {
    return points.sharesSeeds() ? OptionalInt.empty() : OptionalInt.of(point(setId));
  }

  /** Gives one set, with its point, for each combination of the shared parameters. */
  public void forEachShared(ObjIntConsumer<Values> action) {
    int[] runs = bases.sharedRuns();
    for (int group = 0; group < groups.count(); group++) {
      for (int run = 0; run + 1 < runs.length; run++) {
        int at = kept.next(groups.first(group, runs[run]));
        if (at >= 0 && at < groups.first(group, runs[run + 1])) {
          action.accept(decode(at), groups.point(at));
        }
      }
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof VariedDesign that
        && bases.equals(that.bases)
        && points.equals(that.points)
        && kept.equals(that.kept);
  }

  @Override
  public int hashCode() {
    return Objects.hash(bases, points, kept);
  }
}
