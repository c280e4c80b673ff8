package org.schistosweep.verdicts;

import static org.apache.spark.sql.functions.lit;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.schistosweep.model.Table;
import org.schistosweep.storage.PieceWriter;
import org.schistosweep.sweep.FolderModel;
import org.schistosweep.sweep.Sweep;

/** Lets today's SQL run on a folder that began before its model had all of today's columns. */
public final class LaterColumns {
  private LaterColumns() {}

  /** Adds to the session's views each column that they lack as nulls, and each table as empty. */
  public static void show(Sweep sweep, SparkSession session) {
    if (!(sweep.model() instanceof FolderModel model)) {
      return;
    }
    for (Table table : model.newest().tables()) {
      Dataset<Row> rows =
          session.catalog().tableExists(table.name())
              ? session.table(table.name())
              : session.emptyDataFrame();
      for (String column : PieceWriter.columns(table)) {
        String[] nameAndType = column.split(" ", 2);
        if (!List.of(rows.columns()).contains(nameAndType[0])) {
          rows = rows.withColumn(nameAndType[0], lit(null).cast(nameAndType[1]));
        }
      }
      rows.createOrReplaceTempView(table.name());
    }
  }
}
