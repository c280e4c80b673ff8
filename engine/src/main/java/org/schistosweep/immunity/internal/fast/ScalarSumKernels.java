package org.schistosweep.immunity.internal.fast;

import static org.schistosweep.immunity.internal.fast.Kernels.MAX_LANES;

/** The definition of {@link SumKernels}, and their fallback. */
final class ScalarSumKernels implements SumKernels {
  private final double[] partial = new double[MAX_LANES];

  @Override
  public double weighPage(double[] x, int from, double[] weights) {
    for (int lane = 0; lane < MAX_LANES; lane++) {
      double even = 0;
      double odd = 0;
      for (int i = lane; i < Page.DAYS; i += 2 * MAX_LANES) {
        even = Math.fma(x[from + i], weights[i], even);
        odd = Math.fma(x[from + i + MAX_LANES], weights[i + MAX_LANES], odd);
      }
      partial[lane] = even + odd;
    }
    return Kernels.total(partial, 0);
  }

  @Override
  public double dot(double[] a, int aFrom, double[] rows, int row, int count) {
    for (int lane = 0; lane < MAX_LANES; lane++) {
      double sum = 0;
      for (int i = lane; i < count; i += MAX_LANES) {
        sum = Math.fma(a[aFrom + i], rows[row + i], sum);
      }
      partial[lane] = sum;
    }
    return Kernels.total(partial, 0);
  }

  @Override
  public void fourDots(
      double[] a, int aFrom, double[] rows, int row, int count, double[] out, int outFrom) {
    for (int i = 0; i < 4; i++) {
      out[outFrom + i] = dot(a, aFrom, rows, row + i * ROW, count);
    }
  }

  @Override
  public void twelveDots(
      double[] a,
      double[] b,
      double[] c,
      int from,
      double[] rows,
      int row,
      int count,
      double[] out) {
    fourDots(a, from, rows, row, count, out, 0);
    fourDots(b, from, rows, row, count, out, 4);
    fourDots(c, from, rows, row, count, out, 8);
  }
}
