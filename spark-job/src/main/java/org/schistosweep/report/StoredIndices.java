package org.schistosweep.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.schistosweep.design.VariedDesign;
import org.schistosweep.model.Column;
import org.schistosweep.sensitivity.SensitivityIndices;
import org.schistosweep.sweep.Analysis;
import org.schistosweep.sweep.Sweep;

/**
 * The rows of one table of indices. A <em>group</em> is a structure with one value of each listed
 * parameter, and has indices of its own.
 */
final class StoredIndices {
  private static final int MOST_UNGUIDED = 4;

  final IndexKind kind;
  final Sweep sweep;

  /**
   * Whether release 0.2.0 or an earlier one stored them. Its noise_share counted the effect that
   * sets share through their seeds, and it left out the replicates in which an outcome never came.
   */
  final boolean areEarlier;

  private final OutcomeGuide guide;
  private final List<String> lackingNevers;
  private final List<Row> rows;
  private final List<String> grouping;
  private final List<String> differing;

  private StoredIndices(IndexKind kind, Results results, OutcomeGuide guide) {
    this.kind = kind;
    this.guide = guide;
    sweep = results.sweep();
    List<String> columns = results.columns(kind.table());
    areEarlier = !columns.contains("never_counts_as");
    lackingNevers =
        Analysis.outcomesOf(sweep).stream()
            .filter(one -> areEarlier && SensitivityIndices.mayNeverCome(results.sweep(), one))
            .toList();
    rows = results.read(kind.table());
    grouping = columns.subList(0, columns.indexOf("outcome"));
    differing =
        grouping.stream()
            .filter(key -> rows.stream().map(row -> row.text(key)).distinct().count() > 1)
            .toList();
  }

  /** The sweep's tables of indices, the main one first. */
  static List<StoredIndices> of(Results results, OutcomeGuide guide) {
    return Stream.of(IndexKind.values())
        .filter(kind -> results.has(kind.table()))
        .map(kind -> new StoredIndices(kind, results, guide))
        .toList();
  }

  /** In their stored order, without the outcomes that are switched off or were stored wrongly. */
  List<Row> rows() {
    List<String> leftOut =
        Analysis.outcomesOf(sweep).stream()
            .filter(one -> guide.isLeftOut(sweep, one) || lacksNevers(one))
            .toList();
    return rows.stream().filter(row -> !leftOut.contains(row.text("outcome"))).toList();
  }

  /** Whether an earlier release may have left out the replicates in which it never came. */
  boolean lacksNevers(String outcome) {
    return lackingNevers.contains(outcome);
  }

  List<Row> rows(String outcome) {
    return rows.stream().filter(row -> row.text("outcome").equals(outcome)).toList();
  }

  /** The outcomes that the config names. If it names none, it has all, and these are the main. */
  List<String> asked() {
    List<String> named = Analysis.outcomesOf(sweep);
    if (named.equals(Analysis.columns(sweep.model()))) {
      List<String> main = guide.mainOutcomes().stream().map(OutcomeGuide.Outcome::column).toList();
      named = main.isEmpty() ? named.stream().limit(MOST_UNGUIDED).toList() : main;
    }
    return named.stream().filter(outcome -> !guide.isLeftOut(sweep, outcome)).toList();
  }

  /** An outcome in a few words, if the model has them. */
  Optional<String> words(String outcome) {
    return guide.mainOutcomes().stream()
        .filter(main -> main.column().equals(outcome))
        .map(OutcomeGuide.Outcome::words)
        .findFirst();
  }

  /** A sentence or two on the factor that a posterior adds; nothing if there is none. */
  String aboutDraws() {
    if (!(sweep.design() instanceof VariedDesign design) || design.points().draws().isEmpty()) {
      return "";
    }
    return " The factor draw is what the survey left open: which of %s from the posterior is taken, with its structure and all its fitted values.%s"
        .formatted(
            Words.count(design.points().draws().get().count(), "draw"),
            kind == IndexKind.PARTIAL_CORRELATIONS
                ? " Draws have no order, so its correlation has no sign."
                : "");
  }

  /** An outcome's column, with what it means. */
  String title(String outcome) {
    Column column =
        Analysis.table(sweep.model()).columns().get(Analysis.table(sweep.model()).indexOf(outcome));
    return "%s (%s)".formatted(outcome, words(outcome).orElse(column.meaning().split(";", 2)[0]));
  }

  /** What tells a row's group from the others; empty if there is only one. */
  String group(Row row) {
    return describe(row, differing);
  }

  List<String> groups() {
    return rows.stream().map(this::group).distinct().toList();
  }

  /** What all the groups have in common. */
  String common() {
    return rows.isEmpty()
        ? ""
        : describe(rows.get(0), grouping.stream().filter(key -> !differing.contains(key)).toList());
  }

  private static String describe(Row row, List<String> columns) {
    return columns.stream()
        .filter(column -> row.get(column) != null)
        .map(column -> column + " " + row.text(column).replaceFirst("\\.0$", ""))
        .collect(joining(", "));
  }
}
