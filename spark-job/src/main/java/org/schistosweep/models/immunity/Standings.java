package org.schistosweep.models.immunity;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.schistosweep.model.Parameter;
import org.schistosweep.report.Results;
import org.schistosweep.report.Row;

/**
 * Each structure's best sets, and the parameters that vary, from one pass over {@code
 * pass_fractions}. Like Table 2, it counts only the baseline of a one-at-a-time design.
 */
final class Standings {
  static final String TABLE = "pass_fractions";

  private static final int MOST_ACCEPTED = 1000;
  private static final String VARIED = "varied_parameter";
  private static final List<String> PASS_COLUMNS = Rules.passColumns();

  /** Where no survey passes, the set that meets the most criteria is the nearest. */
  private static final Comparator<Row> NEARER =
      comparingDouble((Row set) -> set.real("pass_all"))
          .thenComparingDouble(set -> set.real("pass_cross_sectional"))
          .thenComparingDouble(
              set -> PASS_COLUMNS.stream().mapToDouble(set::real).sum() - failsHeight(set));

  static final Comparator<Row> BETTER =
      comparing((Row set) -> set.flag("accepted_all"))
          .thenComparing(set -> set.flag("accepted_cross_sectional"))
          .thenComparing(NEARER);

  private static final Comparator<Row> BETTER_OR_EARLIER =
      BETTER.thenComparingInt(set -> -set.whole("set_id"));

  private final Results results;
  private final Map<Structure, Row> best = new LinkedHashMap<>();
  private final Map<Structure, Row> nearest = new LinkedHashMap<>();
  private final Map<Structure, Row> bestInSurvey = new LinkedHashMap<>();
  private final List<Levels.Tally> tallies;
  private final PriorityQueue<Row> accepted = new PriorityQueue<>(BETTER_OR_EARLIER);
  private long acceptedCount;
  private long sets;
  private boolean anyEggs;

  Standings(Results results) {
    this.results = results;
    List<String> stored = results.columns(TABLE);
    tallies =
        results.sweep().model().parameters().stream()
            .filter(parameter -> stored.contains(parameter.name()))
            .map(Levels.Tally::new)
            .toList();
    forEachSet(stored, this::add);
  }

  /** Results of the first release have no such column. */
  private static double failsHeight(Row set) {
    return set.has("pass_" + Rules.HEIGHT) ? 1 - set.real("pass_" + Rules.HEIGHT) : 0;
  }

  private void add(Row set) {
    Structure structure = Structure.of(set);
    best.merge(structure, set, BinaryOperator.maxBy(BETTER));
    nearest.merge(structure, set, BinaryOperator.maxBy(NEARER));
    bestInSurvey.merge(
        structure, set, BinaryOperator.maxBy(comparingDouble(s -> s.real("pass_cross_sectional"))));
    tallies.forEach(tally -> tally.add(set.real(tally.parameter().name())));
    anyEggs |= set.real("mean_peak_level") > 0;
    sets++;
    if (set.flag("accepted_all")) {
      acceptedCount++;
      accepted.add(set);
      if (accepted.size() > MOST_ACCEPTED) {
        accepted.remove();
      }
    }
  }

  /** Streams the sets that count, with their structure and these columns. */
  void forEachSet(List<String> columns, Consumer<Row> action) {
    List<String> wanted = new ArrayList<>(Structure.COLUMNS);
    wanted.addAll(columns);
    if (results.columns(TABLE).contains(VARIED)) {
      wanted.add(VARIED);
    }
    results.forEach(
        TABLE,
        wanted.stream().distinct().toList(),
        set -> {
          if (!set.has(VARIED) || set.text(VARIED).equals("baseline")) {
            action.accept(set);
          }
        });
  }

  /** Each structure's best set, the best of them first. */
  List<Row> best() {
    return best.values().stream().sorted(BETTER.reversed()).toList();
  }

  /** The accepted sets, the best first, up to a thousand. */
  List<Row> accepted() {
    return accepted.stream().sorted(BETTER_OR_EARLIER.reversed()).toList();
  }

  long acceptedCount() {
    return acceptedCount;
  }

  /** The number of sets that count. */
  long sets() {
    return sets;
  }

  /** The set with the highest pass fraction, accepted or not. */
  Row nearest() {
    return nearest.values().stream().max(NEARER).orElseThrow();
  }

  /** The same, of one structure and by one stage's criteria. */
  Row nearest(Structure structure, Rules.Stage stage) {
    return requireNonNull((stage.equals(Rules.ALL) ? nearest : bestInSurvey).get(structure));
  }

  /** The parameters with more than one value. */
  List<Parameter> varying() {
    return tallies.stream().filter(Levels.Tally::varies).map(Levels.Tally::parameter).toList();
  }

  /** Few enough bins that a map's cell holds about four of a structure's sets. */
  int bins() {
    return (int) Math.max(3, Math.min(8, Math.sqrt(sets / (4.0 * best.size()))));
  }

  /** The places of each parameter that varies. */
  List<Levels> levels() {
    return tallies.stream().filter(Levels.Tally::varies).map(each -> each.levels(bins())).toList();
  }

  /** Whether any survey found an egg in any age group. */
  boolean anyEggs() {
    return anyEggs;
  }
}
