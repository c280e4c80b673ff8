package org.schistosweep.setfile;

import static org.schistosweep.setfile.FileRows.COLUMNS;
import static org.schistosweep.setfile.FileRows.IGNORE;
import static org.schistosweep.setfile.FileRows.KEEP;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.schistosweep.model.Parameter;
import org.schistosweep.sheet.Heading;
import org.schistosweep.sheet.Labels;
import org.schistosweep.sheet.Sheet;
import org.schistosweep.sheet.SheetValues;
import org.schistosweep.spelling.Domains;
import org.schistosweep.spelling.Names;

/** Which parameter each column of {@code design.file} holds, and in which unit. */
final class FileColumns {
  /**
   * Folded headers of row names, numbers and notes, as people, R, pandas and our own tables give
   * them.
   */
  private static final Pattern ROW_NAMES =
      Pattern.compile(
          "id|name|index|#|no\\.?|row|row[._]?names?|set|set_id|sample|scenario|input_row"
              + "|label|(note|remark|comment)s?|description|unnamed:_\\d+|\\.\\.\\.\\d+");

  /** A parameter's column, and where it lies in the file. */
  record Column(int position, ColumnNames.Named name, ColumnUnit unit) {}

  final List<Column> columns = new ArrayList<>();

  /** The headers of the columns that hold no parameter. */
  final List<String> skipped = new ArrayList<>();

  /** The positions of the columns with no name, other than those of row names. */
  final List<Integer> unnamed;

  private final Sheet sheet;
  private final List<String> kept;

  FileColumns(Sheet sheet, ColumnNames names, FileRows.Options options) {
    this.sheet = sheet;
    kept = options.keep().stream().map(FileColumns::fold).toList();
    unnamed = sortColumns(names, options.ignore().stream().map(FileColumns::fold).toList());
  }

  /**
   * Asks about each column whose values cast doubt on its name.
   *
   * @param inFile whether the names are the file's, and not the config's
   */
  void check(SheetValues cells, boolean inFile) {
    for (Column column : columns) {
      if (!isIn(kept, column.position, column.name)) {
        checkPercent(column, cells);
        if (inFile) {
          checkLetter(column, cells);
        }
      }
    }
  }

  private static String fold(String name) {
    return Names.fold(Labels.plain(name));
  }

  private boolean isIn(List<String> list, int position, ColumnNames.Named name) {
    return isIn(list, position) || list.contains(fold(name.spelling()));
  }

  private boolean isIn(List<String> list, int position) {
    Heading heading = sheet.headings().get(position);
    return list.contains(fold(heading.main())) || list.contains(fold(heading.full()));
  }

  /** Finds the parameters' columns, and returns the unnamed ones that could be meant as such. */
  private List<Integer> sortColumns(ColumnNames names, List<String> ignored) {
    List<Heading> headings = sheet.headings();
    if (headings.stream().noneMatch(heading -> names.find(heading.main()).isPresent())) {
      throw sheet.refusal(
          "no row names a parameter, such as %s; add a header, or name the columns in %s"
              .formatted(names.all().get(names.all().size() - 1).name(), COLUMNS));
    }
    List<Integer> unnamed = new ArrayList<>();
    boolean leading = true;
    for (int i = 0; i < headings.size(); i++) {
      String header = headings.get(i).main();
      if (header.isEmpty()) {
        if (!leading) {
          unnamed.add(i);
        }
        continue;
      }
      leading = false;
      if (isIn(ignored, i) || ROW_NAMES.matcher(Names.fold(header)).matches()) {
        skipped.add(header);
      } else {
        add(i, headings.get(i), names);
      }
    }
    if (columns.isEmpty()) {
      throw sheet.refusal(IGNORE + " leaves none of its parameters; ignore fewer columns");
    }
    return unnamed;
  }

  private String place(int position) {
    return "column %s, \"%s\","
        .formatted(position + 1, Names.shorten(sheet.headings().get(position).own()));
  }

