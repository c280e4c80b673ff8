package org.schistosweep.field;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schistosweep.field.FieldData.GroupRow;
import org.schistosweep.report.Words;
import org.schistosweep.sheet.SheetValues;
import org.schistosweep.sheet.Texts;
import org.schistosweep.survey.FieldPerson;

/** Reads a survey with a row an age group, as papers print it. */
final class GroupFile {
  /** A number with an interval, an error or a footnote's mark after it: 45.2% (38.1–52.3). */
  private static final Pattern LEADING =
      Pattern.compile("([0-9][0-9.,·]*)\\h*%?\\h*(?:[(\\[].*[)\\]]|(?:±|\\+/-).*)?[*†‡]*");

  private static final int MOST_EXAMINED = 10_000_000;

  private final SurveySheet table;
  private final GroupColumns columns;
  private final SheetValues cells;
  private final Account account = new Account();
  private final ColumnReader reader;
  private final EggVolume volume;
  private String shareUnit = "";

  GroupFile(SurveySheet table) {
    this.table = table;
    columns = new GroupColumns(table);
    volume = new EggVolume(table, columns.mean);
    cells =
        table
            .sheet()
            .read(
                Stream.of(
                        columns.ages,
                        columns.figures(),
                        columns.site,
                        volume.columns,
                        RowChoice.columns(table))
                    .flatMap(List::stream)
                    .distinct()
                    .toList(),
                columns.figures());
    account.passOver(cells.notes());
    reader = new ColumnReader(cells, table.request().marks(), account);
  }

  FieldData.AgeGroups groups() {
    RowChoice choice = new RowChoice(table, cells, columns.site, false, account);
    int[] wanted = choice.rows();
    choice.checkOneRound(column -> true);
    double[] examined = people(columns.examined);
    double[] shares = shares(examined);
    double[] means = columns.mean.isEmpty() ? none() : figures(columns.mean.get(0));
    volume.convert(columns.mean.isEmpty() ? List.of() : List.of(means), cells, reader);
    MeanKind kind = columns.mean.isEmpty() ? MeanKind.ARITHMETIC : meanKind(columns.mean.get(0));

    List<Integer> rows = new ArrayList<>();
    for (int row : wanted) {
      if (!(examined[row] > 0)) {
        account.leaveOut("no number examined");
      } else if (Double.isNaN(shares[row]) && Double.isNaN(means[row])) {
        account.leaveOut("no prevalence or mean");
      } else if (means[row] > FieldPerson.MAX_EGGS
          || (shares[row] == 0 && means[row] > 1 && kind != MeanKind.GEOMETRIC)) {
        throw cells.refusal(
            row, columns.mean.get(0), "cannot be the mean count at that prevalence; correct it");
      } else {
        rows.add(row);
      }
    }
    if (rows.isEmpty()) {
      throw table.refusal(
          "no row has a number examined and a prevalence or mean; name other columns with --examined, --prevalence and --eggs");
    }
    List<GroupRow> groups = new ArrayList<>();
    new GroupAges(table, cells, columns.ages, account)
        .read(rows)
        .forEach(
            (row, ages) ->
                groups.add(
                    new GroupRow(
                        ages.from(), ages.to(), (int) examined[row], shares[row], means[row])));
    return new FieldData.AgeGroups(List.copyOf(groups), kind, account(groups, kind));
  }

  private double[] none() {
    double[] values = new double[cells.rows()];
    Arrays.fill(values, Double.NaN);
    return values;
  }

  private double[] figures(int column) {
    return reader.measures(
        column,
        row -> {
          Matcher leading = LEADING.matcher(cells.text(row, column));
          return leading.matches()
              ? cells.numberIn(leading.group(1).replace('·', '.'), row, column)
              : Double.NaN;
        });
  }

  private double[] people(int column) {
    double[] people = figures(column);
    for (int row = 0; row < people.length; row++) {
      if (people[row] % 1 > 0 || people[row] > MOST_EXAMINED) {
        throw cells.refusal(
            row,
            column,
            "is no number of people; write a whole number up to 10 million, or if it is a share give --prevalence "
                + table.quoted(column));
      }
    }
    return people;
  }

