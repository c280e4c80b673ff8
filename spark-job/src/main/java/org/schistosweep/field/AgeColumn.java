package org.schistosweep.field;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.schistosweep.sheet.Heading;
import org.schistosweep.sheet.SheetValues;
import org.schistosweep.survey.FieldPerson;

/** A column of ages. Its unit comes from a cell, a column of units, the user or its name. */
final class AgeColumn {
  private static final Pattern UNIT_COLUMN = Pattern.compile("ageunits?|unitofage|agetype|units?");
  private static final Pattern PART = Pattern.compile("\\G\\h*([0-9][0-9.,]*)\\h*(\\p{L}+)[.,]?");
  private static final Pattern LIKE_MONTHS = Pattern.compile("m([nt].{0,3}|on.{0,3}|o.|es.{0,2})");
  private static final String CHOICES = "--age-unit years, months, weeks or days";

  private final SurveySheet table;
  private final int column;
  private final AgeUnit unit;

  /** The column that gives each row's unit, if there is one. */
  final List<Integer> units;

  AgeColumn(SurveySheet table, int column) {
    this.table = table;
    this.column = column;
    AgeUnit given = table.request().units().age();
    units =
        table.matching(UNIT_COLUMN).stream()
            .filter(
                c ->
                    given == null
                        && table.sheet().preview(c).stream()
                            .anyMatch(text -> unitOf(text).isPresent()))
            .limit(1)
            .toList();
    unit = given != null ? given : named(table.heading(column));
  }

  private static Optional<AgeUnit> unitOf(String text) {
    HeaderWords words = HeaderWords.of(text.replace("(s)", ""), Set.of());
    return words.all().size() == 1 ? AgeUnit.in(words) : Optional.empty();
  }

  private AgeUnit named(Heading heading) {
    HeaderWords words = unitWords(heading);
    Optional<AgeUnit> named = AgeUnit.in(words);
    if (named.isEmpty()) {
      if (words.all().stream().anyMatch(word -> LIKE_MONTHS.matcher(word).matches())) {
        throw question();
      }
      return AgeUnit.YEARS;
    }
    // A d may be for "decimal", and "day" may be part of "on the day of the survey".
    boolean doubtful =
        named.get().compareTo(AgeUnit.WEEKS) >= 0 && words.hasAny(Set.of("d", "w", "day"));
    double[] first = table.sheet().previewNumbers(column);
    if (!doubtful || Arrays.stream(first).anyMatch(x -> x > FieldPerson.MAX_AGE)) {
      return named.get();
    }
    boolean isSuffix = words.all().size() == 2 && Vocabulary.AGE.contains(words.all().get(0));
    if (isSuffix && Arrays.stream(first).allMatch(x -> x == Math.rint(x))) {
      throw question();
    }
    return AgeUnit.YEARS;
  }

  /** The words of a name that may give its unit. In "age at week 6", the unit is a round's. */
  private static HeaderWords unitWords(Heading heading) {
    boolean aboveIsAge = Vocabulary.words(heading.above()).areAllIn(Vocabulary.AGE_USUAL);
    HeaderWords words = Vocabulary.words(aboveIsAge ? heading.full() : heading.own());
    return words.all().size() > 2 && endsInNumber(words) ? EggName.of(words).byDay().rest() : words;
  }

  /**
   * Of a column of years and one of months, the first, if the months are the same ages or only what
   * is left over from the years. Otherwise all of the columns.
   */
  static List<Integer> preferYears(SurveySheet table, List<Integer> columns) {
    List<Integer> months =
        columns.stream()
            .filter(
                c -> AgeUnit.in(unitWords(table.heading(c))).equals(Optional.of(AgeUnit.MONTHS)))
            .toList();
    if (columns.size() != 2 || months.size() != 1) {
      return columns;
    }
    int other = columns.get(1 - columns.indexOf(months.get(0)));
    double[] years = table.sheet().previewNumbers(other);
    double[] rest = table.sheet().previewNumbers(months.get(0));
    boolean agree =
        years.length == rest.length
            && (Arrays.stream(rest).allMatch(x -> x < 12)
                || IntStream.range(0, years.length)
                    .allMatch(i -> Math.floor(rest[i] / 12) == Math.floor(years[i])));
    return agree ? List.of(other) : columns;
  }

  private static boolean endsInNumber(HeaderWords words) {
    return Character.isDigit(words.all().get(words.all().size() - 1).charAt(0));
  }

  private RuntimeException question() {
    return table.refusal(
        "the name %s does not settle its unit; choose %s".formatted(table.quoted(column), CHOICES));
  }

  /** As the account gives it. */
  String describe() {
    return table.quoted(column)
        + ", in "
        + (units.isEmpty() ? unit.toString() : "the units of " + table.quoted(units));
  }

  /** Each row's completed years; NaN if it has no age. */
  double[] read(SheetValues cells, ColumnReader reader) {
    boolean[] worded = new boolean[cells.rows()];
    double[] ages =
        reader.measures(
            column,
            row -> {
              worded[row] = true;
              return yearsIn(cells, row);
            });
    for (int row = 0; row < ages.length; row++) {
      if (!Double.isNaN(ages[row])) {
        // A formula's 5.9999999999999991 is 6.
        ages[row] =
            Math.floor((worded[row] ? ages[row] : unit(cells, row).years(ages[row])) + 1e-9);
      }
      if (ages[row] > FieldPerson.MAX_AGE) {
        throw reader.refusal(row, column, "is over 120 years; correct it, choose " + CHOICES);
      }
    }
    return ages;
  }

  private AgeUnit unit(SheetValues cells, int row) {
    return units.isEmpty()
        ? unit
        : unitOf(cells.text(row, units.get(0)))
            .orElseThrow(
                () ->
                    cells.refusal(
                        row,
                        units.get(0),
                        "is no unit of age; correct it, or give one for all with " + CHOICES));
  }

  /** The years in a cell such as "18 months" or "7y 3m"; NaN if it is nothing of the kind. */
  private double yearsIn(SheetValues cells, int row) {
    String text = cells.text(row, column);
    Matcher part = PART.matcher(text);
    double years = 0;
    int end = 0;
    while (part.find()) {
      double number = cells.numberIn(part.group(1), row, column);
      years += unitOf(part.group(2)).map(own -> own.years(number)).orElse(Double.NaN);
      end = part.end();
    }
    return end == text.length() ? years : Double.NaN;
  }
}
