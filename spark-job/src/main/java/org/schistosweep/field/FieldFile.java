package org.schistosweep.field;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.schistosweep.sheet.Sheet;
import org.schistosweep.sheet.SheetValues;
import org.schistosweep.sheet.Texts;
import org.schistosweep.survey.FieldPerson;

/** The people in a survey's file, and an account of how they were read. */
final class FieldFile {
  /** These counts can be real, so they are kept, with a warning if they are the highest. */
  private static final List<Double> LIKELY_CODES = List.of(999.0, 9999.0, 99999.0);

  final Sheet sheet;
  final Columns columns;
  final AgeUnit ageUnit;
  final List<FieldPerson> people = new ArrayList<>();

  /** How many counts each person has; empty if there is one column of them. */
  final List<Integer> samples = new ArrayList<>();

  /** Names that differ only in case are one site. */
  final SortedMap<String, List<FieldPerson>> sites = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** The number of rows that were left out, by reason. */
  final Map<String, Integer> leftOut = new LinkedHashMap<>();

  final List<String> warnings = new ArrayList<>();

  /** How many people have each number of samples. */
  private final int[] bySamples;

  FieldFile(Request request) {
    sheet = Sheet.open(request.file(), request.sheet(), Columns.known(request));
    columns = new Columns(sheet, request);
    ageUnit = Role.ageUnit(columns.names(columns.of(Role.AGE)).get(0));
    bySamples = new int[columns.of(Role.EGGS).size() + 1];
    SheetValues cells = sheet.read(columns.all(), request.notation());
    if (cells.notes() > 0) {
      leftOut.put("notes, totals or headers", cells.notes());
    }
    readPeople(cells, request);
    if (people.isEmpty()) {
      throw nobody(request);
    }
  }

  private void readPeople(SheetValues cells, Request request) {
    ColumnReader readings = new ColumnReader(cells, request.missing());
    double[] ages = readings.ages(columns.of(Role.AGE).get(0), ageUnit);
    List<double[]> samples = columns.of(Role.EGGS).stream().map(readings::eggs).toList();
    List<double[]> a1 = columns.of(Role.A1).stream().map(readings::antibody).toList();
    List<double[]> a2 = columns.of(Role.A2).stream().map(readings::antibody).toList();
    List<double[]> later = columns.followUps.stream().map(readings::antibody).toList();
    String onlySite = request.onlySite();
    for (int row = 0; row < cells.rows(); row++) {
      String site = site(cells, row);
      int counted = 0;
      double total = 0;
      for (double[] sample : samples) {
        if (!Double.isNaN(sample[row])) {
          counted++;
          total += sample[row];
        }
      }
      List<FieldPerson> atSite = sites.computeIfAbsent(site, name -> new ArrayList<>());
      if (onlySite != null && !site.equalsIgnoreCase(onlySite.strip())) {
        leftOut.merge("another site", 1, Integer::sum);
      } else if (Double.isNaN(ages[row]) || counted == 0) {
        leftOut.merge(Double.isNaN(ages[row]) ? "no age" : "no egg count", 1, Integer::sum);
      } else {
        FieldPerson person =
            new FieldPerson(
                (int) ages[row],
                total / counted,
                at(a1, 0, row),
                at(a2, 0, row),
                at(later, 0, row),
                at(later, 1, row),
                at(later, 2, row),
                at(later, 3, row));
        people.add(person);
        atSite.add(person);
        bySamples[counted]++;
        if (samples.size() > 1) {
          this.samples.add(counted);
        }
      }
    }
    warn(samples);
  }

  private String site(SheetValues cells, int row) {
    List<Integer> column = columns.of(Role.SITE);
    return column.isEmpty() || cells.isMissing(row, column.get(0))
        ? ""
        : cells.text(row, column.get(0));
  }

  private static double at(List<double[]> columns, int column, int row) {
    return columns.isEmpty() ? Double.NaN : columns.get(column)[row];
  }

  private RuntimeException nobody(Request request) {
    String site = request.onlySite();
    if (site != null && !sites.containsKey(site.strip())) {
      return sheet.refusal(
          "it has no site %s; give --only-site one of %s"
              .formatted(Texts.quote(site), Texts.list(sites.keySet())));
    }
    return sheet.refusal(
        "no row has both an age in %s and an egg count in %s; name other columns with --age and --eggs"
            .formatted(names(Role.AGE), names(Role.EGGS)));
  }

  private void warn(List<double[]> samples) {
    double highest =
        samples.stream().flatMapToDouble(Arrays::stream).filter(x -> x > 0).max().orElse(0);
    if (LIKELY_CODES.contains(highest)) {
      warnings.add(
          "The highest egg count is %1$s. If that means missing, add --missing=%1$s."
              .formatted((int) highest));
    }
    if (highest == 1) {
      warnings.add(
          "No egg count is over 1. If the column only says who is infected, name the counts with --eggs.");
    }
    if (!columns.rivalSites.isEmpty()) {
      warnings.add(
          "The site could be any of "
              + Texts.list(columns.rivalSites)
              + ". To see each site, choose with --site.");
    }
  }

  /** The commonest number of samples that a person has. */
  int usualSamples() {
    int usual = 1;
    for (int samples = 1; samples < bySamples.length; samples++) {
      usual = bySamples[samples] >= bySamples[usual] ? samples : usual;
    }
    return usual;
  }

  private String names(Role role) {
    return Texts.list(columns.names(columns.of(role)));
  }

  /** What was taken and what was left out, a line for each. */
  List<String> account() {
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(Locale.ROOT, "%s: %,d people", Texts.line(sheet.place()), people.size()));
    lines.add("Age: " + names(Role.AGE) + ", in " + ageUnit.name().toLowerCase(Locale.ROOT));
    lines.add(
        "Eggs: "
            + names(Role.EGGS)
            + (bySamples.length > 2 ? ", the mean of those that a person has" : ""));
    for (Role role : List.of(Role.A1, Role.A2)) {
      lines.add(
          role.meaning
              + ": "
              + (columns.of(role).isEmpty()
                  ? "none found; name it with --" + role.key()
                  : names(role)));
    }
    if (!columns.followUps.isEmpty()) {
      lines.add("After treatment: " + Texts.list(columns.names(columns.followUps)));
    }
    if (!columns.of(Role.SITE).isEmpty()) {
      lines.add("Site: " + names(Role.SITE));
    }
    lines.add(
        leftOut.entrySet().stream()
            .map(why -> String.format(Locale.ROOT, "%,d (%s)", why.getValue(), why.getKey()))
            .collect(joining(", ", "Rows left out: ", leftOut.isEmpty() ? "0" : "")));
    lines.addAll(warnings);
    return lines;
  }
}
