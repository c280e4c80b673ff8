package org.schistosweep.immunity.internal.fast;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.I2D;
import static jdk.incubator.vector.VectorOperators.L2I;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.schistosweep.immunity.internal.fast.Kernels.ROUNDER;
import static org.schistosweep.immunity.internal.fast.Page.DAYS;
import static org.schistosweep.immunity.internal.fast.Page.ROWS;
import static org.schistosweep.immunity.internal.fast.Page.SEGMENTS;
import static org.schistosweep.immunity.internal.fast.ScalarWormKernels.LN_2;
import static org.schistosweep.immunity.internal.fast.ScalarWormKernels.MANTISSA;
import static org.schistosweep.immunity.internal.fast.ScalarWormKernels.TO_ROOT_HALF;
import static org.schistosweep.immunity.internal.fast.Vectors.INTS;
import static org.schistosweep.immunity.internal.fast.Vectors.LANES;
import static org.schistosweep.immunity.internal.fast.Vectors.LONGS;
import static org.schistosweep.immunity.internal.fast.Vectors.ONE_BITS;
import static org.schistosweep.immunity.internal.fast.Vectors.S;

import java.util.stream.LongStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import org.schistosweep.internal.host.Days;
import org.schistosweep.internal.random.RandomStream;

/** {@link ScalarWormKernels} on {@link Vectors}, bit for bit. */
final class VectorWormKernels implements WormKernels {
  private static final long MIX_1 = 0xbf58476d1ce4e5b9L;
  private static final long MIX_2 = 0x94d049bb133111ebL;

  /** How far each lane's counter is from the state. */
  private static final long[] STEPS =
      LongStream.rangeClosed(1, LANES).map(lane -> lane * RandomStream.STEP).toArray();

  /** A whole number below 2^52 in the low bits of this double is added to it. */
  private static final double WHOLE = 0x1p52;

