package org.schistosweep.models.immunity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.schistosweep.config.SweepReader;
import org.schistosweep.immunity.ImmunityParameters;
import org.schistosweep.model.Values;
import org.schistosweep.sweep.Sweep;
import org.schistosweep.verdicts.Script;
import org.schistosweep.verdicts.Verdicts;

/**
 * Sets the intervals of a real sweep against what other seeds give, and prints the figures of
 * docs/verdicts.md. Each seed is a bar of one table, and a last bar pools all their replicates.
 */
@Tag("slow")
class FreshSeedsTest {
  private static final int SEEDS = Integer.getInteger("intervals.seeds", 40);
  private static final int REPLICATES = Integer.getInteger("intervals.replicates", 50);

  /** The part of the paper's grid in which the threshold structure with dying worms comes close. */
  private static final String CONFIG =
      """
      replicates = %s
      seed = %s
      parameters {
        contact_rate = [25, 50, 100], a1_decay = [8, 80], a2_decay = [0.008, 0.08, 0.8]
        protection = [0.064, 0.256, 1.024], threshold = [25, 250]
      }
      """;

  private static final List<String> KEPT =
      List.of("pass_cross_sectional", "pass_all", "peak_level", "peak_group");

  private static final List<Row> ROWS = new ArrayList<>();

  private static Sweep sweep(int seed) {
    return SweepReader.fromResolved(CONFIG.formatted(REPLICATES, seed));
  }

  /**
   * With true 95% coverage, under 80% of 40 seeds has a chance of 1 in 7,000 for each count. The SD
   * of 40 counts is good to about 11%, so the bounds on the width are beyond three standard errors.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void intervalsHoldThePooledCountAndAreAsWideAsTheSpreadOverSeeds(boolean stopsEarly) {
    List<Row> bars = judge(stopsEarly);
    Row pooled = bars.get(SEEDS);
    List<Row> seeds = bars.subList(0, SEEDS);
    System.out.println(stopsEarly ? "With early stopping" : "Without early stopping");
    System.out.println("| count | pooled | mean | SD | 3.92 SD | mean width | coverage |");
    for (String count : ResampledCounts.COUNTS) {
      long truth = pooled.getAs(count);
      DescriptiveStatistics counts = new DescriptiveStatistics();
      DescriptiveStatistics widths = new DescriptiveStatistics();
      DescriptiveStatistics covers = new DescriptiveStatistics();
      for (Row seed : seeds) {
        long low = seed.getAs(count + "_low");
        long high = seed.getAs(count + "_high");
        counts.addValue(seed.<Long>getAs(count).doubleValue());
        widths.addValue((double) (high - low));
        covers.addValue(low <= truth && truth <= high ? 1 : 0);
      }
      double spread = 3.92 * counts.getStandardDeviation();
      System.out.printf(
          Locale.ROOT,
          "| `%s` | %d | %.1f | %.1f | %.1f | %.1f | %.1f%% |%n",
          count,
          truth,
          counts.getMean(),
          counts.getStandardDeviation(),
          spread,
          widths.getMean(),
          100 * covers.getMean());
      assertThat(covers.getMean()).as("coverage of %s", count).isGreaterThanOrEqualTo(0.8);
      assertThat(widths.getMean() / spread).as("width of %s", count).isBetween(0.6, 1.6);
    }
  }

  @BeforeAll
  static void simulate() {
    StructType stored = EngineRows.schema(sweep(1));
    for (int seed = 0; seed < SEEDS; seed++) {
      for (Row row : EngineRows.of(sweep(seed + 1))) {
        List<Object> kept = new ArrayList<>(List.of(seed, row.getInt(0), row.getInt(1)));
        KEPT.forEach(column -> kept.add(row.get(stored.fieldIndex(column))));
        ROWS.add(RowFactory.create(kept.toArray()));
      }
    }
  }

  /**
   * Shows as {@code stops} how many replicates each seed's sets get from the shipped rule of early
   * stopping, with looks at a quarter and a half of the cap, and a half as the usual count.
   */
  private static void showStops(SparkSession session, Sweep sweep) {
    int quarter = REPLICATES / 4;
    String rule = Script.find(sweep.model(), "early_stopping.sql").orElseThrow().text();
    session
        .sql(
            "SELECT seed * :size + id AS set_id, r AS replicate, * FROM simulated",
            Map.<String, Object>of("size", sweep.design().size()))
        .createOrReplaceTempView("replicates");
    for (int look = 1; look <= 2; look++) {
      Map<String, Object> arguments = Script.arguments(sweep);
      arguments.putAll(Map.of("look", look, "seen", look * quarter));
      Dataset<Row> goOn = session.sql(rule, arguments);
      session
          .createDataFrame(goOn.collectAsList(), goOn.schema())
          .createOrReplaceTempView("look" + look);
    }
    Dataset<Row> stops =
        session.sql(
            """
            SELECT seed, id,
              CASE WHEN look1.close IS NULL THEN :quarter
                WHEN look1.close AND look2.close THEN :cap ELSE 2 * :quarter END AS stop
            FROM replicates LEFT JOIN look1 USING (set_id) LEFT JOIN look2 USING (set_id)
            WHERE replicate = 0
            """,
            Map.<String, Object>of("quarter", quarter, "cap", REPLICATES));
    List<Row> counts = stops.collectAsList();
    assertThat(counts.stream().map(row -> row.getInt(2)).distinct())
        .as("the counts at which sets stop")
        .containsExactlyInAnyOrder(quarter, 2 * quarter, REPLICATES);
    session.createDataFrame(counts, stops.schema()).createOrReplaceTempView("stops");
  }

