package org.schistosweep.models.community;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.WilsonScoreInterval;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.schistosweep.config.SweepReader;
import org.schistosweep.spark.SharedSpark;
import org.schistosweep.sweep.Sweep;
import org.schistosweep.verdicts.Verdicts;

/** The verdicts' SQL on made-up villages, whose truth is known. */
@Tag("slow")
class VillageVerdictsTest {
  private static final int YEARS = 12;

  private interface Eggs {
    double at(int set, int replicate, int year);
  }

  private interface YearsToGoal {
    Integer of(int set, int replicate);
  }

  /** Every village has its last round in year 2. */
  private static SparkSession judged(String keys, Eggs eggs, YearsToGoal goal) {
    Sweep sweep = SweepReader.fromResolved("model = community\n" + keys);
    List<Row> years = new ArrayList<>();
    List<Row> outcomes = new ArrayList<>();
    for (int set = 0; set < sweep.design().size(); set++) {
      for (int replicate = 0; replicate < sweep.replicates(); replicate++) {
        outcomes.add(RowFactory.create(set, replicate, goal.of(set, replicate)));
        for (int year = 0; year <= YEARS; year++) {
          years.add(RowFactory.create(set, replicate, 1.0 * year, eggs.at(set, replicate, year)));
        }
      }
    }
    SparkSession session = SharedSpark.session();
    session.conf().set("spark.sql.shuffle.partitions", 2);
    session.conf().set("spark.sql.adaptive.enabled", false);
    List<String> columns = new ArrayList<>(List.of("*"));
    "reservoir mean_worms mean_eggs prevalence monitored_prevalence monitored_a1 monitored_a2"
        .transform(names -> List.of(names.split(" ", -1)))
        .forEach(name -> columns.add("double(NULL) AS " + name));
    columns.add("0 AS doses");
    columns.add("0D AS monitored_heavy");
    session
        .createDataFrame(
            years,
            StructType.fromDDL("set_id INT, replicate INT, year DOUBLE, monitored_eggs DOUBLE"))
        .selectExpr(columns.toArray(String[]::new))
        .createOrReplaceTempView("by_year");
    session
        .createDataFrame(
            outcomes, StructType.fromDDL("set_id INT, replicate INT, years_to_goal INT"))
        .selectExpr(
            "*",
            "years_to_goal IS NOT NULL AS goal_reached",
            "true AS goal_at_end",
            "false AS eliminated",
            "false AS capped",
            "replicate + 1 AS doses",
            "3 AS rounds_given",
            "0D AS final_prevalence",
            "2D AS last_round_year")
        .createOrReplaceTempView("outcomes");
    session
        .range(sweep.design().size())
        .selectExpr("int(id) AS set_id", "0 AS people")
        .createOrReplaceTempView("parameter_sets");
    new Verdicts(sweep, session).defineMissing();
    return session;
  }

  private static double real(Row row, String column) {
    return row.<Number>getAs(column).doubleValue();
  }

  private static void assertWilson(Row row, String column, int hits, int villages) {
    ConfidenceInterval wilson = new WilsonScoreInterval().createInterval(villages, hits, 0.95);
    assertThat(real(row, column + "_low")).isCloseTo(wilson.getLowerBound(), within(1e-8));
    assertThat(real(row, column + "_high")).isCloseTo(wilson.getUpperBound(), within(1e-8));
  }

