package org.schistosweep.setfile;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schistosweep.model.Parameter;
import org.schistosweep.sweep.BadInputException;

/** The cells of a table of sets, in a file or in the config itself. */
public interface SetRows {
  /** The parameter or choice of structure in each column. */
  List<Parameter> columns();

  /** The number of rows, at least 1. */
  int count();

  /** A value of its column's domain; null if the cell is empty. */
  @Nullable Object value(int row, int column);

  /** A message that names the cell, and goes on with the problem. */
  BadInputException refusal(int row, int column, String problem);
}