  /** The number infected is exact, so it is used where there is one. A share must agree with it. */
  private double[] shares(double[] examined) {
    double[] shares =
        columns.prevalence.isEmpty() ? none() : prevalences(columns.prevalence.get(0));
    for (int column : columns.infected) {
      double[] infected = people(column);
      for (int row = 0; row < shares.length; row++) {
        double exact = infected[row] / examined[row];
        if (exact > 1) {
          throw cells.refusal(row, column, "is more than were examined; correct it");
        }
        if (Math.abs(exact - shares[row]) > 0.011) {
          throw cells.refusal(
              row,
              column,
              "is %s%% of those examined, but %s gives %s%%; correct one, or leave one out with --prevalence none or --infected none"
                  .formatted(
                      Account.number(100 * exact),
                      table.quoted(columns.prevalence),
                      Account.number(100 * shares[row])));
        }
        shares[row] = Double.isNaN(exact) ? shares[row] : exact;
      }
    }
    return shares;
  }

  private double[] prevalences(int column) {
    double[] values = figures(column);
    int[] bare =
        IntStream.range(0, values.length)
            .filter(
                row ->
                    !cells.isShownAsPercent(row, column)
                        && !hasSign(row, column)
                        && values[row] > 0)
            .toArray();
    boolean percent = isPercent(column, IntStream.of(bare).mapToDouble(row -> values[row]).max());
    shareUnit = percent || bare.length == 0 ? ", in percent" : ", as a fraction";
    for (int row = 0; row < values.length; row++) {
      if (hasSign(row, column) || (percent && !cells.isShownAsPercent(row, column))) {
        values[row] /= 100;
      }
      if (values[row] > 1) {
        throw cells.refusal(
            row,
            column,
            "is more than everyone; correct it"
                + (percent ? "" : ", or give --prevalence-unit percent"));
      }
    }
    return values;
  }

  private boolean hasSign(int row, int column) {
    return cells.text(row, column).matches("[^(\\[±]*%.*");
  }

  private boolean isPercent(int column, OptionalDouble highest) {
    Request.ShareUnit given = table.request().units().prevalence();
    if (given != null) {
      return given == Request.ShareUnit.PERCENT;
    }
    boolean named =
        table.heading(column).full().replace("95%", "").matches("(?is).*(%|percent|pct).*");
    if (named && highest.isPresent() && highest.getAsDouble() <= 1) {
      throw table.refusal(
          "%s is named as percent, but no value is over 1; choose --prevalence-unit percent or --prevalence-unit fraction"
              .formatted(table.quoted(column)));
    }
    return highest.orElse(0) > 1;
  }

  private MeanKind meanKind(int column) {
    MeanKind given = table.request().units().mean();
    if (given != null) {
      return given;
    }
    String name = HeaderWords.fold(table.heading(column).full());
    boolean infected = name.matches(".*(infected|positive).*");
    boolean everyone = name.matches(".*(ofall|overall|amongall|everyone|examined).*");
    boolean geometric = name.matches(".*geo(m|mean).*|gm.*");
    if (name.contains("williams") || (geometric && everyone && !infected)) {
      return MeanKind.GEOMETRIC;
    } else if (geometric && infected && !everyone) {
      return MeanKind.GEOMETRIC_POSITIVE;
    } else if (name.contains("arithmetic") && !geometric) {
      return infected ? MeanKind.ARITHMETIC_POSITIVE : MeanKind.ARITHMETIC;
    }
    throw table.refusal(
        "%s does not say which mean it is; choose %s"
            .formatted(
                table.quoted(column),
                Arrays.stream(MeanKind.values())
                    .map(each -> "--mean " + each + " (" + each.meaning() + ")")
                    .collect(joining(" or "))));
  }

  private String account(List<GroupRow> groups, MeanKind kind) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s: %s age groups, with %s people"
            .formatted(
                Texts.line(table.sheet().place()),
                groups.size(),
                Words.whole(groups.stream().mapToLong(GroupRow::examined).sum())));
    lines.add("Ages: " + table.quoted(columns.ages) + ", in years");
    lines.add("Examined: " + table.quoted(columns.examined));
    columns.infected.forEach(column -> lines.add("Infected: " + table.quoted(column)));
    columns.prevalence.forEach(
        column -> lines.add("Prevalence: " + table.quoted(column) + shareUnit));
    columns.mean.forEach(
        column ->
            lines.add(
                "Eggs: %s, %s, %s"
                    .formatted(table.quoted(column), kind.meaning(), volume.describe())));
    for (GroupRow group : groups) {
      lines.add(
          "  ages %s to %s: %s examined%s%s"
              .formatted(
                  group.fromAge(),
                  group.toAge(),
                  Words.whole(group.examined()),
                  Double.isNaN(group.prevalence())
                      ? ""
                      : ", " + Account.number(100 * group.prevalence()) + "% infected",
                  Double.isNaN(group.meanEggs())
                      ? ""
                      : ", mean " + Account.number(group.meanEggs())));
    }
    lines.addAll(account.lines());
    return String.join("\n", lines) + "\n";
  }
}
