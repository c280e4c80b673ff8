package org.schistosweep.storage;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Streams rows into a table that is a single file, such as the sets or a verdict. */
public final class RowWriter {
  private static final long BYTES_A_GROUP = 32L << 20;

  private RowWriter() {}

  /** Writes the table, in the place of any older one. A list column takes a Java list. */
  public static StoredTable write(Folder folder, String table, StructType type, Iterator<Row> rows)
      throws IOException {
    MessageType schema =
        new MessageType(
            table, Arrays.stream(type.fields()).map(f -> type(f.name(), f.dataType())).toList());
    folder.replace(StoredTable.onlyFile(table), out -> write(schema, rows, out));
    return describe(type);
  }

  /** What the manifest says of a table of these columns. */
  public static StoredTable describe(StructType type) {
    return new StoredTable(Arrays.stream(type.fields()).map(RowWriter::column).toList(), false, 1);
  }

  private static String column(StructField field) {
    return field.name() + " " + field.dataType().sql();
  }

  private static void write(MessageType schema, Iterator<Row> rows, OutputStream out)
      throws IOException {
    StreamFile file = new StreamFile(out);
    try (ParquetWriter<Group> writer =
        ExampleParquetWriter.builder(file)
            .withExtraMetaData(Map.of(FooterChecksum.KEY, FooterChecksum.BLANK))
            .withConf(new PlainParquetConfiguration())
            .withType(schema)
            .withCompressionCodec(CompressionCodecName.ZSTD)
            .withRowGroupSize(BYTES_A_GROUP)
            .build()) {
      while (rows.hasNext()) {
        Row row = rows.next();
        Group group = new SimpleGroup(schema);
        for (int field = 0; field < row.length(); field++) {
          if (!row.isNullAt(field)) {
            add(group, field, row.get(field));
          }
        }
        writer.write(group);
      }
    }
    file.finish();
  }

  private static Type type(String name, DataType type) {
    if (type instanceof ArrayType list) {
      return Types.optionalList().element(type("element", list.elementType())).named(name);
    }
    return switch (type.typeName()) {
      case "boolean" -> Types.optional(PrimitiveTypeName.BOOLEAN).named(name);
      case "integer" -> Types.optional(PrimitiveTypeName.INT32).named(name);
      case "long" -> Types.optional(PrimitiveTypeName.INT64).named(name);
      case "double" -> Types.optional(PrimitiveTypeName.DOUBLE).named(name);
      case "string" ->
          Types.optional(PrimitiveTypeName.BINARY)
              .as(LogicalTypeAnnotation.stringType())
              .named(name);
      default -> throw new IllegalArgumentException(name + " cannot be stored as " + type.sql());
    };
  }

  private static void add(Group group, int field, Object value) {
    if (value instanceof Double real) {
      group.add(field, real.doubleValue());
    } else if (value instanceof Integer whole) {
      group.add(field, whole.intValue());
    } else if (value instanceof Long whole) {
      group.add(field, whole.longValue());
    } else if (value instanceof Boolean flag) {
      group.add(field, flag.booleanValue());
    } else if (value instanceof scala.collection.Seq<?> items) {
      add(group, field, scala.jdk.javaapi.CollectionConverters.asJava(items));
    } else if (value instanceof List<?> items) {
      Group list = group.addGroup(field);
      items.forEach(item -> add(list.addGroup(0), 0, item));
    } else {
      group.add(field, (String) value);
    }
  }
}
