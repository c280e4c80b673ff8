package org.schistosweep.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.luben.zstd.ZstdCompressCtx;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.schistosweep.model.Column;

/**
 * Turns an array into a column of one Parquet data page: which values are null, then the others in
 * the plain encoding, under zstd. A whole array at a time is several times faster than Parquet's
 * own writer, which takes a value at a time.
 */
final class ParquetPage implements AutoCloseable {
  private static final int ZSTD_LEVEL = 1;
  private static final int ROOM_FOR_HEADERS = 1024;

  private final ParquetFileWriter file;
  private final int rows;
  private ByteBuffer plain;
  private byte[] packed;
  private final ZstdCompressCtx zstd = new ZstdCompressCtx().setLevel(ZSTD_LEVEL).setChecksum(true);

  /** Makes pages of this many rows. */
  ParquetPage(ParquetFileWriter file, int rows) {
    this.file = file;
    this.rows = rows;
    plain = ByteBuffer.allocate(rows * 9 + ROOM_FOR_HEADERS).order(ByteOrder.LITTLE_ENDIAN);
    packed = new byte[rows * 10 + 2 * ROOM_FOR_HEADERS];
  }

  /** Writes a column of 64-bit integers that has no nulls. */
  void write(ColumnDescriptor column, long[] values) throws IOException {
    Statistics<?> statistics = Statistics.createStats(column.getPrimitiveType());
    for (int row = 0; row < rows; row++) {
      plain.putLong(values[row]);
      statistics.updateStats(values[row]);
    }
    finish(column, statistics);
  }

  /** Writes a column of flags, integers, doubles or the codes of texts, in which NaN is null. */
  void write(ColumnDescriptor column, double[] values) throws IOException {
    Statistics<?> statistics = Statistics.createStats(column.getPrimitiveType());
    int count = column.getMaxDefinitionLevel() == 0 ? rows : dropNulls(values);
    statistics.incrementNumNulls(rows - count);
    if (column.getPrimitiveType().getPrimitiveTypeName() == PrimitiveTypeName.BINARY) {
      putTexts(values, count, statistics);
      finish(column, statistics);
      return;
    }
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      min = values[i] < min ? values[i] : min;
      max = values[i] > max ? values[i] : max;
    }
    for (double end : count == 0 ? new double[0] : new double[] {min, max}) {
      switch (column.getPrimitiveType().getPrimitiveTypeName()) {
        case BOOLEAN -> statistics.updateStats(end != 0);
        case INT32 -> statistics.updateStats((int) end);
        default -> statistics.updateStats(end);
      }
    }
    switch (column.getPrimitiveType().getPrimitiveTypeName()) {
      case BOOLEAN -> putFlags(values, count);
      case INT32 -> putWholes(values, count);
      default -> putReals(values, count);
    }
    finish(column, statistics);
  }

  /**
   * Writes a bit a row, set where it has a value, as one bit-packed run of definition levels. Moves
   * the values to the front of the array, and returns their number.
   */
  private int dropNulls(double[] values) {
    int bytes = (rows + 7) / 8;
    plain.position(Integer.BYTES);
    int header = bytes << 1 | 1;
    for (; header > 0x7f; header >>>= 7) {
      plain.put((byte) (header | 0x80));
    }
    plain.put((byte) header);
    byte[] bits = plain.array();
    int start = reserve(bytes);
    int count = 0;
    for (int row = 0; row < rows; row++) {
      if (!Double.isNaN(values[row])) {
        bits[start + (row >> 3)] |= (byte) (1 << (row & 7));
        values[count++] = values[row];
      }
    }
    plain.putInt(0, plain.position() - Integer.BYTES);
    return count;
  }

  private void putFlags(double[] values, int count) {
    byte[] bits = plain.array();
    int start = reserve((count + 7) / 8);
    for (int i = 0; i < count; i++) {
      bits[start + (i >> 3)] |= (byte) ((values[i] != 0 ? 1 : 0) << (i & 7));
    }
  }

  private void putWholes(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      plain.putInt((int) values[i]);
    }
  }

  private void putReals(double[] values, int count) {
    plain.asDoubleBuffer().put(values, 0, count);
    plain.position(plain.position() + count * Double.BYTES);
  }

  private void putTexts(double[] codes, int count, Statistics<?> statistics) {
    Map<Double, byte[]> texts = new HashMap<>();
    for (int i = 0; i < count; i++) {
      byte[] text = texts.computeIfAbsent(codes[i], code -> Column.text(code).getBytes(UTF_8));
      if (plain.remaining() < Integer.BYTES + text.length) {
        int room = 2 * plain.capacity() + text.length;
        plain = ByteBuffer.allocate(room).order(ByteOrder.LITTLE_ENDIAN).put(plain.flip());
        packed = new byte[room + room / 8 + ROOM_FOR_HEADERS];
      }
      plain.putInt(text.length).put(text);
    }
    texts.values().forEach(text -> statistics.updateStats(Binary.fromConstantByteArray(text)));
  }

  /** Skips zeroed bytes, and returns where they start. */
  private int reserve(int bytes) {
    int start = plain.position();
    Arrays.fill(plain.array(), start, start + bytes, (byte) 0);
    plain.position(start + bytes);
    return start;
  }

  private void finish(ColumnDescriptor column, Statistics<?> statistics) throws IOException {
    int size = plain.position();
    int packedSize = zstd.compressByteArray(packed, 0, packed.length, plain.array(), 0, size);
    file.startColumn(column, rows, CompressionCodecName.ZSTD);
    file.writeDataPage(
        rows,
        size,
        BytesInput.from(packed, 0, packedSize),
        statistics,
        rows,
        Encoding.RLE,
        Encoding.RLE,
        Encoding.PLAIN);
    file.endColumn();
    plain.clear();
  }

  @Override
  public void close() {
    zstd.close();
  }
}
