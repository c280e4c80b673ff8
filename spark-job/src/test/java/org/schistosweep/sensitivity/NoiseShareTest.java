package org.schistosweep.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schistosweep.config.SweepReader;
import org.schistosweep.design.LatinHypercube;
import org.schistosweep.design.Sampling;
import org.schistosweep.design.VariedDesign;
import org.schistosweep.spark.SharedSpark;

/** From the replicates' values to {@code noise_share}, where the share is known. */
class NoiseShareTest {
  private static final Sampling SAMPLING = new LatinHypercube();
  private static final int SETS = 4000;

  /**
   * The outcome is a uniform parameter, whose variance is 1/12, plus normal noise, plus a far
   * larger effect of the replicate's seed that all sets share. The sets come in two parts, as from
   * Spark.
   */
  private static double noiseShare(int replicates, double noiseVariance, double unit) {
    double[][] inputs = SAMPLING.draw(1, SETS, 1);
    Random random = new Random(1);
    List<Row> rows = new ArrayList<>();
    for (int set = 0; set < SETS; set++) {
      for (int replicate = 0; replicate < replicates; replicate++) {
        double value =
            inputs[0][set] + replicate + Math.sqrt(noiseVariance) * random.nextGaussian();
        rows.add(RowFactory.create(set, replicate, (long) replicate, unit * value));
      }
    }
    double[] means = new double[SETS];
    double[] errors = new double[SETS];
    SeedEffects seeds = new SeedEffects();
    int cut = 100 * replicates;
    for (List<Row> some : List.of(rows.subList(0, cut), rows.subList(cut, rows.size()))) {
      SetMeans part = new SetMeans(some.iterator(), set -> 0);
      seeds.add(part.seedEffects);
      for (SetMeans.OfSet set : part.sets) {
        means[set.setId()] = set.means()[0];
        errors[set.setId()] = set.errors()[0];
      }
    }
    Arrays.setAll(errors, set -> errors[set] * Math.sqrt(seeds.shareLeft(0, 0)));
    return OutcomeIndices.of(
            IndexTable.PARTIAL_CORRELATIONS,
            SAMPLING,
            false,
            new OutcomeIndices.Data(means, errors, inputs),
            new PercentileBootstrap(100, 1))
        .noiseShare();
  }

  /** The estimate's relative error is at most 3%, so the bound is four standard errors. */
  @ParameterizedTest
  @CsvSource({"2, 0.5, 1", "4, 0.1, 1", "20, 0.1, 1", "4, 0.1, 1e-100", "4, 0, 1"})
  void itIsTheShareOfTheVarianceAmongSetsThatMoreReplicatesWouldRemove(
      int replicates, double noiseVariance, double unit) {
    double noise = noiseVariance / replicates;
    double share = noise / (noise + 1.0 / 12);
    assertThat(noiseShare(replicates, noiseVariance, unit))
        .isCloseTo(share, within(0.12 * share + 1e-12));
  }

  /** The ratio of the two estimates is above 1 about every second time. */
  @Test
  void pureNoiseIsNeverAboveOne() {
    for (int replicates = 2; replicates < 8; replicates++) {
      assertThat(noiseShare(replicates, 1e6, 1)).isBetween(0.88, 1.0);
    }
  }

  /**
   * The same values are noise if each set has its own seeds, and are not if the sets share them.
   */
  @Test
  @Tag("slow")
  void theStoredSeedsSayWhetherAnEffectIsShared() {
    VariedDesign design =
        (VariedDesign)
            SweepReader.fromResolved(
                    "model = community, design { method = latin_hypercube, samples = 10, vary.child_coverage { from = 0, to = 1 } }")
                .design();
    for (String seed : List.of("id % 2", "id")) {
      Dataset<Row> table =
          SharedSpark.session()
              .range(20)
              .selectExpr(
                  "int(id / 2) AS set_id", "int(id % 2) AS replicate", seed + " AS seed", "id AS y")
              .coalesce(1);
      assertThat(new Outcomes(table, List.of("y"), design).of(0, 0, new double[0][]).errors())
          .containsOnly(seed.equals("id") ? 0.5 : 0);
    }
  }

  @Test
  void oneReplicateCannotTellIt() {
    assertThat(noiseShare(1, 0.1, 1)).isNaN();
  }
}
