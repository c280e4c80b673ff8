package org.schistosweep.design;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;
import org.schistosweep.sweep.Label;

/**
 * Draws from a fit's posterior, which count equally. Each has its own seeds.
 *
 * @param table a row a draw, beginning with its structure
 */
public record PosteriorDraws(ListedPoints table) implements Points {
  @Override
  public List<Parameter> parameters() {
    return table.parameters();
  }

  @Override
  public int count() {
    return table.count();
  }

  @Override
  public @Nullable Object value(int point, int column) {
    return table.value(point, column);
  }

  @Override
  public boolean joins(int point, Values base, Grid grid) {
    return table.joins(point, base, grid);
  }

  @Override
  public Optional<ListedPoints> draws() {
    return Optional.of(table);
  }

  @Override
  public boolean sharesSeeds() {
    return false;
  }

  @Override
  public List<Label> labels() {
    return List.of(Label.DRAW, Label.COMBINATION);
  }

  @Override
  public Object label(int point, Label label) {
    return point;
  }
}
