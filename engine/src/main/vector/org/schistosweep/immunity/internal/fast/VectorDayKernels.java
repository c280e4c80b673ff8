package org.schistosweep.immunity.internal.fast;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;
import static jdk.incubator.vector.VectorOperators.I2D;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static org.schistosweep.immunity.internal.fast.Kernels.ROUNDER;
import static org.schistosweep.immunity.internal.fast.Page.DAYS;
import static org.schistosweep.immunity.internal.fast.Page.ROWS;
import static org.schistosweep.immunity.internal.fast.Page.SEGMENTS;
import static org.schistosweep.immunity.internal.fast.Vectors.INTS;
import static org.schistosweep.immunity.internal.fast.Vectors.LANES;
import static org.schistosweep.immunity.internal.fast.Vectors.S;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.IntVector;

/** {@link ScalarDayKernels} on {@link Vectors}, bit for bit. */
final class VectorDayKernels implements DayKernels {
  private final int[] bySegment = new int[SEGMENTS];

  @Override
  public void widen(int[] counts, int from, double[] out, int outFrom) {
    for (int i = 0; i < DAYS; i += LANES) {
      ((DoubleVector) IntVector.fromArray(INTS, counts, from + i).convertShape(I2D, S, 0))
          .intoArray(out, outFrom + i);
    }
  }

  @Override
  public void segmentSums(
      double[] x, int from, int pages, double[] weights, double[] out, int outFrom) {
    for (int segment = 0; segment < pages * SEGMENTS; segment += LANES) {
      int first = from + (segment & -SEGMENTS) * ROWS + (segment & (SEGMENTS - 1));
      DoubleVector even = zero(S);
      DoubleVector odd = even;
      for (int row = 0; row < ROWS; row += 2) {
        int at = first + row * SEGMENTS;
        even = fromArray(S, x, at).fma(broadcast(S, weights[row]), even);
        odd = fromArray(S, x, at + SEGMENTS).fma(broadcast(S, weights[row + 1]), odd);
      }
      even.add(odd).intoArray(out, outFrom + segment);
    }
  }

  @Override
  public void segmentCounts(
      int[] x, int from, int pages, double[] weights, double[] out, int outFrom) {
    for (int segment = 0; segment < pages * SEGMENTS; segment += LANES) {
      int first = from + (segment & -SEGMENTS) * ROWS + (segment & (SEGMENTS - 1));
      DoubleVector even = zero(S);
      DoubleVector odd = even;
      for (int row = 0; row < ROWS; row += 2) {
        int at = first + row * SEGMENTS;
        even =
            ((DoubleVector) IntVector.fromArray(INTS, x, at).convertShape(I2D, S, 0))
                .fma(broadcast(S, weights[row]), even);
        odd =
            ((DoubleVector) IntVector.fromArray(INTS, x, at + SEGMENTS).convertShape(I2D, S, 0))
                .fma(broadcast(S, weights[row + 1]), odd);
      }
      even.add(odd).intoArray(out, outFrom + segment);
    }
  }

  @Override
  public void follow(
      double[] x,
      int from,
      double q,
      double[] starts,
      int startsFrom,
      double floor,
      double[] out,
      int outFrom) {
    DoubleVector once = broadcast(S, q);
    DoubleVector twice = broadcast(S, q * q);
    for (int segment = 0; segment < SEGMENTS; segment += LANES) {
      DoubleVector level = fromArray(S, starts, startsFrom + segment).add(floor);
      for (int i = segment; i < DAYS; i += 2 * SEGMENTS) {
        DoubleVector first = fromArray(S, x, from + i);
        DoubleVector both = first.fma(once, fromArray(S, x, from + i + SEGMENTS));
        level.intoArray(out, outFrom + i);
        level.fma(once, first).intoArray(out, outFrom + i + SEGMENTS);
        level = level.fma(twice, both);
      }
    }
  }

