package org.schistosweep.storage;

import com.typesafe.config.Config;
import java.util.List;
import java.util.Map;
import org.schistosweep.model.Column;

/**
 * What the manifest says of one table.
 *
 * @param columns each column's name and Spark SQL type
 * @param simulated whether it has a file for each piece of work; any other table is a single file
 * @param files how many files it had when the sweep was completed; 0 until then
 */
public record StoredTable(List<String> columns, boolean simulated, int files) {
  /** Copies the columns. */
  public StoredTable {
    columns = List.copyOf(columns);
  }

  /** The name of a table's only file, if it is not simulated. */
  public static String onlyFile(String table) {
    return table + "/" + table + ".parquet";
  }

  /** A column's name and Spark SQL type. */
  public static String describe(Column column) {
    return column.name()
        + switch (column.type()) {
          case FLAG -> " BOOLEAN";
          case WHOLE -> " INT";
          case REAL -> " DOUBLE";
          case TEXT -> " STRING";
        };
  }

  static StoredTable of(Config json) {
    return new StoredTable(
        json.getStringList("columns"), json.getBoolean("simulated"), json.getInt("files"));
  }

  Map<String, Object> toJson() {
    return Map.of("columns", columns, "simulated", simulated, "files", files);
  }
}
