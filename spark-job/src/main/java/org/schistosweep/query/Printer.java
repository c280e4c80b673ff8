package org.schistosweep.query;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.schistosweep.console.Terminal;
import org.schistosweep.console.TextTable;

/** Prints a result as it arrives, a partition at a time, so that it may be of any size. */
public final class Printer {
  /** A table's widths come from its first batch. After each batch, a closed pipe is noticed. */
  private static final int BATCH = 1000;

  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",\\r\\n]|^\\s|\\s$|^$");

  private final StructField[] fields;
  private final List<String> names;
  private final Iterator<Row> rows;
  private final PrintWriter out;

  private Printer(Dataset<Row> result, PrintWriter out) {
    fields = result.schema().fields();
    names = List.of(result.columns());
    rows = result.toLocalIterator();
    this.out = out;
  }

  /** Prints every row; nothing for a statement that has no columns. */
  public static void print(Dataset<Row> result, Format format, PrintWriter out) {
    if (result.schema().isEmpty()) {
      return;
    }
    Printer printer = new Printer(result, out);
    List<Row> first = printer.batch(); // A query that fails at once prints nothing.
    switch (format) {
      case TABLE -> printer.table(first);
      case CSV -> printer.csv(first);
      case JSON -> printer.json(first);
    }
    out.flush();
  }

  private List<Row> batch() {
    List<Row> batch = new ArrayList<>();
    while (batch.size() < BATCH && rows.hasNext()) {
      batch.add(rows.next());
    }
    return batch;
  }

  private void forEach(List<Row> first, Consumer<Row> print) {
    for (List<Row> batch = first; !batch.isEmpty() && !out.checkError(); batch = batch()) {
      batch.forEach(print);
    }
  }

  private void table(List<Row> first) {
    List<List<String>> cells = first.stream().map(Printer::tableCells).toList();
    TextTable table =
        new TextTable(
            names,
            Arrays.stream(fields).map(field -> field.dataType() instanceof NumericType).toList(),
            cells,
            Terminal.isAttached() ? Terminal.width() : Integer.MAX_VALUE);
    do {
      table.lines(cells).forEach(line -> out.print(line + "\n"));
      cells = out.checkError() ? List.of() : batch().stream().map(Printer::tableCells).toList();
    } while (!cells.isEmpty());
  }

  private static List<String> tableCells(Row row) {
    return IntStream.range(0, row.length())
        .mapToObj(i -> row.isNullAt(i) ? "null" : CellText.text(row.get(i)))
        .toList();
  }

  private void csv(List<Row> first) {
    out.print(names.stream().map(Printer::quoted).collect(Collectors.joining(",", "", "\n")));
    forEach(
        first,
        row ->
            out.print(
                IntStream.range(0, row.length())
                    .mapToObj(i -> csvCell(row, i))
                    .collect(Collectors.joining(",", "", "\n"))));
  }

  private static String csvCell(Row row, int i) {
    if (row.isNullAt(i)) {
      return "";
    }
    return row.get(i) instanceof Number
        ? CellText.text(row.get(i))
        : quoted(CellText.text(row.get(i)));
  }

  private static String quoted(String cell) {
    String text = CellText.forSpreadsheet(cell);
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  private void json(List<Row> first) {
    String[] separator = {"\n"};
    out.print("[");
    forEach(
        first,
        row -> {
          out.print(separator[0] + CellText.json(row));
          separator[0] = ",\n";
        });
    out.print("\n]\n");
  }
}