  /** The numbers are whole, so the order of the sums does not matter. */
  @Override
  public int burdens(int[] arrivals, int[] deaths, int from, int last, double[] out) {
    int[] bySegment = this.bySegment;
    for (int segment = 0; segment < SEGMENTS; segment += LANES) {
      IntVector change = IntVector.zero(INTS);
      for (int i = segment; i < DAYS; i += SEGMENTS) {
        change =
            change.add(
                IntVector.fromArray(INTS, arrivals, from + i)
                    .sub(IntVector.fromArray(INTS, deaths, from + i)));
      }
      change.intoArray(bySegment, segment);
    }
    int before = last;
    for (int segment = SEGMENTS - 1; segment >= 0; segment--) {
      before -= bySegment[segment];
      bySegment[segment] = before;
    }
    for (int segment = 0; segment < SEGMENTS; segment += LANES) {
      IntVector burden = IntVector.fromArray(INTS, bySegment, segment);
      for (int i = segment; i < DAYS; i += SEGMENTS) {
        burden =
            burden.add(
                IntVector.fromArray(INTS, arrivals, from + i)
                    .sub(IntVector.fromArray(INTS, deaths, from + i)));
        ((DoubleVector) burden.convertShape(I2D, S, 0)).intoArray(out, from + i);
      }
    }
    return before;
  }

  @Override
  public void halvings(double[] x, int from, double scale, double[] out, int outFrom, int count) {
    for (int i = 0; i < count; i += LANES) {
      // The bits of positive doubles are in the same order as they are.
      DoubleVector halvings =
          fromArray(S, x, from + i)
              .fma(scale, Halving.SPECK)
              .reinterpretAsLongs()
              .min(Halving.MOST_BITS)
              .reinterpretAsDoubles();
      DoubleVector rounded = broadcast(S, ROUNDER).sub(halvings);
      DoubleVector r = broadcast(S, ROUNDER).sub(rounded).sub(halvings);
      DoubleVector r2 = r.mul(r);
      DoubleVector odd =
          r2.fma(Halving.C9, Halving.C7)
              .fma(r2, broadcast(S, Halving.C5))
              .fma(r2, broadcast(S, Halving.C3))
              .fma(r2, broadcast(S, Halving.C1));
      DoubleVector even =
          r2.fma(Halving.C10, Halving.C8)
              .fma(r2, broadcast(S, Halving.C6))
              .fma(r2, broadcast(S, Halving.C4))
              .fma(r2, broadcast(S, Halving.C2));
      even.fma(r2, odd.fma(r, broadcast(S, 1.0)))
          .reinterpretAsLongs()
          .add(rounded.reinterpretAsLongs().lanewise(LSHL, 52))
          .reinterpretAsDoubles()
          .intoArray(out, outFrom + i);
    }
  }

  @Override
  public void fourthPowers(double[] values, int from, int to, int times) {
    int source = from;
    for (int left = times; left >= 2; left -= 2, source = to) {
      for (int i = 0; i < DAYS; i += LANES) {
        DoubleVector value = fromArray(S, values, source + i);
        value = value.mul(value);
        value = value.mul(value);
        value = value.mul(value);
        value.mul(value).intoArray(values, to + i);
      }
    }
    if (times % 2 == 1) {
      for (int i = 0; i < DAYS; i += LANES) {
        DoubleVector value = fromArray(S, values, source + i);
        value = value.mul(value);
        value.mul(value).intoArray(values, to + i);
      }
    }
  }

  @Override
  public void multiply(
      double[] a,
      int aFrom,
      double[] b,
      int bFrom,
      double factor,
      double[] out,
      int outFrom,
      int count) {
    for (int i = 0; i < count; i += LANES) {
      fromArray(S, a, aFrom + i)
          .mul(fromArray(S, b, bFrom + i))
          .mul(factor)
          .intoArray(out, outFrom + i);
    }
  }
}
