package org.schistosweep.fit.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.schistosweep.immunity.ImmunityModel;
import org.schistosweep.report.Axis;
import org.schistosweep.report.Row;
import org.schistosweep.report.Rows;
import org.schistosweep.report.Words;

/** A fit's statistics, structures and estimates, as sentences give them. */
final class FitWords {
  private FitWords() {}

  /** To three significant digits, which is all that some hundred draws can support. */
  static String rough(double value) {
    return Words.number(
        Double.isFinite(value)
            ? BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue()
            : value);
  }

  /** A share as a whole percentage. A fit never shows that a probability is exactly 0 or 1. */
  static String probability(double share) {
    return share < 0.01 ? "under 1%" : share > 0.99 ? "over 99%" : Math.round(100 * share) + "%";
  }

  /** As in "prevalence at ages 6–8". */
  static String statistic(Row row) {
    int from = row.whole("age_from");
    int to = row.whole("age_to");
    return StoredFit.measure(row).words()
        + (row.whole("week") > 0
            ? " " + row.whole("week") + " weeks after treatment"
            : from == to ? " at age " + from : " at ages " + from + "–" + to);
  }

  /** One of a statistic's values, in its own units. */
  static String value(Row statistic, String column) {
    double value = statistic.real(column);
    return StoredFit.measure(statistic).isShare()
        ? Math.round(100 * value) + "%"
        : rough(Math.round(1000 * value) / 1000.0);
  }

  /** The range of 95% of the simulated surveys. */
  static String predicted(Row statistic) {
    return value(statistic, "q025") + " to " + value(statistic, "q975");
  }

  /** The 90% interval of a row of posterior_summary. */
  static String interval(Row estimate) {
    return rough(estimate.real("q05")) + " to " + rough(estimate.real("q95"));
  }

  /** As in "dying worms → eggs". The mechanism and A1's antigen are named only if they vary. */
  static String structure(Row row, List<Row> all) {
    return (varies(all, "mechanism") ? row.text("mechanism").replace('_', '-') + ": " : "")
        + words(row, "a2_antigen")
        + " → "
        + words(row, "a2_target")
        + (varies(all, "a1_antigen") ? "; A1 from " + words(row, "a1_antigen") : "");
  }

  /** The same, to stand in a sentence. */
  static String structurePhrase(Row row, List<Row> all) {
    return "protection that is set off by %s and acts on %s%s%s"
        .formatted(
            words(row, "a2_antigen"),
            words(row, "a2_target"),
            varies(all, "mechanism")
                ? ", by the " + row.text("mechanism").replace('_', '-') + " mechanism"
                : "",
            varies(all, "a1_antigen") ? ", with A1 from " + words(row, "a1_antigen") : "");
  }

  private static boolean varies(List<Row> rows, String column) {
    return rows.stream().map(row -> row.text(column)).distinct().count() > 1;
  }

  private static String words(Row row, String column) {
    return row.text(column).replace('_', ' ');
  }

  /** A parameter in words, with its unit. */
  static String axis(String parameter) {
    return new ImmunityModel()
        .parameters().stream()
            .filter(each -> each.name().equals(parameter))
            .map(Axis::label)
            .findAny()
            .orElse(parameter);
  }

  /** Some columns of a table, as the numbers behind a listing. */
  static Rows numbers(List<Row> table, String... columns) {
    Rows numbers = new Rows(columns);
    table.forEach(row -> numbers.add(Arrays.stream(columns).map(row::get).toArray()));
    return numbers;
  }

  static String capitalised(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }
}
