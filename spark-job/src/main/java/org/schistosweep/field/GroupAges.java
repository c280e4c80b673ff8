package org.schistosweep.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.schistosweep.sheet.SheetValues;
import org.schistosweep.survey.FieldPerson;

/**
 * Reads the ages of a table's groups, so that each is closed and none overlaps another.
 *
 * @param columns one of labels, or those of the first and the last age
 */
record GroupAges(SurveySheet table, SheetValues cells, List<Integer> columns, Account account) {
  /** An open group such as 50+ is taken to end at this age, or 10 years on if that is later. */
  private static final int USUAL_OLDEST = 69;

  private record Labelled(int row, AgeSpan span) {}

  /** Each row's ages, youngest first. */
  Map<Integer, AgeSpan> read(List<Integer> rows) {
    AgeUnit given = table.request().units().age();
    AgeUnit unit =
        given != null
            ? given
            : AgeUnit.in(Vocabulary.words(table.heading(columns.get(0)).own()).without(Set.of("d")))
                .orElse(AgeUnit.YEARS);
    if (unit != AgeUnit.YEARS) {
      throw table.refusal(
          "the age groups are in %s, and the model has whole years; write them in years, or give --age-unit years if they are"
              .formatted(unit));
    }
    List<Labelled> groups =
        new ArrayList<>(rows.stream().map(row -> new Labelled(row, span(row))).toList());
    groups.sort(Comparator.comparingInt(group -> group.span.from()));
    boolean sharedEnds = sharesEnds(groups);
    if (sharedEnds) {
      account.remark(
          "Each group ends at the age where the next starts, so that age is counted in the next.");
    }
    Map<Integer, AgeSpan> spans = new LinkedHashMap<>();
    int last = -1;
    for (int i = 0; i < groups.size(); i++) {
      Labelled group = groups.get(i);
      AgeSpan span = group.span;
      int from = span.above() && last != span.from() - 1 ? span.from() + 1 : span.from();
      boolean endsEarly =
          sharedEnds
              && span.from() < span.to()
              && (i + 1 == groups.size() || groups.get(i + 1).span.from() == span.to());
      int to = span.to() == AgeSpan.OPEN ? close(from) : span.to() - (endsEarly ? 1 : 0);
      if (from <= last) {
        throw cells.refusal(
            group.row,
            columns.get(0),
            "overlaps another age group; keep one table's rows with --only-site or with --round COLUMN=VALUE, as in --round sex=female, or add the rows together");
      }
      if (from > FieldPerson.MAX_AGE || to > FieldPerson.MAX_AGE) {
        throw cells.refusal(group.row, columns.get(0), "goes past 120 years; correct it");
      }
      spans.put(group.row, new AgeSpan(from, to, false));
      last = to;
    }
    return spans;
  }

  /** Whether they are written as 0-5, 5-10, 10-15. In 5-10, >10, only the open group shares one. */
  private static boolean sharesEnds(List<Labelled> groups) {
    return IntStream.range(1, groups.size())
        .anyMatch(
            i ->
                !groups.get(i).span.above()
                    && groups.get(i).span.from() == groups.get(i - 1).span.to()
                    && groups.get(i - 1).span.from() < groups.get(i - 1).span.to());
  }

  private int close(int from) {
    int to = Math.min(FieldPerson.MAX_AGE, Math.max(USUAL_OLDEST, from + 9));
    account.remark(
        "The oldest group is taken to end at %s. For another age, write its range, as in %s-%s."
            .formatted(to, from, to));
    return to;
  }

  private AgeSpan span(int row) {
    String label = cells.text(row, columns.get(0));
    if (columns.size() == 2) {
      String end = cells.text(row, columns.get(1));
      label +=
          cells.isMissing(row, columns.get(1)) || end.matches("(?i)\\+|inf|∞") ? "+" : "-" + end;
    }
    return AgeSpan.of(label)
        .orElseThrow(
            () ->
                cells.refusal(
                    row,
                    columns.get(0),
                    "is no age group in whole years; write it as 5-9, <5 or 50+. If a spreadsheet has made a date of it, write 5 to 9"));
  }
}