  private void add(int position, Heading heading, ColumnNames names) {
    String place = place(position);
    ColumnNames.Named name =
        names
            .parse(heading.main())
            .orElseThrow(
                () ->
                    sheet.refusal(
                        "%s is no parameter; did you mean %s? Rename it, or list it in %s"
                            .formatted(place, names.nearest(heading.main()), IGNORE)));
    Parameter parameter = name.parameter();
    int earlier = columns.stream().map(each -> each.name.parameter()).toList().indexOf(parameter);
    if (earlier >= 0) {
      throw sheet.refusal(
          "%s gives %s, as column %s does; keep one"
              .formatted(place, parameter.name(), columns.get(earlier).position + 1));
    }
    if (Domains.itemsOf(parameter.domain()).isPresent()) {
      throw sheet.refusal(place + " takes a list, which a cell cannot hold; give it in the config");
    }
    String unit = (name.unit() + " " + heading.below()).strip();
    if (unit.isEmpty() && ColumnUnit.isUnit(heading.above())) {
      unit = heading.above();
    }
    boolean asWritten =
        isIn(kept, position, name)
            || !Domains.isNumeric(parameter.domain())
            || names.find(unit).equals(Optional.of(parameter));
    Optional<ColumnUnit> converted =
        asWritten ? Optional.of(ColumnUnit.SAME) : ColumnUnit.of(unit, parameter);
    if (converted.isEmpty()) {
      throw sheet.refusal(
          "%s has a unit that cannot be converted to that of %s, which %s; convert the values, or if they need no change write %s = [\"%s\"]"
              .formatted(
                  place,
                  parameter.name(),
                  parameter.unit().isEmpty() ? "has none" : "is " + parameter.unit(),
                  KEEP,
                  Names.shorten(name.spelling())));
    }
    columns.add(new Column(position, name, converted.get()));
  }

  /** Asks about a symbol of one letter, such as N, that may well mean something else. */
  private void checkLetter(Column column, SheetValues cells) {
    String letter = column.name.spelling();
    if (!letter.matches("[A-Za-z]")) {
      return;
    }
    Parameter parameter = column.name.parameter();
    boolean capitals =
        columns.size() > 1
            && columns.stream()
                .map(each -> each.name.spelling())
                .allMatch(name -> name.equals(name.toUpperCase(Locale.ROOT)))
            && columns.stream().anyMatch(each -> each.name.spelling().length() > 1);
    boolean otherCase = !parameter.symbols().contains(letter) && !capitals;
    boolean numbersRows =
        columns.size() > 1
            && (column.position == columns.get(0).position || !parameter.symbols().contains(letter))
            && cells.rows() > 1
            && IntStream.of(0, 1)
                .anyMatch(
                    first ->
                        IntStream.range(0, cells.rows())
                            .allMatch(
                                row ->
                                    cells
                                        .text(row, column.position)
                                        .replaceFirst("[.,]0+$", "")
                                        .equals(String.valueOf(first + row))));
    if (otherCase || numbersRows) {
      throw sheet.refusal(
          "%s could be %s or %s; write %s = [%s] if it is the parameter, or %s = [%5$s] if not"
              .formatted(
                  place(column.position),
                  parameter.name(),
                  numbersRows
                      ? "the row's number"
                      : "something else, since its symbol has another case",
                  KEEP,
                  letter,
                  IGNORE));
    }
  }

  /** Under the name "efficacy (%)", 0.9 may be 90% or 0.9%. */
  private void checkPercent(Column column, SheetValues cells) {
    int[] bare =
        IntStream.range(0, cells.rows())
            .filter(row -> isBareNumber(cells, row, column.position))
            .toArray();
    if (column.unit.isPercent()
        && IntStream.of(bare).anyMatch(row -> cells.numberIfAny(row, column.position) > 0)
        && IntStream.of(bare).noneMatch(row -> cells.numberIfAny(row, column.position) > 1)) {
      throw sheet.refusal(
          "%s is in percent, but no value is over 1; write %s = [\"%s\"] if they are fractions, or put %% after each"
              .formatted(place(column.position), KEEP, Names.shorten(column.name.spelling())));
    }
  }

  private static boolean isBareNumber(SheetValues cells, int row, int position) {
    return !cells.isShownAsPercent(row, position) && !cells.text(row, position).endsWith("%");
  }
}
