package org.schistosweep.spark;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Inventory;
import org.schistosweep.storage.StoredTable;

/** Makes stored tables visible to Spark SQL, without reading them. */
public record Views(SparkSession session, Folder folder) {
  /** Spark would otherwise take brackets and stars in a folder's name for a pattern. */
  private static final String GLOB_OPTION = "__globPaths__";

  /** Shows a table that is a single file. */
  public void show(String name, StoredTable table) {
    showAs(name, name, table);
  }

  /** The same, under another name. */
  public void showAs(String view, String name, StoredTable table) {
    read(table, List.of(StoredTable.onlyFile(name))).createOrReplaceTempView(view);
  }

  /** Shows the rows of the inventory's pieces, and no others. */
  public void show(String name, StoredTable table, Inventory inventory) {
    if (inventory.isTidy() && !inventory.pieces().isEmpty()) {
      // One listing is quicker than a request for each file, but a file may have come since.
      Dataset<Row> listed = read(table, List.of(name));
      if (listed.inputFiles().length == inventory.pieces().size()) {
        listed.createOrReplaceTempView(name);
        return;
      }
    }
    read(table, inventory.pieces().stream().map(piece -> name + "/" + piece.fileName()).toList())
        .createOrReplaceTempView(name);
  }

  private Dataset<Row> read(StoredTable table, List<String> paths) {
    return session
        .read()
        .schema(
            table.columns().stream()
                .map(column -> "`" + column.replaceFirst(" ", "` "))
                .collect(Collectors.joining(", ")))
        .option(GLOB_OPTION, false)
        .option("parquet.page.verify-checksum.enabled", true)
        // Parquet's checksums are enough, and Hadoop's own .crc files may be out of date.
        .option("fs.file.impl", RawLocalFileSystem.class.getName())
        .option("fs.file.impl.disable.cache", true)
        .parquet(paths.stream().map(folder::hadoopPath).toArray(String[]::new));
  }
}
