package org.schistosweep.released;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.schistosweep.model.Column;
import org.schistosweep.model.Seeds;

/** One table of a {@link PinnedCase}, as simulated now or as the release stored it. */
record PinnedTable(String name, List<Column> columns, List<Line> lines) {
  private static final long SEED = Seeds.replicate(2012, 3);

  /** A row, and the name of its set. */
  record Line(String set, List<Double> values) {
    Line(String set, double[] values) {
      this(set, Arrays.stream(values).boxed().toList());
    }
  }

  /** Stores every case in the folder that is named. Run it on the release's own jar. */
  public static void main(String[] args) throws IOException {
    for (PinnedCase pinned : PinnedCase.all()) {
      for (PinnedTable table : simulate(pinned)) {
        table.write(Path.of(args[0]));
      }
      detail(pinned).write(Path.of(args[0]));
    }
  }

  /** The model's tables, from one simulator for all the sets, as in a sweep. */
  static List<PinnedTable> simulate(PinnedCase pinned) {
    List<String> sets = List.copyOf(pinned.sets().keySet());
    List<PinnedTable> tables =
        pinned.model().tables().stream()
            .map(table -> empty(pinned.name() + "." + table.name(), table.columns()))
            .toList();
    pinned
        .model()
        .simulator(List.copyOf(pinned.sets().values()), pinned.settings())
        .run(SEED, (table, set, row) -> tables.get(table).lines.add(new Line(sets.get(set), row)));
    return tables;
  }

  /** What {@code schisto simulate} prints for each set: in a survey, a row a person. */
  static PinnedTable detail(PinnedCase pinned) {
    PinnedTable table = empty(pinned.name() + ".detail", pinned.model().detailColumns());
    pinned
        .sets()
        .forEach(
            (name, set) ->
                pinned
                    .model()
                    .detail(
                        set,
                        pinned.detailSettings(),
                        SEED,
                        row -> table.lines.add(new Line(name, row))));
    return table;
  }

  private static PinnedTable empty(String name, List<Column> columns) {
    return new PinnedTable(name, columns, new ArrayList<>());
  }

  /** The stored table of that name. Its header gives each column as name:type. */
  static PinnedTable stored(String name) throws IOException {
    List<String> text;
    try (InputStream in =
        new GZIPInputStream(PinnedTable.class.getResourceAsStream(name + ".csv.gz"))) {
      text = new String(in.readAllBytes(), UTF_8).lines().toList();
    }
    PinnedTable table =
        empty(name, afterTheSet(text.get(0)).map(PinnedTable::parseColumn).toList());
    for (String line : text.subList(1, text.size())) {
      String set = line.substring(0, line.indexOf(','));
      table.lines.add(new Line(set, afterTheSet(line).map(Double::valueOf).toList()));
    }
    return table;
  }

  private static Stream<String> afterTheSet(String line) {
    return Arrays.stream(line.split(",", -1)).skip(1);
  }

  private static Column parseColumn(String heading) {
    String[] parts = heading.split(":", -1);
    return new Column(parts[0], Column.Type.valueOf(parts[1].toUpperCase(Locale.ROOT)), "");
  }

  private void write(Path folder) throws IOException {
    StringBuilder text = new StringBuilder("set");
    for (Column column : columns) {
      text.append(',').append(column.name()).append(':');
      text.append(column.type().name().toLowerCase(Locale.ROOT));
    }
    for (Line line : lines) {
      text.append('\n').append(line.set());
      line.values().forEach(value -> text.append(',').append(value));
    }
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve(name + ".csv.gz")))) {
      out.write(text.append('\n').toString().getBytes(UTF_8));
    }
  }

  /** One column's values in the rows of one set. */
  List<Double> values(String set, String column) {
    int index = columns.stream().map(Column::name).toList().indexOf(column);
    if (index < 0) {
      throw new AssertionError(name + " has lost its column " + column);
    }
    return lines.stream()
        .filter(line -> line.set().equals(set))
        .map(line -> line.values().get(index))
        .toList();
  }
}
