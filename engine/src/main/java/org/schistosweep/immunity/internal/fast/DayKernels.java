package org.schistosweep.immunity.internal.fast;

/** The kernels that work on arrays by day, which are laid out as {@link Page} says. */
public interface DayKernels {
  /** A page of counts, as doubles. */
  void widen(int[] counts, int from, double[] out, int outFrom);

  /**
   * For each segment of so many pages, the sum over its rows of x · weights[row]. The sums lie side
   * by side.
   */
  void segmentSums(double[] x, int from, int pages, double[] weights, double[] out, int outFrom);

  /** The same for counts. */
  void segmentCounts(int[] x, int from, int pages, double[] weights, double[] out, int outFrom);

  /**
   * For each day of a page, the level of the day before. Each day keeps a share q of the level and
   * adds its x, and each segment begins at its start plus the floor.
   */
  void follow(
      double[] x,
      int from,
      double q,
      double[] starts,
      int startsFrom,
      double floor,
      double[] out,
      int outFrom);

  /**
   * Fills a page with the burden by day, given its last one, and returns that of the day before.
   */
  int burdens(int[] arrivals, int[] deaths, int from, int last, double[] out);

  /** out[outFrom + i] = 2^(-scale · x[from + i]), by {@link Halving}. */
  void halvings(double[] x, int from, double scale, double[] out, int outFrom, int count);

  /** values[to + i] = values[from + i], raised to the fourth power so many times, for a page. */
  void fourthPowers(double[] values, int from, int to, int times);

  /** out[outFrom + i] = a[aFrom + i] · b[bFrom + i] · factor, for any number of whole rows. */
  void multiply(
      double[] a,
      int aFrom,
      double[] b,
      int bFrom,
      double factor,
      double[] out,
      int outFrom,
      int count);
}
