package org.schistosweep.immunity.internal.fast;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import org.schistosweep.internal.host.ParameterSet;

/**
 * {@link ScalarKernels} on the Vector API, bit for bit. A sum always keeps {@link #MAX_LANES}
 * partial sums, and a narrower vector takes several passes to fill them.
 *
 * <p>No vector is passed to or from a method of this class: the JIT would allocate it whenever it
 * chose not to inline that method. That is why the exponential is written out twice.
 */
final class VectorKernels implements Kernels {
  /** The CPU's widest vector up to 512 bits; the property lets tests try the other widths. */
  private static final int BITS =
      Integer.getInteger(
          "schistosweep.vectorBits", Math.min(512, DoubleVector.SPECIES_PREFERRED.vectorBitSize()));

  private static final VectorSpecies<Double> S =
      VectorSpecies.of(double.class, VectorShape.forBitSize(BITS));
  private static final int LANES = S.length();
  private static final int ROW = Blocks.LENGTH;

  /** With more dot products than this to take, it is quicker to take all eight at once. */
  private static final int FEW_ROWS = 3;

  /** By gap in days, up to 1: whether the day's tally of deaths goes on. */
  private static final double[] SAME_DAY = {1, 0};

  private final double[] partial = new double[MAX_LANES * MAX_LANES];

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public void halvings(double[] in, int from, double scale, double[] out, int count) {
    DoubleVector lowest = broadcast(S, (double) -MAX_HALVINGS);
    for (int i = 0; i < count; i += LANES) {
      DoubleVector x = fromArray(S, in, from + i).mul(-scale);
      x = x.blend(lowest, x.lt(lowest));
      DoubleVector rounded = x.add(ROUNDER);
      DoubleVector r = x.sub(rounded.sub(ROUNDER));
      DoubleVector r2 = r.mul(r);
      DoubleVector odd =
          r2.fma(C9, C7)
              .fma(r2, broadcast(S, C5))
              .fma(r2, broadcast(S, C3))
              .fma(r2, broadcast(S, C1));
      DoubleVector even =
          r2.fma(C10, C8)
              .fma(r2, broadcast(S, C6))
              .fma(r2, broadcast(S, C4))
              .fma(r2, broadcast(S, C2));
      even.fma(r2, odd.fma(r, broadcast(S, 1.0)))
          .reinterpretAsLongs()
          .add(rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52))
          .reinterpretAsDoubles()
          .intoArray(out, i);
    }
  }

  @Override
  public void fourthPowers(double[] values, int from, int to, int count) {
    for (int i = 0; i < count; i += LANES) {
      DoubleVector value = fromArray(S, values, from + i);
      DoubleVector square = value.mul(value);
      square.mul(square).intoArray(values, to + i);
    }
  }

  @Override
  public void multiply(
      double[] a, double[] b, int from, double[] weights, double[] out, int outFrom) {
    for (int i = 0; i < weights.length; i += LANES) {
      fromArray(S, a, from + i)
          .mul(fromArray(S, b, from + i))
          .mul(fromArray(S, weights, i))
          .intoArray(out, outFrom + i);
    }
  }

  @Override
  public double sumOfProducts(double[] a, double[] b, int from, double[] weights) {
    for (int lane = 0; lane < MAX_LANES; lane += LANES) {
      DoubleVector even = zero(S);
      DoubleVector odd = even;
      for (int i = lane; i < weights.length; i += 2 * MAX_LANES) {
        int j = i + MAX_LANES;
        even =
            fromArray(S, a, from + i)
                .mul(fromArray(S, b, from + i))
                .fma(fromArray(S, weights, i), even);
        odd =
            fromArray(S, a, from + j)
                .mul(fromArray(S, b, from + j))
                .fma(fromArray(S, weights, j), odd);
      }
      even.add(odd).intoArray(partial, lane);
    }
    return Kernels.total(partial, 0);
  }

  private double dot(double[] a, int aFrom, double[] b, int bFrom, int count) {
    // Two vectors of partial sums at once where there are two, so that neither waits for itself.
    for (int lane = 0; lane < MAX_LANES; lane += 2 * LANES) {
      DoubleVector sum = zero(S);
      DoubleVector next = sum;
      for (int i = lane; i < count; i += MAX_LANES) {
        sum = fromArray(S, a, aFrom + i).fma(fromArray(S, b, bFrom + i), sum);
        if (LANES < MAX_LANES) {
          next = fromArray(S, a, aFrom + i + LANES).fma(fromArray(S, b, bFrom + i + LANES), next);
        }
      }
      sum.intoArray(partial, lane);
      next.intoArray(partial, lane + LANES);
    }
    return Kernels.total(partial, 0);
  }

  @Override
  public void dots(double[] a, int aFrom, double[] rows, int count, int wanted, double[] out) {
    if (Integer.bitCount(wanted) <= FEW_ROWS) {
      for (int rest = wanted; rest != 0; rest &= rest - 1) {
        int row = Integer.numberOfTrailingZeros(rest);
        out[row] = dot(a, aFrom, rows, row * ROW, count);
      }
      return;
    }
    for (int lane = 0; lane < MAX_LANES; lane += LANES) {
      partialDots(a, aFrom, rows, count, lane);
    }
    for (int row = 0; row < MAX_LANES; row++) {
      out[row] = Kernels.total(partial, row * MAX_LANES);
    }
  }

  private void partialDots(double[] a, int aFrom, double[] rows, int count, int lane) {
    DoubleVector s0 = zero(S);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    DoubleVector s4 = s0;
    DoubleVector s5 = s0;
    DoubleVector s6 = s0;
    DoubleVector s7 = s0;
    for (int i = lane; i < count; i += MAX_LANES) {
      DoubleVector x = fromArray(S, a, aFrom + i);
      s0 = x.fma(fromArray(S, rows, i), s0);
      s1 = x.fma(fromArray(S, rows, i + ROW), s1);
      s2 = x.fma(fromArray(S, rows, i + 2 * ROW), s2);
      s3 = x.fma(fromArray(S, rows, i + 3 * ROW), s3);
      s4 = x.fma(fromArray(S, rows, i + 4 * ROW), s4);
      s5 = x.fma(fromArray(S, rows, i + 5 * ROW), s5);
      s6 = x.fma(fromArray(S, rows, i + 6 * ROW), s6);
      s7 = x.fma(fromArray(S, rows, i + 7 * ROW), s7);
    }
    s0.intoArray(partial, lane);
    s1.intoArray(partial, lane + MAX_LANES);
    s2.intoArray(partial, lane + 2 * MAX_LANES);
    s3.intoArray(partial, lane + 3 * MAX_LANES);
    s4.intoArray(partial, lane + 4 * MAX_LANES);
    s5.intoArray(partial, lane + 5 * MAX_LANES);
    s6.intoArray(partial, lane + 6 * MAX_LANES);
    s7.intoArray(partial, lane + 7 * MAX_LANES);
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
    for (int i = 0; i < count; i += LANES) {
      zero(S)
          .blend(
              1.0,
              fromArray(S, a2, i)
                  .mul(strength)
                  .compare(VectorOperators.LE, fromArray(S, resistance, from + i)))
          .intoArray(out, outFrom + i);
    }
  }

  @Override
  public void weighRows(
      double[] weights, int from, double[] rows, int start, int count, double[] out) {
    DoubleVector s0 = zero(S);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    int i = 0;
    for (; i < count - 3; i += 4) {
      s0 = fromArray(S, rows, start + i * LANES).fma(broadcast(S, weights[from + i]), s0);
      s1 = fromArray(S, rows, start + (i + 1) * LANES).fma(broadcast(S, weights[from + i + 1]), s1);
      s2 = fromArray(S, rows, start + (i + 2) * LANES).fma(broadcast(S, weights[from + i + 2]), s2);
      s3 = fromArray(S, rows, start + (i + 3) * LANES).fma(broadcast(S, weights[from + i + 3]), s3);
    }
    for (; i < count; i++) {
      s0 = fromArray(S, rows, start + i * LANES).fma(broadcast(S, weights[from + i]), s0);
    }
    s0.add(s1).add(s2.add(s3)).intoArray(out, 0);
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
    DoubleVector lowest = broadcast(S, (double) -MAX_HALVINGS);
    for (int day = from; day < to; day++) {
      DoubleVector burden = broadcast(S, worms[day]);
      for (int tile = 0; tile < tiles; tile++) {
        int lane = tile * LANES;
        DoubleVector a2 = fromArray(S, level, lane);
        DoubleVector x = a2.mul(fromArray(S, scale, lane));
        x = x.blend(lowest, x.lt(lowest));
        DoubleVector rounded = x.add(ROUNDER);
        DoubleVector r = x.sub(rounded.sub(ROUNDER));
        DoubleVector r2 = r.mul(r);
        DoubleVector odd =
            r2.fma(C9, C7)
                .fma(r2, broadcast(S, C5))
                .fma(r2, broadcast(S, C3))
                .fma(r2, broadcast(S, C1));
        DoubleVector even =
            r2.fma(C10, C8)
                .fma(r2, broadcast(S, C6))
                .fma(r2, broadcast(S, C4))
                .fma(r2, broadcast(S, C2));
        DoubleVector s =
            even.fma(r2, odd.fma(r, broadcast(S, 1.0)))
                .reinterpretAsLongs()
                .add(rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52))
                .reinterpretAsDoubles();
        s.intoArray(spared, tile * tileSize + day * LANES);
        s.fma(burden, a2.fma(fromArray(S, kept, lane), broadcast(S, ParameterSet.TRACE)))
            .intoArray(level, lane);
      }
    }
  }

  @Override
  public void challenge(Events events, int from, int to, Survivors survivors) {
    int[] days = events.day;
    int[] arrival = events.arrival;
    double[] resistance = events.resistance;
    double[] kept = survivors.kept;
    double[] leftAfter = survivors.leftAfter;

    double[] enteredRows = survivors.entered;
    double[] wormRows = survivors.worms;
    double[] deathRows = survivors.deaths;
    int onsetDay = survivors.onsetDay;
    // Choosing between two vectors inside the loop would make the JIT allocate them.
    double[] feedRows = survivors.counts(survivors.antigen);
    DoubleVector strength = fromArray(S, survivors.strength, 0);
    DoubleVector level = fromArray(S, survivors.level, 0);
    DoubleVector worms = fromArray(S, wormRows, (from - 1) * LANES);
    DoubleVector deaths = fromArray(S, deathRows, (from - 1) * LANES);
    for (int event = from; event < to; event++) {
      int before = days[event - 1];
      int day = days[event];
      int gap = Math.max(0, day - Math.max(before, onsetDay));
      DoubleVector gain = fromArray(S, feedRows, (event - 1) * LANES).mul(leftAfter[gap]);
      level = level.fma(broadcast(S, kept[gap]), gain);
      DoubleVector entered =
          zero(S).blend(1.0, level.mul(strength).compare(VectorOperators.LE, resistance[event]));
      DoubleVector died = fromArray(S, enteredRows, arrival[event] * LANES);
      worms = worms.add(entered.sub(died));
      deaths = deaths.fma(broadcast(S, SAME_DAY[(before - day) >>> 31]), died);
      entered.intoArray(enteredRows, event * LANES);
      worms.intoArray(wormRows, event * LANES);
      deaths.intoArray(deathRows, event * LANES);
    }
    level.intoArray(survivors.level, 0);
  }
}
