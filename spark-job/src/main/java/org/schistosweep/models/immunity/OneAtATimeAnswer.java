package org.schistosweep.models.immunity;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.schistosweep.report.Row;
import org.schistosweep.report.Section;
import org.schistosweep.report.Story;
import org.schistosweep.report.Words;
import org.schistosweep.sweep.Label;

/** Says which changes of a one-at-a-time design move the count of Table 2. */
final class OneAtATimeAnswer {
  private static final int MOST_POINTS = 10;
  private static final int MOST_NAMED = 2;

  /**
   * A change, over all structures.
   *
   * @param moved how far it moves the structures' counts, up or down
   * @param clear whether some structure's interval lies apart from that of its baseline
   */
  private record Change(String name, int count, int moved, boolean clear, int lost, int gained) {}

  private final String counted;
  private final String column;
  private final Map<Structure, Row> baseline;
  private final List<Change> changes = new ArrayList<>();

  /** Takes the rows of the table {@code sensitivity}. */
  OneAtATimeAnswer(List<Row> bars, Rules rules) {
    counted = Table2.counted(rules).toLowerCase(Locale.ROOT);
    column = Rules.ALL.of(rules.count());
    Map<String, List<Row>> byChange =
        bars.stream().collect(groupingBy(OneAtATimeBars::change, LinkedHashMap::new, toList()));
    baseline =
        byChange.getOrDefault(Label.BASELINE, List.of()).stream()
            .collect(toMap(Structure::of, bar -> bar));
    byChange.remove(Label.BASELINE);
    byChange.forEach((name, own) -> changes.add(change(name, own)));
    changes.sort(comparing((Change one) -> !one.clear).thenComparing(one -> -one.moved));
  }

  /** A structure that does not use the parameter has no bar for it, and keeps its baseline. */
  private Change change(String name, List<Row> bars) {
    int count = atBaseline();
    int moved = 0;
    int lost = 0;
    int gained = 0;
    boolean clear = false;
    for (Row bar : bars) {
      Row base = baseline.get(Structure.of(bar));
      int before = base == null ? 0 : base.whole(column);
      int after = bar.whole(column);
      count += after - before;
      moved += Math.abs(after - before);
      lost += before > 0 && after == 0 ? 1 : 0;
      gained += before == 0 && after > 0 ? 1 : 0;
      clear |= base != null && (isBelow(bar, base) || isBelow(base, bar));
    }
    return new Change(name, count, moved, clear, lost, gained);
  }

  private boolean isBelow(Row one, Row other) {
    return one.real(column + "_high") < other.real(column + "_low");
  }

  private int atBaseline() {
    return baseline.values().stream().mapToInt(bar -> bar.whole(column)).sum();
  }

  /** The answer, which goes on with what was found at the baseline. */
  Story story(ImmunityHeadline atBaseline, List<Section> sections) {
    List<String> points =
        new ArrayList<>(changes.stream().limit(MOST_POINTS).map(this::point).toList());
    if (changes.size() > MOST_POINTS) {
      points.add("The table sensitivity has the other " + (changes.size() - MOST_POINTS) + ".");
    }
    points.add("At the baseline: " + atBaseline.headline() + ". " + atBaseline.text());
    return new Story(
        headline(),
        "The grid was run again with one parameter changed at a time. At the baseline, the number of %s is %s."
            .formatted(counted, Words.whole(atBaseline())),
        points,
        sections);
  }

  private String headline() {
    List<String> most =
        changes.stream()
            .filter(one -> one.clear && one.moved == changes.get(0).moved)
            .map(Change::name)
            .toList();
    if (most.isEmpty()) {
      return "No change clearly moves the number of " + counted;
    }
    return "The number of %s moves%s with %s"
        .formatted(
            counted,
            most.size() < changes.size() ? " most" : "",
            most.size() > MOST_NAMED ? most.size() + " of the changes" : Words.list(most));
  }

  private String point(Change change) {
    return "%s: %s%s%s%s."
        .formatted(
            change.name,
            change.moved == 0
                ? "unchanged"
                : "from %s to %s".formatted(Words.whole(atBaseline()), Words.whole(change.count)),
            change.clear || change.moved == 0 ? "" : ", which could be chance",
            change.lost > 0 ? "; " + Words.count(change.lost, "structure") + " left with none" : "",
            change.gained > 0
                ? "; some in " + Words.count(change.gained, "structure") + " that had none"
                : "");
  }
}
