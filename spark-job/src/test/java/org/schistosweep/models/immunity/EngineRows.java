package org.schistosweep.models.immunity;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.schistosweep.model.Column;
import org.schistosweep.model.Seeds;
import org.schistosweep.model.Simulator;
import org.schistosweep.storage.PieceWriter;
import org.schistosweep.sweep.Sweep;

/** The rows of {@code replicates}, straight from the engine. */
final class EngineRows {
  private EngineRows() {}

  static StructType schema(Sweep sweep) {
    return StructType.fromDDL(
        String.join(", ", PieceWriter.columns(sweep.model().tables().get(0))));
  }

  /** In order of replicate. */
  static List<Row> of(Sweep sweep) {
    List<Column> columns = sweep.model().tables().get(0).columns();
    Simulator simulator =
        sweep
            .model()
            .simulator(
                IntStream.range(0, sweep.design().size()).mapToObj(sweep.design()::set).toList(),
                sweep.settings());
    List<Row> rows = new ArrayList<>();
    for (int next = 0; next < sweep.replicates(); next++) {
      int replicate = next;
      long seed = Seeds.replicate(sweep.seed(), replicate);
      simulator.run(
          seed,
          (table, set, values) -> {
            List<Object> row = new ArrayList<>(List.of(set, replicate, seed));
            for (int i = 0; i < values.length; i++) {
              row.add(stored(columns.get(i), values[i]));
            }
            rows.add(RowFactory.create(row.toArray()));
          });
    }
    return rows;
  }

  private static Object stored(Column column, double value) {
    if (Double.isNaN(value)) {
      return null;
    }
    return switch (column.type()) {
      case FLAG -> value != 0;
      case WHOLE -> (int) value;
      case REAL -> value;
      case TEXT -> Column.text(value);
    };
  }
}
