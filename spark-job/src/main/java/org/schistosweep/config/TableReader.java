package org.schistosweep.config;

import static java.util.stream.Collectors.joining;
import static org.schistosweep.config.DesignReader.COLUMNS;
import static org.schistosweep.config.DesignReader.FILE;
import static org.schistosweep.config.DesignReader.ROWS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.schistosweep.design.ListedPoints;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;

/** Reads the user's own sets, from a file or from the config. */
final class TableReader {
  private final Model model;
  private final Map<String, Entry> entries;
  private final ColumnNames names;

  TableReader(Model model, Map<String, Entry> entries) {
    this.model = model;
    this.entries = entries;
    names = new ColumnNames(model);
  }

  /** Takes the entry that asks for a table. */
  Variation read(Entry cause) {
    Entry source = entries.getOrDefault(FILE, entries.getOrDefault(ROWS, cause));
    SetRows cells = open(source);
    long values = (long) cells.count() * cells.columns().size();
    if (values > Limit.CELLS.most()) {
      throw source.refusal(
          String.format(
              Locale.ROOT,
              "the table has %,d values, which is %s; split it, or move constant columns to parameters",
              values,
              Limit.CELLS.exceeded()));
    }
    ListedPoints points = points(cells);
    if (cells instanceof FileRows file) {
      source.sources().account().addAll(file.account());
    }
    Map<String, String> keys = new LinkedHashMap<>();
    keys.put(
        COLUMNS, CanonicalConfig.json(points.parameters().stream().map(Parameter::name).toList()));
    keys.put(
        ROWS,
        points.rows().stream()
            .map(CanonicalConfig::json)
            .collect(joining(",\n", "[\n", "\n    ]")));
    return new Variation(Method.TABLE, points, keys, source);
  }

  private SetRows open(Entry source) {
    Entry rows = entries.get(ROWS);
    Entry columns = entries.get(COLUMNS);
    if (entries.containsKey(FILE)) {
      if (rows != null) {
        throw rows.refusal("the sets are given by both %s and %s; keep one".formatted(FILE, ROWS));
      }
      return new FileRows(source, names, entries);
    }
    if (rows == null || columns == null) {
      throw source.refusal(
          "the table is not complete; give %s, or both %s and %s".formatted(FILE, COLUMNS, ROWS));
    }
    return InlineRows.read(names.read(columns), rows);
  }

  /** The rows, with their columns in the model's order. */
  private ListedPoints points(SetRows cells) {
    List<Parameter> columns = names.all().stream().filter(cells.columns()::contains).toList();
    int[] positions = columns.stream().mapToInt(cells.columns()::indexOf).toArray();
    int choices = (int) columns.stream().filter(model.structure()::contains).count();
    Entry given = entries.get(GridReader.STRUCTURES);
    if (choices > 0 && given != null) {
      throw given.refusal(
          "the table gives each set's %s; remove structures, or that column"
              .formatted(columns.get(0).name()));
    }
    List<Values> common = GridReader.structures(model, given);
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (int row = 0; row < cells.count(); row++) {
      List<@Nullable Object> values = new ArrayList<>();
      List<Values> structures = common;
      for (int i = 0; i < columns.size(); i++) {
        Parameter column = columns.get(i);
        Object value = cells.value(row, positions[i]);
        if (value == null && structures.stream().anyMatch(each -> model.uses(each, column))) {
          throw cells.refusal(
              row, positions[i], "has no value; give " + column.domain().describe());
        }
        if (value != null && i < choices) {
          structures = List.of(structures.get(0).with(column, value));
        }
        values.add(value);
      }
      rows.add(values);
    }
    return new ListedPoints(columns, rows);
  }
}
