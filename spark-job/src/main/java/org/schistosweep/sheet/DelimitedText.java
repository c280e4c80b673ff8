package org.schistosweep.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** CSV and its kin. The separator is the one that gives the likeliest header. */
record DelimitedText(Place place, String text, char separator, Header header) implements TableFile {
  private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');
  private static final Pattern SPACES = Pattern.compile("(?m)^ ++| ++$|(?<= ) ++");
  private static final Pattern R_HEADER = Pattern.compile("\"[^\"\n]*+\"(?: \"[^\"\n]*+\")++\n");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern COMMENT_MARK = Pattern.compile("(?m)^#(?= )");

  /** A last line, which is a row of its own unless a quote is left open. No file has a NUL. */
  private static final String END = "\0";

  static DelimitedText of(Place place, String text, TableHints hints) {
    checkIsText(text, place);
    DelimitedText table = likeliest(place, text, hints.isKnown());
    Header header =
        new ExtraCell(table.header, hints, place)
            .inText(table.quotesFirstCell(), table.separator == ',');
    return new DelimitedText(place, table.text, table.separator, header);
  }

  private static DelimitedText likeliest(Place place, String text, Predicate<String> isKnown) {
    DelimitedText best =
        SEPARATORS.stream()
            .flatMap(separator -> split(place, text, separator, isKnown).stream())
            .max((one, other) -> Header.LIKELIHOOD.compare(one.header, other.header))
            .orElseThrow(() -> place.refusal("it is empty; give a table with a row of names"));
    if (best.header.named() > 1 || !best.header.headings().get(0).main().contains(" ")) {
      return best;
    }
    return split(place, singleSpaced(COMMENT_MARK.matcher(text).replaceFirst("")), ' ', isKnown)
        .filter(spaced -> spaced.header.known() > best.header.known())
        .orElse(best);
  }

  /** A table with no header. The separator is the first that gives its first row these columns. */
  static DelimitedText withNames(Place place, String text, List<String> names) {
    checkIsText(text, place);
    String first =
        text.lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .findFirst()
            .orElse("");
    Header header =
        new Header(List.of(), names.stream().map(Heading::of).toList(), names.size(), List.of());
    for (char separator : SEPARATORS) {
      if (first.chars().filter(c -> c == separator).count() == names.size() - 1) {
        return new DelimitedText(place, text, separator, header);
      }
    }
    if (singleSpaced(first).split(" ", -1).length == names.size()) {
      return new DelimitedText(place, singleSpaced(text), ' ', header);
    }
    throw place.refusal(
        "its first row does not have %s cells, one for each of %s; give one name for each column"
            .formatted(names.size(), Texts.list(names)));
  }

  private static void checkIsText(String text, Place place) {
    if (text.contains(END)) {
      throw place.refusal("it is neither text nor an xlsx workbook; save it as CSV");
    }
  }

  /** R parts cells by just one space, so that two mark an empty cell. Others line columns up. */
  private static String singleSpaced(String text) {
    return R_HEADER.matcher(text).lookingAt() ? text : SPACES.matcher(text).replaceAll("");
  }

  private static Optional<DelimitedText> split(
      Place place, String text, char separator, Predicate<String> isKnown) {
    // A title may use quotes in any way, and so may a table that has another separator.
    try (Stream<CsvRecord> records =
        reader(separator).allowExtraCharsAfterClosingQuote(true).ofCsvRecord(text).stream()) {
      return Header.find(records.map(record -> row(record, 1)).iterator(), isKnown, place)
          .map(header -> new DelimitedText(place, text, separator, header));
    } catch (CsvParseException e) {
      throw place.refusal(
          "it has a row of a size that no table has; close any open quote, or save it as CSV", e);
    }
  }

  private static CsvReader.CsvReaderBuilder reader(char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraFields(true)
        .allowMissingFields(true);
  }

  private static SheetRow row(CsvRecord record, int firstLine) {
    return new SheetRow(
        firstLine - 1 + (int) record.getStartingLineNumber(),
        record.getFieldCount(),
        column -> Cell.of(record.getField(column)));
  }

  @Override
  public boolean suggestsDecimalComma() {
    return separator == ';';
  }

  @Override
  public void forEachRow(Consumer<SheetRow> action) {
    int last = header.rowNumber();
    CsvReader.CsvReaderBuilder strict =
        reader(separator).trimWhitespacesAroundQuotes(separator > ' ');
    try (Stream<CsvRecord> records = strict.ofCsvRecord(fromHeader() + "\n" + END).stream()) {
      for (Iterator<CsvRecord> each = records.skip(1).iterator(); each.hasNext(); ) {
        CsvRecord record = each.next();
        SheetRow row = row(record, header.rowNumber());
        if (record.getField(0).equals(END)) {
          return;
        }
        last = row.number();
        if (record.getField(row.width() - 1).endsWith(END)) {
          break;
        }
        checkWidth(row);
        action.accept(row);
      }
    } catch (CsvParseException e) {
      throw place.refusal(
          "a quote after row %s does not enclose a whole cell; remove it, or double it inside quotes"
              .formatted(last),
          e);
    }
    throw place.row(last).refusal("a quote is opened and never closed; remove it or close it");
  }

  private String fromHeader() {
    if (header.rowNumber() == 0) {
      return "header\n" + text;
    }
    int start = 0;
    for (int line = 1; line < header.rowNumber(); line++) {
      start = text.indexOf('\n', start) + 1;
    }
    return text.substring(start);
  }

  /** Whether the first row of data starts with a quoted cell, and has a number that is not. */
  private boolean quotesFirstCell() {
    if (header.below().isEmpty()) {
      return false;
    }
    String line = text.lines().skip(header.below().get(0).number() - 1L).findFirst().orElse("");
    return line.startsWith("\"")
        && QUOTED.matcher(line).replaceAll("").chars().anyMatch(Character::isDigit);
  }

  private void checkWidth(SheetRow row) {
    if (row.nextFilled(header.width()) >= 0 || (row.width() > header.width() && isShifted(row))) {
      throw widthRefusal(
          row,
          "put quotes round a value with %s in it"
              .formatted(separator == '\t' ? "a tab" : "\"" + separator + "\""));
    }
    if (separator == ' '
        && row.width() < header.width()
        && row.width() > 1
        && (row.cell(0).isNumber() || row.cell(1).isNumber())
        && !row.cell(0).text().startsWith("#")
        && !isWordsLast()) {
      throw widthRefusal(row, "spaces do not show which is empty, so write NA there");
    }
  }

  /** Whether the last column holds notes, which a row may well go without. */
  private boolean isWordsLast() {
    return header.below().stream().noneMatch(row -> row.cell(header.width() - 1).isNumber());
  }

  /**
   * Whether a row that is too long, though only by empty cells, has pushed a number into a last
   * column that the rows of the right length keep for notes. So does 1,234 without its quotes.
   */
  private boolean isShifted(SheetRow row) {
    int last = header.width() - 1;
    if (!row.cell(last).isNumber()) {
      return false;
    }
    List<SheetRow> right = header.below().stream().filter(r -> r.width() == last + 1).toList();
    return 2 * right.size() >= header.below().size()
        && !right.isEmpty()
        && right.stream().noneMatch(other -> other.cell(last).isNumber());
  }

  private RuntimeException widthRefusal(SheetRow row, String remedy) {
    return place
        .row(row.number())
        .refusal(
            "it has %s cells and the header has %s; %s"
                .formatted(row.width(), header.width(), remedy));
  }
}
