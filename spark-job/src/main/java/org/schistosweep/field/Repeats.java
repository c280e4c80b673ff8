package org.schistosweep.field;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.schistosweep.report.Words;
import org.schistosweep.sheet.Labels;
import org.schistosweep.sheet.SheetValues;
import org.schistosweep.sheet.Texts;

/** Finds people who have several rows: one for each sample, or one for each round. */
final class Repeats {
  private static final Pattern ID =
      Pattern.compile(
          "(child|pupil|person|participant|patient|subject|individual|ind|study|student|record|unique|p|u)?id|(child|pupil|person|participant|patient|subject|student)(code|no|number|name)?|code|name");

  /** Up to this share of ids may be used twice by slips, in a file that means them to differ. */
  private static final double SLIPS = 0.05;

  private final SurveySheet table;
  private final SheetValues cells;
  private final RowChoice choice;
  private final double[] ages;
  private final Account account;

  Repeats(SurveySheet table, SheetValues cells, RowChoice choice, double[] ages, Account account) {
    this.table = table;
    this.cells = cells;
    this.choice = choice;
    this.ages = ages;
    this.account = account;
  }

  /** The column that tells people apart, if there is one. */
  static List<Integer> column(SurveySheet table) {
    return table.given("id").orElseGet(() -> table.matching(ID).stream().limit(1).toList());
  }

  /** The columns of places, in each of which the ids may start again. */
  static List<Integer> places(SurveySheet table) {
    return column(table).isEmpty() ? List.of() : table.fitting(Role.SITE);
  }

  /**
   * The rows of each person, in the file's order. Each has one, unless the user says otherwise.
   *
   * @param hasCount whether a row has an egg count, without which it counts for nobody
   */
  List<int[]> people(int[] rows, IntPredicate hasCount) {
    if (table.given("id").filter(columns -> !columns.isEmpty()).isEmpty()) {
      column(table)
          .forEach(id -> checkOneRowEach(IntStream.of(rows).filter(hasCount).toArray(), id));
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
              "has another age in row %s; correct it, keep one round with --round, or give --site if ids start again in each place"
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
      Object key =
          cells.isMissing(row, id)
              ? row
              : List.of(choice.site(row), cells.label(row, id), more.apply(row));
      groups.computeIfAbsent(key, k -> new ArrayList<>(1)).add(row);
    }
    return List.copyOf(groups.values());
  }

  /**
   * The rows that share an id and something more.
   *
   * @param sameAge the groups of several that share an age too, and so may be one person
   * @param strangers how many further ages the ids have, each of which shows an id used again; not
   *     counted if there are no such groups
   */
  private record Matches(List<List<Integer>> sameAge, int strangers) {
    /** How many rows would go, if each group were one person. */
    int extra() {
      return sameAge.stream().mapToInt(own -> own.size() - 1).sum();
    }
  }

  private Matches matches(int[] rows, int id, IntFunction<Object> more) {
    List<List<Integer>> byAge = byKey(rows, id, row -> List.of(more.apply(row), ages[row]));
    return new Matches(
        byAge.stream().filter(own -> own.size() > 1).toList(),
        byAge.size() == rows.length ? 0 : byAge.size() - byKey(rows, id, more).size());
  }

  /**
   * Asks about rows with one id and age, unless chance explains them. It does where ids start again
   * in each class, house or year, since an id then recurs more often at other ages. Even there,
   * rows that agree in every other column are suspect, if those columns otherwise tell people
   * apart.
   */
  private void checkOneRowEach(int[] rows, int id) {
    if (table.given("id").isPresent()
        || (choice.poolsRounds() && RowChoice.columns(table).isEmpty())) {
      return;
    }
    List<Integer> places = places(table);
    Matches byId =
        matches(
            rows,
            id,
            row -> places.stream().map(column -> Labels.key(cells.label(row, column))).toList());
    if (byId.extra() == 0) {
      return;
    }
    boolean mostRepeat =
        byId.sameAge.size() > 1 && 2 * (byId.extra() + byId.sameAge.size()) > rows.length;
    if (!choice.poolsRounds() && (mostRepeat || byId.extra() > byId.strangers)) {
      throw question(byId, id);
    }
    String[] descriptions = cells.descriptions();
    Matches byAll = matches(rows, id, row -> descriptions[row]);
    if (byAll.extra() > byAll.strangers
        || (byAll.extra() > 0 && byAll.strangers < SLIPS * rows.length)) {
      throw question(byAll, id);
    }
    if (!choice.poolsRounds()) {
      account.remark(
          "Rows with the same id and age (%s) are taken for different people, since %s also recurs at other ages."
              .formatted(Words.whole((long) byId.extra() + byId.sameAge.size()), table.quoted(id)));
    }
  }

  private RuntimeException question(Matches found, int id) {
    List<Integer> first = found.sameAge.get(0);
    return cells.refusal(
        first.get(1),
        id,
        "has the same age in row %s, and %s; give --id %s if they are copies or samples of one person, --round COLUMN=VALUE if they are rounds, --site COLUMN if ids start again in each place, or --id none if each row is another person"
            .formatted(
                cells.rowNumber(first.get(0)),
                found.sameAge.size() == 1
                    ? "so may be listed again"
                    : Words.whole(found.sameAge.size()) + " ids repeat so",
                Texts.quote(table.heading(id).full())));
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
                  own -> own.stream().map(row -> cells.label(row, column)).distinct().count() > 1)
              .mapToInt(List::size)
              .sum();
      if (2 * recurring > rows.length) {
        return true;
      }
    }
    Map<String, DoubleSummaryStatistics> years = new HashMap<>();
    Map<String, DoubleSummaryStatistics> yearsAges = new HashMap<>();
    for (int row : rows) {
      String year = cells.label(row, column);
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
