package org.schistosweep.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schistosweep.design.LatinHypercube;
import org.schistosweep.design.Sampling;

/** From the replicates' values to {@code noise_share}, where the share is known. */
class NoiseShareTest {
  private static final Sampling SAMPLING = new LatinHypercube();
  private static final int SETS = 4000;

  /** The outcome is a uniform parameter, whose variance is 1/12, plus normal noise. */
  private static double noiseShare(int replicates, double noiseVariance, double unit) {
    double[][] inputs = SAMPLING.draw(1, SETS, 1);
    Random random = new Random(1);
    List<Row> rows = new ArrayList<>();
    for (int set = 0; set < SETS; set++) {
      for (int replicate = 0; replicate < replicates; replicate++) {
        double value = inputs[0][set] + Math.sqrt(noiseVariance) * random.nextGaussian();
        rows.add(RowFactory.create(set, replicate, unit * value));
      }
    }
    double[] means = new double[SETS];
    double[] errors = new double[SETS];
    new SetMeans(rows.iterator())
        .forEachRemaining(
            set -> {
              means[(int) set[0]] = set[1];
              errors[(int) set[0]] = set[2];
            });
    return OutcomeIndices.of(
            IndexTable.PARTIAL_CORRELATIONS,
            SAMPLING,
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
    assertThat(noiseShare(replicates, noiseVariance, unit)).isCloseTo(share, within(0.12 * share));
  }

  @Test
  void oneReplicateCannotTellIt() {
    assertThat(noiseShare(1, 0.1, 1)).isNaN();
  }
}
