package org.schistosweep.field;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.schistosweep.sheet.SheetValues;
import org.schistosweep.sheet.Texts;
import org.schistosweep.survey.FieldPerson;

/** Reads a column as ages, egg counts or antibodies. NaN marks what is missing. */
final class ColumnReader {
  private static final double MAX_ANTIBODY = 1e100;
  private static final Pattern ZERO_DECIMALS = Pattern.compile("[.,]0{1,2}$");

  /** The usual codes for missing, which no age or count can be. */
  private static final Set<Double> CODES = Set.of(-9.0, -99.0, -999.0, -9999.0);

  private final SheetValues cells;
  private final Set<String> missing;

  ColumnReader(SheetValues cells, List<String> missing) {
    this.cells = cells;
    this.missing = missing.stream().map(ColumnReader::fold).collect(Collectors.toSet());
  }

  private static String fold(String code) {
    return code.strip().toLowerCase(Locale.ROOT);
  }

  /** In completed years. */
  double[] ages(int column, AgeUnit unit) {
    double[] ages = notNegative(column);
    for (int row = 0; row < ages.length; row++) {
      ages[row] = unit.wholeYears(ages[row]);
      if (ages[row] > FieldPerson.MAX_AGE) {
        throw refusal(row, column, "is over 120 years; correct it, put its unit in the header");
      }
    }
    return ages;
  }

  double[] eggs(int column) {
    double[] eggs = notNegative(column);
    for (int row = 0; row < eggs.length; row++) {
      if (eggs[row] > FieldPerson.MAX_EGGS) {
        throw refusal(row, column, "is over 10 million eggs; correct it");
      }
    }
    return eggs;
  }

  /** A reading less its background may be negative, so a code is one only where none else is. */
  double[] antibody(int column) {
    double[] levels = numbers(column);
    boolean negatives = Arrays.stream(levels).anyMatch(x -> x < 0 && !CODES.contains(x));
    for (int row = 0; row < levels.length; row++) {
      if (Math.abs(levels[row]) > MAX_ANTIBODY) {
        throw refusal(row, column, "is too large to be real; correct it");
      }
      if (levels[row] < 0 && !negatives) {
        levels[row] = Double.NaN;
      } else if (levels[row] <= -999 && CODES.contains(levels[row])) {
        throw refusal(
            row, column, "could be a reading or a code; add a decimal such as .01 to a reading");
      }
    }
    return levels;
  }

  private double[] notNegative(int column) {
    double[] values = numbers(column);
    for (int row = 0; row < values.length; row++) {
      if (values[row] < 0) {
        if (!CODES.contains(values[row])) {
          throw refusal(row, column, "is negative; correct it");
        }
        values[row] = Double.NaN;
      }
    }
    return values;
  }

  private double[] numbers(int column) {
    double[] values = new double[cells.rows()];
    Arrays.setAll(
        values,
        row ->
            !missing.isEmpty() && isCode(cells.text(row, column))
                ? Double.NaN
                : cells.number(row, column));
    return values;
  }

  /** A program that saves reals writes the code 999 as 999.0. */
  private boolean isCode(String text) {
    return missing.contains(fold(text))
        || missing.contains(ZERO_DECIMALS.matcher(text).replaceFirst(""));
  }

  private RuntimeException refusal(int row, int column, String problem) {
    String code = Texts.show(cells.text(row, column));
    return cells.refusal(
        row, column, problem + ", or add --missing=" + code + " if it means missing");
  }
}
