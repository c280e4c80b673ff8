package org.schistosweep.job;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.schistosweep.model.Definition;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.RowWriter;
import org.schistosweep.sweep.Label;
import org.schistosweep.sweep.Sweep;

/** The table of sets. A parameter that a set's structure does not use is null. */
final class ParameterSets {
  static final String NAME = "parameter_sets";

  private final Sweep sweep;
  private final List<Parameter> columns;
  private final List<Label> labels;

  ParameterSets(Sweep sweep) {
    this.sweep = sweep;
    columns =
        Stream.concat(sweep.model().structure().stream(), sweep.model().parameters().stream())
            .toList();
    labels = sweep.design().labels();
  }

  StructType schema() {
    StructType schema = new StructType().add("set_id", DataTypes.IntegerType);
    for (Parameter column : columns) {
      schema = schema.add(column.name(), type(column.domain()));
    }
    for (Label label : labels) {
      schema = schema.add(label.column(), type(label));
    }
    return schema;
  }

  void storeIn(Folder folder) throws IOException {
    RowWriter.write(
        folder,
        NAME,
        schema(),
        IntStream.range(0, sweep.design().size()).mapToObj(this::row).iterator());
  }

  private Row row(int setId) {
    Values set = sweep.model().complete(sweep.design().set(setId));
    Object[] values = new Object[1 + columns.size() + labels.size()];
    values[0] = setId;
    for (int i = 0; i < columns.size(); i++) {
      if (sweep.model().uses(set, columns.get(i)) && set.has(columns.get(i))) {
        Object value = set.get(columns.get(i));
        values[1 + i] = value instanceof Definition defined ? defined.name() : value;
      }
    }
    for (int i = 0; i < labels.size(); i++) {
      values[1 + columns.size() + i] = sweep.design().label(setId, labels.get(i));
    }
    return RowFactory.create(values);
  }

  private static DataType type(Label label) {
    return switch (label) {
      case VARIED_PARAMETER -> DataTypes.StringType;
      case VARIED_VALUE -> DataTypes.DoubleType;
      case SAMPLE, INPUT_ROW, DRAW, COMBINATION -> DataTypes.IntegerType;
    };
  }

  private static DataType type(Domain domain) {
    if (domain instanceof Domain.Interval interval) {
      return DataTypes.createArrayType(type(interval.ends()));
    }
    if (domain instanceof Domain.ListOf list) {
      return DataTypes.createArrayType(type(list.items()));
    }
    if (domain instanceof Domain.Choice || domain instanceof Domain.Defined) {
      return DataTypes.StringType;
    }
    return domain instanceof Domain.Whole ? DataTypes.IntegerType : DataTypes.DoubleType;
  }
}
