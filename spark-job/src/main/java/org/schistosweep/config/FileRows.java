package org.schistosweep.config;

import static org.schistosweep.config.DesignReader.COLUMNS;
import static org.schistosweep.config.DesignReader.DECIMAL_MARK;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schistosweep.config.FileColumns.Column;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Parameter;
import org.schistosweep.sheet.Notation;
import org.schistosweep.sheet.RowNames;
import org.schistosweep.sheet.Sheet;
import org.schistosweep.sheet.SheetValues;
import org.schistosweep.sheet.TableHints;
import org.schistosweep.sheet.Texts;
import org.schistosweep.sweep.BadInputException;

/** The sets of {@code design.file}. */
final class FileRows implements SetRows {
  private static final int SETS_SHOWN = 3;

  private final FileColumns layout;
  private final List<Column> columns;
  private final Sheet sheet;
  private final SheetValues cells;

  FileRows(Entry file, ColumnNames names, Map<String, Entry> entries) {
    Path path = ConfigFiles.shippedInstead(file.path());
    Entry given = entries.get(COLUMNS);
    Entry tab = entries.get(DesignReader.SHEET);
    TableHints hints =
        new TableHints(
            name -> names.find(name).isPresent(),
            tab == null ? null : tab.text(),
            rowNames(entries.get(DesignReader.ROW_NAMES)),
            notation(entries.get(DECIMAL_MARK)),
            option -> "design." + option.replace('-', '_'));
    sheet =
        given == null
            ? Sheet.open(path, hints)
            : Sheet.withNames(path, given.someItems().stream().map(Entry::text).toList(), hints);
    layout = new FileColumns(sheet, names, entries);
    columns = layout.columns;
    List<Integer> unnamed = layout.unnamed;
    List<Integer> positions = columns.stream().map(Column::position).toList();
    cells = sheet.read(Stream.concat(positions.stream(), unnamed.stream()).toList(), positions);
    for (SheetValues.Note note : cells.notes()) {
      if (note.isSummary()) {
        throw cells.refusal(
            note, "could name a set or a summary of the others; rename it, or delete the row");
      }
    }
    unnamed.forEach(this::checkHasNoNumber);
    layout.check(cells, given == null);
  }

  private static RowNames rowNames(@Nullable Entry entry) {
    return entry == null
        ? RowNames.DETECT
        : RowNames.valueOf(
            ValueReader.choice(entry, List.of("detect", "yes", "no", "on", "off"))
                .replace("on", "yes")
                .replace("off", "no")
                .toUpperCase(Locale.ROOT));
  }

  private static Notation notation(@Nullable Entry mark) {
    List<String> marks = List.of("detect", "point", "comma");
    return mark == null
        ? Notation.DETECT
        : Notation.valueOf(ValueReader.choice(mark, marks).toUpperCase(Locale.ROOT));
  }

  private void checkHasNoNumber(int position) {
    IntStream.range(0, count())
        .filter(row -> cells.text(row, position).matches("[-+.,eE]*\\d[-+.,eE\\d]*"))
        .findFirst()
        .ifPresent(
            row -> {
              throw cells.refusal(
                  row, position, "is in a column with no name; name the column, or delete it");
            });
  }

  @Override
  public List<Parameter> columns() {
    return columns.stream().map(column -> column.name().parameter()).toList();
  }

  @Override
  public int count() {
    return cells.rows();
  }

  @Override
  public @Nullable Object value(int row, int column) {
    Column own = columns.get(column);
    Domain domain = own.name().parameter().domain();
    Optional<?> value =
        domain instanceof Domain.Choice choice
            ? ValueReader.spelt(cells.text(row, own.position()), choice.names())
            : number(row, own, domain);
    if (value.isEmpty() && !cells.isMissing(row, own.position())) {
      throw refusal(
          row,
          column,
          "is not allowed"
              + (own.unit().equals(ColumnUnit.SAME) ? "" : " once converted")
              + "; give "
              + domain.describe());
    }
    return value.orElse(null);
  }

  private Optional<?> number(int row, Column column, Domain domain) {
    String text = cells.text(row, column.position());
    if (Numbers.isInfinity(text)) {
      return Optional.of(Double.POSITIVE_INFINITY).filter(domain::contains);
    }
    if (text.endsWith("%")) { // A share is at most 100%, so a comma in one never parts thousands.
      return Numbers.parse(text.replace(',', '.'), ValueReader.isShare(domain))
          .flatMap(exact -> ValueReader.number(exact, domain));
    }
    if (text.chars().noneMatch(Character::isDigit) || cells.isMissing(row, column.position())) {
      return Optional.empty();
    }
    double number = cells.numberIfAny(row, column.position());
    if (Double.isNaN(number)) {
      throw cells.refusal(row, column.position(), cells.whyNoNumber(row, column.position()));
    }
    boolean converted = column.unit().isPercent() && cells.isShownAsPercent(row, column.position());
    return ValueReader.number(
        converted ? new BigDecimal(number) : column.unit().convert(number), domain);
  }

  @Override
  public BadInputException refusal(int row, int column, String problem) {
    return cells.refusal(row, columns.get(column).position(), problem);
  }

  /** What was read, once every value has passed its checks. */
  List<String> account() {
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            "%s: %,d %s",
            Texts.line(sheet.place()),
            count(),
            count() == 1 ? "set" : "sets"));
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      Parameter parameter = column.name().parameter();
      lines.add(
          "  %s is %s%s: %s"
              .formatted(
                  Texts.quote(sheet.headings().get(column.position()).own()),
                  parameter.name(),
                  column.unit().describe(parameter),
                  SetsAccount.range(this, i)));
    }
    if (!layout.skipped.isEmpty()) {
      lines.add("  Columns skipped: " + Texts.list(layout.skipped));
    }
    if (!cells.notes().isEmpty()) {
      lines.add(
          "  Rows skipped: "
              + Texts.list(cells.notes().stream().map(SheetValues.Note::text).toList()));
    }
    for (int row = 0; row < Math.min(count(), SETS_SHOWN); row++) {
      lines.add("  Row %s: %s".formatted(cells.rowNumber(row), SetsAccount.row(this, row)));
    }
    return lines;
  }
}
