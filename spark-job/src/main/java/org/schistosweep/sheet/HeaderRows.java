package org.schistosweep.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Makes one name for each column from a header of several rows, such as "S. mansoni" over the
 * slides "A" and "B", or names over their units.
 */
final class HeaderRows {
  private static final int MOST_EACH_WAY = 2;
  private static final int LONGEST_NAME = 60;

  /** Words, as opposed to a value: "Slide A" and "10 mL", but not "50%", "1/2" or "inf". */
  private static final Pattern LABEL =
      Pattern.compile(
          "(?is)(?![-+]?inf(inity)?$|[-+]?[0-9.,]+e[-+]?[0-9]+$)(.*\\p{L}.*|\\W*%\\W*)");

  private static final Pattern NO_UNIT = Pattern.compile("[(\\[]?[-–][)\\]]?");

  private final List<SheetRow> top;
  private final int main;
  private int first;
  private int last;

  /**
   * Finds how far the header reaches.
   *
   * @param top the first rows of the file that are not blank
   * @param main which of them has the most known names
   */
  HeaderRows(List<SheetRow> top, int main) {
    this.top = top;
    this.main = main;
    first = main;
    last = main;
    while (last < main + MOST_EACH_WAY && last + 2 < top.size() && continuesHeader(last + 1)) {
      last++;
    }
    while (first > Math.max(0, main - MOST_EACH_WAY) && groupsColumns(first - 1)) {
      first--;
    }
  }

  private int width() {
    return top.subList(main, last + 1).stream().mapToInt(SheetRow::width).max().orElseThrow();
  }

  private boolean isFilled(int row, int column) {
    return !top.get(row).cell(column).own().isEmpty();
  }

  private int[] filled(int row) {
    return IntStream.range(0, top.get(row).width()).filter(c -> isFilled(row, c)).toArray();
  }

  /** Whether most of the filled cells under a row are numbers. */
  private boolean hasNumbersUnder(int row, int column) {
    List<Cell> cells =
        top.stream()
            .skip(row + 1)
            .limit(20)
            .map(below -> below.cell(column))
            .filter(cell -> !Missing.is(cell.text()))
            .toList();
    return 2 * cells.stream().filter(Cell::isNumber).count() > cells.size();
  }

  /** Whether the row under the header so far holds units or sub-names, and not the first data. */
  private boolean continuesHeader(int row) {
    int[] filled = filled(row);
    if (filled.length == 0
        || filled[filled.length - 1] == 0
        || top.get(row).cell(filled[0]).text().startsWith("# ")
        || top.get(row).names().equals(top.get(row - 1).names())) {
      return false;
    }
    int[] overNumbers = IntStream.of(filled).filter(c -> hasNumbersUnder(row, c)).toArray();
    boolean leavesGap =
        IntStream.of(filled(main)).anyMatch(c -> !isFilled(row, c) && isFilled(row + 1, c));
    if (!top.get(row).hasNumber()) {
      List<String> texts =
          IntStream.of(overNumbers).mapToObj(c -> top.get(row).cell(c).text()).toList();
      return texts.size() >= (leavesGap ? 1 : 2)
          && (texts.size() == filled.length || texts.stream().anyMatch(HeaderRows::isLabel))
          && texts.stream().allMatch(text -> isLabel(text) || NO_UNIT.matcher(text).matches());
    }
    // Samples and rounds may be numbered, but then each stands under a name that spans columns.
    return leavesGap
        && filled.length > 1
        && IntStream.of(filled).mapToObj(top.get(row)::cell).distinct().count() > 1
        && IntStream.of(filled)
            .allMatch(
                c -> !isFilled(row - 1, c) || (!isFilled(row - 1, c + 1) && isFilled(row, c + 1)))
        && isFilled(row - 1, filled[0]);
  }

  private static boolean isLabel(String text) {
    return LABEL.matcher(text).matches()
        && !Missing.is(text)
        && Missing.zero(text) == Missing.Zero.NO;
  }

  /** Whether the row over the header so far names groups of columns, and is no title. */
  private boolean groupsColumns(int row) {
    int[] filled = filled(row);
    List<String> texts = IntStream.of(filled).mapToObj(c -> top.get(row).cell(c).text()).toList();
    if (filled.length == 0
        || top.get(row).number() + 1 != top.get(row + 1).number()
        || texts.get(0).startsWith("# ")
        || texts.stream()
            .allMatch(text -> text.matches("[VX][0-9]+")) // R's names for unnamed columns.
        || texts.stream().anyMatch(text -> text.endsWith(":") || text.length() > LONGEST_NAME)) {
      return false;
    }
    int start = top.get(row + 1).nextFilled(0);
    boolean namesAColumn =
        last + 1 < top.size()
            && IntStream.of(filled).anyMatch(c -> !isFilled(row + 1, c) && isFilled(last + 1, c));
    if (filled.length == 1) {
      return filled[0] > start || top.get(row + 1).cell(filled[0]).copied();
    }
    boolean keyAndValue = filled.length == 2 && filled[0] <= start && filled[1] == filled[0] + 1;
    return namesAColumn || !keyAndValue;
  }

  Header header(long known) {
    int width = width();
    List<List<String>> rows = new ArrayList<>();
    for (int row = first; row <= last; row++) {
      rows.add(spread(row, width));
    }
    List<Heading> headings = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      String above = part(rows.subList(0, main - first), column);
      String name = rows.get(main - first).get(column);
      String below = part(rows.subList(main - first + 1, rows.size()), column);
      if (below.isEmpty() && !name.isEmpty()) {
        below = placeInSpan(column);
      }
      headings.add(
          !name.isEmpty()
              ? new Heading(above, name, below)
              : below.isEmpty() ? Heading.of(above) : new Heading(above, below, ""));
    }
    return new Header(
        List.copyOf(top.subList(first, last + 1)),
        List.copyOf(headings),
        known,
        top.subList(last + 1, top.size()));
  }

  private static String part(List<List<String>> rows, int column) {
    return rows.stream().map(row -> row.get(column)).reduce("", Heading::join);
  }

  /**
   * A row's names, each repeated over the columns that it spans. A workbook says which those are.
   * In a text file, they are the blanks on its right that have a name under them.
   */
  private List<String> spread(int row, int width) {
    List<String> names = new ArrayList<>(top.get(row).names());
    while (names.size() < width) {
      names.add("");
    }
    boolean merges = IntStream.range(0, width).anyMatch(c -> isSpanned(row, c));
    for (int c = 1; c < width; c++) {
      boolean spans =
          merges
              ? isSpanned(row, c) && (row < last || hasDataUnder(c))
              : isFilledIn(row + 1, last, c)
                  && isFilledIn(row + 1, last, c - 1)
                  && !isFilledIn(first, row, c);
      if (spans) {
        names.set(c, names.get(c - 1));
      }
    }
    return names;
  }

  private boolean isFilledIn(int fromRow, int toRow, int column) {
    return IntStream.rangeClosed(fromRow, toRow).anyMatch(row -> isFilled(row, column));
  }

  private boolean hasDataUnder(int column) {
    return isFilledIn(last + 1, top.size() - 1, column);
  }

  private boolean isSpanned(int row, int column) {
    return top.get(row).cell(column).kind() == Cell.Kind.SPANNED;
  }

  /** Numbers the columns that share one merged name and have nothing else to tell them apart. */
  private String placeInSpan(int column) {
    int start = column;
    while (isSpanned(main, start)) {
      start--;
    }
    return isSpanned(main, start + 1) && hasDataUnder(start + 1)
        ? String.valueOf(column - start + 1)
        : "";
  }
}