  private static final long WHOLE_BITS = Double.doubleToRawLongBits(WHOLE);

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
    LongVector counter = LongVector.fromArray(LONGS, STEPS, 0).add(state);
    for (int i = from; i < from + count; i += LANES) {
      LongVector random = counter.lanewise(XOR, counter.lanewise(LSHR, 30)).mul(MIX_1);
      random = random.lanewise(XOR, random.lanewise(LSHR, 27)).mul(MIX_2);
      random = random.lanewise(XOR, random.lanewise(LSHR, 31));
      counter = counter.add(LANES * RandomStream.STEP);
      ((IntVector) random.convertShape(L2I, INTS, 0)).intoArray(spare, i);
      // Flipping the sign bit adds 2^31 to the signed int, and the subtraction takes that off
      // again.
      DoubleVector x =
          random
              .lanewise(LSHR, Integer.SIZE)
              .lanewise(XOR, WHOLE_BITS | 1L << 31)
              .reinterpretAsDoubles()
              .sub(WHOLE + 0x1p31)
              .fma(scale, base);
      if (root) {
        ((IntVector) x.sqrt().add(ROUNDER).reinterpretAsLongs().convertShape(L2I, INTS, 0))
            .intoArray(days, i);
      } else {
        ((IntVector) x.add(ROUNDER).reinterpretAsLongs().convertShape(L2I, INTS, 0))
            .intoArray(days, i);
      }
    }
  }

  @Override
  public void randomInts(long state, int[] out, int count) {
    LongVector counter = LongVector.fromArray(LONGS, STEPS, 0).add(state);
    for (int i = 0; i < count; i += LANES) {
      LongVector random = counter.lanewise(XOR, counter.lanewise(LSHR, 30)).mul(MIX_1);
      random = random.lanewise(XOR, random.lanewise(LSHR, 27)).mul(MIX_2);
      random = random.lanewise(XOR, random.lanewise(LSHR, 31));
      counter = counter.add(LANES * RandomStream.STEP);
      ((IntVector) random.convertShape(L2I, INTS, 0)).intoArray(out, i);
    }
  }

  /**
   * The position's high 16 bits and the rest are multiplied apart, so that no product overflows.
   */
  @Override
  public void addLives(int[] random, int[] arrivalDay, int[] layers, int count) {
    int rest = LifeLayers.POSITION_BITS - Character.SIZE;
    for (int i = 0; i < count; i += LANES) {
      IntVector layer = IntVector.fromArray(INTS, layers, i);
      IntVector width = layer.and(0xffff);
      IntVector position = IntVector.fromArray(INTS, random, i);
      position
          .lanewise(LSHR, rest)
          .and(0xffff)
          .mul(width)
          .add(position.and((1 << rest) - 1).mul(width).lanewise(LSHR, rest))
          .lanewise(LSHR, Character.SIZE)
          .add(layer.lanewise(LSHR, Character.SIZE))
          .add(IntVector.fromArray(INTS, arrivalDay, i))
          .intoArray(layers, i);
    }
  }

  @Override
  public void kill(int[] random, int bound, int day, int[] arrivalDay, int[] deathDay, int count) {
    for (int i = 0; i < count; i += LANES) {
      IntVector.broadcast(INTS, bound - 1)
          .sub(IntVector.fromArray(INTS, random, i).lanewise(LSHR, 2))
          .or(IntVector.broadcast(INTS, day - 1).sub(IntVector.fromArray(INTS, arrivalDay, i)))
          .lanewise(ASHR, 31)
          .and(Days.NEVER)
          .add(day)
          .min(IntVector.fromArray(INTS, deathDay, i))
          .intoArray(deathDay, i);
    }
  }

  @Override
  public void markAlive(int[] arrivalDay, int[] deathDay, int day, double[] out, int count) {
    for (int i = 0; i < count; i += LANES) {
      IntVector lasts = IntVector.broadcast(INTS, day).sub(IntVector.fromArray(INTS, deathDay, i));
      IntVector alive =
          IntVector.fromArray(INTS, arrivalDay, i).sub(day + 1).and(lasts).lanewise(LSHR, 31);
      ((DoubleVector) alive.convertShape(I2D, S, 0)).intoArray(out, i);
    }
  }

  @Override
  public void exponentials(long state, double[] out, int count) {
    uniforms(state, out, count);
    negativeLogarithms(out, count);
  }

  private static void uniforms(long state, double[] out, int count) {
    LongVector counter = LongVector.fromArray(LONGS, STEPS, 0).add(state);
    for (int i = 0; i < count; i += LANES) {
      LongVector random = counter.lanewise(XOR, counter.lanewise(LSHR, 30)).mul(MIX_1);
      random = random.lanewise(XOR, random.lanewise(LSHR, 27)).mul(MIX_2);
      random = random.lanewise(XOR, random.lanewise(LSHR, 31));
      counter = counter.add(LANES * RandomStream.STEP);
      broadcast(S, 2.0)
          .sub(random.lanewise(LSHR, 12).or(ONE_BITS).reinterpretAsDoubles())
          .intoArray(out, i);
    }
  }

  private static void negativeLogarithms(double[] values, int count) {
    for (int i = 0; i < count; i += LANES) {
      LongVector bits = fromArray(S, values, i).reinterpretAsLongs().add(TO_ROOT_HALF);
      DoubleVector halvings =
          broadcast(S, WHOLE + Double.MAX_EXPONENT)
              .sub(bits.lanewise(LSHR, 52).or(WHOLE_BITS).reinterpretAsDoubles());
      DoubleVector m = bits.and(MANTISSA).add(ONE_BITS - TO_ROOT_HALF).reinterpretAsDoubles();
      DoubleVector s = broadcast(S, 1.0).sub(m).div(m.add(1.0));
      DoubleVector s2 = s.mul(s);
      s2.fma(2.0 / 15, 2.0 / 13)
          .fma(s2, broadcast(S, 2.0 / 11))
          .fma(s2, broadcast(S, 2.0 / 9))
          .fma(s2, broadcast(S, 2.0 / 7))
          .fma(s2, broadcast(S, 2.0 / 5))
          .fma(s2, broadcast(S, 2.0 / 3))
          .fma(s2, broadcast(S, 2.0))
          .fma(s, halvings.mul(LN_2))
          .intoArray(values, i);
    }
  }

  @Override
  public void places(int[] days, int shift, int end, int[] out, int count) {
    for (int i = 0; i < count; i += LANES) {
      IntVector time = IntVector.fromArray(INTS, days, i).add(shift);
      time.and(-DAYS)
          .min(end)
          .or(time.and(ROWS - 1).lanewise(LSHL, 3))
          .or(time.lanewise(LSHR, 5).and(SEGMENTS - 1))
          .intoArray(out, i);
    }
  }

  @Override
  public void repeat(int[] days, int count, int times, int[] out) {
    // One loop over days and their vectors, since the JIT's set-up for a short inner loop is
    // costly.
    for (int i = 0, written = 0; i < count; ) {
      IntVector.broadcast(INTS, days[i]).intoArray(out, i * times + written);
      written += LANES;
      if (written >= times) {
        written = 0;
        i++;
      }
    }
  }

  @Override
  public int nextZero(int[] values, int from, int count) {
    int at = from;
    while (at < count && !IntVector.fromArray(INTS, values, at).eq(0).anyTrue()) {
      at += LANES;
    }
    while (at < count && values[at] != 0) {
      at++;
    }
    return at;
  }

  @Override
  public int earliest(int[] days, int count) {
    IntVector earliest = IntVector.broadcast(INTS, Integer.MAX_VALUE);
    for (int i = 0; i < count; i += LANES) {
      earliest = earliest.min(IntVector.fromArray(INTS, days, i));
    }
    return earliest.reduceLanes(VectorOperators.MIN);
  }

  @Override
  public int alive(int[] arrivalDay, int[] deathDay, int day, int count) {
    IntVector alive = IntVector.zero(INTS);
    for (int i = 0; i < count; i += LANES) {
      IntVector lasts = IntVector.broadcast(INTS, day).sub(IntVector.fromArray(INTS, deathDay, i));
      alive =
          alive.add(
              IntVector.fromArray(INTS, arrivalDay, i).sub(day + 1).and(lasts).lanewise(LSHR, 31));
    }
    return alive.reduceLanes(VectorOperators.ADD);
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
      fromArray(S, resistance, from + i)
          .sub(fromArray(S, a2, i).mul(strength))
          .reinterpretAsLongs()
          .lanewise(LSHR, 63)
          .sub(1)
          .and(ONE_BITS)
          .reinterpretAsDoubles()
          .intoArray(out, outFrom + i);
    }
  }
}
