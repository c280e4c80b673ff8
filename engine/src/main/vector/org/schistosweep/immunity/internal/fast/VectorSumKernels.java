package org.schistosweep.immunity.internal.fast;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;
import static org.schistosweep.immunity.internal.fast.Kernels.MAX_LANES;
import static org.schistosweep.immunity.internal.fast.Page.DAYS;
import static org.schistosweep.immunity.internal.fast.Vectors.LANES;
import static org.schistosweep.immunity.internal.fast.Vectors.S;

import jdk.incubator.vector.DoubleVector;

/** {@link ScalarSumKernels} on {@link Vectors}, bit for bit. */
final class VectorSumKernels implements SumKernels {
  private final double[] partial = new double[12 * MAX_LANES];

  @Override
  public double weighPage(double[] x, int from, double[] weights) {
    for (int lane = 0; lane < MAX_LANES; lane += LANES) {
      DoubleVector even = zero(S);
      DoubleVector odd = even;
      for (int i = lane; i < DAYS; i += 2 * MAX_LANES) {
        even = fromArray(S, x, from + i).fma(fromArray(S, weights, i), even);
        odd = fromArray(S, x, from + i + MAX_LANES).fma(fromArray(S, weights, i + MAX_LANES), odd);
      }
      even.add(odd).intoArray(partial, lane);
    }
    return Kernels.total(partial, 0);
  }

  @Override
  public double dot(double[] a, int aFrom, double[] rows, int row, int count) {
    // Two vectors of partial sums at once where there are two, so that neither waits for itself.
    for (int lane = 0; lane < MAX_LANES; lane += 2 * LANES) {
      DoubleVector sum = zero(S);
      DoubleVector next = sum;
      for (int i = lane; i < count; i += MAX_LANES) {
        sum = fromArray(S, a, aFrom + i).fma(fromArray(S, rows, row + i), sum);
        if (LANES < MAX_LANES) {
          next = fromArray(S, a, aFrom + i + LANES).fma(fromArray(S, rows, row + i + LANES), next);
        }
      }
      sum.intoArray(partial, lane);
      next.intoArray(partial, lane + LANES);
    }
    return Kernels.total(partial, 0);
  }

  @Override
  public void fourDots(
      double[] a, int aFrom, double[] rows, int row, int count, double[] out, int outFrom) {
    double[] partial = this.partial;
    for (int lane = 0; lane < MAX_LANES; lane += LANES) {
      DoubleVector s0 = zero(S);
      DoubleVector s1 = s0;
      DoubleVector s2 = s0;
      DoubleVector s3 = s0;
      for (int i = lane; i < count; i += MAX_LANES) {
        DoubleVector x = fromArray(S, a, aFrom + i);
        s0 = x.fma(fromArray(S, rows, row + i), s0);
        s1 = x.fma(fromArray(S, rows, row + i + ROW), s1);
        s2 = x.fma(fromArray(S, rows, row + i + 2 * ROW), s2);
        s3 = x.fma(fromArray(S, rows, row + i + 3 * ROW), s3);
      }
      s0.intoArray(partial, lane);
      s1.intoArray(partial, lane + MAX_LANES);
      s2.intoArray(partial, lane + 2 * MAX_LANES);
      s3.intoArray(partial, lane + 3 * MAX_LANES);
    }
    for (int i = 0; i < 4; i++) {
      out[outFrom + i] = Kernels.total(partial, i * MAX_LANES);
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
    double[] partial = this.partial;
    for (int lane = 0; lane < MAX_LANES; lane += LANES) {
      DoubleVector a0 = zero(S);
      DoubleVector a1 = a0;
      DoubleVector a2 = a0;
      DoubleVector a3 = a0;
      DoubleVector b0 = a0;
      DoubleVector b1 = a0;
      DoubleVector b2 = a0;
      DoubleVector b3 = a0;
      DoubleVector c0 = a0;
      DoubleVector c1 = a0;
      DoubleVector c2 = a0;
      DoubleVector c3 = a0;
      for (int i = lane; i < count; i += MAX_LANES) {
        DoubleVector x = fromArray(S, a, from + i);
        DoubleVector y = fromArray(S, b, from + i);
        DoubleVector z = fromArray(S, c, from + i);
        DoubleVector s = fromArray(S, rows, row + i);
        a0 = x.fma(s, a0);
        b0 = y.fma(s, b0);
        c0 = z.fma(s, c0);
        s = fromArray(S, rows, row + i + ROW);
        a1 = x.fma(s, a1);
        b1 = y.fma(s, b1);
        c1 = z.fma(s, c1);
        s = fromArray(S, rows, row + i + 2 * ROW);
        a2 = x.fma(s, a2);
        b2 = y.fma(s, b2);
        c2 = z.fma(s, c2);
        s = fromArray(S, rows, row + i + 3 * ROW);
        a3 = x.fma(s, a3);
        b3 = y.fma(s, b3);
        c3 = z.fma(s, c3);
      }
      a0.intoArray(partial, lane);
      a1.intoArray(partial, lane + MAX_LANES);
      a2.intoArray(partial, lane + 2 * MAX_LANES);
      a3.intoArray(partial, lane + 3 * MAX_LANES);
      b0.intoArray(partial, lane + 4 * MAX_LANES);
      b1.intoArray(partial, lane + 5 * MAX_LANES);
      b2.intoArray(partial, lane + 6 * MAX_LANES);
      b3.intoArray(partial, lane + 7 * MAX_LANES);
      c0.intoArray(partial, lane + 8 * MAX_LANES);
      c1.intoArray(partial, lane + 9 * MAX_LANES);
      c2.intoArray(partial, lane + 10 * MAX_LANES);
      c3.intoArray(partial, lane + 11 * MAX_LANES);
    }
    for (int i = 0; i < 12; i++) {
      out[i] = Kernels.total(partial, i * MAX_LANES);
    }
  }
}
