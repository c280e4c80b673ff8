package org.schistosweep.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.parquet.example.data.Group;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.schistosweep.model.Column;
import org.schistosweep.model.Table;
import org.schistosweep.spark.SharedSpark;

/** Pages are encoded here, so Parquet's own reader and Spark's are the judges. */
class PieceWriterTest {
  private static final Table TABLE =
      new Table(
          "t",
          List.of(
              new Column("flag", Column.Type.FLAG, ""),
              new Column("whole", Column.Type.WHOLE, ""),
              new Column("real", Column.Type.REAL, ""),
              new Column("never", Column.Type.REAL, "")));

  @TempDir Path out;

  private List<double[]> write(int count) throws IOException {
    SplittableRandom random = new SplittableRandom(count);
    double[] edges = {1e-290, Double.MIN_VALUE, -0.0, Double.POSITIVE_INFINITY};
    Folder folder = Folder.at(out.toString());
    folder.touch(Folder.WORK + "/lock");
    PieceWriter writer = new PieceWriter(TABLE, Piece.of(new int[] {3}, 0, Math.max(1, count)));
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double real = i < edges.length ? edges[i] : random.nextDouble(-1, 1);
      double[] row = {random.nextInt(2), random.nextInt(), real, Double.NaN};
      if (i >= edges.length) {
        row[random.nextInt(4)] = Double.NaN;
      }
      writer.add(3, i, Long.MAX_VALUE - i, row);
      rows.add(row);
    }
    writer.storeIn(folder, new Stamp("any", 1));
    return rows;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 7, 8, 9, 504, 505, 65_536, 65_537})
  void everyBitAndEveryNullComesBack(int count) throws IOException {
    List<double[]> written = write(count);
    List<Group> read = StoredRows.rows(Folder.at(out.toString()), "t");

    assertThat(read.stream().map(PieceWriterTest::values).toArray(double[][]::new))
        .isEqualTo(written.toArray(double[][]::new));
    assertThat(read).allMatch(r -> r.getLong("seed", 0) == Long.MAX_VALUE - r.getInteger(1, 0));
  }

  private static double[] values(Group row) {
    return new double[] {
      row.getFieldRepetitionCount(3) == 0 ? Double.NaN : row.getBoolean(3, 0) ? 1 : 0,
      row.getFieldRepetitionCount(4) == 0 ? Double.NaN : row.getInteger(4, 0),
      row.getFieldRepetitionCount(5) == 0 ? Double.NaN : row.getDouble(5, 0),
      row.getFieldRepetitionCount(6) == 0 ? Double.NaN : row.getDouble(6, 0)
    };
  }

  @Test
  void theStatisticsHideNoRowFromAFilter() throws IOException {
    List<double[]> written = write(70_000);
    Dataset<Row> read = SharedSpark.session().read().parquet(out.resolve("t").toString());

    assertThat(read.where("real < -0.99 AND flag AND whole > 0 AND never IS NULL").count())
        .isPositive()
        .isEqualTo(written.stream().filter(r -> r[2] < -0.99 && r[0] == 1 && r[1] > 0).count());
  }
}
