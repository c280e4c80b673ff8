package org.schistosweep.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The rows that name the columns. They lie round the row with the most known names, so that titles
 * and notes may stand above them.
 *
 * @param rows the header's rows as they are written, so that a repeat of one can be told
 * @param known how many of the names the caller knows
 * @param below the first rows after it
 */
record Header(List<SheetRow> rows, List<Heading> headings, long known, List<SheetRow> below) {
  private static final int ROWS_SEARCHED = 100;

  static final Comparator<Header> LIKELIHOOD =
      Comparator.comparingLong(Header::known)
          .thenComparing(header -> !header.below.isEmpty() && header.below.get(0).hasNumber())
          .thenComparingLong(Header::named);

  /** The header at the first of the likeliest rows; empty if all are blank. */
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
      List<String> names = top.get(i).names();
      long known = names.stream().filter(name -> !name.isEmpty() && isKnown.test(name)).count();
      candidates.add(
          new Header(
              List.of(top.get(i)),
              names.stream().map(Heading::of).toList(),
              known,
              top.subList(i + 1, top.size())));
    }
    return candidates.stream()
        .max(LIKELIHOOD)
        .map(best -> new HeaderRows(top, top.size() - best.below.size() - 1).header(best.known));
  }

  /** The number of its last row; 0 if the names are not in the file. */
  int rowNumber() {
    return rows.isEmpty() ? 0 : rows.get(rows.size() - 1).number();
  }

  int width() {
    return headings.size();
  }

  long named() {
    return headings.stream().filter(heading -> !heading.own().isEmpty()).count();
  }

  /** The same, with an unnamed column at this position. */
  Header withUnnamed(int position) {
    List<Heading> longer = new ArrayList<>(headings);
    longer.add(position, Heading.of(""));
    return new Header(rows, List.copyOf(longer), known, below);
  }
}
