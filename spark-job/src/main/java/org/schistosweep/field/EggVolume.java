package org.schistosweep.field;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.schistosweep.sheet.SheetValues;
import org.schistosweep.survey.FieldPerson;

/** Brings counts in urine to the model's unit, eggs in 10 mL. */
final class EggVolume {
  private static final double STANDARD = 10;
  private static final String NUMBER = "[0-9]{1,4}(?:\\.[0-9]{1,3})?";

  /** As in "eggs/5 mL" and "eggs per mL". A name in R has dots for its spaces and slashes. */
  private static final Pattern NAMED =
      Pattern.compile("(?:(?<![0-9])([0-9]{1,4})[\\W_]*|(?<![a-z])|(?<=per))ml(?![a-z])");

  private static final Pattern VOLUME =
      Pattern.compile(
          "(urine|sample|filt[a-z]+)*(vol|volume|ml)(of)?(urine|sample|filt[a-z]+|ml)*[0-9]?");
  private static final Pattern STOOL = Pattern.compile("(?i).*(epg|opg|hpg|gram|/ ?g\\b).*");

  private final SurveySheet table;
  private final List<Integer> eggs;

  /** Each sample's millilitres, where they are the same in every row. */
  private final double[] fixed;

  /** The columns of millilitres: none, one for all the samples, or one for each. */
  final List<Integer> columns;

  private final boolean isGiven;

  EggVolume(SurveySheet table, List<Integer> eggs) {
    this.table = table;
    this.eggs = eggs;
    String given = table.request().units().eggVolume();
    isGiven = given != null;
    fixed = eggs.stream().mapToDouble(column -> named(column).orElse(STANDARD)).toArray();
    if (given == null) {
      boolean settled = eggs.stream().allMatch(c -> named(c).isPresent() || isStool(c));
      columns = settled ? List.of() : table.matching(VOLUME);
    } else if (given.matches(NUMBER)) {
      Arrays.fill(fixed, Double.parseDouble(given));
      columns = List.of();
    } else {
      columns =
          Arrays.stream(given.split(",", -1))
              .flatMap(name -> table.named("egg-volume", name).stream())
              .toList();
    }
    if (Arrays.stream(fixed).anyMatch(ml -> ml <= 0)
        || (isGiven && columns.size() > 1 && columns.size() != eggs.size())) {
      throw table.refusal(
          "--egg-volume needs millilitres above 0, one column of them, or a column for each sample");
    }
  }

  private Optional<Double> named(int column) {
    Matcher named = NAMED.matcher(table.heading(column).full().toLowerCase(Locale.ROOT));
    if (!named.find()) {
      return Optional.empty();
    }
    return Optional.of(named.group(1) == null ? 1 : Double.parseDouble(named.group(1)));
  }

  private boolean isStool(int column) {
    String name = table.heading(column).full();
    return STOOL.matcher(name).matches() || Vocabulary.words(name).hasAny(Vocabulary.MANSONI);
  }

  /** Converts each sample's counts in place. */
  void convert(List<double[]> samples, SheetValues cells, ColumnReader reader) {
    if (!isGiven) {
      columns.forEach(column -> checkUnused(column, samples, cells));
    }
    for (int i = 0; i < samples.size(); i++) {
      double[] counts = samples.get(i);
      double[] volumes = new double[counts.length];
      Arrays.fill(volumes, fixed[i]);
      int column = eggs.get(i);
      if (isGiven && !columns.isEmpty()) {
        column = columns.get(columns.size() == 1 ? 0 : i);
        volumes = reader.measures(column, row -> Double.NaN);
      }
      for (int row = 0; row < counts.length; row++) {
        if (counts[row] > 0 && volumes[row] != STANDARD) {
          counts[row] = counts[row] * STANDARD / volumes[row];
          if (!(counts[row] <= FieldPerson.MAX_EGGS)) {
            throw cells.refusal(
                row,
                column,
                "gives no count for 10 mL that can be real; correct the count or its volume");
          }
        }
      }
    }
  }

  /** Under 10 mL, the count may or may not have been corrected. More is the whole urine passed. */
  private void checkUnused(int column, List<double[]> samples, SheetValues cells) {
    boolean filtered = Role.stem(table.heading(column).full()).contains("filt");
    for (int row = 0; row < cells.rows(); row++) {
      int at = row;
      String text = cells.text(row, column).replace(',', '.');
      double ml = text.matches(NUMBER) ? Double.parseDouble(text) : STANDARD;
      if (ml > 0
          && (filtered ? ml != STANDARD : ml < STANDARD)
          && samples.stream().anyMatch(counts -> counts[at] > 0)) {
        throw cells.refusal(
            row,
            column,
            "is not 10 mL, and the counts may be for that volume or already for 10 mL; give --egg-volume %s for the first, or --egg-volume 10 for the second"
                .formatted(table.quoted(column)));
      }
    }
  }

  /** The unit, as the account gives it. */
  String describe() {
    if (isGiven && !columns.isEmpty()) {
      return "converted to 10 mL from the volumes in " + table.quoted(columns);
    }
    if (Arrays.stream(fixed).anyMatch(ml -> ml != STANDARD)) {
      return "converted to 10 mL from "
          + String.join(", ", Arrays.stream(fixed).distinct().mapToObj(Account::number).toList())
          + " mL";
    }
    if (isGiven || named(eggs.get(0)).isPresent()) {
      return "in 10 mL";
    }
    return "taken as written (the model counts eggs in 10 mL of urine)";
  }
}
