package org.schistosweep.config;

import static org.schistosweep.config.DesignReader.COLUMNS;
import static org.schistosweep.config.DesignReader.DECIMAL_MARK;
import static org.schistosweep.config.DesignReader.IGNORE;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Parameter;
import org.schistosweep.sheet.Notation;
import org.schistosweep.sheet.Sheet;
import org.schistosweep.sheet.SheetValues;
import org.schistosweep.sweep.BadInputException;

/** The sets of {@code design.file}. */
final class FileRows implements SetRows {
  /**
   * Folded headers of row names, numbers and notes, as people, R, pandas and our own tables give
   * them.
   */
  private static final Pattern ROW_NAMES =
      Pattern.compile(
          "id|name|index|#|no\\.?|row|row[._]?names?|set|set_id|sample|scenario|input_row"
              + "|label|(note|remark|comment)s?|description|unnamed:_\\d+|\\.\\.\\.\\d+");

  private final List<Parameter> columns = new ArrayList<>();

  /** Where each column lies in the file. */
  private final List<Integer> positions = new ArrayList<>();

  private final Sheet sheet;
  private final SheetValues cells;

  FileRows(Entry file, ColumnNames names, Map<String, Entry> entries) {
    Path path = ConfigFiles.shippedInstead(file.path());
    Entry given = entries.get(COLUMNS);
    sheet =
        given == null
            ? Sheet.open(path, null, name -> names.find(name).isPresent())
            : Sheet.withNames(path, given.someItems().stream().map(Entry::text).toList());
    List<Integer> unnamed = sortColumns(names, ignored(entries.get(IGNORE)));
    cells =
        sheet.read(
            Stream.concat(positions.stream(), unnamed.stream()).toList(),
            notation(entries.get(DECIMAL_MARK)));
    cells.refuseSummaries(
        "could name a set or a summary of the others; rename it, or delete the row");
    unnamed.forEach(this::checkHasNoNumber);
  }

  private static List<String> ignored(@Nullable Entry list) {
    return list == null ? List.of() : list.items().stream().map(e -> Names.fold(e.text())).toList();
  }

  private static Notation notation(@Nullable Entry mark) {
    List<String> marks = List.of("detect", "point", "comma");
    return mark == null
        ? Notation.DETECT
        : Notation.valueOf(ValueReader.choice(mark, marks).toUpperCase(Locale.ROOT));
  }

  /** Finds the parameters' columns, and returns the unnamed ones that could be meant as such. */
  private List<Integer> sortColumns(ColumnNames names, List<String> ignored) {
    List<String> headers = sheet.names();
    if (headers.stream().noneMatch(header -> names.find(header).isPresent())) {
      throw sheet.refusal(
          "no row names a parameter, such as %s; add a header, or name the columns in %s"
              .formatted(names.all().get(names.all().size() - 1).name(), COLUMNS));
    }
    List<Integer> unnamed = new ArrayList<>();
    boolean leading = true;
    for (int i = 0; i < headers.size(); i++) {
      String header = headers.get(i);
      String folded = Names.fold(header);
      if (!header.isEmpty()) {
        leading = false;
        if (!ignored.contains(folded) && !ROW_NAMES.matcher(folded).matches()) {
          add(i, header, names);
        }
      } else if (!leading) {
        unnamed.add(i);
      }
    }
    if (columns.isEmpty()) {
      throw sheet.refusal(IGNORE + " leaves none of its parameters; ignore fewer columns");
    }
    return unnamed;
  }

  private void add(int position, String header, ColumnNames names) {
    String place = "column %s, \"%s\",".formatted(position + 1, Names.shorten(header));
    Parameter parameter =
        names
            .find(header)
            .orElseThrow(
                () ->
                    sheet.refusal(
                        "%s is no parameter; did you mean %s? Rename it, or list it in %s"
                            .formatted(place, names.nearest(header), IGNORE)));
    if (columns.contains(parameter)) {
      throw sheet.refusal(
          "%s gives %s, as column %s does; keep one"
              .formatted(place, parameter.name(), positions.get(columns.indexOf(parameter)) + 1));
    }
    if (ValueReader.itemsOf(parameter.domain()).isPresent()) {
      throw sheet.refusal(place + " takes a list, which a cell cannot hold; give it in the config");
    }
    columns.add(parameter);
    positions.add(position);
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
    return columns;
  }

  @Override
  public int count() {
    return cells.rows();
  }

  @Override
  public @Nullable Object value(int row, int column) {
    int position = positions.get(column);
    Domain domain = columns.get(column).domain();
    String text = cells.text(row, position);
    Optional<?> value =
        domain instanceof Domain.Choice choice
            ? ValueReader.spelt(text, choice.names())
            : number(row, position, domain);
    if (value.isEmpty() && !cells.isMissing(row, position)) {
      throw refusal(row, column, "is not allowed; give " + domain.describe() + hint(column));
    }
    return value.orElse(null);
  }

  private Optional<?> number(int row, int position, Domain domain) {
    String text = cells.text(row, position);
    if (Numbers.isInfinity(text)) {
      return Optional.of(Double.POSITIVE_INFINITY).filter(domain::contains);
    }
    if (cells.isMissing(row, position) || text.chars().noneMatch(Character::isDigit)) {
      return Optional.empty();
    }
    // A share is at most 100%, so a comma in one never parts thousands.
    Optional<BigDecimal> number =
        text.endsWith("%")
            ? Numbers.parse(text.replace(',', '.'), ValueReader.isShare(domain))
            : Optional.of(new BigDecimal(cells.number(row, position)));
    return number.flatMap(exact -> ValueReader.number(exact, domain));
  }

  /** R calls the row numbers X when it reads its own file back, and x is a symbol too. */
  private String hint(int column) {
    return sheet.names().get(positions.get(column)).equals("X")
        ? ", or if these are row numbers write " + IGNORE + " = [X]"
        : "";
  }

  @Override
  public BadInputException refusal(int row, int column, String problem) {
    return cells.refusal(row, positions.get(column), problem);
  }
}
