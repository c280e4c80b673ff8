package org.schistosweep.immunity.internal.fast;

/**
 * The kernels that work on arrays by worm. Those that draw take SplitMix64's numbers in order: the
 * first is the mix of state + {@code RandomStream.STEP}.
 */
public interface WormKernels {
  /**
   * Draws a number for each contact, of any count, and may write a vector's length past the last.
   * Its high half, as a signed int u, gives the day nearest to u · scale + base, or to the square
   * root of that. Its low half goes to spare.
   */
  void contacts(
      long state,
      double scale,
      double base,
      boolean root,
      int[] days,
      int[] spare,
      int from,
      int count);

  /** The low half of each number. */
  void randomInts(long state, int[] out, int count);

  /**
   * Turns each worm's layer of {@link LifeLayers} into its day of death: its arrival, plus the
   * layer's first day, plus the share of the layer's width that its random position gives.
   */
  void addLives(int[] random, int[] arrivalDay, int[] layers, int count);

  /**
   * Moves a death forward to a day, if the worm came before it and its 30 high bits are below a
   * bound.
   */
  void kill(int[] random, int bound, int day, int[] arrivalDay, int[] deathDay, int count);

  /** Exponential draws with mean 1, each the negative logarithm of a uniform one. */
  void exponentials(long state, double[] out, int count);

  /** The {@link Page#place} of each day + shift. Times from the end on go to the page there. */
  void places(int[] days, int shift, int end, int[] out, int count);

  /**
   * Writes each of so many days a number of times, and may write a vector's length past the last.
   */
  void repeat(int[] days, int count, int times, int[] out);

  /** The place of the first 0 from a place on; the count, or more, if there is none before it. */
  int nextZero(int[] values, int from, int count);

  /** The least of the days. */
  int earliest(int[] days, int count);

  /** How many worms have arrived by the end of a day, and not died. */
  int alive(int[] arrivalDay, int[] deathDay, int day, int count);

  /** For each worm, 1 if it is among those, and otherwise 0. */
  void markAlive(int[] arrivalDay, int[] deathDay, int day, double[] out, int count);

  /** out[outFrom + i] = 1 if a2[i] · strength ≤ resistance[from + i], otherwise 0. */
  void survivors(
      double[] a2,
      double strength,
      double[] resistance,
      int from,
      double[] out,
      int outFrom,
      int count);
}
