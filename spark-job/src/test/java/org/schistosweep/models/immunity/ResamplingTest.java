package org.schistosweep.models.immunity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.schistosweep.models.immunity.MadeUpTables.counts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.schistosweep.models.immunity.MadeUpTables.Survey;

class ResamplingTest {
  private static final int WRITTEN_OUT = 8;
  private static final double[] RATES = {0, 10, 20, 20, 30, 40, 60, 80};

  @Test
  void eachResampleCountsWhatTheSqlGivesForItsReplicatesWrittenOut() {
    compareWithSql("{}", 2);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "verdicts { threshold = 0.7, contact_ratio = 3 }",
        "verdicts.threshold = 0",
        "verdicts.threshold = 1",
        "criteria.leave_out = [peak_shift]"
      })
  void soItDoesUnderOtherSettings(String config) {
    compareWithSql(config, 3);
  }

  /** The first structure is resampled; structure k is its resample k, as plain replicates. */
  private static void compareWithSql(String config, int partitions) {
    Resamples resamples = new Resamples(1);
    MadeUpTables tables = new MadeUpTables();
    for (int resample = 0; resample < WRITTEN_OUT; resample++) {
      SplittableRandom random = new SplittableRandom(5);
      for (int set = 0; set < 10 * RATES.length; set++) {
        double rate = RATES[set % RATES.length];
        List<Survey> taken = take(surveys(random, rate), resamples, resample);
        int family = set / RATES.length;
        tables.set("" + resample, rate, (double) family, taken.size(), taken::get);
      }
    }
    SparkSession session = tables.judge(config, partitions);
    session.catalog().cacheTable("set_tallies");
    session.catalog().cacheTable("resampled_counts");

    List<Row> plain = session.table("structures").collectAsList();
    List<Row> fast =
        session
            .sql("FROM resampled_counts SELECT * WHERE bar = 0 ORDER BY resample")
            .collectAsList();
    session.catalog().clearCache();

    List<String> expected = plain.stream().map(MadeUpTables::counts).toList();
    assertThat(expected.stream().distinct()).hasSizeGreaterThan(WRITTEN_OUT / 2);
    assertThat(fast).hasSize(1000);
    assertThat(fast.subList(0, WRITTEN_OUT).stream().map(row -> counts(row))).isEqualTo(expected);
    for (String count : ResampledCounts.COUNTS) {
      long[] sorted = fast.stream().skip(1).mapToLong(row -> row.getAs(count)).sorted().toArray();
      long own = plain.get(0).getAs(count);
      assertThat(plain.get(0).<Long>getAs(count + "_low")).isEqualTo(Math.min(own, sorted[24]));
      assertThat(plain.get(0).<Long>getAs(count + "_high"))
          .isEqualTo(Math.max(own, sorted[sorted.length - 25]));
    }
  }

  /** Counts differ, as under early stopping; the smallest are often missed by a resample. */
  private static List<Survey> surveys(SplittableRandom random, double rate) {
    double chance = random.nextDouble(0.05, 1.1);
    List<Survey> surveys = new ArrayList<>();
    for (int left = new int[] {1, 2, 25, 50}[random.nextInt(4)]; left > 0; left--) {
      double draw = random.nextDouble();
      surveys.add(
          new Survey(
              rate + random.nextInt(200),
              random.nextInt(8) == 0 ? null : (Integer) random.nextInt(2, rate < 30 ? 6 : 5),
              draw > chance
                  ? List.of("peak_age")
                  : draw > 0.8 * chance ? List.of("post_treatment") : List.of()));
    }
    return surveys;
  }

  private static List<Survey> take(List<Survey> surveys, Resamples resamples, int resample) {
    List<Survey> taken = new ArrayList<>();
    for (int replicate = 0; replicate < surveys.size(); replicate++) {
      int times = (int) resamples.weights(replicate)[resample];
      taken.addAll(Collections.nCopies(times, surveys.get(replicate)));
    }
    return taken.isEmpty() ? surveys : taken;
  }

  @Test
  void setsThatPassTogetherHaveAWiderIntervalThanSetsThatPassApart() {
    MadeUpTables tables = new MadeUpTables();
    Random random = new Random(1);
    List<Integer> order = new ArrayList<>(IntStream.range(0, 100).boxed().toList());
    for (double set = 0; set < 40; set++) {
      tables.set("together", 1, set, 100, replicate -> passesIf(replicate < 50));
      Collections.shuffle(order, random);
      tables.set("apart", 1, set, 100, replicate -> passesIf(order.get(replicate) < 50));
    }

    List<Row> ends =
        tables
            .judge("{}", 1)
            .sql("SELECT passing_alone_all_low, passing_alone_all_high FROM structures")
            .collectAsList();

    assertThat(ends.get(0).mkString(" ")).isEqualTo("0 40");
    // Each of 40 independent sets passes in 52% of resamples: 21 on average, with an SD of 3.2.
    assertThat(ends.get(1).getLong(0)).isBetween(13L, 17L);
    assertThat(ends.get(1).getLong(1)).as("widened to the count").isEqualTo(40);
  }

  private static Survey passesIf(boolean passes) {
    return passes ? new Survey(1, 3) : new Survey(1, 3, "peak_age");
  }

  /** The bounds are five standard errors. */
  @Test
  void weightsHaveAMeanAndAVarianceOfOneAndDependOnlyOnTheSeed() {
    Resamples resamples = new Resamples(7);
    double[] weights =
        IntStream.range(2000, 2100)
            .mapToObj(resamples::weights)
            .flatMapToDouble(all -> Arrays.stream(all).skip(1))
            .toArray();
    assertThat(StatUtils.mean(weights)).isCloseTo(1, within(0.016));
    assertThat(StatUtils.variance(weights)).isCloseTo(1, within(0.028));
    assertThat(resamples.weights(2099))
        .isEqualTo(new Resamples(7).weights(2099))
        .isNotEqualTo(new Resamples(8).weights(2099))
        .isNotEqualTo(resamples.weights(2098));
  }
}
