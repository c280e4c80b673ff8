package org.schistosweep.sheet;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schistosweep.sweep.BadInputException;

/**
 * Some columns of a {@link Sheet}. Rows count from 0, and a column is its position among the
 * sheet's names.
 */
public final class SheetValues {
  private static final Pattern LIMIT = Pattern.compile("[<>≤≥].*|.*[0-9]\\h*(\\+|[-–]\\h*[0-9]+)");
  private static final Pattern ISO_DAY = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}");

  private final TableFile source;
  private final TableHints hints;
  private final Notation notation;
  private final DataRows data;
  private final List<Integer> measures;
  private @Nullable Set<Notation> shown;

  /**
   * A row that holds no data: a note, a header again, or a summary of other rows.
   *
   * @param number as an editor shows it
   * @param text its first words
   * @param rowsBefore how many rows of data stand above it
   * @param isSummary whether it has numbers under a name such as "mean"
   */
  public record Note(int number, String text, int rowsBefore, boolean isSummary) {}

  SheetValues(TableFile source, List<Integer> wanted, List<Integer> measures, TableHints hints) {
    this.source = source;
    this.hints = hints;
    notation = hints.notation();
    data = new DataRows(source, wanted, measures);
    this.measures = measures;
    if (rows() == 0) {
      throw source.place().refusal("it has no rows below its header; give a table with data");
    }
    wanted.forEach(this::checkCalculated);
  }

  /** Programs that write workbooks cannot calculate, and some save 0 as every formula's result. */
  private void checkCalculated(int column) {
    List<Cell> results = cells(column).stream().filter(Cell::computed).toList();
    if (results.isEmpty() || results.stream().anyMatch(SheetValues::showsCalculation)) {
      return;
    }
    boolean doubtful =
        switch (source.results()) {
          case CALCULATED -> false;
          case STALE -> true;
          case UNKNOWN ->
              (results.size() > 1 || cells(column).stream().filter(Cell::isNumber).count() == 1)
                  && data.columns.values().stream()
                      .flatMap(List::stream)
                      .noneMatch(SheetValues::showsCalculation);
        };
    if (doubtful) {
      throw source
          .place()
          .column(source.header().headings().get(column).full())
          .refusal(
              "every formula has the result 0, as if never calculated; recalculate it in a spreadsheet (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice) and save it. If the zeros are right, save it as CSV");
    }
  }

  private static boolean showsCalculation(Cell cell) {
    return cell.computed() && !cell.text().equals("0");
  }

  private List<Cell> cells(int column) {
    List<Cell> cells = data.columns.get(column);
    if (cells == null) {
      throw new IllegalArgumentException("column " + column + " was not read");
    }
    return cells;
  }

  /** The number of rows of data, at least 1. */
  public int rows() {
    return data.numbers.size();
  }

  /** A row's number, as an editor or a spreadsheet shows it. */
  public int rowNumber(int row) {
    return data.numbers.get(row);
  }

  /** The rows that were passed over, from the top down. */
  public List<Note> notes() {
    return data.notes;
  }

  /** A message about such a row. */
  public BadInputException refusal(Note note, String problem) {
    return source.place().row(note.number()).refusal(Texts.quote(note.text()) + " " + problem);
  }

  /** The cell as the name of a site, a round or a person. A date is written as 2019-03-01. */
  public String label(int row, int column) {
    return Labels.plain(cells(column).get(row).shown());
  }

  /** The day that a workbook shows in the cell, or that its text gives as 2019-03-01. */
  public Optional<LocalDate> date(int row, int column) {
    String day = label(row, column).split(" ", 2)[0];
    try {
      return ISO_DAY.matcher(day).matches() ? Optional.of(LocalDate.parse(day)) : Optional.empty();
    } catch (DateTimeParseException noSuchDay) {
      return Optional.empty();
    }
  }

  /** For each row, its named cells other than the quantities, as one text. It reads them afresh. */
  public String[] descriptions() {
    List<Heading> headings = source.header().headings();
    int[] columns =
        IntStream.range(0, headings.size())
            .filter(column -> !measures.contains(column) && !headings.get(column).own().isEmpty())
            .toArray();
    String[] texts = new String[rows()];
    source.forEachRow(
        row -> {
          int index = Collections.binarySearch(data.numbers, row.number());
          if (index >= 0) {
            texts[index] =
                IntStream.of(columns)
                    .mapToObj(column -> Labels.plain(row.cell(column).shown()))
                    .collect(joining("\n"));
          }
        });
    return texts;
  }

  /** The cell's text, trimmed. A workbook's date is its count of days. */
  public String text(int row, int column) {
    return cells(column).get(row).text();
  }

  /** Whether the cell is empty, or says that it has no value. */
  public boolean isMissing(int row, int column) {
    return Missing.is(text(row, column));
  }

  /** Whether it is a word or a dash that may mean either "no value" or "none found". */
  public boolean mayBeZero(int row, int column) {
    return Missing.zero(text(row, column)) == Missing.Zero.PERHAPS;
  }

  /** Whether it says in words that nothing was found, as "negative" does. */
  public boolean saysZero(int row, int column) {
    return Missing.zero(text(row, column)) == Missing.Zero.YES;
  }

  /** Whether it is merged with the cell above, and so repeats that cell's value. */
  public boolean isCopy(int row, int column) {
    return cells(column).get(row).copied();
  }

  /** Whether a workbook shows its number as a percentage: 0.45 as 45%. */
  public boolean isShownAsPercent(int row, int column) {
    return cells(column).get(row).kind() == Cell.Kind.PERCENT;
  }

  /**
   * The cell's finite number, or NaN if it is empty or holds words.
   *
   * @throws BadInputException if it is a date, or could be two numbers
   */
  public double numberIfAny(int row, int column) {
    Cell cell = cells(column).get(row);
    double value =
        switch (cell.kind()) {
          case TEXT, SPANNED -> numberIn(cell.text(), row, column);
          case NUMBER, PERCENT -> Double.parseDouble(cell.text());
          case DATE ->
              throw refusal(
                  row,
                  column,
                  "is shown as a date or a time; type the number, and format the cell as one");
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

  /** The number that a part of a cell's text is, such as the 7,5 of "7,5 years"; NaN if none. */
  public double numberIn(String part, int row, int column) {
    Numeral numeral = Numeral.read(part);
    return numeral.in(numeral.isAmbiguous() ? settle(part, row, column) : notation);
  }

  /** Why a cell's words are no number, and what to do, as the end of a message. */
  public String whyNoNumber(int row, int column) {
    return LIMIT.matcher(text(row, column)).matches()
        ? "is a limit or a range, not one number; write the number"
        : "is not a number; write the number alone";
  }

  /**
   * A mark is taken for decimal where other numbers show it to be. It is never guessed to group.
   */
  private Notation settle(String text, int row, int column) {
    if (notation != Notation.DETECT) {
      return notation;
    }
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
        "could be %s or a number with three decimals; write %1$s or %s0, or give %s for the first and %s for the second"
            .formatted(
                whole,
                text,
                hints.option("decimal-mark", own == Notation.COMMA ? "point" : "comma"),
                hints.option("decimal-mark", own == Notation.COMMA ? "comma" : "point")));
  }

  private Set<Notation> shown() {
    if (shown == null) {
      Set<Notation> found = EnumSet.noneOf(Notation.class);
      measures.stream()
          .map(this::cells)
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
    String name = source.header().headings().get(column).full();
    return source
        .place()
        .row(rowNumber(row))
        .column(name.isEmpty() ? String.valueOf(column + 1) : name)
        .refusal(Texts.quote(cells(column).get(row).shown()) + " " + problem);
  }
}
