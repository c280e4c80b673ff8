package org.schistosweep.immunity.internal.fast;

import java.util.Arrays;
import org.schistosweep.internal.host.Days;
import org.schistosweep.internal.random.RandomStream;
import org.schistosweep.model.Seeds;

/** The definition of {@link WormKernels}, and their fallback. */
final class ScalarWormKernels implements WormKernels {
  static final long ONE_BITS = Double.doubleToRawLongBits(1);
  static final double LN_2 = 0.6931471805599453;

  /** The bits of 1 less those of the square root of one half. */
  static final long TO_ROOT_HALF = ONE_BITS - Double.doubleToRawLongBits(Math.sqrt(0.5));

  static final long MANTISSA = (1L << 52) - 1;

  @Override
  public void contacts(
      long state,
      double scale,
      double base,
      boolean root,
      int[] days,
      int[] spare,
      int from,
      int count) {
    long counter = state;
    for (int i = 0; i < count; i++) {
      counter += RandomStream.STEP;
      long random = Seeds.mix(counter);
      double x = Math.fma((double) (int) (random >>> Integer.SIZE), scale, base);
      days[from + i] = Kernels.nearest(root ? Math.sqrt(x) : x);
      spare[from + i] = (int) random;
    }
  }

  @Override
  public void randomInts(long state, int[] out, int count) {
    long counter = state;
    for (int i = 0; i < count; i++) {
      counter += RandomStream.STEP;
      out[i] = (int) Seeds.mix(counter);
    }
  }

  @Override
  public void addLives(int[] random, int[] arrivalDay, int[] layers, int count) {
    for (int i = 0; i < count; i++) {
      long position = random[i] & LifeLayers.POSITION;
      int within = (int) ((position * (char) layers[i]) >>> LifeLayers.POSITION_BITS);
      layers[i] = arrivalDay[i] + (layers[i] >>> Character.SIZE) + within;
    }
  }

  @Override
  public void kill(int[] random, int bound, int day, int[] arrivalDay, int[] deathDay, int count) {
    for (int i = 0; i < count; i++) {
      int spared = ((bound - 1 - (random[i] >>> 2)) | (day - 1 - arrivalDay[i])) >> 31;
      deathDay[i] = Math.min(deathDay[i], day + (spared & Days.NEVER));
    }
  }

  @Override
  public void markAlive(int[] arrivalDay, int[] deathDay, int day, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = ((arrivalDay[i] - day - 1) & (day - deathDay[i])) >>> 31;
    }
  }

  /**
   * The uniform number is 2^e · m with m within a factor √2 of 1, and ln m = 2 artanh s for s = (m
   * - 1)/(m + 1). Eight terms of that series are right to 2 · 10^-14.
   */
  @Override
  public void exponentials(long state, double[] out, int count) {
    long counter = state;
    for (int i = 0; i < count; i++) {
      counter += RandomStream.STEP;
      double uniform = 2 - Double.longBitsToDouble(Seeds.mix(counter) >>> 12 | ONE_BITS);
      long bits = Double.doubleToRawLongBits(uniform) + TO_ROOT_HALF;
      double halvings = (double) (Double.MAX_EXPONENT - (bits >>> 52));
      double m = Double.longBitsToDouble((bits & MANTISSA) + (ONE_BITS - TO_ROOT_HALF));
      double s = (1 - m) / (1 + m);
      double s2 = s * s;
      double series = Math.fma(s2, 2.0 / 15, 2.0 / 13);
      series = Math.fma(Math.fma(Math.fma(series, s2, 2.0 / 11), s2, 2.0 / 9), s2, 2.0 / 7);
      series = Math.fma(Math.fma(Math.fma(series, s2, 2.0 / 5), s2, 2.0 / 3), s2, 2);
      out[i] = Math.fma(series, s, halvings * LN_2);
    }
  }

  @Override
  public void places(int[] days, int shift, int end, int[] out, int count) {
    for (int i = 0; i < count; i++) {
      int time = days[i] + shift;
      out[i] = Page.place(Math.min(time, end + (time & (Page.DAYS - 1))));
    }
  }

  @Override
  public void repeat(int[] days, int count, int times, int[] out) {
    for (int i = 0; i < count; i++) {
      Arrays.fill(out, i * times, (i + 1) * times, days[i]);
    }
  }

  @Override
  public int nextZero(int[] values, int from, int count) {
    int at = from;
    while (at < count && values[at] != 0) {
      at++;
    }
    return at;
  }

  @Override
  public int earliest(int[] days, int count) {
    int earliest = Integer.MAX_VALUE;
    for (int i = 0; i < count; i++) {
      earliest = Math.min(earliest, days[i]);
    }
    return earliest;
  }

  @Override
  public int alive(int[] arrivalDay, int[] deathDay, int day, int count) {
    int alive = 0;
    for (int i = 0; i < count; i++) {
      alive += ((arrivalDay[i] - day - 1) & (day - deathDay[i])) >>> 31;
    }
    return alive;
  }

  @Override
  public void survivors(
      double[] a2,
      double strength,
      double[] resistance,
      int from,
      double[] out,
      int outFrom,
      int count) {
    for (int i = 0; i < count; i++) {
      out[outFrom + i] = Kernels.resists(resistance[from + i], a2[i] * strength);
    }
  }
}
