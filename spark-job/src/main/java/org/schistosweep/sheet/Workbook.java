package org.schistosweep.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.schistosweep.sweep.BadInputException;

/** One sheet of an xlsx workbook. The workbook is in memory, so nothing needs closing. */
record Workbook(Place place, Sheet sheet, Header header) implements TableFile {
  /** Text in quotes or brackets, and escaped characters, which say nothing of a format's kind. */
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");

  private static final Pattern DATE_PART = Pattern.compile("(?i)[dmyh]");

  static Workbook of(Place file, byte[] bytes, @Nullable String name, Predicate<String> isKnown) {
    List<Sheet> sheets;
    try {
      Archive.checkSize(bytes, file);
      sheets = open(bytes).getSheets().toList();
    } catch (IOException | RuntimeException e) {
      throw damage(file, e);
    }
    if (name != null) {
      Sheet sheet = named(sheets, name, file);
      return read(file, sheet, isKnown)
          .orElseThrow(() -> file.sheet(sheet.getName()).refusal("it is empty; give another"));
    }
    List<Workbook> filled =
        sheets.stream()
            .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
            .flatMap(sheet -> read(file, sheet, isKnown).stream())
            .toList();
    if (filled.isEmpty()) {
      throw file.refusal("its sheets are empty or hidden; give a table with a row of names");
    }
    if (filled.size() > 1) {
      throw file.refusal(
          "it has the sheets %s; choose one with --sheet NAME"
              .formatted(Texts.list(filled.stream().map(one -> one.sheet.getName()).toList())));
    }
    return filled.get(0);
  }

  private static ReadableWorkbook open(byte[] bytes) throws IOException {
    try {
      return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true));
    } catch (ExcelReaderException noStyles) {
      return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(false, true));
    }
  }

  /** The one sheet with this name, or else with it in another case, or else as part of its own. */
  private static Sheet named(List<Sheet> sheets, String name, Place file) {
    String folded = name.strip().toLowerCase(Locale.ROOT);
    List<Predicate<String>> tests =
        List.of(
            name::equals,
            other -> other.strip().equalsIgnoreCase(folded),
            other -> other.toLowerCase(Locale.ROOT).contains(folded));
    for (Predicate<String> test : tests) {
      List<Sheet> found = sheets.stream().filter(sheet -> test.test(sheet.getName())).toList();
      if (found.size() == 1) {
        return found.get(0);
      }
    }
    throw file.refusal(
        "it has no sheet %s; give --sheet one of %s"
            .formatted(
                Texts.quote(name), Texts.list(sheets.stream().map(Sheet::getName).toList())));
  }

  private static Optional<Workbook> read(Place file, Sheet sheet, Predicate<String> isKnown) {
    Place place = file.sheet(sheet.getName());
    return withRows(sheet, place, rows -> Header.find(rows, isKnown, place))
        .map(header -> new Workbook(place, sheet, header));
  }

  private static <T> T withRows(Sheet sheet, Place place, Function<Iterator<SheetRow>, T> reader) {
    Map<String, Boolean> dateFormats = new HashMap<>();
    try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
      return reader.apply(
          rows.map(
                  row ->
                      new SheetRow(
                          row.getRowNum(),
                          row.getCellCount(),
                          column -> cell(row.getCell(column), dateFormats)))
              .iterator());
    } catch (IOException | RuntimeException e) {
      throw damage(place, e);
    }
  }

  /** The library reports a malformed part by many kinds of exception. */
  private static BadInputException damage(Place place, Exception fault) {
    return fault instanceof BadInputException refusal
        ? refusal
        : place.refusal(
            "it is damaged, or is no xlsx workbook; save it again as xlsx or CSV", fault);
  }

  private static Cell cell(
      org.dhatim.fastexcel.reader.@Nullable Cell cell, Map<String, Boolean> dateFormats) {
    if (cell == null) {
      return Cell.EMPTY;
    }
    Object value = cell.getValue();
    if (value instanceof BigDecimal) {
      String format = cell.getDataFormatString();
      boolean date = format != null && dateFormats.computeIfAbsent(format, Workbook::isDate);
      Cell.Kind number = cell.getFormula() == null ? Cell.Kind.NUMBER : Cell.Kind.RESULT;
      return new Cell(value.toString(), date ? Cell.Kind.DATE : number);
    }
    String text = value == null ? cell.getRawValue() : value.toString();
    if (value == null && cell.getFormula() != null && (text == null || text.isEmpty())) {
      return new Cell("=" + cell.getFormula(), Cell.Kind.FORMULA);
    }
    return text == null ? Cell.EMPTY : Cell.of(text);
  }

  private static boolean isDate(String format) {
    return DATE_PART.matcher(LITERALS.matcher(format).replaceAll("")).find();
  }

  @Override
  public boolean suggestsDecimalComma() {
    return false;
  }

  @Override
  public void forEachRow(Consumer<SheetRow> action) {
    withRows(
        sheet,
        place,
        rows -> {
          rows.forEachRemaining(
              row -> {
                if (row.number() > header.rowNumber()) {
                  action.accept(row);
                }
              });
          return this;
        });
  }
}
