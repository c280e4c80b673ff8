package org.schistosweep.sensitivity;

import static org.schistosweep.sensitivity.IndexRows.HIGH;
import static org.schistosweep.sensitivity.IndexRows.LOW;
import static org.schistosweep.sensitivity.IndexRows.OUTCOME;
import static org.schistosweep.sensitivity.IndexRows.PARAMETER;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.schistosweep.console.Terminal;
import org.schistosweep.query.Format;
import org.schistosweep.query.Printer;

/**
 * What a run prints of a table of indices. A pipe gets the first rows. A terminal has just been
 * told which parameters matter, so it gets the table only if all of that is short.
 */
record IndexSummary(IndexTable table, SparkSession session) {
  private static final int MOST_ROWS = 80;
  private static final int MOST_AT_A_TERMINAL = 24;

  void print(PrintWriter out, Consumer<String> say) {
    Dataset<Row> all = session.table(table.tableName());
    String first = table.indices().get(0);
    List<Row> rows = all.where(all.col(first).isNotNull()).takeAsList(MOST_ROWS + 1);
    if (rows.isEmpty() || (rows.size() > MOST_AT_A_TERMINAL && Terminal.isAttached())) {
      return;
    }
    out.print("\n");
    Printer.print(shown(rows.subList(0, Math.min(MOST_ROWS, rows.size()))), Format.TABLE, out);
    out.flush();
    if (rows.size() > MOST_ROWS) {
      say.accept("The rest is in the table " + table.tableName() + ", which sql can query.");
    }
  }

  /** The columns that tell the base sets apart, and each index as text with its interval. */
  private Dataset<Row> shown(List<Row> rows) {
    StructType stored = rows.get(0).schema();
    boolean cut = rows.size() == MOST_ROWS;
    List<String> keys =
        Stream.concat(
                Stream.of(stored.fieldNames())
                    .limit(stored.fieldIndex(OUTCOME))
                    .filter(key -> cut || differs(rows, stored.fieldIndex(key))),
                Stream.of(OUTCOME, PARAMETER))
            .toList();
    StructType schema = new StructType();
    for (String key : keys) {
      schema = schema.add(stored.apply(key));
    }
    for (String index : table.indices()) {
      schema = schema.add(index + " (95% interval)", DataTypes.StringType);
    }
    List<Row> shown = new ArrayList<>();
    for (Row row : rows) {
      List<@Nullable Object> cells = new ArrayList<>();
      keys.forEach(key -> cells.add(row.getAs(key)));
      table.indices().forEach(index -> cells.add(text(row, index)));
      shown.add(RowFactory.create(cells.toArray()));
    }
    return session.createDataFrame(shown, schema);
  }

  private static boolean differs(List<Row> rows, int column) {
    return rows.stream().map(row -> row.get(column)).distinct().count() > 1;
  }

  private String text(Row row, String index) {
    String value = number(row.getAs(index));
    return row.isNullAt(row.fieldIndex(index + LOW))
        ? value
        : "%s (%s to %s)"
            .formatted(value, number(row.getAs(index + LOW)), number(row.getAs(index + HIGH)));
  }

  /** Morris's effects are in the outcome's unit, and may be of any size. */
  private String number(double value) {
    return String.format(Locale.ROOT, table == IndexTable.MORRIS_EFFECTS ? "%.4g" : "%.3f", value);
  }
}
