package org.schistosweep.setfile;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schistosweep.console.Messages;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Parameter;
import org.schistosweep.setfile.FileColumns.Column;
import org.schistosweep.sheet.Notation;
import org.schistosweep.sheet.RowNames;
import org.schistosweep.sheet.Sheet;
import org.schistosweep.sheet.SheetValues;
import org.schistosweep.sheet.TableHints;
import org.schistosweep.sheet.Texts;
import org.schistosweep.spelling.Domains;
import org.schistosweep.spelling.Numbers;
import org.schistosweep.sweep.BadInputException;

/** The sets of {@code design.file}. */
public final class FileRows implements SetRows {
  // The keys of the config that its messages advise.
  public static final String COLUMNS = "design.columns";
  public static final String IGNORE = "design.ignore";
  public static final String KEEP = "design.keep";

  private static final int SETS_SHOWN = 3;

  private final FileColumns layout;
  private final List<Column> columns;
  private final Sheet sheet;
  private final SheetValues cells;

  /**
   * What the config says of the file.
   *
   * @param names those of a file that has no header; empty if it has one
   * @param keep the columns that are taken as they are written
   * @param ignore the columns that hold no parameter
   */
  public record Options(
      @Nullable String sheet,
      RowNames rowNames,
      Notation notation,
      List<String> names,
      List<String> keep,
      List<String> ignore) {}

  /** Reads a file whose columns may hold these parameters and choices of structure. */
  public FileRows(Path path, List<Parameter> parameters, Options options) {
    ColumnNames names = new ColumnNames(parameters);
    TableHints hints =
        new TableHints(
            name -> names.find(name).isPresent(),
            name -> names.find(name).map(Parameter::domain).filter(Domains::isNumeric).isPresent(),
            /* mayCountUp= */ true,
            options.sheet(),
            options.rowNames(),
            options.notation(),
            option -> "design." + option.replace('-', '_'));
    boolean hasHeader = options.names().isEmpty();
    sheet = hasHeader ? Sheet.open(path, hints) : Sheet.withNames(path, options.names(), hints);
    layout = new FileColumns(sheet, names, options);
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
    layout.check(cells, hasHeader);
  }

  private void checkHasNoNumber(int position) {
    for (int row = 0; row < count(); row++) {
      if (cells.text(row, position).matches("[-+.,eE]*\\d[-+.,eE\\d]*")) {
        throw cells.refusal(
            row, position, "is in a column with no name; name the column, or delete it");
      }
    }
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
            ? Domains.spelt(cells.text(row, own.position()), choice.names())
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
      return Numbers.parse(text.replace(',', '.'), Domains.isShare(domain))
          .flatMap(exact -> Domains.number(exact, domain));
    }
    if (text.chars().noneMatch(Character::isDigit) || cells.isMissing(row, column.position())) {
      return Optional.empty();
    }
    double number = cells.numberIfAny(row, column.position());
    if (Double.isNaN(number)) {
      throw cells.refusal(row, column.position(), cells.whyNoNumber(row, column.position()));
    }
    boolean converted = column.unit().isPercent() && cells.isShownAsPercent(row, column.position());
    return Domains.number(
        converted ? new BigDecimal(number) : column.unit().convert(number), domain);
  }

  @Override
  public BadInputException refusal(int row, int column, String problem) {
    return cells.refusal(row, columns.get(column).position(), problem);
  }

  /** What was read, once every value has passed its checks. */
  public List<String> account() {
    List<String> lines = new ArrayList<>();
    lines.add(Texts.line(sheet.place()) + ": " + Messages.count(count(), "set"));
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
