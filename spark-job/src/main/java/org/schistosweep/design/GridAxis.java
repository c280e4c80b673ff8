package org.schistosweep.design;

import java.io.Serializable;
import java.util.List;
import org.schistosweep.model.Parameter;

/** The distinct values that a grid gives one parameter. */
public record GridAxis(Parameter parameter, List<Object> values) implements Serializable {
  /** Copies the values. */
  public GridAxis {
    values = List.copyOf(values);
  }

  /** Whether it holds the parameter's default and nothing else. */
  public boolean isDefault() {
    return values.equals(List.of(parameter.defaultValue()));
  }
}
