package org.schistosweep.field;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.schistosweep.sheet.Labels;
import org.schistosweep.sheet.SheetValues;
import org.schistosweep.sheet.Texts;
import org.schistosweep.survey.FieldPerson;

/** Reads a column's numbers, with its marks for missing and for zero. NaN marks what is missing. */
final class ColumnReader {
  private static final double MAX_ANTIBODY = 1e100;
  private static final Pattern ZERO =
      Pattern.compile("[-+'=\"]*0*[.,]?0+\\.?([eE][-+]?[0-9]+)?['\"]?");

  /** How {@code --zero} and {@code --missing} name an empty cell. */
  private static final String BLANK = "blank";

  /** The usual codes for missing, which no age or count can be. */
  private static final Set<Double> CODES = Set.of(-9.0, -99.0, -999.0, -9999.0);

  /** Codes for missing that could also be counts. */
  private static final Set<Double> LIKELY_CODES = Set.of(999.0, 9999.0, 99999.0);

  /** These say "none found" more often than "missing", even where others have written 0. */
  private static final Set<String> NIL = Set.of("nil", "néant", "neant");

  private final SheetValues cells;
  private final Account account;
  private final Set<String> missing;
  private final Set<String> zero;
  private final Set<String> real;
  private final Map<List<Integer>, Boolean> hasZero = new HashMap<>();

  ColumnReader(SheetValues cells, Request.Marks marks, Account account) {
    this.cells = cells;
    this.account = account;
    missing = fold(marks.missing());
    zero = fold(marks.zero());
    real = fold(marks.real());
  }

  private static Set<String> fold(List<String> marks) {
    return marks.stream().map(ColumnReader::fold).collect(Collectors.toSet());
  }

  private static String fold(String mark) {
    return mark.isBlank() ? BLANK : Labels.key(mark).replaceAll("[‐–—−]", "-");
  }

  /** A program that saves reals writes the code 999 as 999.0. */
  private boolean isAmong(Set<String> marks, int row, int column) {
    return !marks.isEmpty()
        && (marks.contains(fold(cells.text(row, column)))
            || marks.contains(fold(cells.label(row, column))));
  }

  /**
   * A column that cannot be negative, such as ages.
   *
   * @param words gives the value of a row's words; NaN if it has none
   */
  double[] measures(int column, IntToDoubleFunction words) {
    double[] values = new double[cells.rows()];
    Arrays.setAll(values, row -> notNegative(measure(row, column, words), row, column));
    return values;
  }

  private double measure(int row, int column, IntToDoubleFunction words) {
    if (isAmong(missing, row, column)) {
      return Double.NaN;
    }
    double value = cells.numberIfAny(row, column);
    if (!Double.isNaN(value) || cells.isMissing(row, column) || cells.mayBeZero(row, column)) {
      return value;
    }
    double worded = words.applyAsDouble(row);
    if (Double.isNaN(worded)) {
      throw refusal(row, column, cells.whyNoNumber(row, column));
    }
    return worded;
  }

  private double notNegative(double value, int row, int column) {
    if (value < 0 && !CODES.contains(value)) {
      throw refusal(row, column, "is negative; correct it");
    }
    return value < 0 ? Double.NaN : value;
  }

  /**
   * The counts of each sample.
   *
   * @param people the rows that are wanted and have an age
   */
  List<double[]> eggs(List<Integer> columns, int[] people) {
    List<double[]> samples = columns.stream().map(column -> counts(column, columns)).toList();
    checkBlanks(columns, samples, people);
    checkHighest(columns, samples);
    return samples;
  }

  private double[] counts(int column, List<Integer> siblings) {
    double[] eggs = new double[cells.rows()];
    Set<String> missingMarks = new HashSet<>(); // Marks recur, and are slow to judge.
    for (int row = 0; row < eggs.length; row++) {
      String text = cells.text(row, column);
      if (cells.isCopy(row, column) || missingMarks.contains(text)) {
        eggs[row] = Double.NaN;
        continue;
      }
      eggs[row] = notNegative(count(row, column, siblings), row, column);
      if (Double.isNaN(eggs[row])) {
        missingMarks.add(text);
      }
      if (eggs[row] > FieldPerson.MAX_EGGS) {
        throw refusal(row, column, "is over 10 million eggs; correct it");
      }
    }
    return eggs;
  }

