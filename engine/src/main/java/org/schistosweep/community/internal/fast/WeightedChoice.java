package org.schistosweep.community.internal.fast;

/** Picks an index in proportion to its weight, in constant time, by Walker's alias method. */
final class WeightedChoice {
  /** The high half is the chance of keeping the index, times 2^31; the low half is its alias. */
  private final long[] entries;

  private final double total;

  /** A choice among the first so many weights. */
  WeightedChoice(double[] weights, int size) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += weights[i];
    }
    total = sum;
    entries = new long[size];
    double mean = total / size;
    for (int i = 0; i < size; i++) {
      entries[i] = i;
    }
    // One pass finds the light entries in turn and another the heavy ones, which fill them up.
    int heavy = -1;
    double left = 0;
    for (int light = 0; light < size; light++) {
      int taker = light;
      double share = weights[light];
      while (share < mean) {
        if (left < mean) {
          do {
            heavy++;
          } while (heavy < size && weights[heavy] < mean);
          if (heavy == size) {
            return; // Only rounding is left, and the remaining entries keep their own index.
          }
          left = weights[heavy];
        }
        entries[taker] = ((long) (share / mean * 0x1p31) << 32) | heavy;
        left -= mean - share;
        taker = heavy;
        share = left;
      }
    }
  }

  double total() {
    return total;
  }

  /** The index that a random number gives. Its low 24 bits play no part. */
  int pick(long random) {
    long scaled = (random >>> 24) * entries.length;
    int index = (int) (scaled >>> 40);
    long entry = entries[index];
    int coin = (int) (scaled >>> 9) & Integer.MAX_VALUE;
    int keeps = (coin - (int) (entry >>> 32)) >> 31; // All ones or none, without a branch.
    return (index & keeps) | ((int) entry & ~keeps);
  }
}
