package org.schistosweep.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.ParquetColumns;
import org.schistosweep.storage.StorageException;
import org.schistosweep.storage.StoredTable;

/** Reads the single-file tables of a folder that holds no sweep, such as a fit's. */
public record SmallTables(Folder folder, Manifest manifest) {
  /** The whole of one table. */
  public List<Row> read(String table) {
    List<String> columns =
        manifest.table(table).columns().stream().map(column -> column.split(" ", 2)[0]).toList();
    Map<String, Integer> places = Row.places(columns);
    String file = StoredTable.onlyFile(table);
    List<Row> rows = new ArrayList<>();
    try {
      ParquetColumns.read(folder, file, columns, values -> rows.add(new Row(places, values)));
    } catch (IOException e) {
      throw new StorageException(
          "%s/%s cannot be read (%s); run the command that made it again, which mends it"
              .formatted(folder, file, StorageException.reason(e)));
    }
    return rows;
  }
}
