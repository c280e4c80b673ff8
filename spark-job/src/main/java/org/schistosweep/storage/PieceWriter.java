package org.schistosweep.storage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Types;
import org.schistosweep.model.Column;
import org.schistosweep.model.Table;

/** Gathers one piece's rows of one table as Parquet, in memory, and then stores the file. */
public final class PieceWriter {
  private static final int ROWS_A_GROUP = 1 << 16;
  private static final int STATISTICS_LENGTH = 64;

  private final Table table;
  private final Piece piece;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final StreamFile stream = new StreamFile(bytes);
  private final MessageType schema;
  private final ParquetFileWriter file;
  private final double[] setIds;
  private final double[] replicates;
  private final long[] seeds;
  private final double[][] columns;
  private int rows;

  /** Starts the file of a piece. */
  public PieceWriter(Table table, Piece piece) throws IOException {
    TemporaryFolder.check();
    this.table = table;
    this.piece = piece;
    int capacity = (int) Math.min(ROWS_A_GROUP, Math.max(piece.tuples(), 4096));
    setIds = new double[capacity];
    replicates = new double[capacity];
    seeds = new long[capacity];
    columns = new double[table.columns().size()][capacity];
    schema = schema(table);
    file =
        new ParquetFileWriter(
            stream,
            schema,
            ParquetFileWriter.Mode.CREATE,
            Integer.MAX_VALUE,
            0,
            STATISTICS_LENGTH,
            STATISTICS_LENGTH,
            true);
    file.start();
  }

  /** Each stored column's name and Spark SQL type. */
  public static List<String> columns(Table table) {
    List<String> columns = new ArrayList<>(List.of("set_id INT", "replicate INT", "seed BIGINT"));
    table.columns().forEach(column -> columns.add(StoredTable.describe(column)));
    return columns;
  }

  private static MessageType schema(Table table) {
    Types.MessageTypeBuilder schema = Types.buildMessage();
    schema.required(PrimitiveTypeName.INT32).named("set_id");
    schema.required(PrimitiveTypeName.INT32).named("replicate");
    schema.required(PrimitiveTypeName.INT64).named("seed");
    for (Column column : table.columns()) {
      Types.PrimitiveBuilder<?> type =
          switch (column.type()) {
            case FLAG -> schema.optional(PrimitiveTypeName.BOOLEAN);
            case WHOLE -> schema.optional(PrimitiveTypeName.INT32);
            case REAL -> schema.optional(PrimitiveTypeName.DOUBLE);
            case TEXT ->
                schema.optional(PrimitiveTypeName.BINARY).as(LogicalTypeAnnotation.stringType());
          };
      type.named(column.name());
    }
    return schema.named(table.name());
  }

  /** Copies a row, in which NaN is null. */
  public void add(int setId, int replicate, long seed, double[] row) {
    setIds[rows] = setId;
    replicates[rows] = replicate;
    seeds[rows] = seed;
    for (int column = 0; column < columns.length; column++) {
      columns[column][rows] = row[column];
    }
    if (++rows == seeds.length) {
      endRowGroup();
    }
  }

  private void endRowGroup() {
    List<ColumnDescriptor> descriptors = schema.getColumns();
    try (ParquetPage page = new ParquetPage(file, rows)) {
      file.startBlock(rows);
      page.write(descriptors.get(0), setIds);
      page.write(descriptors.get(1), replicates);
      page.write(descriptors.get(2), seeds);
      for (int column = 0; column < columns.length; column++) {
        page.write(descriptors.get(3 + column), columns[column]);
      }
      file.endBlock();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    rows = 0;
  }

  /** Ends the file and adds it to the table, unless another attempt at the piece was quicker. */
  public void storeIn(Folder folder, Stamp stamp) throws IOException {
    if (rows > 0) {
      endRowGroup();
    }
    Map<String, String> footer = new TreeMap<>(stamp.entries());
    footer.put(FooterChecksum.KEY, FooterChecksum.BLANK);
    if (piece.hasGaps()) {
      footer.put(Piece.MEMBERS_KEY, piece.encodeMembers());
    }
    file.end(footer);
    stream.finish();
    folder.add(table.name() + "/" + piece.fileName(), bytes::writeTo);
  }
}
