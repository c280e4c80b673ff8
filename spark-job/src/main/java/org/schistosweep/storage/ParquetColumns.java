package org.schistosweep.storage;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.ParquetRuntimeException;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;

/** Streams some columns of a Parquet file, none of them a list, and reads no other. */
public final class ParquetColumns {
  private ParquetColumns() {}

  /**
   * Gives each row's values in the order of the columns. It loads nothing of Spark.
   *
   * @throws IOException if the file is missing or damaged, or lacks a column
   */
  public static void read(
      Folder folder, String file, List<String> columns, Consumer<@Nullable Object[]> rows)
      throws IOException {
    long bytes = folder.find(file).orElseThrow(() -> new FileNotFoundException(file)).bytes();
    if (Footer.find(folder, file, bytes).isEmpty()) {
      throw new IOException("its footer is cut short or damaged");
    }
    TemporaryFolder.check();
    try {
      read(new FolderFile(folder, file, bytes), columns, rows);
    } catch (ParquetRuntimeException e) {
      throw new IOException(e);
    }
  }

  private static void read(InputFile file, List<String> columns, Consumer<@Nullable Object[]> rows)
      throws IOException {
    ParquetReadOptions options =
        ParquetReadOptions.builder(new PlainParquetConfiguration())
            .usePageChecksumVerification()
            .build();
    try (ParquetFileReader reader = ParquetFileReader.open(file, options)) {
      MessageType all = reader.getFileMetaData().getSchema();
      MessageType wanted = new MessageType("", columns.stream().map(all::getType).toList());
      reader.setRequestedSchema(wanted);
      for (PageReadStore pages = reader.readNextRowGroup();
          pages != null;
          pages = reader.readNextRowGroup()) {
        ColumnReadStoreImpl store =
            new ColumnReadStoreImpl(
                pages,
                new DummyRecordConverter(wanted).getRootConverter(),
                wanted,
                reader.getFileMetaData().getCreatedBy());
        List<ColumnReader> readers =
            wanted.getColumns().stream().map(store::getColumnReader).toList();
        for (long row = 0; row < pages.getRowCount(); row++) {
          @Nullable Object[] values = new Object[readers.size()];
          for (int i = 0; i < values.length; i++) {
            values[i] = value(readers.get(i));
            readers.get(i).consume();
          }
          rows.accept(values);
        }
      }
    }
  }

  private static @Nullable Object value(ColumnReader column) {
    if (column.getCurrentDefinitionLevel() < column.getDescriptor().getMaxDefinitionLevel()) {
      return null;
    }
    return switch (column.getDescriptor().getPrimitiveType().getPrimitiveTypeName()) {
      case BOOLEAN -> Boolean.valueOf(column.getBoolean());
      case INT32 -> Integer.valueOf(column.getInteger());
      case INT64 -> Long.valueOf(column.getLong());
      case FLOAT -> Double.valueOf(column.getFloat());
      case DOUBLE -> Double.valueOf(column.getDouble());
      default -> column.getBinary().toStringUsingUTF8();
    };
  }
}
