package org.schistosweep.models.immunity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schistosweep.config.SweepReader;
import org.schistosweep.models.immunity.MadeUpTables.Survey;
import org.schistosweep.verdicts.Verdicts;

class VerdictsTest {
  private static final MadeUpTables TABLES = new MadeUpTables();
  private static List<Row> fractions;
  private static List<Row> structures;
  private static List<Row> failures;

  @BeforeAll
  static void judge() {
    pair("exactly half", 25, 50, 2, 4);
    pair("under half", 25, 50, 199, 400);
    pair("none passes", 25, 50, 0, 4);
    pair("fourfold", 25, 100, 4, 4);
    pair("twofold but for rounding", 0.1 + 0.2, 0.6, 4, 4);
    pair("no contact", 0, 0, 4, 4);
    peaks("the same level", 5, 3, 5, 3);
    peaks("a lower level", 5, 3, 4, 3);
    peaks("a later peak", 5, 3, 6, 4);
    peaks("an earlier peak", 5, 3, 6, 2);
    peaks("no peak group", 0, null, 6, 2);
    for (int rate : new int[] {25, 50, 100}) {
      TABLES.set("in two pairs", rate, 4, 4, rate, 3);
    }
    TABLES.set("another parameter", 25, 1.0, 1, r -> new Survey(1, 3));
    TABLES.set("another parameter", 50, 2.0, 1, r -> new Survey(2, 3));
    TABLES.set("another parameter", 50, null, 1, r -> new Survey(2, 3));
    TABLES.set("nulls are skipped", 25, null, 2, r -> new Survey(r, r == 0 ? null : 3));
    TABLES.set("nulls are skipped", 50, 2, 2, 9, 3);
    TABLES.set("fails treatment", 25, null, 1, r -> new Survey(1, 3, "post_treatment"));
    TABLES.set("fails treatment", 50, 1, 1, 2, 3);

    List<Survey> mixed =
        List.of(
            new Survey(1, 3),
            new Survey(1, 3, "prevalence_younger"),
            new Survey(1, 3, "prevalence_younger", "prevalence_older"),
            new Survey(1, 3, "peak_age", "post_treatment"));
    TABLES.set("failures", 1, null, 4, mixed::get);
    TABLES.set("unequal counts", 1, 0, 25, 1, 3);
    TABLES.set("unequal counts", 7, 400, 400, 1, 3);
    TABLES.set("interval", 1, 81, 263, 1, 3);
    TABLES.set("a third", 1, 3, 3, 7.0 / 3, 3);
    SplittableRandom random = new SplittableRandom(1);
    TABLES.set("long sum", 1, null, 999, r -> new Survey(Math.exp(random.nextDouble(-9, 20)), 3));

    SparkSession session = TABLES.judge("{}", 1);
    session.catalog().cacheTable("set_tallies");
    fractions = session.table("pass_fractions").collectAsList();
    structures = session.table("structures").collectAsList();
    failures = session.table("criteria_failures").collectAsList();
    session.catalog().clearCache();
  }

  private static void pair(String name, double low, double high, int passes, int of) {
    TABLES.set(name, low, passes, of, 1, 3);
    TABLES.set(name, high, of, of, 2, 3);
  }

  private static void peaks(String name, double low, Integer lowGroup, double high, int highGroup) {
    TABLES.set(name, 25, 1, 1, low, lowGroup);
    TABLES.set(name, 50, 1, 1, high, highGroup);
  }

  private static List<Row> of(List<Row> table, String name) {
    return table.stream().filter(row -> row.getAs("mechanism").equals(name)).toList();
  }

  @ParameterizedTest
  @CsvSource({
    // accepted sets, pairs and passing sets, each by pass_cross_sectional and then by pass_all
    "exactly half,             2 2 1 1 2 2",
    "under half,               0 0 0 0 1 1",
    "none passes,              0 0 0 0 1 1",
    "fourfold,                 0 0 0 0 2 2",
    "twofold but for rounding, 2 2 1 1 2 2",
    "no contact,               0 0 0 0 2 2",
    "the same level,           0 0 0 0 2 2",
    "a lower level,            0 0 0 0 2 2",
    "a later peak,             0 0 0 0 2 2",
    "an earlier peak,          2 2 1 1 2 2",
    "no peak group,            0 0 0 0 2 2",
    "in two pairs,             3 3 2 2 3 3",
    "another parameter,        0 0 0 0 3 3",
    "nulls are skipped,        2 2 1 1 2 2",
    "fails treatment,          2 0 1 0 2 1"
  })
  void aStructureCountsItsSetsAndPairs(String name, String counts) {
    Row structure = of(structures, name).get(0);
    assertThat(MadeUpTables.counts(structure)).isEqualTo(counts);
    for (String verdict : List.of("accepted_cross_sectional", "accepted_all")) {
      assertThat(of(fractions, name).stream().filter(set -> set.<Boolean>getAs(verdict)).count())
          .isEqualTo(structure.<Long>getAs(verdict));
    }
  }

