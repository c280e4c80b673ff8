package org.schistosweep.field;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schistosweep.report.Words;
import org.schistosweep.sheet.SheetValues;
import org.schistosweep.sheet.Texts;
import org.schistosweep.survey.FieldPerson;

/** The people in a survey's file, and an account of how they were read. */
final class FieldFile {
  private static final int PEOPLE_SHOWN = 3;

  final SurveySheet table;
  final Columns columns;
  final Account account = new Account();
  final List<FieldPerson> people = new ArrayList<>();

  /** How many counts each person has; empty if there is one column of them, and one row each. */
  final List<Integer> samples = new ArrayList<>();

  final SortedMap<String, List<FieldPerson>> sites = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private final AgeColumn age;
  private final EggVolume volume;
  private final List<String> firstPeople = new ArrayList<>();

  FieldFile(SurveySheet table) {
    this.table = table;
    columns = new Columns(table);
    age = new AgeColumn(table, columns.of(Role.AGE).get(0));
    volume = new EggVolume(table, columns.of(Role.EGGS));
    SheetValues cells =
        table
            .sheet()
            .read(
                Stream.of(
                        columns.all(),
                        age.units,
                        volume.columns,
                        RowChoice.columns(table),
                        Repeats.column(table),
                        Repeats.places(table))
                    .flatMap(List::stream)
                    .distinct()
                    .toList(),
                columns.all().stream().filter(c -> !columns.of(Role.SITE).contains(c)).toList());
    account.passOver(cells.notes());
    read(cells);
    if (people.isEmpty()) {
      throw table.refusal(
          "no row has both an age in %s and an egg count in %s; name other columns with --age and --eggs"
              .formatted(names(Role.AGE), names(Role.EGGS)));
    }
    if (!columns.rivalSites.isEmpty()) {
      account.remark(
          "The site could be any of "
              + Texts.list(columns.rivalSites)
              + ". To see each site, choose with --site.");
    }
  }

  private void read(SheetValues cells) {
    ColumnReader reader = new ColumnReader(cells, table.request().marks(), account);
    RowChoice choice =
        new RowChoice(table, cells, columns.of(Role.SITE), !round().isEmpty(), account);
    double[] ages = age.read(cells, reader);
    int[] wanted = choice.rows();
    int[] rows = IntStream.of(wanted).filter(row -> !Double.isNaN(ages[row])).toArray();
    IntStream.range(rows.length, wanted.length).forEach(row -> account.leaveOut("no age"));
    List<double[]> counts = reader.eggs(columns.of(Role.EGGS), rows);
    volume.convert(counts, cells, reader);
    columns.eggs.ifPresent(found -> found.checkAreAlike(counts));
    Repeats repeats = new Repeats(table, cells, choice, ages, account);
    choice.checkOneRound(column -> repeats.partsRounds(rows, column, row -> counts.get(0)[row]));

    List<double[]> a1 = columns.of(Role.A1).stream().map(reader::antibody).toList();
    List<double[]> a2 = columns.of(Role.A2).stream().map(reader::antibody).toList();
    List<double[]> later = columns.followUps.stream().map(reader::antibody).toList();
    List<int[]> everyone =
        repeats.people(rows, row -> counts.stream().anyMatch(sample -> !Double.isNaN(sample[row])));
    for (int[] own : everyone) {
      int counted = 0;
      double total = 0;
      for (int row : own) {
        for (double[] sample : counts) {
          if (!Double.isNaN(sample[row])) {
            counted++;
            total += sample[row];
          }
        }
      }
      if (counted == 0) {
        Arrays.stream(own).forEach(row -> account.leaveOut("no egg count"));
        continue;
      }
      FieldPerson person =
          new FieldPerson(
              (int) ages[own[0]],
              Math.min(total / counted, FieldPerson.MAX_EGGS),
              first(a1, 0, own),
              first(a2, 0, own),
              first(later, 0, own),
              first(later, 1, own),
              first(later, 2, own),
              first(later, 3, own));
      add(person, choice.site(own[0]), cells.rowNumber(own[0]));
      if (counts.size() > 1 || everyone.size() < rows.length) {
        samples.add(counted);
      }
    }
  }

  private void add(FieldPerson person, String site, int rowNumber) {
    people.add(person);
    sites.computeIfAbsent(site, name -> new ArrayList<>()).add(person);
    if (firstPeople.size() < PEOPLE_SHOWN) {
      firstPeople.add(
          "age %s with %s eggs (row %s)"
              .formatted(person.age(), Account.number(person.eggs()), rowNumber));
    }
  }

  /** The first value that a person's rows have in a column; NaN if there is none. */
  private static double first(List<double[]> columns, int column, int[] rows) {
    for (int i = 0; i < rows.length && !columns.isEmpty(); i++) {
      if (!Double.isNaN(columns.get(column)[rows[i]])) {
        return columns.get(column)[rows[i]];
      }
    }
    return Double.NaN;
  }

  private String round() {
    return columns.eggs.map(EggColumns::round).orElse("");
  }

  /** The commonest number of samples that a person has, and the highest of those that tie. */
  int usualSamples() {
    SortedMap<Integer, Integer> tally = new TreeMap<>(Comparator.reverseOrder());
    samples.forEach(count -> tally.merge(count, 1, Integer::sum));
    return tally.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(1);
  }

  private String names(Role role) {
    return table.quoted(columns.of(role));
  }

  /** What was taken and what was left out, a line for each. */
  List<String> account() {
    IntSummaryStatistics ages = people.stream().mapToInt(FieldPerson::age).summaryStatistics();
    DoubleSummaryStatistics eggs =
        people.stream().mapToDouble(FieldPerson::eggs).summaryStatistics();
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s: %s people".formatted(Texts.line(table.sheet().place()), Words.whole(people.size())));
    lines.add(
        "Age: %s; from %s to %s completed years"
            .formatted(age.describe(), ages.getMin(), ages.getMax()));
    lines.add(
        "Eggs: %s%s, %s"
            .formatted(
                names(Role.EGGS),
                samples.isEmpty() ? "" : ", the mean of the samples that a person has",
                volume.describe()));
    lines.add(
        "Counts: from %s to %s, with mean %s; %s with eggs"
            .formatted(
                Account.number(eggs.getMin()),
                Account.number(eggs.getMax()),
                Account.number(eggs.getAverage()),
                Words.whole(people.stream().filter(person -> person.eggs() > 0).count())));
    columns
        .eggs
        .filter(found -> !found.passedOver.isEmpty())
        .ifPresent(found -> lines.add("Not read as counts: " + table.quoted(found.passedOver)));
    for (Role role : List.of(Role.A1, Role.A2)) {
      lines.add(
          role.meaning
              + ": "
              + (columns.of(role).isEmpty()
                  ? "none found; name it with --" + role.key()
                  : names(role)));
    }
    if (!columns.followUps.isEmpty()) {
      lines.add("After treatment: " + table.quoted(columns.followUps));
    }
    if (!columns.of(Role.SITE).isEmpty()) {
      lines.add("Site: " + names(Role.SITE));
    }
    lines.add(firstPeople.stream().collect(joining(", ", "First people: ", "")));
    lines.addAll(account.lines());
    return lines;
  }
}
