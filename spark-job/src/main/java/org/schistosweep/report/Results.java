package org.schistosweep.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.schistosweep.config.StoredSweep;
import org.schistosweep.model.Column;
import org.schistosweep.model.Seeds;
import org.schistosweep.model.Simulator;
import org.schistosweep.model.Values;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Inventory;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.ParquetColumns;
import org.schistosweep.storage.Piece;
import org.schistosweep.storage.StorageException;
import org.schistosweep.storage.StoredTable;
import org.schistosweep.sweep.Sweep;

/** A result folder, as a {@link Narrator} reads it. Columns that hold lists cannot be read. */
public final class Results {
  private final StoredSweep stored;
  private final Folder folder;
  private final Manifest manifest;
  private final Sweep sweep;
  private final Consumer<String> progress;
  private final AtomicInteger detailed = new AtomicInteger();
  private @Nullable Inventory inventory;

  Results(StoredSweep stored, Consumer<String> progress) {
    this(stored, stored.folder(), stored.manifest(), stored.sweep(), progress);
  }

  /** The tables in a folder and a manifest that may be those of one of the sweep's judgements. */
  Results(
      StoredSweep stored,
      Folder folder,
      Manifest manifest,
      Sweep sweep,
      Consumer<String> progress) {
    this.stored = stored;
    this.folder = folder;
    this.manifest = manifest;
    this.sweep = sweep;
    this.progress = progress;
  }

  /** The stored config. Its design gives the values of any set. */
  public Sweep sweep() {
    return sweep;
  }

  /** Whether the sweep has this table. */
  public boolean has(String table) {
    return manifest.tables().containsKey(table);
  }

  /** The names of a table's columns. */
  public List<String> columns(String table) {
    return manifest.table(table).columns().stream()
        .filter(column -> !column.contains(" ARRAY"))
        .map(column -> column.split(" ", 2)[0])
        .toList();
  }

  /** The whole of a small table. */
  public List<Row> read(String table) {
    List<Row> rows = new ArrayList<>();
    forEach(table, columns(table), rows::add);
    return rows;
  }

  /** Streams some columns of a table of any size. A simulated table has no order. */
  public void forEach(String table, List<String> columns, Consumer<Row> rows) {
    if (manifest.table(table).simulated()) {
      forEach(table, piece -> true, columns, rows);
    } else {
      read(StoredTable.onlyFile(table), columns, rows);
    }
  }

  /** Streams some columns of some files of a simulated table. */
  public void forEach(
      String table, Predicate<Piece> wanted, List<String> columns, Consumer<Row> rows) {
    inventory().pieces().stream()
        .filter(wanted)
        .forEach(piece -> read(table + "/" + piece.fileName(), columns, rows));
  }

  /**
   * The model's detail of one replicate, simulated now with the seed that sets share. The set need
   * not be the sweep's. To show a stored row, use {@link #detail(Values, int, int)}.
   */
  public List<Row> detail(Values set, int replicate) {
    return detailBy(set, Seeds.replicate(sweep.seed(), replicate));
  }

  /**
   * The same, with the seed of the sweep's set {@code setId}, which in a posterior design is its
   * draw's own. Given that set's values, it is the detail behind a stored row.
   */
  public List<Row> detail(Values set, int setId, int replicate) {
    return detailBy(set, sweep.seed(setId, replicate));
  }

  private List<Row> detailBy(Values set, long seed) {
    List<Row> rows = new ArrayList<>();
    sweep.model().detail(set, sweep.settings(), seed, into(rows, sweep.model().detailColumns()));
    progress.accept(Words.count(detailed.incrementAndGet(), "replicate") + " simulated again");
    return rows;
  }

  /**
   * A set's rows in the model's first table, for its first replicates, simulated now with the seeds
   * that sets share.
   */
  public List<Row> simulate(Values set, int replicates) {
    List<Row> rows = new ArrayList<>();
    Consumer<double[]> sink = into(rows, sweep.model().tables().get(0).columns());
    Simulator simulator = sweep.model().simulator(List.of(set), sweep.settings());
    for (int replicate = 0; replicate < replicates; replicate++) {
      simulator.run(
          Seeds.replicate(sweep.seed(), replicate),
          (table, position, row) -> {
            if (table == 0) {
              sink.accept(row);
            }
          });
    }
    return rows;
  }

  private static Consumer<double[]> into(List<Row> rows, List<Column> columns) {
    Map<String, Integer> places = Row.places(columns.stream().map(Column::name).toList());
    return row -> {
      Object[] values = Arrays.stream(row).boxed().toArray();
      for (int i = 0; i < row.length; i++) {
        if (columns.get(i).type() == Column.Type.TEXT && !Double.isNaN(row[i])) {
          values[i] = Column.text(row[i]);
        }
      }
      rows.add(new Row(places, values));
    };
  }

  /** What the simulated tables hold. */
  public Inventory inventory() {
    if (inventory == null) {
      try {
        inventory = stored.takeInventory();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return inventory;
  }

  private void read(String file, List<String> columns, Consumer<Row> rows) {
    try {
      Map<String, Integer> places = Row.places(columns);
      ParquetColumns.read(folder, file, columns, values -> rows.accept(new Row(places, values)));
    } catch (IOException e) {
      throw new StorageException(
          "%s/%s cannot be read (%s); if it is damaged, delete it and run the sweep again"
              .formatted(folder, file, StorageException.reason(e)));
    }
  }
}
