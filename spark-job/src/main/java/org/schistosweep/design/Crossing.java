package org.schistosweep.design;

import java.io.Serializable;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;

/** Every combination of some axes, numbered like the digits of a number: the last runs fastest. */
public record Crossing(List<GridAxis> axes) implements Serializable {
  /** Copies the axes. */
  public Crossing {
    axes = List.copyOf(axes);
  }

  /** The number of combinations, as a double because a mistyped grid can overflow a long. */
  public double count() {
    double count = 1;
    for (GridAxis axis : axes) {
      count *= axis.values().size();
    }
    return count;
  }

  /** Adds one combination's values to a set. */
  public Values addTo(Values set, int combination) {
    int rest = combination;
    Values result = set;
    for (int i = axes.size() - 1; i >= 0; i--) {
      GridAxis axis = axes.get(i);
      if (!axis.isDefault()) {
        result = result.with(axis.parameter(), axis.values().get(rest % axis.values().size()));
        rest /= axis.values().size();
      }
    }
    return result;
  }

  /** The axis of a parameter that has one. */
  GridAxis axis(Parameter parameter) {
    return axes.get(indexOf(parameter));
  }

  boolean has(Parameter parameter) {
    return indexOf(parameter) >= 0;
  }

  /** Maps a combination to its position on a parameter's axis. */
  IntUnaryOperator positionOn(Parameter parameter) {
    int stride = (int) new Crossing(axes.subList(indexOf(parameter) + 1, axes.size())).count();
    int size = axis(parameter).values().size();
    return combination -> combination / stride % size;
  }

  private int indexOf(Parameter parameter) {
    return axes.stream().map(axis -> axis.parameter().name()).toList().indexOf(parameter.name());
  }
}
