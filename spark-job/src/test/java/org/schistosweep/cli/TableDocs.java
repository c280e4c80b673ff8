package org.schistosweep.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads a page on which each table has a heading and a row for one or more columns. */
final class TableDocs {
  private static final Pattern NAME = Pattern.compile("`(\\w+)`");

  private TableDocs() {}

  /** The name and type of each column. A row without a type stands for another table's columns. */
  static List<String> columns(String docs, String table) {
    String section = docs.split("\n### `" + table + "`\n", -1)[1].split("\n#", -1)[0];
    List<String> columns = new ArrayList<>();
    for (String row : section.lines().filter(line -> line.matches("\\|[^|]*`.*")).toList()) {
      String[] cells = row.split("\\|", -1);
      String type = cells[2].strip().toUpperCase(Locale.ROOT);
      NAME.matcher(cells[1])
          .results()
          .map(name -> name.group(1))
          .forEach(
              name ->
                  columns.addAll(
                      type.isEmpty() ? columns(docs, name) : List.of(name + " " + type)));
    }
    return columns;
  }
}
