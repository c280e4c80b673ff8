package org.schistosweep.immunity.internal.fast;

import org.schistosweep.internal.host.ParameterSet;

/**
 * The kernels in plain Java: the fallback, and the definition of what the vector ones must give.
 */
final class ScalarKernels implements Kernels {
  private final double[] partial = new double[MAX_LANES];

  @Override
  public int lanes() {
    return 1;
  }

  /** 2^x for x ≤ 0: a polynomial in x's distance from an integer, which goes into the exponent. */
  static double exp2(double power) {
    double x = power < -MAX_HALVINGS ? -MAX_HALVINGS : power;
    double rounded = x + ROUNDER;
    double r = x - (rounded - ROUNDER);
    double r2 = r * r;
    double odd = Math.fma(Math.fma(Math.fma(Math.fma(r2, C9, C7), r2, C5), r2, C3), r2, C1);
    double even = Math.fma(Math.fma(Math.fma(Math.fma(r2, C10, C8), r2, C6), r2, C4), r2, C2);
    double fraction = Math.fma(even, r2, Math.fma(odd, r, 1));
    return Double.longBitsToDouble(
        Double.doubleToRawLongBits(fraction) + (Double.doubleToRawLongBits(rounded) << 52));
  }

  @Override
  public void halvings(double[] in, int from, double scale, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = exp2(in[from + i] * -scale);
    }
  }

  @Override
  public void fourthPowers(double[] values, int from, int to, int count) {
    for (int i = 0; i < count; i++) {
      double square = values[from + i] * values[from + i];
      values[to + i] = square * square;
    }
  }

  @Override
  public void multiply(
      double[] a, double[] b, int from, double[] weights, double[] out, int outFrom) {
    for (int i = 0; i < weights.length; i++) {
      out[outFrom + i] = a[from + i] * b[from + i] * weights[i];
    }
  }

  @Override
  public double sumOfProducts(double[] a, double[] b, int from, double[] weights) {
    for (int lane = 0; lane < MAX_LANES; lane++) {
      double even = 0;
      double odd = 0;
      for (int i = lane; i < weights.length; i += 2 * MAX_LANES) {
        int j = i + MAX_LANES;
        even = Math.fma(a[from + i] * b[from + i], weights[i], even);
        odd = Math.fma(a[from + j] * b[from + j], weights[j], odd);
      }
      partial[lane] = even + odd;
    }
    return Kernels.total(partial, 0);
  }

  private double dot(double[] a, int aFrom, double[] b, int bFrom, int count) {
    for (int lane = 0; lane < MAX_LANES; lane++) {
      double sum = 0;
      for (int i = lane; i < count; i += MAX_LANES) {
        sum = Math.fma(a[aFrom + i], b[bFrom + i], sum);
      }
      partial[lane] = sum;
    }
    return Kernels.total(partial, 0);
  }

  @Override
  public void dots(double[] a, int aFrom, double[] rows, int count, int wanted, double[] out) {
    for (int rest = wanted; rest != 0; rest &= rest - 1) {
      int row = Integer.numberOfTrailingZeros(rest);
      out[row] = dot(a, aFrom, rows, row * Blocks.LENGTH, count);
    }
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
      out[outFrom + i] = a2[i] * strength <= resistance[from + i] ? 1 : 0;
    }
  }

  @Override
  public void weighRows(
      double[] weights, int from, double[] rows, int start, int count, double[] out) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i < count - 3; i += 4) {
      s0 = Math.fma(rows[start + i], weights[from + i], s0);
      s1 = Math.fma(rows[start + i + 1], weights[from + i + 1], s1);
      s2 = Math.fma(rows[start + i + 2], weights[from + i + 2], s2);
      s3 = Math.fma(rows[start + i + 3], weights[from + i + 3], s3);
    }
    for (; i < count; i++) {
      s0 = Math.fma(rows[start + i], weights[from + i], s0);
    }
    out[0] = (s0 + s1) + (s2 + s3);
  }

  @Override
  public void feedBack(
      double[] worms,
      int from,
      int to,
      double[] kept,
      double[] scale,
      double[] level,
      int tiles,
      double[] spared,
      int tileSize) {
    for (int day = from; day < to; day++) {
      for (int lane = 0; lane < tiles; lane++) {
        double s = exp2(level[lane] * scale[lane]);
        spared[lane * tileSize + day] = s;
        level[lane] =
            Math.fma(s, worms[day], Math.fma(level[lane], kept[lane], ParameterSet.TRACE));
      }
    }
  }

  @Override
  public void challenge(Events events, int from, int to, Survivors survivors) {
    double level = survivors.level[0];
    double worms = survivors.worms[from - 1];
    double deaths = survivors.deaths[from - 1];
    for (int event = from; event < to; event++) {
      int before = events.day[event - 1];
      int day = events.day[event];
      int gap = Math.max(0, day - Math.max(before, survivors.onsetDay));
      double count = survivors.antigen.isPulse() ? deaths : worms;
      level = Math.fma(level, survivors.kept[gap], count * survivors.leftAfter[gap]);
      double entered = level * survivors.strength[0] <= events.resistance[event] ? 1 : 0;
      double died = survivors.entered[events.arrival[event]];
      worms += entered - died;
      deaths = (day == before ? deaths : 0) + died;
      survivors.entered[event] = entered;
      survivors.worms[event] = worms;
      survivors.deaths[event] = deaths;
    }
    survivors.level[0] = level;
  }
}
