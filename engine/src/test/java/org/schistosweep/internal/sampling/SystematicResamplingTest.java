package org.schistosweep.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SystematicResamplingTest {
  @Test
  void eachPositionComesUpWithinOneOfItsDue() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 100; round++) {
      double[] raw = random.doubles(1 + random.nextInt(20)).map(x -> x * x * x).toArray();
      double total = Arrays.stream(raw).sum();
      double[] weights = Arrays.stream(raw).map(x -> x / total).toArray();
      int count = 1 + random.nextInt(200);
      int[] drawn = SystematicResampling.draw(weights, count, random.nextDouble());
      assertThat(drawn).hasSize(count).isSorted();
      double[] times = new double[weights.length];
      Arrays.stream(drawn).forEach(position -> times[position]++);
      assertThat(times)
          .containsExactly(Arrays.stream(weights).map(w -> w * count).toArray(), within(1.0));
    }
  }

  @Test
  void aPositionWithoutWeightIsNeverDrawn() {
    assertThat(SystematicResampling.draw(new double[] {0, 0.5, 0, 0.5}, 2, 0))
        .containsExactly(1, 3);
  }
}
