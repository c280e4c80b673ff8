package org.schistosweep.internal.host;

import org.schistosweep.internal.random.RandomStream;
import org.schistosweep.model.Seeds;

/**
 * Draws a worm's life in days from one random number.
 *
 * <p>A life is the sum of n geometric waits, so it is negative binomial: P(L) = C(L - 1, n - 1) p^n
 * (1 - p)^(L - n). The table is Walker's alias table, built by Vose's method. Its last entry stands
 * for every life that outlasts the person's last visit.
 */
public final class LifeSpans {
  /** The low bits of a random number pick an entry, and the high ones toss its coin. */
  private static final long INDEX = 0xffff;

  /** An entry is the chance of keeping its index, times 2^63; its low bits are index xor alias. */
  private final long[] table;

  public LifeSpans(Exposure exposure, int indexBits) {
    table = aliasTable(probabilities(exposure, 1 << indexBits));
  }

  /** The size of table, in bits, that covers this many days. */
  public static int indexBits(int days) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(days);
  }

  /** Sets each worm's day of death. */
  public void draw(long seed, int[] arrivalDay, int[] deathDay, int worms) {
    long[] table = this.table;
    long state = seed;
    for (int worm = 0; worm < worms; worm++) {
      state += RandomStream.STEP;
      long random = Seeds.mix(state);
      int index = (int) random & (table.length - 1);
      long entry = table[index];
      int toAlias = (int) ((entry - (random >>> 1)) >> 63); // All ones or none, without a branch.
      deathDay[worm] = arrivalDay[worm] + (index ^ ((char) entry & toAlias));
    }
  }

  /** The life that one random number gives. Its bits 16 to 31 play next to no part. */
  public int life(long random) {
    int index = (int) random & (table.length - 1);
    long entry = table[index];
    return index ^ ((char) entry & (int) ((entry - (random >>> 1)) >> 63));
  }

  private static double[] probabilities(Exposure exposure, int size) {
    int stages = exposure.wormStages();
    double stay = StrictMath.exp(-exposure.stageHazard());
    double leave = -StrictMath.expm1(-exposure.stageHazard());
    // p^n may underflow, so the running probability is mantissa · 2^exponent.
    double mantissa = 1;
    int exponent = 0;
    double[] probabilities = new double[size];
    double total = 0;
    for (int life = 1; life < size - 1; life++) {
      mantissa *= life <= stages ? leave : stay * (life - 1) / (life - stages);
      if (mantissa < 0x1p-256 || mantissa > 0x1p256) {
        int shift = Math.getExponent(mantissa);
        mantissa = Math.scalb(mantissa, -shift);
        exponent += shift;
      }
      if (life >= stages) {
        probabilities[life] = exponent == 0 ? mantissa : Math.scalb(mantissa, exponent);
        total += probabilities[life];
      }
    }
    probabilities[size - 1] = Math.max(0, 1 - total);
    return probabilities;
  }

  private static long[] aliasTable(double[] probabilities) {
    int size = probabilities.length;
    long[] table = new long[size];
    double[] share = new double[size];
    // Entries with less than their share pile up from the front, the others from the back.
    int[] waiting = new int[size];
    int small = 0;
    int large = size;
    for (int life = 0; life < size; life++) {

      share[life] = probabilities[life] * size;
      waiting[share[life] < 1 ? small++ : --large] = life;
    }
    while (small > 0 && large < size) {
      int taker = waiting[--small];
      int giver = waiting[large];
      table[taker] = ((long) (Math.max(0, share[taker]) * 0x1p63) & ~INDEX) | (taker ^ giver);
      share[giver] -= 1 - share[taker];
      if (share[giver] < 1) {
        large++;
        waiting[small++] = giver;
      }
    }
    return table;
  }
}
