package org.schistosweep.immunity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schistosweep.immunity.ImmunityParameters.A1_DECAY;
import static org.schistosweep.immunity.ImmunityParameters.A2_DECAY;
import static org.schistosweep.immunity.ImmunityParameters.CERCARIAE_PER_CONTACT;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_CHANGE_RATE;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_RATE;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_SHAPE;
import static org.schistosweep.immunity.ImmunityParameters.CROSS_REGULATION;
import static org.schistosweep.immunity.ImmunityParameters.ENGINE;
import static org.schistosweep.immunity.ImmunityParameters.PROTECTION;
import static org.schistosweep.immunity.ImmunityParameters.THRESHOLD;
import static org.schistosweep.immunity.ImmunityParameters.WORM_LIFESPAN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Seeds;
import org.schistosweep.model.Simulator;
import org.schistosweep.model.Values;

/**
 * The stepped engine keeps its bounds in all 64 structures, at corners of the paper's ranges: 1% in
 * a mean, one point in a share, and 5% in the spread between replicates.
 *
 * <p>The yardstick is the fast engine, which takes every day of the model and is tested against the
 * reference. It draws the same contact rates, so paired replicates see a fraction of a percent. A
 * gap fails when it passes its bound by 4.5 standard errors, which an engine that sat on every
 * bound would do for about one seed in 20. {@code -Dcorners.replicates} looks more closely.
 */
@Tag("slow")
class SteppedCornersTest {
  private static final int REPLICATES = Integer.getInteger("corners.replicates", 50);

  /** A difference from the fast engine and its standard error, as multiples of the bound. */
  private record Gap(String what, double size, double error) {
    double beyondError() {
      return Math.abs(size) - 4.5 * error;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "200, 3, 0.5, 0.05, 1",
    "12.5, 10, 0.4, 0, 1",
    "200, 10, 0.5, 0.5, 10",
    "12.5, 3, Infinity, 0.05, 100"
  })
  void everyStructureKeepsTheBounds(
      double rate, double lifespan, double shape, double changeRate, int clump) {
    Values exposure =
        Values.DEFAULTS
            .with(CONTACT_RATE, rate)
            .with(WORM_LIFESPAN, lifespan)
            .with(CONTACT_SHAPE, shape)
            .with(CONTACT_CHANGE_RATE, changeRate)
            .with(CERCARIAE_PER_CONTACT, clump);
    Random random = new Random(Seeds.derive(clump, (long) rate));
    List<Values> sets = new ArrayList<>();
    for (Values set : Sets.inEveryStructure(exposure)) {
      set = either(random, set, A1_DECAY, 0.008, 80);
      set = either(random, set, A2_DECAY, 0.008, set.real(A1_DECAY));
      set = either(random, set, PROTECTION, 0.00025, 1.024);
      set = either(random, set, THRESHOLD, 25, 2500);
      sets.add(either(random, set, CROSS_REGULATION, 0.001, 1));
    }
    List<Gap> gaps = gaps(sets, sets);
    gaps.stream().filter(gap -> gap.beyondError() > 0).limit(8).forEach(System.out::println);
    assertThat(gaps).filteredOn(gap -> gap.beyondError() > 1).isEmpty();
  }

  @Test
  void twoPercentMoreContactIsSeen() {
    Values set = Values.DEFAULTS.with(CONTACT_RATE, 200);
    Gap worst = gaps(List.of(set), List.of(set.with(CONTACT_RATE, 204))).get(0);
    assertThat(worst.beyondError()).isGreaterThan(1);
  }

  private static Values either(Random random, Values set, Parameter key, double low, double high) {
    return set.with(key, random.nextBoolean() ? low : high);
  }

  /** The surest to pass its bound comes first. */
  private static List<Gap> gaps(List<Values> fastSets, List<Values> steppedSets) {
    List<double[][][]> both =
        IntStream.range(0, 2)
            .parallel()
            .mapToObj(i -> i == 0 ? rows(fastSets, "fast") : rows(steppedSets, "stepped"))
            .toList();
    List<Gap> gaps = new ArrayList<>();
    for (int set = 0; set < fastSets.size(); set++) {
      for (int column = 0; column < ReplicateRows.TABLE.columns().size(); column++) {
        String name = ReplicateRows.TABLE.columns().get(column).name();
        String what = name + " of " + fastSets.get(set);
        double[] fast = both.get(0)[set][column];
        double[] stepped = both.get(1)[set][column];
        if (name.startsWith("mean_") || name.startsWith("treated_")) {
          double mean = Math.max(StatUtils.mean(fast), StatUtils.mean(stepped));
          if (mean > 1e-100) { // Smaller levels have no square.
            gaps.add(paired(what, fast, stepped, 0.01 * mean));
            // A variance is 10% off where its spread is 5% off.
            double variance = Math.max(StatUtils.variance(fast), StatUtils.variance(stepped));
            gaps.add(paired("spread of " + what, squares(fast), squares(stepped), 0.1 * variance));
          }
        } else if (name.startsWith("prevalence_") || name.startsWith("pass_")) {
          gaps.add(paired(what, fast, stepped, 0.01));
        }
      }
    }
    gaps.sort(Comparator.comparingDouble(gap -> -gap.beyondError()));
    return gaps;
  }

  private static double[] squares(double[] values) {
    double mean = StatUtils.mean(values);
    return IntStream.range(0, REPLICATES).mapToDouble(i -> Math.pow(values[i] - mean, 2)).toArray();
  }

  private static Gap paired(String what, double[] fast, double[] stepped, double bound) {
    double[] differences =
        IntStream.range(0, REPLICATES).mapToDouble(i -> (stepped[i] - fast[i]) / bound).toArray();
    double error = Math.sqrt(StatUtils.variance(differences) / REPLICATES);
    return new Gap(what, StatUtils.mean(differences), error);
  }

  /** By set, column and replicate. */
  private static double[][][] rows(List<Values> sets, String engine) {
    double[][][] rows = new double[sets.size()][ReplicateRows.TABLE.columns().size()][REPLICATES];
    Simulator simulator = ReplicateRows.MODEL.simulator(sets, Values.DEFAULTS.with(ENGINE, engine));
    for (int replicate = 0; replicate < REPLICATES; replicate++) {
      int at = replicate;
      simulator.run(
          Seeds.replicate(1, replicate),
          (table, set, row) -> {
            for (int column = 0; column < row.length; column++) {
              rows[set][column][at] = row[column];
            }
          });
    }
    return rows;
  }
}
