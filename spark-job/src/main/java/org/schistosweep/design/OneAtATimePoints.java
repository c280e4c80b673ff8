package org.schistosweep.design;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;
import org.schistosweep.sweep.Label;

/** The baseline, which changes nothing, and then a point for each value of each axis. */
public record OneAtATimePoints(List<GridAxis> axes) implements Points {
  /** Copies the axes. */
  public OneAtATimePoints {
    axes = List.copyOf(axes);
  }

  /** A position on one of the axes. */
  private record Change(int column, int position) {}

  /** What a point changes, if it is not the baseline. */
  private @Nullable Change change(int point) {
    int position = point - 1;
    for (int column = 0; position >= 0; column++) {
      if (position < axes.get(column).values().size()) {
        return new Change(column, position);
      }
      position -= axes.get(column).values().size();
    }
    return null;
  }

  @Override
  public List<Parameter> parameters() {
    return axes.stream().map(GridAxis::parameter).toList();
  }

  @Override
  public int count() {
    return 1 + axes.stream().mapToInt(axis -> axis.values().size()).sum();
  }

  @Override
  public @Nullable Object value(int point, int column) {
    Change change = change(point);
    return change == null || change.column != column
        ? null
        : axes.get(column).values().get(change.position);
  }

  /** A changed value takes the place of the grid's whole list, so it joins only the first. */
  @Override
  public boolean joins(int point, Values base, Grid grid) {
    Change change = change(point);
    if (change == null) {
      return true;
    }
    Parameter parameter = axes.get(change.column).parameter();
    return grid.model().uses(base, parameter)
        && base.get(parameter).equals(grid.axis(parameter).values().get(0));
  }

  @Override
  public List<Label> labels() {
    return List.of(Label.VARIED_PARAMETER, Label.VARIED_VALUE);
  }

  @Override
  public @Nullable Object label(int point, Label label) {
    Change change = change(point);
    if (label == Label.VARIED_PARAMETER) {
      return change == null ? Label.BASELINE : axes.get(change.column).parameter().name();
    }
    if (change == null) {
      return null;
    }
    return value(point, change.column) instanceof Number number
        ? number.doubleValue()
        : change.position + 1.0;
  }
}
