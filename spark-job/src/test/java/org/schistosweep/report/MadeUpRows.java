package org.schistosweep.report;

import java.util.List;
import java.util.stream.Stream;

/** Rows for tests of what is said of them. */
public final class MadeUpRows {
  private MadeUpRows() {}

  /** Takes the columns' names and the values, each with spaces between. */
  public static Row of(String columns, String values) {
    return new Row(
        Row.places(List.of(columns.split(" ", -1))),
        Stream.of(values.split(" ", -1)).map(MadeUpRows::value).toArray());
  }

  private static Object value(String text) {
    if (text.equals("null")) {
      return null;
    }
    return text.matches("[-.\\d].*") ? Double.valueOf(text) : text;
  }
}
