package org.schistosweep.sheet;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Settles a table whose rows all have one cell more than its header. Either the first cell is the
 * row's name, or the last is unnamed, and the two readings put every value in a different column.
 */
final class ExtraCell {
  private static final Pattern IDENTIFIER =
      Pattern.compile(
          "(?i)(.*[\\W_])?([a-z]?id|n[or°]?|num(ber)?|code|name|row|index|#)\\.?|.*(?-i:ID|Id)|child|pupil|person|subject|participant|set");
  private static final Pattern NOTES =
      Pattern.compile("(?i).*(comment|note|remark|remarque|observa).*");

  private static final Pattern SPLIT =
      Pattern.compile("[-+−]?[0-9]+,[0-9]+([eE][-+]?[0-9]+|\\h*%)?");

  /** So many rows are unlikely to differ in age, or in any other measure, by chance. */
  private static final int MANY_ROWS = 20;

  private final Header header;
  private final TableHints hints;
  private final Place place;

  /** The number of columns, up to the last that has a name. */
  private final int named;

  private final List<SheetRow> rows;

  ExtraCell(Header header, TableHints hints, Place place) {
    this.header = header;
    this.hints = hints;
    this.place = place;
    named = IntStream.range(0, header.width()).filter(c -> !name(c).isEmpty()).max().orElse(0) + 1;
    rows = header.below().stream().filter(row -> row.nextFilled(1) >= 0).toList();
  }

  /**
   * The header of a text file, with a place for the extra cell.
   *
   * @param quoted whether the first cell is in quotes and some number is not, as R writes them
   * @param commas whether commas part the cells, so that a decimal comma could make the extra one
   */
  Header inText(boolean quoted, boolean commas) {
    if (named < header.width()) {
      return inGrid();
    }
    if (hints.rowNames() == RowNames.YES) {
      return header.withUnnamed(0);
    }
    if (rows.isEmpty() || rows.stream().anyMatch(row -> row.width() != named + 1)) {
      return header;
    }
    if (hints.rowNames() == RowNames.NO) {
      return header.withUnnamed(named);
    }
    return startsWithNames(quoted, commas) ? header.withUnnamed(0) : header;
  }

  /**
   * The header of a spreadsheet, whose rows are all as long as the longest. An unnamed last column
   * is usual there, so the user is asked only if the first column could not well be its heading's.
   */
  Header inGrid() {
    if (hints.rowNames() == RowNames.YES) {
      return header.withUnnamed(0);
    }
    boolean oneMore =
        rows.size() > 2
            && rows.stream()
                .allMatch(row -> row.nextFilled(named) == named && row.nextFilled(named + 1) < 0);
    if (hints.rowNames() == RowNames.DETECT && oneMore && isKnown(0) && countsFromOne(0)) {
      throw question();
    }
    return header;
  }

  private boolean startsWithNames(boolean quoted, boolean commas) {
    boolean lastFilled = rows.stream().anyMatch(row -> !row.cell(named).isEmpty());
    if (!isDistinct(0)) {
      return false;
    }
    if (commas && couldBeDecimalCommas(quoted, lastFilled)) {
      throw question();
    }
    int gain = knownWithNumbers(1) - knownWithNumbers(0);
    if (gain > 0 || (gain < 0 && !lastFilled)) {
      return gain > 0;
    }
    boolean identifier = IDENTIFIER.matcher(name(0)).matches();
    if (!lastFilled) {
      return hasNamesDespiteEmptyEnd(quoted, commas, identifier);
    }
    boolean plainlyNames =
        identifier
            ? isDistinct(1)
                && (isWords(1)
                    || countsFromOne(1)
                    || rows.size() >= MANY_ROWS
                    || rows.get(0).cell(1).roughNumber() > 1000)
            : isWords(0) || rises() || (!commas && rows.size() >= MANY_ROWS);
    if (quoted || (gain == 0 && plainlyNames)) {
      return true;
    }
    throw question();
  }