  @Test
  void aThresholdOf95PercentIsMetExactlyAndTheSummaryCountsWhatWasAsked() {
    MadeUpTables tables = new MadeUpTables();
    tables.set("at", 10, 19, 20, 1, 3);
    tables.set("at", 30, 380, 400, 2, 3);
    tables.set("below", 10, 379, 400, 1, 3);
    String config = "verdicts { threshold = 0.95, contact_ratio = 3, count = pairs }";
    List<Row> summary =
        new Verdicts(SweepReader.fromResolved(config), tables.judge(config, 1))
            .summary()
            .orElseThrow()
            .collectAsList();
    assertThat(summary).extracting(row -> row.<Long>getAs("pairs_all")).containsExactly(1L, 0L);
  }

  @Test
  void withNoPassingSetEveryCountIsZero() {
    MadeUpTables tables = new MadeUpTables();
    tables.set("hopeless", 25, 0, 2, 0, null);
    tables.set("hopeless", 50, 0, 2, 0, null);
    assertThat(tables.judge("{}", 1).table("structures").collectAsList())
        .singleElement()
        .matches(row -> row.mkString(" ").endsWith(" 2" + " 0".repeat(18)));
  }

  @Test
  void intervalsAreWilsons() {
    // The first example of Newcombe 1998, Statistics in Medicine 17:857.
    Row set = of(fractions, "interval").get(0);
    assertThat(set.<Double>getAs("pass_all")).isEqualTo(81.0 / 263);
    assertThat(set.<Double>getAs("pass_all_low")).isCloseTo(0.2553, within(5e-5));
    assertThat(set.<Double>getAs("pass_cross_sectional_high")).isCloseTo(0.3662, within(5e-5));
    assertThat(set.<Double>getAs("pass_post_treatment_high")).isEqualTo(1);
    assertThat(of(fractions, "none passes").get(0).<Double>getAs("pass_all_low")).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    // fail_either, fail_alone, fail_alone_cross_sectional
    "failures,       prevalence,         prevalence,         0.5 0.5 0.5",
    "failures,       prevalence_younger, prevalence_younger, 0.5 0.25 0.25",
    "failures,       prevalence_older,   prevalence_older,   0.25 0.0 0.0",
    "failures,       peak_age,           peak_age,           0.25 0.0 0.25",
    "failures,       post_treatment,     post_treatment,     0.25 0.0 null",
    "failures,       peak_age,           prevalence_younger, 0.75 null null",
    "failures,       prevalence_younger, peak_age,           0.75 null null",
    "failures,       aggregation,        switch_age,         0.0 null null",
    "unequal counts, peak_age,           peak_age,           0.5 0.5 0.5"
  })
  void failuresAreSharesInWhichEverySetWeighsTheSame(
      String name, String criterion, String other, String shares) {
    assertThat(of(failures, name))
        .hasSize(81)
        .anyMatch(row -> row.mkString(" ").endsWith(" " + criterion + " " + other + " " + shares));
  }

  @Test
  void noBitDependsOnThePartitions() {
    assertThat(TABLES.judge("{}", 3).table("pass_fractions").collectAsList()).isEqualTo(fractions);
  }

  @Test
  void theMeanPeakIsTheMeanToTenDecimals() {
    Row set = of(fractions, "nulls are skipped").get(0);
    assertThat(set.<Double>getAs("mean_peak_level")).isEqualTo(0.5);
    assertThat(set.<Double>getAs("mean_peak_group")).isEqualTo(3);
    assertThat(of(fractions, "a third").get(0).<Double>getAs("mean_peak_level"))
        .isCloseTo(7.0 / 3, within(1e-10));
  }
}
