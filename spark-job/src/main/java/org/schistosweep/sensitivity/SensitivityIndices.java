package org.schistosweep.sensitivity;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.schistosweep.design.VariedDesign;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.RowWriter;
import org.schistosweep.storage.StoredTable;
import org.schistosweep.sweep.Analysis;
import org.schistosweep.sweep.Sweep;
import org.schistosweep.verdicts.Script;

/** Makes and prints a sweep's tables of indices. A sweep that analyses no outcome has none. */
public final class SensitivityIndices {
  private static final String ANALYSED = "analysed.sql";

  private SensitivityIndices() {}

  /** Works out the tables from the session's views of the sets and the model's rows. */
  public static SortedMap<String, StoredTable> storeIn(
      Sweep sweep, SparkSession session, Folder folder) throws IOException {
    SortedMap<String, StoredTable> tables = new TreeMap<>();
    List<String> names = Analysis.outcomesOf(sweep);
    if (!names.isEmpty() && sweep.design() instanceof VariedDesign design) {
      Outcomes outcomes = new Outcomes(analysed(sweep, session), names, design);
      for (IndexTable table : IndexTable.of(design.points())) {
        IndexRows rows = new IndexRows(table, sweep, design);
        StructType schema = rows.schema(session.table("parameter_sets").schema());
        tables.put(
            table.tableName(),
            RowWriter.write(folder, table.tableName(), schema, rows.rows(outcomes).iterator()));
      }
    }
    return tables;
  }

  /** The model's first table, or what the model's own query makes of it. */
  private static Dataset<Row> analysed(Sweep sweep, SparkSession session) {
    return Script.find(sweep.model(), ANALYSED)
        .map(script -> session.sql(script.text(), Script.arguments(sweep)))
        .orElseGet(() -> session.table(Analysis.table(sweep.model()).name()));
  }

  /** Whether a null of this outcome means that it never came, which is later than any value. */
  public static boolean mayNeverCome(Sweep sweep, String outcome) {
    return Script.find(sweep.model(), ANALYSED)
        .filter(script -> script.text().contains(Outcomes.NEVER + outcome))
        .isPresent();
  }

  /** Prints the start of the main table, from the session's view of it. */
  public static void print(
      Sweep sweep, SparkSession session, PrintWriter out, Consumer<String> say) {
    if (!Analysis.outcomesOf(sweep).isEmpty() && sweep.design() instanceof VariedDesign design) {
      new IndexSummary(IndexTable.of(design.points()).get(0), session).print(out, say);
    }
  }
}
