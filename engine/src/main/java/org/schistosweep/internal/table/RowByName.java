package org.schistosweep.internal.table;

import java.util.List;
import org.schistosweep.model.Column;

/**
 * Builds one row by the names of its columns, so that adding or moving a column cannot put a value
 * under the wrong heading.
 */
public final class RowByName {
  private final List<Column> columns;
  private final double[] values;
  private final boolean[] given;

  /** An empty row of these columns. */
  public RowByName(List<Column> columns) {
    this.columns = columns;
    values = new double[columns.size()];
    given = new boolean[columns.size()];
  }

  /** Sets a number; NaN is stored as null. */
  public RowByName set(String column, double value) {
    for (int index = 0; index < values.length; index++) {
      if (columns.get(index).name().equals(column)) {
        values[index] = value;
        given[index] = true;
        return this;
      }
    }
    throw new IllegalArgumentException(
        "there is no column " + column + ", only " + columns.stream().map(Column::name).toList());
  }

  /** Sets a text. */
  public RowByName set(String column, String text) {
    return set(column, Column.code(text));
  }

  /** Sets a flag. */
  public RowByName set(String column, boolean flag) {
    return set(column, flag ? 1 : 0);
  }

  /**
   * The values in the order of the columns.
   *
   * @throws IllegalStateException if a column was left out
   */
  public double[] values() {
    for (int index = 0; index < given.length; index++) {
      if (!given[index]) {
        throw new IllegalStateException("the row has no value for " + columns.get(index).name());
      }
    }
    return values;
  }
}
