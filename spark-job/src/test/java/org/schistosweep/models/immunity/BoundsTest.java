package org.schistosweep.models.immunity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.schistosweep.config.SweepReader;
import org.schistosweep.model.Domain;
import org.schistosweep.survey.SurveySettings;
import org.schistosweep.sweep.Sweep;
import org.schistosweep.verdicts.CriteriaBounds;

/** flags.sql against the engine's own criteria. */
class BoundsTest {
  /** The lowest rate gives surveys without eggs, whose statistics are null. */
  private static final String CONFIG =
      """
      replicates = 12
      population.people_per_group = 10
      criteria.sv_all = [2, 6]
      parameters { contact_rate = [0.001, 2, 25], protection = [0.001, 0.256], a1_decay = [0.8, 80] }
      """;

  private static final Sweep STORED = SweepReader.fromResolved(CONFIG);
  private static final List<Row> ROWS = EngineRows.of(STORED);

  /** A value that some row has, so that a bound there tells "below" from "at most". */
  private static double quantile(String statistic, double share) {
    int column = EngineRows.schema(STORED).fieldIndex(statistic);
    List<Double> values =
        ROWS.stream()
            .map(row -> (Double) row.get(column))
            .filter(Objects::nonNull)
            .sorted()
            .toList();
    return values.get((int) (share * values.size()));
  }

  /** An antibody's change by week 36, in the middle row of those that pass after treatment. */
  private static double medianChange(String antibody) {
    StructType schema = EngineRows.schema(STORED);
    int before = schema.fieldIndex("treated_" + antibody + "_before");
    int after = schema.fieldIndex("treated_" + antibody + "_week36");
    double[] changes =
        ROWS.stream()
            .filter(row -> row.getBoolean(schema.fieldIndex("pass_post_treatment")))
            .mapToDouble(row -> row.getDouble(after) / row.getDouble(before))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return changes[changes.length / 2];
  }

  private static String within(String statistic) {
    return "%s = [%s, %s]".formatted(statistic, quantile(statistic, 0.4), quantile(statistic, 0.8));
  }

  static Stream<String> eachBound() {
    return Stream.of(
        within("prevalence_younger"),
        within("prevalence_older"),
        "peak_ages = [10, 13]",
        within("peak_level"),
        "adult_ratio_below = " + quantile("adult_ratio", 0.8),
        within("sv_all"),
        within("sv_younger"),
        "sv_older = [%s, inf]".formatted(quantile("sv_older", 0.5)),
        "spearman_below = " + quantile("spearman", 0.7),
        "treated_a2_at_least = " + medianChange("a2"),
        "treated_a1_at_most = " + medianChange("a1"));
  }

  /** The curve's height shows only in rows that meet the rest, so it has tests of its own. */
  static Stream<String> eachBoundWithAFlag() {
    return eachBound().filter(bound -> !bound.startsWith("peak_level"));
  }

  static Stream<String> eachCriterionLeftOut() {
    Domain.Choice names =
        (Domain.Choice) ((Domain.ListOf) SurveySettings.LEAVE_OUT.domain()).items();
    return names.names().stream()
        .filter(name -> !name.equals("peak_shift") && !name.equals("peak_level"))
        .map(name -> "leave_out = [" + name + "]");
  }

  private static Sweep with(String criteria) {
    return SweepReader.fromResolved(CONFIG + "criteria {" + criteria + "}");
  }

  private static void assertJudgedAsByTheEngine(Sweep stored, List<Row> rows, Sweep judged) {
    SparkSession session = MadeUpTables.session(1);
    session.createDataFrame(rows, EngineRows.schema(stored)).createOrReplaceTempView("replicates");
    CriteriaBounds.apply(stored, judged, session);
    assertThat(session.table("replicates").collectAsList())
        .isEqualTo(EngineRows.of(judged))
        .isNotEqualTo(rows);
  }

  @Test
  void withEveryBoundMovedTheRowsAreThoseOfTheEngine() {
    Sweep judged = with(String.join("\n", eachBound().toList()) + "\nleave_out = [switch_age]");
    assertThat(CriteriaBounds.of(STORED.model()))
        .containsAll(
            judged.settings().changed().keySet().stream()
                .filter(key -> key.startsWith("criteria."))
                .toList())
        .allMatch(judged.settings().changed()::containsKey);
    assertJudgedAsByTheEngine(STORED, ROWS, judged);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource({"eachBoundWithAFlag", "eachCriterionLeftOut"})
  void soTheyAreWithEachChangeAlone(String change) {
    assertJudgedAsByTheEngine(STORED, ROWS, with(change));
  }

  @Test
  @Tag("slow")
  void theHeightsBoundsCanBeMoved() {
    String few = "\nleave_out = [aggregation, antibody_switch, switch_age]";
    Sweep stored = with("peak_level = [0, 0]" + few);
    assertJudgedAsByTheEngine(stored, EngineRows.of(stored), with(within("peak_level") + few));
  }

  @Test
  @Tag("slow")
  void theHeightsBoundsCanBeLeftOut() {
    Sweep stored =
        with("peak_level = [0, 0], leave_out = [aggregation, antibody_switch, switch_age]");
    Sweep judged =
        with(
            "peak_level = [0, 0], leave_out = [aggregation, antibody_switch, switch_age, peak_level]");
    assertJudgedAsByTheEngine(stored, EngineRows.of(stored), judged);
  }

  @Test
  void aCriterionThatTheSweepLeftOutCanBePutBack() {
    Sweep stored = with("leave_out = [prevalence, aggregation, post_treatment]");
    assertJudgedAsByTheEngine(stored, EngineRows.of(stored), STORED);
  }
}
