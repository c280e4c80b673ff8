package org.schistosweep.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One set's rows in each table of a model that draws no random numbers. */
public record NamedRows(Map<String, List<Map<String, Double>>> byName) {
  public static NamedRows of(Model model, Values set, Values settings) {
    Map<String, List<Map<String, Double>>> tables = new HashMap<>();
    model
        .simulator(List.of(set), settings)
        .run(
            0,
            (index, position, row) -> {
              Table table = model.tables().get(index);
              tables
                  .computeIfAbsent(table.name(), name -> new ArrayList<>())
                  .add(named(table.columns(), row));
            });
    return new NamedRows(tables);
  }

  public static Map<String, Double> named(List<Column> columns, double[] row) {
    if (row.length != columns.size()) {
      throw new AssertionError("a row of " + row.length + " values for " + columns);
    }
    Map<String, Double> values = new HashMap<>();
    for (int i = 0; i < row.length; i++) {
      values.put(columns.get(i).name(), row[i]);
    }
    return values;
  }

  public double outcome(String column) {
    return rows("outcomes").get(0).get(column);
  }

  public List<Map<String, Double>> rows(String table) {
    return byName.get(table);
  }

  public double[] column(String table, String column) {
    return rows(table).stream().mapToDouble(row -> row.get(column)).toArray();
  }
}
