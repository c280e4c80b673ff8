package org.schistosweep.setfile;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schistosweep.model.Parameter;
import org.schistosweep.spelling.Numbers;

/** The values of a table of sets, in brief, for the user to check. */
final class SetsAccount {
  private SetsAccount() {}

  /** A column's lowest and highest number, or all of its choices. */
  static String range(SetRows sets, int column) {
    List<Object> values =
        IntStream.range(0, sets.count())
            .mapToObj(row -> sets.value(row, column))
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    if (values.size() < 2 || !(values.get(0) instanceof Number)) {
      return values.isEmpty()
          ? show(null)
          : values.stream().map(SetsAccount::show).collect(joining(", "));
    }
    DoubleSummaryStatistics all =
        values.stream().mapToDouble(value -> ((Number) value).doubleValue()).summaryStatistics();
    return show(all.getMin()) + " to " + show(all.getMax());
  }

  static String row(SetRows sets, int row) {
    List<Parameter> columns = sets.columns();
    return IntStream.range(0, columns.size())
        .mapToObj(column -> columns.get(column).name() + " = " + show(sets.value(row, column)))
        .collect(joining(", "));
  }

  private static String show(@Nullable Object value) {
    if (value instanceof Double number) {
      return number.isInfinite()
          ? "inf"
          : Numbers.canonical(BigDecimal.valueOf(number).round(new MathContext(6)).doubleValue());
    }
    return value == null ? "no value" : value.toString();
  }
}
