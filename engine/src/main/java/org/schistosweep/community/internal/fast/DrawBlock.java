package org.schistosweep.community.internal.fast;

import java.util.stream.LongStream;
import org.schistosweep.internal.random.RandomStream;
import org.schistosweep.model.Seeds;

/**
 * Random numbers, a block at a time. The n-th number of a seed depends on nothing but the seed and
 * n, so a block is one loop, which the JIT compiler can turn into vector instructions.
 */
final class DrawBlock {
  static final int SIZE = 512;

  private static final long[] STEPS =
      LongStream.range(0, SIZE).map(n -> n * RandomStream.STEP).toArray();

  private final long[] draws = new long[SIZE];

  /** A seed's n-th number. */
  static long at(long seed, int n) {
    return Seeds.mix(seed + n * RandomStream.STEP);
  }

  /** So many of a seed's numbers from the n-th on, which may be read until the next call. */
  long[] from(long seed, int n, int count) {
    long state = seed + n * RandomStream.STEP;
    for (int i = 0; i < count; i++) {
      draws[i] = Seeds.mix(state + STEPS[i]);
    }
    return draws;
  }
}
