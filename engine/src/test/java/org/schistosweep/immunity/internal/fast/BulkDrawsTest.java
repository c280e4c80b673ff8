package org.schistosweep.immunity.internal.fast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.schistosweep.immunity.ImmunityParameters.WORM_LIFESPAN;
import static org.schistosweep.immunity.ImmunityParameters.WORM_STAGES;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schistosweep.internal.host.Exposure;
import org.schistosweep.model.Values;

/** Version 2 of the streams: its generator, and each distribution that it draws from. */
class BulkDrawsTest {
  private static final List<WormKernels> KERNELS =
      List.of(Kernels.scalar().worms(), Kernels.best().worms());

  /** The numbers that the kernels draw. */
  private static long[] numbers(WormKernels kernels, long seed, int count) {
    int[] high = new int[count + Kernels.STEP];
    int[] low = new int[high.length];
    int[] alone = new int[Kernels.padded(count)];
    kernels.contacts(seed, 1, 0, false, high, low, 0, count);
    kernels.randomInts(seed, alone, alone.length);
    long[] numbers = new long[count];
    for (int i = 0; i < count; i++) {
      assertThat(alone[i]).isEqualTo(low[i]);
      numbers[i] = (long) high[i] << 32 | Integer.toUnsignedLong(low[i]);
    }
    return numbers;
  }

  @Test
  void theGeneratorIsSplitMix64() {
    for (WormKernels kernels : KERNELS) {
      assertThat(Arrays.stream(numbers(kernels, 1234567, 5)).mapToObj(Long::toUnsignedString))
          .containsExactly(
              "6457827717110365317",
              "3203168211198807973",
              "9817491932198370423",
              "4593380528125082431",
              "16408922859458223821");
      SplittableRandom jdk = new SplittableRandom(-9);
      assertThat(numbers(kernels, -9, 1000))
          .isEqualTo(IntStream.range(0, 1000).mapToLong(i -> jdk.nextLong()).toArray());
    }
  }

  @Test
  void aResistanceIsTheNegativeLogarithmOfAUniformNumber() {
    for (WormKernels kernels : KERNELS) {
      double[] drawn = new double[1024];
      kernels.exponentials(5, drawn, drawn.length);
      SplittableRandom jdk = new SplittableRandom(5);
      for (double resistance : drawn) {
        double expected = -StrictMath.log1p(-(double) (jdk.nextLong() >>> 12) * 0x1p-52);
        assertThat(resistance).isCloseTo(expected, within(1e-13 * expected));
      }
    }
  }

  /** A right sampler fails one of these for about one seed in 2,500. */
  @ParameterizedTest
  @CsvSource({"1, 12, true", "300, 340, true", "44000, 44030, true", "2848, 2870, false"})
  void contactsFallOnASpellsDaysByTheirRates(int first, int last, boolean rising) {
    Life life = new Life(KERNELS.get(0));
    life.resize(50_000);
    new BulkDraws(KERNELS.get(0), new LifeLayers(Exposure.of(Values.DEFAULTS)), 1)
        .placeContacts(life, 0, first, last, rising, 1);
    long[] counts = new long[last - first + 1];
    for (int contact = 0; contact < life.cercariae; contact++) {
      counts[life.arrivalDay[contact] - first]++;
    }
    double[] rates =
        IntStream.rangeClosed(first, last).mapToDouble(day -> rising ? day : 1).toArray();
    assertThat(new ChiSquareTest().chiSquareTest(rates, counts)).isGreaterThan(1e-4);
  }

  /** The share of all 2^32 numbers is counted, not sampled. */
  @ParameterizedTest
  @CsvSource({
    "6.5, 9",
    "3, 1",
    "10, 2",
    "0.01, 9",
    "0.01, 1000",
    "5, 1000",
    "100, 1",
    "150, 9",
    "1000, 40"
  })
  void lifeSpansAreNegativeBinomial(double years, int stages) {
    Exposure exposure =
        Exposure.of(Values.DEFAULTS.with(WORM_LIFESPAN, years).with(WORM_STAGES, stages));
    LifeLayers layers = new LifeLayers(exposure);
    PascalDistribution stays = new PascalDistribution(stages, -Math.expm1(-exposure.stageHazard()));
    for (double share : new double[] {1e-5, 0.01, 0.3, 0.7, 0.99, 1 - 1e-5}) {
      int days = Math.min(44_300, stages + stays.inverseCumulativeProbability(share));
      assertThat(shareAtMost(layers, days))
          .as("lives of at most %d days", days)
          .isCloseTo(stays.cumulativeProbability(days - stages), within(5e-7));
    }
  }

  /** Within a layer the life rises with the position, so bisection finds where it passes a day. */
  private static double shareAtMost(LifeLayers layers, int days) {
    int[] drawn = new int[1];
    int[] born = new int[1];
    int[] dies = new int[1];
    long numbers = 0;
    for (long layer = 0; layer < 1 << LifeLayers.LAYER_BITS; layer++) {
      long low = 0;
      for (long high = 1 << LifeLayers.POSITION_BITS; low < high; ) {
        long middle = (low + high) / 2;
        drawn[0] = (int) (layer << LifeLayers.POSITION_BITS | middle);
        layers.pick(KERNELS.get(0), drawn, dies, 1);
        KERNELS.get(0).addLives(drawn, born, dies, 1);
        if (dies[0] <= days) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      numbers += low;
    }
    return Math.scalb((double) numbers, -LifeLayers.LAYER_BITS - LifeLayers.POSITION_BITS);
  }
}
