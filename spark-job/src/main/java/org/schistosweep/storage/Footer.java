package org.schistosweep.storage;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Statistics;
import org.apache.parquet.format.Util;

/**
 * The end of a Parquet file, which is written last, so that a file cut short has none. Readers
 * believe whatever a footer says, so it is checked here before they see the file.
 */
record Footer(FileMetaData contents) {
  /** After a footer come its length and "PAR1". */
  static final int TAIL = 8;

  /** Most footers lie within this much of the end, and so cost a remote store one request. */
  private static final int USUAL_BYTES = 16 << 10;

  /** The footer of a file of this size, if it has one that is sound. */
  static Optional<Footer> find(Folder folder, String file, long bytes) throws IOException {
    if (bytes < 2 * TAIL) {
      return Optional.empty();
    }
    try {
      int guess = (int) Math.min(bytes, USUAL_BYTES);
      byte[] end = folder.read(file, bytes - guess, guess);
      int length = intAt(end, guess - TAIL);
      long offset = bytes - TAIL - length;
      if (!new String(end, guess - 4, 4, US_ASCII).equals("PAR1") || length <= 0 || offset <= 0) {
        return Optional.empty();
      }
      return parse(
          length <= guess - TAIL
              ? Arrays.copyOfRange(end, guess - TAIL - length, guess - TAIL)
              : folder.read(file, offset, length));
    } catch (EOFException e) {
      return Optional.empty();
    } catch (FileNotFoundException e) {
      if (folder.find(file).isPresent()) {
        throw e; // Java reports a file that we may not read in the same way.
      }
      return Optional.empty();
    }
  }

  static int intAt(byte[] bytes, int at) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(at);
  }

  private static Optional<Footer> parse(byte[] bytes) {
    if (!FooterChecksum.allows(bytes)) {
      return Optional.empty();
    }
    try {
      return Optional.of(new Footer(Util.readFileMetaData(new ByteArrayInputStream(bytes))))
          .filter(Footer::agreesWithItself);
    } catch (IOException | RuntimeException garbled) {
      return Optional.empty();
    }
  }

  /**
   * Parquet states the number of rows for the file, for each group of rows and for each column, and
   * each column's name and type in every group. So most damage shows even without a checksum.
   */
  private boolean agreesWithItself() {
    List<SchemaElement> columns =
        contents.getSchema().stream().filter(SchemaElement::isSetType).toList();
    long rows = 0;
    for (RowGroup group : contents.getRow_groups()) {
      rows += group.getNum_rows();
      if (group.getColumnsSize() != columns.size()) {
        return false;
      }
      for (int i = 0; i < columns.size(); i++) {
        ColumnMetaData chunk = group.getColumns().get(i).getMeta_data();
        List<String> path = chunk.getPath_in_schema();
        boolean isList = path.size() > 1;
        if (!path.get(path.size() - 1).equals(columns.get(i).getName())
            || !chunk.getType().equals(columns.get(i).getType())
            || (!isList && chunk.getNum_values() != group.getNum_rows())) {
          return false;
        }
      }
    }
    return rows == contents.getNum_rows();
  }

  /** Whether a column of 32-bit integers stays in a range, as far as its statistics tell. */
  boolean staysWithin(String column, int least, int end) {
    return contents.getRow_groups().stream()
        .flatMap(group -> group.getColumns().stream())
        .map(chunk -> chunk.getMeta_data())
        .filter(chunk -> chunk.getPath_in_schema().equals(List.of(column)))
        .allMatch(chunk -> isWithin(chunk.getStatistics(), least, end));
  }

  private static boolean isWithin(Statistics values, int least, int end) {
    if (values == null || !values.isSetMin_value() || !values.isSetMax_value()) {
      return true;
    }
    byte[] min = values.getMin_value();
    byte[] max = values.getMax_value();
    return min.length == 4 && max.length == 4 && intAt(min, 0) >= least && intAt(max, 0) < end;
  }

  /** The value stored under a key. */
  Optional<String> value(String key) {
    return Objects.requireNonNullElse(contents.getKey_value_metadata(), List.<KeyValue>of())
        .stream()
        .filter(entry -> entry.getKey().equals(key))
        .findFirst()
        .map(KeyValue::getValue);
  }
}
