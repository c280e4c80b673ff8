package org.schistosweep.design;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;
import org.schistosweep.sweep.Label;

/**
 * The rows of the user's own table.
 *
 * @param parameters may begin with choices of structure
 * @param rows a value is null only where the row's structure does not use it
 */
public record ListedPoints(List<Parameter> parameters, List<List<@Nullable Object>> rows)
    implements Points {
  @Override
  public int count() {
    return rows.size();
  }

  @Override
  public @Nullable Object value(int point, int column) {
    return rows.get(point).get(column);
  }

  /** The same rows with only some of their columns. */
  public ListedPoints only(Predicate<Parameter> kept) {
    List<Parameter> columns = parameters.stream().filter(kept).toList();
    List<List<@Nullable Object>> narrower = new ArrayList<>();
    for (List<@Nullable Object> row : rows) {
      List<@Nullable Object> values = new ArrayList<>();
      columns.forEach(column -> values.add(row.get(parameters.indexOf(column))));
      narrower.add(values);
    }
    return new ListedPoints(columns, narrower);
  }

  /** The structures that the rows name, in order of first use; empty if they name none. */
  public Optional<List<Values>> structures(Model model) {
    return model.structure().contains(parameters.get(0))
        ? Optional.of(rows.stream().map(row -> structure(model, row)).distinct().toList())
        : Optional.empty();
  }

  /** The structure that a row names, with the default for each choice that has no column. */
  private Values structure(Model model, List<@Nullable Object> row) {
    Values structure = Values.DEFAULTS;
    for (int i = 0; i < parameters.size() && model.structure().contains(parameters.get(i)); i++) {
      structure = structure.with(parameters.get(i), requireNonNull(row.get(i)));
    }
    return structure;
  }

  /** A row that names its structure joins only the sets of that structure. */
  @Override
  public boolean joins(int point, Values base, Grid grid) {
    List<Parameter> structure = grid.model().structure();
    for (int i = 0; i < parameters.size() && structure.contains(parameters.get(i)); i++) {
      if (!base.get(parameters.get(i)).equals(value(point, i))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public List<Label> labels() {
    return List.of(Label.INPUT_ROW);
  }

  @Override
  public Object label(int point, Label label) {
    return point + 1;
  }
}