  private double count(int row, int column, List<Integer> siblings) {
    if (isAmong(missing, row, column)) {
      return Double.NaN;
    }
    if (isAmong(zero, row, column)) {
      return asZero(row, column);
    }
    double value = cells.numberIfAny(row, column);
    if (!Double.isNaN(value)) {
      return value;
    }
    if (cells.mayBeZero(row, column)) {
      if (NIL.contains(fold(cells.text(row, column))) || !writesZero(siblings)) {
        throw zeroQuestion(row, column, "could mean zero or missing");
      }
      return Double.NaN;
    }
    if (cells.saysZero(row, column)) {
      return asZero(row, column);
    }
    if (cells.isMissing(row, column)) {
      return Double.NaN;
    }
    boolean isWords = cells.text(row, column).chars().noneMatch(Character::isDigit);
    String asZero = isWords ? ", add --zero=" + mark(row, column) + " if it means none" : "";
    throw refusal(row, column, cells.whyNoNumber(row, column) + asZero);
  }

  private double asZero(int row, int column) {
    account.remark(Texts.quote(fold(cells.text(row, column))) + " is read as 0.");
    return 0;
  }

  private boolean writesZero(List<Integer> columns) {
    return hasZero.computeIfAbsent(
        columns,
        all ->
            all.stream()
                .anyMatch(
                    column ->
                        IntStream.range(0, cells.rows())
                            .anyMatch(
                                row ->
                                    ZERO.matcher(cells.text(row, column)).matches()
                                        || cells.saysZero(row, column)
                                        || isAmong(zero, row, column))));
  }

  /** Some people write a count only where there were eggs. One blank in many is only a gap. */
  private void checkBlanks(List<Integer> columns, List<double[]> samples, int[] people) {
    if (missing.contains(BLANK)
        || samples.stream().flatMapToDouble(Arrays::stream).anyMatch(x -> x == 0)) {
      return;
    }
    int[] blank =
        IntStream.of(people)
            .filter(row -> columns.stream().allMatch(c -> cells.text(row, c).isEmpty()))
            .toArray();
    if (blank.length > 1 && 10 * blank.length >= people.length && blank.length < people.length) {
      throw zeroQuestion(
          blank[0],
          columns.get(0),
          "is blank, and no count is 0, so blanks could mean zero or missing");
    }
  }

  private RuntimeException zeroQuestion(int row, int column, String cause) {
    return cells.refusal(
        row, column, "%s; add --zero=%s or --missing=%2$s".formatted(cause, mark(row, column)));
  }

  /** One count of 999 at the top may be real, and gets a warning. Several hardly can be. */
  private void checkHighest(List<Integer> columns, List<double[]> samples) {
    double highest =
        samples.stream().flatMapToDouble(Arrays::stream).filter(x -> x > 0).max().orElse(0);
    if (highest == 1) {
      account.remark(
          "No egg count is over 1. If the column only says who is infected, name the counts with --eggs.");
    }
    String code = String.valueOf((int) highest);
    if (!LIKELY_CODES.contains(highest) || real.contains(code)) {
      return;
    }
    account.remark(
        "The highest egg count is %1$s. If that means missing, add --missing=%1$s."
            .formatted(code));
    int seen = 0;
    for (int i = 0; i < samples.size(); i++) {
      for (int row = 0; row < cells.rows(); row++) {
        if (samples.get(i)[row] == highest && ++seen > 1) {
          throw cells.refusal(
              row,
              columns.get(i),
              "is the highest count and occurs more than once, as a code does; add --missing=%1$s or --real=%1$s"
                  .formatted(code));
        }
      }
    }
  }

  /** A reading less its background may be negative, so a code is one only where none else is. */
  double[] antibody(int column) {
    double[] levels = new double[cells.rows()];
    Arrays.setAll(levels, row -> level(row, column));
    boolean negatives = Arrays.stream(levels).anyMatch(x -> x < 0 && !CODES.contains(x));
    for (int row = 0; row < levels.length; row++) {
      if (Math.abs(levels[row]) > MAX_ANTIBODY) {
        throw refusal(row, column, "is too large to be real; correct it");
      }
      if (levels[row] < 0 && !negatives) {
        levels[row] = Double.NaN;
      } else if (levels[row] <= -999
          && CODES.contains(levels[row])
          && !isAmong(real, row, column)) {
        throw refusal(
            row,
            column,
            "could be a reading or a code; add --real="
                + mark(row, column)
                + " if it is a reading");
      }
    }
    return levels;
  }

  /** Antibodies are seldom exactly 0, so a dash or a blank is missing whatever it is among eggs. */
  private double level(int row, int column) {
    return cells.isMissing(row, column) ? Double.NaN : count(row, column, List.of(column));
  }

  private String mark(int row, int column) {
    String text = cells.label(row, column);
    return text.isEmpty()
        ? BLANK
        : text.matches("[\\w.,/–—−-]+") ? Texts.show(text) : Texts.quote(text);
  }

  /** A message about a cell, which ends by saying how to take it for missing. */
  RuntimeException refusal(int row, int column, String problem) {
    return cells.refusal(
        row, column, problem + ", or add --missing=" + mark(row, column) + " if it means missing");
  }
}