  private static List<Row> judge(boolean stopsEarly) {
    Sweep first = sweep(1);
    int size = first.design().size();
    SparkSession session = MadeUpTables.session(2);
    session
        .createDataFrame(
            JavaSparkContext.fromSparkContext(session.sparkContext()).parallelize(ROWS, 16),
            StructType.fromDDL(
                "seed INT, id INT, r INT, pass_cross_sectional BOOLEAN, pass_all BOOLEAN,"
                    + " peak_level DOUBLE, peak_group INT"))
        .createOrReplaceTempView("simulated");
    showStops(session, first);
    session
        .sql(
            """
            SELECT bar * :size + id AS set_id, if(bar = seed, r, seed * :n + r) AS replicate,
              simulated.* EXCEPT (seed, id, r),
              true AS pass_prevalence, true AS pass_prevalence_younger, true AS pass_prevalence_older,
              true AS pass_peak_age, true AS pass_adult_reduction, true AS pass_aggregation,
              true AS pass_antibody_switch, true AS pass_switch_age, true AS pass_post_treatment
            FROM simulated JOIN stops USING (seed, id)
            LATERAL VIEW explode(array(seed, :seeds)) AS bar
            WHERE r < stop OR bar = :seeds OR NOT :stops
            """,
            Map.<String, Object>of(
                "size", size, "n", REPLICATES, "seeds", SEEDS, "stops", stopsEarly))
        .createOrReplaceTempView("replicates");
    session
        .createDataFrame(
            IntStream.range(0, (SEEDS + 1) * size)
                .mapToObj(id -> set(id, id / size, first.design().set(id % size)))
                .toList(),
            StructType.fromDDL(
                "set_id INT, mechanism STRING, a2_antigen STRING, a2_target STRING,"
                    + " a1_antigen STRING, contact_rate DOUBLE, others STRING"))
        .createOrReplaceTempView("parameter_sets");
    new Verdicts(first, session).defineMissing();
    session.catalog().cacheTable("set_tallies");
    List<Row> bars = session.table("structures").collectAsList();
    session.catalog().clearCache();
    return bars;
  }

  private static Row set(int id, int bar, Values set) {
    return RowFactory.create(
        id,
        "bar " + bar,
        "",
        "",
        "",
        set.real(ImmunityParameters.CONTACT_RATE),
        set.with(ImmunityParameters.CONTACT_RATE, 1).toString());
  }
}
