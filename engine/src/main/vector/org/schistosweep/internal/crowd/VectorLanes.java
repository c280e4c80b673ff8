package org.schistosweep.internal.crowd;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link ScalarLanes} in vectors, operation for operation.
 *
 * <p>No loop passes a vector to a method of its own, since the JIT would allocate it whenever it
 * chose not to inline that method. That is why the exponential is written out twice.
 */
final class VectorLanes extends Lanes {
  /** The CPU's widest vector up to 512 bits; the property lets tests try the other widths. */
  private static final VectorShape SHAPE =
      VectorShape.forBitSize(
          Integer.getInteger(
              "schistosweep.vectorBits",
              Math.max(128, Math.min(512, FloatVector.SPECIES_PREFERRED.vectorBitSize()))));

  private static final VectorSpecies<Float> S = VectorSpecies.of(float.class, SHAPE);
  private static final VectorSpecies<Integer> INTS = VectorSpecies.of(int.class, SHAPE);
  private static final int WIDTH = S.length();
  private static final float[] INVERSES = inverses();
  private static final MethodHandle RUN = findRun();

  /** The JIT takes a static field for a constant, but not an instance's. */
  private final MethodHandle run = RUN;

  /** A loop over the first so many people. */
  private interface Loop {
    void run(int people);
  }

  private static float[] inverses() {
    float[] inverses = new float[MOST_TERMS];
    for (int count = 0; count < MOST_TERMS; count++) {
      inverses[count] = 1f / (count + 1);
    }
    return inverses;
  }

