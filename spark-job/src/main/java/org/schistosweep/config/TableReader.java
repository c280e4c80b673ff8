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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schistosweep.design.ListedPoints;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;
import org.schistosweep.setfile.FileRows;
import org.schistosweep.setfile.SetRows;
import org.schistosweep.sheet.Notation;
import org.schistosweep.sheet.RowNames;

/** Reads the user's own sets, from a file or from the config. */
final class TableReader {
  private final Model model;
  private final Map<String, Entry> entries;

  /** What a column may hold, in the model's order. */
  private final List<Parameter> all;

  TableReader(Model model, Map<String, Entry> entries) {
    this.model = model;
    this.entries = entries;
    all = Stream.concat(model.structure().stream(), model.parameters().stream()).toList();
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
    return new Variation(Method.TABLE, points, keys(points), source);
  }

  /** The table as a resolved config spells it out. */
  static Map<String, String> keys(ListedPoints points) {
    Map<String, String> keys = new LinkedHashMap<>();
    keys.put(
        COLUMNS, CanonicalConfig.json(points.parameters().stream().map(Parameter::name).toList()));
    keys.put(
        ROWS,
        points.rows().stream()
            .map(CanonicalConfig::json)
            .collect(joining(",\n", "[\n", "\n    ]")));
    return keys;
  }

  private SetRows open(Entry source) {
    Entry rows = entries.get(ROWS);
    Entry columns = entries.get(COLUMNS);
    if (entries.containsKey(FILE)) {
      if (rows != null) {
        throw rows.refusal("the sets are given by both %s and %s; keep one".formatted(FILE, ROWS));
      }
      return new FileRows(ConfigFiles.shippedInstead(source.path()), all, options(columns));
    }
    if (rows == null || columns == null) {
      throw source.refusal(
          "the table is not complete; give %s, or both %s and %s".formatted(FILE, COLUMNS, ROWS));
    }
    return InlineRows.read(named(columns), rows);
  }

  private FileRows.Options options(@Nullable Entry columns) {
    Entry sheet = entries.get(DesignReader.SHEET);
    return new FileRows.Options(
        sheet == null ? null : sheet.text(),
        rowNames(entries.get(DesignReader.ROW_NAMES)),
        notation(entries.get(DesignReader.DECIMAL_MARK)),
        columns == null ? List.of() : columns.someItems().stream().map(Entry::text).toList(),
        texts(entries.get(DesignReader.KEEP)),
        texts(entries.get(DesignReader.IGNORE)));
  }

  private static List<String> texts(@Nullable Entry list) {
    return list == null ? List.of() : list.items().stream().map(Entry::text).toList();
  }

  private static RowNames rowNames(@Nullable Entry entry) {
    return entry == null
        ? RowNames.DETECT
        : RowNames.valueOf(
            ValueReader.choice(entry, List.of("detect", "yes", "no", "on", "off"))
                .replace("on", "yes")
                .replace("off", "no")
                .toUpperCase(Locale.ROOT));
  }

  private static Notation notation(@Nullable Entry mark) {
    List<String> marks = List.of("detect", "point", "comma");
    return mark == null
        ? Notation.DETECT
        : Notation.valueOf(ValueReader.choice(mark, marks).toUpperCase(Locale.ROOT));
  }

  private List<Parameter> named(Entry list) {
    Keys keys = new Keys().add("", all);
    List<String> names = all.stream().map(Parameter::name).toList();
    List<Parameter> columns = new ArrayList<>();
    for (Entry item : list.someItems()) {
      Parameter parameter = all.get(names.indexOf(keys.declared(item.text(), item)));
      if (columns.contains(parameter)) {
        throw item.refusal("%s has %s twice; keep one".formatted(list.key(), parameter.name()));
      }
      columns.add(parameter);
    }
    return columns;
  }

  /** The rows, with their columns in the model's order. */
  private ListedPoints points(SetRows cells) {
    List<Parameter> columns = all.stream().filter(cells.columns()::contains).toList();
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
