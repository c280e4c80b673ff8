package org.schistosweep.config;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schistosweep.model.Parameter;
import org.schistosweep.setfile.SetRows;
import org.schistosweep.sweep.BadInputException;

/** The sets of {@code design.rows}, which is also how a resolved config carries a file's. */
record InlineRows(List<Parameter> columns, List<List<Entry>> rows) implements SetRows {
  static InlineRows read(List<Parameter> columns, Entry list) {
    List<Entry> rows = list.someItems();
    for (Entry row : rows) {
      if (row.items().size() != columns.size()) {
        throw row.refusal(
            "this row has %s values for %s columns; give one for each of %s, as in rows = [[1, 2], [3, 4]]"
                .formatted(row.items().size(), columns.size(), DesignReader.COLUMNS));
      }
    }
    return new InlineRows(columns, rows.stream().map(Entry::items).toList());
  }

  @Override
  public int count() {
    return rows.size();
  }

  @Override
  public @Nullable Object value(int row, int column) {
    Entry cell = cell(row, column);
    return cell.isNull() ? null : ValueReader.read(cell, columns.get(column).domain());
  }

  @Override
  public BadInputException refusal(int row, int column, String problem) {
    Entry cell = cell(row, column);
    return cell.refusal(cell.key() + " " + problem);
  }

  private Entry cell(int row, int column) {
    Entry cell = rows.get(row).get(column);
    return new Entry(
        columns.get(column).name() + " in row " + (row + 1), cell.value(), cell.sources());
  }
}