  private static MethodHandle findRun() {
    try {
      return MethodHandles.lookup()
          .findVirtual(Loop.class, "run", MethodType.methodType(void.class, int.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a loop cannot be called", e);
    }
  }

  /**
   * Runs a loop through a handle, which the JIT cannot see through, so that each is compiled by
   * itself. Inlined into a step, a loop would pass the JIT's limit on size and allocate its
   * vectors.
   */
  private void apart(Loop loop) {
    try {
      run.invokeExact(loop, people());
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new AssertionError("no loop throws a checked exception", e);
    }
  }

  @Override
  boolean isEmulated() {
    return FloatVector.SPECIES_PREFERRED.vectorBitSize() < 128;
  }

  @Override
  void mix(float a, float[] x, float b, float[] y, float[] out) {
    apart(
        n -> {
          for (int i = 0; i < n; i += WIDTH) {
            fromArray(S, x, i).fma(broadcast(S, a), fromArray(S, y, i).mul(b)).intoArray(out, i);
          }
        });
  }

  @Override
  void times(float a, float[] x, float[] y, float[] out) {
    apart(
        n -> {
          for (int i = 0; i < n; i += WIDTH) {
            fromArray(S, x, i).mul(a).mul(fromArray(S, y, i)).intoArray(out, i);
          }
        });
  }

  @Override
  void over(float[] x, float[] y, float[] out) {
    apart(
        n -> {
          for (int i = 0; i < n; i += WIDTH) {
            fromArray(S, x, i).div(fromArray(S, y, i).add(TINY)).intoArray(out, i);
          }
        });
  }

  @Override
  void least(float[] x, float[] y, float[] out) {
    apart(
        n -> {
          for (int i = 0; i < n; i += WIDTH) {
            FloatVector one = fromArray(S, x, i);
            FloatVector other = fromArray(S, y, i);
            one.blend(other, other.lt(one)).intoArray(out, i);
          }
        });
  }

  @Override
  void atLeast(float floor, float a, float[] x, float b, float[] out) {
    apart(
        n -> {
          for (int i = 0; i < n; i += WIDTH) {
            FloatVector value = fromArray(S, x, i).fma(a, b);
            value.blend(floor, value.lt(floor)).intoArray(out, i);
          }
        });
  }

  @Override
  void ramp(float[] x, float centre, float slope, float height, float[] base, float[] out) {
    apart(
        n -> {
          for (int i = 0; i < n; i += WIDTH) {
            FloatVector share = broadcast(S, centre).sub(fromArray(S, x, i)).fma(slope, 0.5f);
            share = share.blend(0f, share.lt(0f));
            share = share.blend(1f, share.compare(GT, 1f));
            share.fma(broadcast(S, height), fromArray(S, base, i)).intoArray(out, i);
          }
        });
  }

  @Override
  void kept(float a, float[] x, float[] out) {
    powerOfTwo(-a * LOG2_E, x, 0, 1, out);
  }

  @Override
  void lost(float a, float[] x, float[] out) {
    powerOfTwo(-a * LOG2_E, x, -1, -1, out);
  }

  /** Sets out to sign · (2^(a x) + shift). */
  private void powerOfTwo(float a, float[] x, float shift, float sign, float[] out) {
    apart(
        n -> {
          for (int i = 0; i < n; i += WIDTH) {
            FloatVector y = fromArray(S, x, i).mul(a);
            y = y.blend(LEAST_POWER, y.lt(LEAST_POWER));
            FloatVector rounded = y.add(ROUNDER);
            FloatVector f = y.sub(rounded.sub(ROUNDER));
            FloatVector whole =
                rounded.reinterpretAsInts().lanewise(LSHL, 23).add(ONE_BITS).reinterpretAsFloats();
            f.fma(EXP_4, EXP_3)
                .fma(f, broadcast(S, EXP_2))
                .fma(f, broadcast(S, EXP_1))
                .fma(f, broadcast(S, EXP_0))
                .fma(f.mul(whole), whole.add(shift))
                .fma(sign, 0f)
                .intoArray(out, i);
          }
        });
  }

  @Override
  void logRatio(float a, float[] x, float[] out) {
    apart(
        n -> {
          for (int i = 0; i < n; i += WIDTH) {
            FloatVector sum = fromArray(S, x, i).fma(a, 1f);
            IntVector power = sum.reinterpretAsInts().sub(SQRT_HALF_BITS).lanewise(ASHR, 23);
            FloatVector rest =
                sum.reinterpretAsInts().sub(power.lanewise(LSHL, 23)).reinterpretAsFloats();
            FloatVector y = rest.sub(1f).div(rest.add(1f));
            FloatVector s = y.mul(y);
            FloatVector series =
                s.fma(2 / 9f, 2 / 7f)
                    .fma(s, broadcast(S, 2 / 5f))
                    .fma(s, broadcast(S, 2 / 3f))
                    .fma(s, broadcast(S, 2f));
            power
                .add(Float.floatToRawIntBits(ROUNDER))
                .reinterpretAsFloats()
                .sub(ROUNDER)
                .fma(broadcast(S, LN_2), series.mul(y))
                .div(sum.sub(1f))
                .blend(1f, sum.eq(1f))
                .intoArray(out, i);
          }
        });
  }

  @Override
  void uniforms(int[] keys, int counter, float[] out) {
    apart(
        n -> {
          for (int i = 0; i < n; i += WIDTH) {
            IntVector hash = IntVector.fromArray(INTS, keys, i).lanewise(XOR, counter).mul(HASH_1);
            hash.lanewise(XOR, hash.lanewise(LSHR, 15))
                .mul(HASH_2)
                .lanewise(LSHR, 9)
                .or(ONE_BITS)
                .reinterpretAsFloats()
                .sub(1 - 0x1p-24f)
                .intoArray(out, i);
          }
        });
  }

  @Override
  void binomialTerms(float[] trials, float[] chance, float[] rarer, float[] mean, float[] hazard) {
    apart(
        n -> {
          for (int i = 0; i < n; i += WIDTH) {
            FloatVector all = fromArray(S, trials, i);
            FloatVector p = fromArray(S, chance, i);
            p = p.blend(broadcast(S, 1f).sub(p), p.compare(GT, 0.5f));
            p = p.blend(0f, p.lt(0f));
            p.intoArray(rarer, i);
            all.mul(p).intoArray(mean, i);
            FloatVector y = p.div(broadcast(S, 2f).sub(p));
            FloatVector s = y.mul(y);
            s.fma(2 / 9f, 2 / 7f)
                .fma(s, broadcast(S, 2 / 5f))
                .fma(s, broadcast(S, 2 / 3f))
                .fma(s, broadcast(S, 2f))
                .mul(y)
                .mul(all)
                .intoArray(hazard, i);
          }
        });
  }

  @Override
  void count(float[] mean, float[] chance, float[] any, float[] uniform, float[] out) {
    invert(mean, chance, any, uniform, out);
    roundNormals(mean, chance, uniform, out);
  }

  /** Takes two terms a turn, until no lane of the vector wants another. */
  private void invert(float[] mean, float[] chance, float[] any, float[] uniform, float[] out) {
    apart(
        n -> {
          for (int i = 0; i < n; i += WIDTH) {
            FloatVector m = fromArray(S, mean, i);
            FloatVector p = fromArray(S, chance, i);
            FloatVector some = fromArray(S, any, i);
            FloatVector zero = broadcast(S, 0f);
            FloatVector one = broadcast(S, 1f);
            FloatVector tail =
                some.sub(fromArray(S, uniform, i)).blend(zero, m.compare(GE, LARGE_MEAN));
            FloatVector odds = one.div(one.sub(p));
            // A lane that is done has no terms, since they would fall to subnormals.
            FloatVector term = zero.blend(one.sub(some), zero.lt(tail));
            FloatVector count = zero;
            for (int k = 0; k < MOST_TERMS && zero.lt(tail).anyTrue(); k += 2) {
              count = count.add(zero.blend(one, zero.lt(tail)));
              term = term.mul(m.sub(p.mul((float) k)).mul(odds.mul(INVERSES[k])));
              tail = tail.sub(term);
              count = count.add(zero.blend(one, zero.lt(tail)));
              term = term.mul(m.sub(p.mul((float) (k + 1))).mul(odds.mul(INVERSES[k + 1])));
              tail = tail.sub(term);
            }
            count.intoArray(out, i);
          }
        });
  }

  private void roundNormals(float[] mean, float[] chance, float[] uniform, float[] out) {
    apart(
        n -> {
          for (int i = 0; i < n; i += WIDTH) {
            FloatVector m = fromArray(S, mean, i);
            VectorMask<Float> large = m.compare(GE, LARGE_MEAN);
            if (!large.anyTrue()) {
              continue;
            }
            FloatVector p = fromArray(S, chance, i);
            FloatVector t = fromArray(S, uniform, i).fma(-2f, 1f);
            FloatVector square = t.mul(t);
            FloatVector z =
                square
                    .fma(NORMAL_B, NORMAL_A)
                    .add(broadcast(S, NORMAL_C).div(broadcast(S, NORMAL_D).sub(square)))
                    .mul(t);
            FloatVector sd =
                m.fma(broadcast(S, 1f).sub(p), broadcast(S, -ADDED_VARIANCE)).abs().sqrt();
            FloatVector value =
                z.fma(z, broadcast(S, -1f))
                    .fma(p.fma(-1 / 3f, 1 / 6f), sd.fma(z, m))
                    .add(ROUNDER)
                    .sub(ROUNDER);
            fromArray(S, out, i).blend(value.blend(0f, value.lt(0f)), large).intoArray(out, i);
          }
        });
  }

  @Override
  void reflect(float[] trials, float[] chance, float[] count) {
    apart(
        n -> {
          for (int i = 0; i < n; i += WIDTH) {
            FloatVector all = fromArray(S, trials, i);
            FloatVector drawn = fromArray(S, count, i);
            drawn = drawn.blend(all, all.lt(drawn));
            drawn
                .blend(all.sub(drawn), fromArray(S, chance, i).compare(GT, 0.5f))
                .intoArray(count, i);
          }
        });
  }

  @Override
  void moveStages(
      float[] stages,
      float[] scale,
      float[] fresh,
      float[] entered,
      float[] moves,
      float[] dying,
      float[] left) {
    apart(
        n -> {
          FloatVector by0 = broadcast(S, moves[0]);
          FloatVector by1 = broadcast(S, moves[1]);
          FloatVector by2 = broadcast(S, moves[2]);
          FloatVector by3 = broadcast(S, moves[3]);
          FloatVector by4 = broadcast(S, moves[4]);
          for (int i = 0; i < n; i += WIDTH) {
            FloatVector factor = fromArray(S, scale, i);
            FloatVector added = fromArray(S, fresh, i);
            FloatVector sum = broadcast(S, 0f);
            FloatVector to1 = sum;
            FloatVector to2 = sum;
            FloatVector to3 = sum;
            FloatVector to4 = sum;
            for (int stage = 0, at = i; stage < entered.length; stage++, at += scale.length) {
              FloatVector here =
                  fromArray(S, stages, at).fma(factor, added.fma(entered[stage], TINY));
              FloatVector after = here.fma(by0, to1);
              after.intoArray(stages, at);
              sum = sum.add(after);
              to1 = here.fma(by1, to2);
              to2 = here.fma(by2, to3);
              to3 = here.fma(by3, to4);
              to4 = here.mul(by4);
            }
            to1.add(to2).add(to3).add(to4).intoArray(dying, i);
            sum.intoArray(left, i);
          }
        });
  }

  @Override
  void pastThreshold(float[] antigen, float[] toGo, float share, float clump, float[] gain) {
    apart(
        n -> {
          for (int i = 0; i < n; i += WIDTH) {
            FloatVector zero = broadcast(S, 0f);
            FloatVector all = fromArray(S, antigen, i);
            FloatVector excess = all.sub(fromArray(S, toGo, i));
            FloatVector counted = all.sub(clump).fma(broadcast(S, share), excess);
            VectorMask<Float> past = zero.lt(excess);
            zero.sub(excess).blend(zero, past).intoArray(toGo, i);
            zero.blend(counted.blend(all, all.lt(counted)), past).intoArray(gain, i);
          }
        });
  }

  @Override
  void decayAndAdd(float[] level, float kept, float a, float[] gain) {
    apart(
        n -> {
          for (int i = 0; i < n; i += WIDTH) {
            FloatVector old = fromArray(S, level, i);
            fromArray(S, gain, i)
                .fma(broadcast(S, a), old.mul(kept).blend(old, old.lt(TINY)))
                .intoArray(level, i);
          }
        });
  }

  @Override
  void addTrace(
      float[] mantissa, float[] depth, float decay, float a, float[] gain, float[] gainDepth) {
    apart(
        n -> {
          for (int i = 0; i < n; i += WIDTH) {
            FloatVector added = fromArray(S, gain, i).mul(a);
            FloatVector held = fromArray(S, mantissa, i);
            FloatVector below = fromArray(S, gainDepth, i);
            FloatVector old = fromArray(S, depth, i).add(decay).blend(below, held.eq(0f));
            FloatVector gap = below.sub(old).blend(0f, added.eq(0f));
            FloatVector y = gap.abs().mul(-LOG2_E);
            y = y.blend(LEAST_POWER, y.lt(LEAST_POWER));
            FloatVector rounded = y.add(ROUNDER);
            FloatVector f = y.sub(rounded.sub(ROUNDER));
            FloatVector whole =
                rounded.reinterpretAsInts().lanewise(LSHL, 23).add(ONE_BITS).reinterpretAsFloats();
            FloatVector weight =
                f.fma(EXP_4, EXP_3)
                    .fma(f, broadcast(S, EXP_2))
                    .fma(f, broadcast(S, EXP_1))
                    .fma(f, broadcast(S, EXP_0))
                    .fma(f.mul(whole), whole);
            VectorMask<Float> leads = gap.lt(0f);
            added.blend(held, leads).fma(weight, held.blend(added, leads)).intoArray(mantissa, i);
            old.blend(below, leads).intoArray(depth, i);
          }
        });
  }
}
