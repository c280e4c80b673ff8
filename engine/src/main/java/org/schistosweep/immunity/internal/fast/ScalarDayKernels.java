package org.schistosweep.immunity.internal.fast;

import static org.schistosweep.immunity.internal.fast.Page.DAYS;
import static org.schistosweep.immunity.internal.fast.Page.ROWS;
import static org.schistosweep.immunity.internal.fast.Page.SEGMENTS;

/** The definition of {@link DayKernels}, and their fallback. */
final class ScalarDayKernels implements DayKernels {
  private final double[] widened = new double[DAYS];

  @Override
  public void widen(int[] counts, int from, double[] out, int outFrom) {
    for (int i = 0; i < DAYS; i++) {
      out[outFrom + i] = counts[from + i];
    }
  }

  @Override
  public void segmentSums(
      double[] x, int from, int pages, double[] weights, double[] out, int outFrom) {
    for (int segment = 0; segment < pages * SEGMENTS; segment++) {
      int at = from + segment / SEGMENTS * DAYS + segment % SEGMENTS;
      double even = 0;
      double odd = 0;
      for (int row = 0; row < ROWS; row += 2, at += 2 * SEGMENTS) {
        even = Math.fma(x[at], weights[row], even);
        odd = Math.fma(x[at + SEGMENTS], weights[row + 1], odd);
      }
      out[outFrom + segment] = even + odd;
    }
  }

  @Override
  public void segmentCounts(
      int[] x, int from, int pages, double[] weights, double[] out, int outFrom) {
    for (int page = 0; page < pages; page++) {
      widen(x, from + page * DAYS, widened, 0);
      segmentSums(widened, 0, 1, weights, out, outFrom + page * SEGMENTS);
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
    double twice = q * q;
    for (int segment = 0; segment < SEGMENTS; segment++) {
      double level = starts[startsFrom + segment] + floor;
      // Two days at a step, so that only one multiplication in three waits for the step before.
      for (int i = segment; i < DAYS; i += 2 * SEGMENTS) {
        double first = x[from + i];
        double both = Math.fma(first, q, x[from + i + SEGMENTS]);
        out[outFrom + i] = level;
        out[outFrom + i + SEGMENTS] = Math.fma(level, q, first);
        level = Math.fma(level, twice, both);
      }
    }
  }

  @Override
  public int burdens(int[] arrivals, int[] deaths, int from, int last, double[] out) {
    int burden = last;
    for (int segment = SEGMENTS - 1; segment >= 0; segment--) {
      for (int at = from + DAYS - SEGMENTS + segment; at >= from; at -= SEGMENTS) {
        out[at] = burden;
        burden -= arrivals[at] - deaths[at];
      }
    }
    return burden;
  }

  @Override
  public void halvings(double[] x, int from, double scale, double[] out, int outFrom, int count) {
    for (int i = 0; i < count; i++) {
      out[outFrom + i] = Halving.of(x[from + i], scale);
    }
  }

  @Override
  public void fourthPowers(double[] values, int from, int to, int times) {
    for (int time = 0, source = from; time < times; time++, source = to) {
      for (int i = 0; i < DAYS; i++) {
        double square = values[source + i] * values[source + i];
        values[to + i] = square * square;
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
    for (int i = 0; i < count; i++) {
      out[outFrom + i] = a[aFrom + i] * b[bFrom + i] * factor;
    }
  }
}