  /** In each of 400 sets the true ratio is 1 at every time after the last round. */
  @Test
  void eachSetGetsItsQuantilesChancesAndAnOvershootWhoseIntervalCoversTheTruth() {
    Random random = new Random(1);
    double[][][] eggs = new double[400][30][YEARS + 1];
    for (double[][] set : eggs) {
      for (double[] village : set) {
        double level = Math.exp(0.5 * random.nextGaussian());
        for (int year = 0; year <= YEARS; year++) {
          village[year] = (year == 2 ? 9 : 1) * level * Math.exp(0.3 * random.nextGaussian());
        }
      }
    }
    SparkSession session =
        judged(
            "replicates = 30, parameters.rounds = 3, parameters.people = { from = 1, to = 400, step = 1 }",
            (set, replicate, year) -> eggs[set][replicate][year],
            (set, replicate) -> replicate < set ? replicate : null);
    List<Row> sets = session.table("programmes").collectAsList();
    assertThat(sets.get(14).<Integer>getAs("median_years_to_goal")).isNull();
    assertThat(real(sets.get(15), "median_years_to_goal")).isEqualTo(14);
    assertThat(real(sets.get(7), "mean_doses")).isEqualTo(15.5);
    assertWilson(sets.get(7), "chance_of_goal", 7, 30);
    assertWilson(sets.get(7), "chance_of_goal_at_end", 30, 30);
    assertWilson(sets.get(7), "chance_of_elimination", 0, 30);

    // Picking the highest of ten makes most estimates too high, yet 95% of intervals hold 1.
    assertThat(sets.stream().filter(set -> real(set, "overshoot") > 1).count()).isGreaterThan(320);
    assertThat(sets.stream().filter(set -> real(set, "overshoot_low") > 1).count()).isLessThan(21);
    assertThat(sets).allMatch(set -> real(set, "overshoot_high") > 0.9);
    assertOvershoot(sets.get(0), eggs[0]);

    Row year5 =
        session
            .table("projections")
            .where("set_id = 3 AND year = 5 AND villages > 0 AND measure != 'doses'")
            .head();
    double[] values = atYear(eggs[3], 5);
    Percentile quantiles = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    assertThat(real(year5, "mean")).isCloseTo(StatUtils.mean(values), within(1e-12));
    List<String> names = List.of("q025", "q25", "median", "q75", "q975");
    double[] percents = {2.5, 25, 50, 75, 97.5};
    for (int i = 0; i < percents.length; i++) {
      assertThat(real(year5, names.get(i)))
          .isCloseTo(quantiles.evaluate(values, percents[i]), within(1e-12));
    }
  }

  private static double[] atYear(double[][] villages, int year) {
    return IntStream.range(0, villages.length).mapToDouble(i -> villages[i][year]).toArray();
  }

  private static void assertOvershoot(Row row, double[][] villages) {
    int n = villages.length;
    TDistribution student = new TDistribution(n - 1);
    double before = StatUtils.mean(atYear(villages, 0));
    double[] highest = new double[4];
    for (int year = 3; year <= YEARS; year++) {
      double[] now = atYear(villages, year);
      double mean = StatUtils.mean(now);
      double[] gaps =
          IntStream.range(0, n).mapToDouble(i -> now[i] / mean - villages[i][0] / before).toArray();
      double error = Math.sqrt(StatUtils.variance(gaps) / n);
      double ratio = mean / before;
      double low = ratio * Math.exp(error * student.inverseCumulativeProbability(0.025 / 10));
      double high = ratio * Math.exp(error * student.inverseCumulativeProbability(0.975));
      highest[3] = ratio > highest[0] ? year : highest[3];
      highest[0] = Math.max(highest[0], ratio);
      highest[1] = Math.max(highest[1], low);
      highest[2] = Math.max(highest[2], high);
    }
    assertThat(real(row, "overshoot")).isCloseTo(highest[0], within(1e-9));
    assertThat(real(row, "overshoot_low")).isCloseTo(highest[1], within(1e-3));
    assertThat(real(row, "overshoot_high")).isCloseTo(highest[2], within(1e-3));
    assertThat(real(row, "overshoot_year")).isEqualTo(highest[3]);
  }

  /** A draw's villages are all alike in combination 0, and split evenly in combination 1. */
  @Test
  void aPosteriorsIntervalsCountItsDrawsWhereTheirVillagesAreAlike() {
    String rows =
        String.join(
            ", ",
            IntStream.range(0, 6)
                .mapToObj(draw -> "[threshold, dying_worms, eggs, eggs, " + (10 + draw) + "]")
                .toList());
    double[][] draws = new double[6][YEARS + 1];
    Random random = new Random(2);
    for (double[] draw : draws) {
      Arrays.setAll(draw, year -> 1 + random.nextDouble());
    }
    List<Row> pools =
        judged(
                """
                replicates = 4, parameters.rounds = [3, 4]
                design { posterior = fit, draws = 6, rows = [%s]
                  columns = [mechanism, a2_antigen, a2_target, a1_antigen, contact_rate] }
                """
                    .formatted(rows),
                (set, replicate, year) -> draws[set / 2][year],
                (set, replicate) -> (set % 2 == 0 ? set < 4 : replicate < 2) ? 1 : null)
            .table("pooled_programmes")
            .collectAsList();
    assertThat(pools).hasSize(2).allMatch(pool -> real(pool, "villages") == 24);
    assertWilson(pools.get(0), "chance_of_goal", 2, 6);
    assertWilson(pools.get(1), "chance_of_goal", 12, 24);
    assertOvershoot(pools.get(0), draws);
    assertThat(pools.get(1).<String>getAs("programme")).endsWith("3 rounds so far");
    assertThat(pools.get(1).<Double>getAs("overshoot")).isNull();
    assertThat(pools.get(1).<String>getAs("setting")).isEmpty();
  }
}
