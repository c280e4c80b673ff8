package org.schistosweep.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The draw's index is on the scale of a parameter's, and finds nothing where there is nothing. */
class DrawCorrelationsTest {
  /** The indices of x and the draw, where y = x + (the draw's own normal effect) × size + noise. */
  private static List<Estimate> indices(double size, int draws, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] effects =
        IntStream.range(0, draws).mapToDouble(i -> size * random.nextGaussian()).toArray();
    double[][] factors = new double[2][4 * draws];
    double[] outcomes = new double[4 * draws];
    for (int point = 0; point < outcomes.length; point++) {
      factors[0][point] = random.nextGaussian();
      factors[1][point] = point % draws;
      outcomes[point] = factors[0][point] + effects[point % draws] + random.nextGaussian();
    }
    return new PercentileBootstrap(100, seed).run(new DrawCorrelations(outcomes, factors));
  }

  /** Both are sqrt(1/2) in the values; ranks lose about 0.03 of that, and the error is 0.01. */
  @Test
  void aDrawThatMovesTheOutcomeAsMuchAsAParameterHasTheSameIndex() {
    List<Estimate> both = indices(1, 2000, 1);
    assertThat(both)
        .allSatisfy(one -> assertThat(one.value()).isCloseTo(Math.sqrt(0.5), within(0.06)));
    assertThat(both.get(1).value()).isCloseTo(both.get(0).value(), within(0.04));
  }

  /** Of 60 intervals that each miss 0 with a chance of 2.5%, over 6 do so once in 1,400 tries. */
  @Test
  void aDrawWithoutEffectIsSeldomFoundToHaveOne() {
    assertThat(IntStream.range(0, 60).filter(seed -> indices(0, 50, seed).get(1).low() > 0).count())
        .isLessThanOrEqualTo(6);
  }
}
