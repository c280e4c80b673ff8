package org.schistosweep.immunity.internal.fast;

/** Dot products. The three that take rows give the same bits for the same two factors. */
public interface SumKernels {
  /** How far apart rows lie: a page and a little, so that they fall in different cache sets. */
  int ROW = Page.DAYS + 2 * Kernels.MAX_LANES;

  /** The dot product of a page of x with a page of weights. */
  double weighPage(double[] x, int from, double[] weights);

  /** The dot product of a with the row that starts at a place. */
  double dot(double[] a, int aFrom, double[] rows, int row, int count);

  /** The dot products of a with four rows, which go to out from a place on. */
  void fourDots(
      double[] a, int aFrom, double[] rows, int row, int count, double[] out, int outFrom);

  /** The same for three arrays at once, which reads the rows a third as often. */
  void twelveDots(
      double[] a,
      double[] b,
      double[] c,
      int from,
      double[] rows,
      int row,
      int count,
      double[] out);
}