  /** Whether the first cell could be its heading's, and the extra one a number's decimals. */
  private boolean couldBeDecimalCommas(boolean quoted, boolean lastFilled) {
    boolean endIsNumber = rows.stream().allMatch(row -> row.cell(named - 1).isNumber());
    boolean pushedIntoNotes =
        endIsNumber
            && (NOTES.matcher(name(named - 1)).matches()
                || (hints.mayCountUp() && !isKnown(named - 1)));
    boolean wordsAsQuantity =
        IntStream.range(0, named)
            .anyMatch(
                c ->
                    hints.isQuantity().test(name(c)) && all(c, "\\p{L}.*") && !all(c, "(?i)inf.*"));
    boolean numberedRows =
        (quoted && all(0, "[0-9]+"))
            || (!hints.mayCountUp()
                && rows.size() >= MANY_ROWS
                && rises()
                && (isKnown(0) || IDENTIFIER.matcher(name(0)).matches()));
    return (lastFilled || pushedIntoNotes)
        && !wordsAsQuantity
        && !numberedRows
        && rows.stream().allMatch(ExtraCell::hasSplitNumber)
        && rows.stream().noneMatch(ExtraCell::hasDecimalPoint);
  }

  private boolean all(int column, String pattern) {
    return rows.stream().allMatch(row -> row.cell(column).text().matches(pattern));
  }

  private static boolean hasSplitNumber(SheetRow row) {
    return IntStream.range(1, row.width())
        .anyMatch(c -> SPLIT.matcher(row.cell(c - 1).text() + "," + row.cell(c).text()).matches());
  }

  private static boolean hasDecimalPoint(SheetRow row) {
    return IntStream.range(0, row.width())
        .mapToObj(row::cell)
        .anyMatch(cell -> Numeral.read(cell.text()).shows() == Notation.POINT);
  }

  /** The same where each last cell is empty, as a separator at the end of each line makes it. */
  private boolean hasNamesDespiteEmptyEnd(boolean quoted, boolean commas, boolean identifier) {
    boolean notesAreNumbers =
        NOTES.matcher(name(named - 1)).matches()
            && rows.stream().allMatch(row -> row.cell(named - 1).isNumber());
    if (notesAreNumbers || (quoted && isKnown(0))) {
      return true;
    }
    boolean secondIsFree = !identifier || isDistinct(1);
    if (quoted && secondIsFree && countsFromOne(0)) {
      return true;
    }
    boolean wholeNumbers = rows.stream().allMatch(row -> row.cell(0).text().matches("[1-9][0-9]*"));
    boolean doubtful =
        identifier
            ? quoted && secondIsFree && wholeNumbers
            : countsFromOne(0) || (wholeNumbers && (quoted || (!commas && !isKnown(named - 1))));
    if (doubtful) {
      throw question();
    }
    return false;
  }

  private String name(int column) {
    return header.headings().get(column).own();
  }

  private boolean isKnown(int column) {
    return !name(column).isEmpty() && hints.isKnown().test(name(column));
  }

  /** How many known names stand over numbers, if the names are moved this far to the right. */
  private int knownWithNumbers(int shift) {
    return (int)
        IntStream.range(0, named)
            .filter(
                c -> isKnown(c) && rows.stream().anyMatch(row -> row.cell(c + shift).isNumber()))
            .count();
  }

  private boolean isDistinct(int column) {
    return rows.stream()
            .map(row -> row.cell(column))
            .filter(cell -> !cell.isEmpty())
            .distinct()
            .count()
        == rows.size();
  }

  private boolean isWords(int column) {
    return rows.stream().noneMatch(row -> row.cell(column).isNumber());
  }

  private boolean countsFromOne(int column) {
    return IntStream.range(0, rows.size())
        .allMatch(row -> rows.get(row).cell(column).roughNumber() == row + 1);
  }

  /** Whether the first cells rise from 1, as the row numbers of a subset do. */
  private boolean rises() {
    return rows.get(0).cell(0).text().equals("1")
        && IntStream.range(1, rows.size())
            .allMatch(
                i -> rows.get(i).cell(0).roughNumber() > rows.get(i - 1).cell(0).roughNumber());
  }

  private RuntimeException question() {
    SheetRow row = rows.get(0);
    return place
        .row(row.number())
        .refusal(
            "the rows have one cell more than the header, so %s could be %s or %s; give %s if the first cell names the row, as R writes it, or %s if the last is unnamed. If the extra cell comes from a decimal comma, save the file with semicolons"
                .formatted(
                    Texts.quote(name(0)),
                    Texts.quote(row.cell(1).text()),
                    Texts.quote(row.cell(0).text()),
                    hints.option("row-names", "yes"),
                    hints.option("row-names", "no")));
  }
}
