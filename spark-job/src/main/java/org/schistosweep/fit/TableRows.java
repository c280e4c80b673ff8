package org.schistosweep.fit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Parameter;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.RowWriter;
import org.schistosweep.storage.StoredTable;

/** A small table, filled by column name. Every row must name the same columns in the same order. */
final class TableRows {
  private final Map<String, DataType> columns = new LinkedHashMap<>();
  private final List<List<@Nullable Object>> rows = new ArrayList<>();

  /** Starts the next row. */
  TableRows row() {
    rows.add(new ArrayList<>());
    return this;
  }

  TableRows text(String column, @Nullable String value) {
    return put(column, DataTypes.StringType, value);
  }

  TableRows whole(String column, int value) {
    return put(column, DataTypes.IntegerType, value);
  }

  /** NaN is stored as null. */
  TableRows real(String column, double value) {
    return put(column, DataTypes.DoubleType, Double.isNaN(value) ? null : value);
  }

  TableRows flag(String column, boolean value) {
    return put(column, DataTypes.BooleanType, value);
  }

  TableRows value(Parameter parameter, @Nullable Object value) {
    Domain domain = parameter.domain();
    return put(
        parameter.name(),
        domain instanceof Domain.Choice
            ? DataTypes.StringType
            : domain instanceof Domain.Whole ? DataTypes.IntegerType : DataTypes.DoubleType,
        value);
  }

  private TableRows put(String column, DataType type, @Nullable Object value) {
    columns.put(column, type);
    rows.get(rows.size() - 1).add(value);
    return this;
  }

  StoredTable storeIn(Folder folder, String name) throws IOException {
    StructType schema = new StructType();
    for (Map.Entry<String, DataType> column : columns.entrySet()) {
      schema = schema.add(column.getKey(), column.getValue());
    }
    return RowWriter.write(
        folder,
        name,
        schema,
        rows.stream().<Row>map(row -> RowFactory.create(row.toArray())).iterator());
  }
}
