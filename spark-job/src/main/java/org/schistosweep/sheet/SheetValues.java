package org.schistosweep.sheet;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.schistosweep.sweep.BadInputException;

/**
 * Some columns of a {@link Sheet}. Rows count from 0, and a column is its position among the
 * sheet's names.
 */
public final class SheetValues {
  private static final int MOST_SHARED = 100_000;
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)((grand|sub)[- ]?)?(totals?|sum|mean|average|median)\\h*:?");
  private static final Pattern LIMIT = Pattern.compile("[<>≤≥].*|.*[0-9]\\h*(\\+|[-–]\\h*[0-9]+)");

  private final TableFile source;
  private final List<String> names;
  private final Notation notation;
  private final Map<Integer, List<Cell>> columns = new HashMap<>();
  private final List<Integer> rowNumbers = new ArrayList<>();
  private final Map<Integer, Boolean> hasZero = new HashMap<>();

  /** Most values repeat, so equal cells are kept once. */
  private final Map<Cell, Cell> shared = new HashMap<>();

  private @Nullable Set<Notation> shown;
  private long cellsSeen;
  private int notes;
  private @Nullable SheetRow firstSummary;

  SheetValues(TableFile source, List<Integer> wanted, Notation notation) {
    this.source = source;
    this.notation = notation;
    names = source.header().names();
    wanted.forEach(column -> columns.put(column, new ArrayList<>()));
    source.forEachRow(this::add);
    if (rowNumbers.isEmpty()) {
      throw source.place().refusal("it has no rows below its header; give a table with data");
    }
    columns.keySet().forEach(this::checkCalculated);
  }

  private void add(SheetRow row) {
    cellsSeen += row.width();
    SheetLimit.CELLS.check(cellsSeen, source.place());
    int first = row.nextFilled(0);
    if (first < 0 || first >= names.size()) {
      return;
    }
    if (isNote(row, first)) {
      notes++;
      if (firstSummary == null
          && row.hasNumber()
          && SUMMARY.matcher(row.cell(first).text()).matches()) {
        firstSummary = row;
      }
      return;
    }
    rowNumbers.add(row.number());
    SheetLimit.ROWS.check(rowNumbers.size(), source.place());
    columns.forEach(
        (column, cells) -> {
          Cell cell = row.cell(column);
          cells.add(
              shared.size() < MOST_SHARED
                  ? shared.computeIfAbsent(cell, same -> same)
                  : shared.getOrDefault(cell, cell));
        });
  }

  /**
   * Whether it is the header again, a row of totals, a comment, or words in the first cell alone.
   */
  private boolean isNote(SheetRow row, int first) {
    String text = row.cell(first).text();
    if (Character.isDigit(text.charAt(0)) && !text.equals(names.get(first))) {
      return false;
    }
    return (text.equals(names.get(first)) && !row.hasNumber())
        || SUMMARY.matcher(text).matches()
        || text.startsWith("# ")
        || (first == 0
            && row.nextFilled(1) < 0
            && source.header().named() > 1
            && !row.hasNumber()
            && !Missing.is(text));
  }

  /** Some programs save 0 as the result of every formula. */
  private void checkCalculated(int column) {
    List<Cell> results =
        cells(column).stream().filter(cell -> cell.kind() == Cell.Kind.RESULT).toList();
    if (results.size() == rows() && results.stream().allMatch(cell -> cell.text().equals("0"))) {
      throw source
          .place()
          .column(names.get(column))
          .refusal(
              "every formula has the result 0, as if never calculated; recalculate and save it in a spreadsheet, or save it as CSV");
    }
  }

  private List<Cell> cells(int column) {
    List<Cell> cells = columns.get(column);
    if (cells == null) {
      throw new IllegalArgumentException("column " + column + " was not read");
    }
    return cells;
  }

  /** The number of rows of data, at least 1. */
  public int rows() {
    return rowNumbers.size();
  }

  /** The number of rows that were passed over as notes, totals or repeated headers. */
  public int notes() {
    return notes;
  }

  /** Refuses a row of numbers under a name such as "mean", where that could be data. */
  public void refuseSummaries(String problem) {
    if (firstSummary != null) {
      String name = firstSummary.cell(firstSummary.nextFilled(0)).text();
      throw source.place().row(firstSummary.number()).refusal(Texts.quote(name) + " " + problem);
    }
  }

  /** The cell's text, trimmed. */
  public String text(int row, int column) {
    return cells(column).get(row).text();
  }

  /** Whether the cell is empty, or says that it has no value. */
  public boolean isMissing(int row, int column) {
    return Missing.is(text(row, column));
  }

  /**
   * The cell's finite number, or NaN if it is missing.
   *
   * @throws BadInputException if it holds anything else, or could be two numbers
   */
  public double number(int row, int column) {
    Cell cell = cells(column).get(row);
    double value =
        switch (cell.kind()) {
          case TEXT -> typed(row, column);
          case NUMBER, RESULT -> Double.parseDouble(cell.text());
          case DATE ->
              throw refusal(
                  row, column, "is shown as a date; type the number, and format the cell as one");
          case FORMULA ->
              throw refusal(
                  row,
                  column,
                  "is a formula with no result; open the file in a spreadsheet and save it");
        };
    if (Double.isInfinite(value)) {
      throw refusal(row, column, "is too large to be real; correct it");
    }
    return value + 0.0; // Adding zero turns -0.0 into 0.0.
  }

  private double typed(int row, int column) {
    String text = text(row, column);
    Numeral numeral = Numeral.read(text);
    if (numeral.isNumber()) {
      return numeral.in(numeral.isAmbiguous() ? settle(row, column) : notation);
    }
    if (Missing.is(text) || (Missing.mayBeZero(text) && writesZeroAsANumber(column))) {
      return Double.NaN;
    }
    if (Missing.mayBeZero(text)) {
      throw refusal(row, column, "could mean zero or missing; write 0 or NA");
    }
    throw refusal(
        row,
        column,
        LIMIT.matcher(text).matches()
            ? "is a limit or a range, not one number; write the number, or NA if it is unknown"
            : "is not a number; write the number alone, or NA if it is unknown");
  }

  private boolean writesZeroAsANumber(int column) {
    return hasZero.computeIfAbsent(
        column,
        c -> cells(c).stream().anyMatch(cell -> Numeral.read(cell.text()).in(notation) == 0));
  }

  /**
   * A mark is taken for decimal where other numbers show it to be. It is never guessed to group.
   */
  private Notation settle(int row, int column) {
    if (notation != Notation.DETECT) {
      return notation;
    }
    String text = text(row, column);
    Notation own = text.contains(",") ? Notation.COMMA : Notation.POINT;
    Set<Notation> others = shown();
    if (others.isEmpty()
        ? own == Notation.POINT && !source.suggestsDecimalComma()
        : others.size() == 1 && others.contains(own)) {
      return own;
    }
    String whole = text.replaceAll("[.,]", "");
    throw refusal(
        row,
        column,
        "could be %s or a number with three decimals; write %1$s or %s0".formatted(whole, text));
  }

  private Set<Notation> shown() {
    if (shown == null) {
      Set<Notation> found = EnumSet.noneOf(Notation.class);
      columns.values().stream()
          .flatMap(List::stream)
          .filter(cell -> cell.kind() == Cell.Kind.TEXT)
          .forEach(cell -> found.add(Numeral.read(cell.text()).shows()));
      found.remove(Notation.DETECT);
      shown = found;
    }
    return shown;
  }

  /** A message that gives the place and the cell's text, and goes on with the problem. */
  public BadInputException refusal(int row, int column, String problem) {
    String name = names.get(column);
    return source
        .place()
        .row(rowNumbers.get(row))
        .column(name.isEmpty() ? String.valueOf(column + 1) : name)
        .refusal(Texts.quote(text(row, column)) + " " + problem);
  }
}
