package org.schistosweep.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The row that names the columns. It is the one with the most known names, so that titles and notes
 * may stand above it.
 *
 * @param known how many of the names the caller knows
 * @param below the first rows after it
 */
record Header(int rowNumber, List<String> names, long known, List<SheetRow> below) {
  private static final int ROWS_SEARCHED = 100;

  static final Comparator<Header> LIKELIHOOD =
      Comparator.comparingLong(Header::known)
          .thenComparing(header -> !header.below.isEmpty() && header.below.get(0).hasNumber())
          .thenComparingLong(Header::named);

  /** The first of the likeliest rows; empty if all are blank. */
  static Optional<Header> find(Iterator<SheetRow> rows, Predicate<String> isKnown, Place place) {
    List<SheetRow> top = new ArrayList<>();
    long cells = 0;
    while (top.size() < ROWS_SEARCHED && rows.hasNext()) {
      SheetRow row = rows.next();
      cells += row.width();
      SheetLimit.COLUMNS.check(row.width(), place);
      SheetLimit.CELLS.check(cells, place);
      if (!row.isBlank()) {
        top.add(row);
      }
    }
    List<Header> candidates = new ArrayList<>();
    for (int i = 0; i < top.size(); i++) {
      List<String> names = new ArrayList<>(top.get(i).texts());
      names.set(0, names.get(0).replaceFirst("^# +", "")); // NumPy saves a header as a comment.
      long known = names.stream().filter(name -> !name.isEmpty() && isKnown.test(name)).count();
      candidates.add(
          new Header(
              top.get(i).number(), List.copyOf(names), known, top.subList(i + 1, top.size())));
    }
    return candidates.stream().max(LIKELIHOOD);
  }

  long named() {
    return names.stream().filter(name -> !name.isEmpty()).count();
  }

  /**
   * This header, with an unnamed first column if the rows have names and it has none for them, as
   * R's write.table saves it. Those are words or rising numbers, and no two are the same.
   */
  Header withRowNames() {
    List<String> first = below.stream().map(row -> row.cell(0).text()).toList();
    boolean oneMore =
        below.stream().allMatch(row -> row.width() == names.size() + 1)
            && below.stream().anyMatch(row -> !row.cell(names.size()).isEmpty());
    boolean words = below.stream().noneMatch(row -> row.cell(0).isNumber());
    if (!oneMore || first.stream().distinct().count() < first.size() || !(words || counts(first))) {
      return this;
    }
    List<String> longer = new ArrayList<>(names);
    longer.add(0, "");
    return new Header(rowNumber, List.copyOf(longer), known, below);
  }

  private static boolean counts(List<String> texts) {
    int last = 0;
    for (String text : texts) {
      if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) <= last) {
        return false;
      }
      last = Integer.parseInt(text);
    }
    return texts.get(0).equals("1");
  }
}
