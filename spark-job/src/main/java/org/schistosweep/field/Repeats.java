package org.schistosweep.field;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.schistosweep.sheet.SheetValues;
import org.schistosweep.sheet.Texts;

/** Finds people who have several rows: one for each sample, or one for each round. */
final class Repeats {
  private static final Pattern ID =
      Pattern.compile(
          "(child|pupil|person|participant|patient|subject|individual|ind|study|student|record|unique|p|u)?id|(child|pupil|person|participant|patient|subject|student)(code|no|number|name)?|code|name");

  private final SurveySheet table;
  private final SheetValues cells;
  private final RowChoice choice;
  private final double[] ages;

  Repeats(SurveySheet table, SheetValues cells, RowChoice choice, double[] ages) {
    this.table = table;
    this.cells = cells;
    this.choice = choice;
    this.ages = ages;
  }

  /** The column that tells people apart, if there is one. */
  static List<Integer> column(SurveySheet table) {
    return table.given("id").orElseGet(() -> table.matching(ID).stream().limit(1).toList());
  }

  /** The rows of each person, in the file's order. Each has one, unless the user says otherwise. */
  List<int[]> people(int[] rows) {
    if (table.given("id").filter(columns -> !columns.isEmpty()).isEmpty()) {
      column(table).forEach(id -> checkOneRowEach(rows, id));
      return IntStream.of(rows).mapToObj(row -> new int[] {row}).toList();
    }
    int id = column(table).get(0);
    List<int[]> people = new ArrayList<>();
    for (List<Integer> own : byKey(rows, id, row -> "")) {
      for (int row : own) {
        if (Math.abs(ages[row] - ages[own.get(0)]) > 1) {
          throw cells.refusal(
              row,
              id,
              "has another age in row %s; correct it, or keep one round with --round"
                  .formatted(cells.rowNumber(own.get(0))));
        }
      }
      people.add(own.stream().mapToInt(Integer::intValue).toArray());
    }
    return people;
  }

  /** The rows that share a site, an id and something more. A row with no id is alone. */
  private List<List<Integer>> byKey(int[] rows, int id, IntFunction<Object> more) {
    Map<Object, List<Integer>> groups = new LinkedHashMap<>();
    for (int row : rows) {
      String name = cells.text(row, id);
      Object key =
          name.isEmpty() || name.equals("NA")
              ? row
              : List.of(choice.site(row), name, more.apply(row));
      groups.computeIfAbsent(key, k -> new ArrayList<>(1)).add(row);
    }
    return List.copyOf(groups.values());
  }

  private void checkOneRowEach(int[] rows, int id) {
    if (table.given("id").isPresent() || "all".equals(table.request().round())) {
      return;
    }
    List<List<Integer>> repeated =
        byKey(rows, id, row -> ages[row]).stream().filter(own -> own.size() > 1).toList();
    if (repeated.size() > 1 && 2 * repeated.stream().mapToInt(List::size).sum() > rows.length) {
      throw cells.refusal(
          repeated.get(0).get(1),
          id,
          "has the same age in row %s, and most rows repeat so; give --id %s if a person has a row for each sample, --round COLUMN=VALUE if for each round, or --id none if each row is another person"
              .formatted(
                  cells.rowNumber(repeated.get(0).get(0)), Texts.quote(table.heading(id).full())));
    }
  }

  /**
   * Whether a column seems to hold rounds: most people have rows with several of its values, or it
   * holds years whose mean counts differ more than threefold.
   */
  boolean partsRounds(int[] rows, int column, IntToDoubleFunction eggs) {
    if (table.given("id").filter(columns -> !columns.isEmpty()).isPresent()) {
      return false;
    }
    for (int id : column(table)) {
      int recurring =
          byKey(rows, id, row -> "").stream()
              .filter(
                  own -> own.stream().map(row -> cells.text(row, column)).distinct().count() > 1)
              .mapToInt(List::size)
              .sum();
      if (2 * recurring > rows.length) {
        return true;
      }
    }
    Map<String, DoubleSummaryStatistics> years = new HashMap<>();
    Map<String, DoubleSummaryStatistics> yearsAges = new HashMap<>();
    for (int row : rows) {
      String year = cells.text(row, column);
      if (!Double.isNaN(eggs.applyAsDouble(row))
          && year.length() == 4
          && (year.startsWith("19") || year.startsWith("20"))) {
        years
            .computeIfAbsent(year, y -> new DoubleSummaryStatistics())
            .accept(eggs.applyAsDouble(row));
        yearsAges.computeIfAbsent(year, y -> new DoubleSummaryStatistics()).accept(ages[row]);
      }
    }
    boolean ofBirth = yearsAges.values().stream().allMatch(own -> own.getMax() - own.getMin() <= 1);
    DoubleSummaryStatistics means =
        years.values().stream()
            .mapToDouble(DoubleSummaryStatistics::getAverage)
            .summaryStatistics();
    return !ofBirth && means.getMax() > 3 * means.getMin();
  }
}
