package org.schistosweep.internal.crowd;

import static java.lang.Float.floatToRawIntBits;
import static java.lang.Float.intBitsToFloat;
import static java.lang.Math.fma;

/** The loops a person at a time. The vector class does the same operations in the same order. */
final class ScalarLanes extends Lanes {
  @Override
  void mix(float a, float[] x, float b, float[] y, float[] out) {
    for (int i = 0, n = people(); i < n; i++) {
      out[i] = fma(x[i], a, y[i] * b);
    }
  }

  @Override
  void times(float a, float[] x, float[] y, float[] out) {
    for (int i = 0, n = people(); i < n; i++) {
      out[i] = x[i] * a * y[i];
    }
  }

  @Override
  void over(float[] x, float[] y, float[] out) {
    for (int i = 0, n = people(); i < n; i++) {
      out[i] = x[i] / (y[i] + TINY);
    }
  }

  @Override
  void least(float[] x, float[] y, float[] out) {
    for (int i = 0, n = people(); i < n; i++) {
      out[i] = y[i] < x[i] ? y[i] : x[i];
    }
  }

  @Override
  void atLeast(float floor, float a, float[] x, float b, float[] out) {
    for (int i = 0, n = people(); i < n; i++) {
      out[i] = atLeast(floor, fma(x[i], a, b));
    }
  }

  private static float atLeast(float floor, float x) {
    return x < floor ? floor : x;
  }

  @Override
  void ramp(float[] x, float centre, float slope, float height, float[] base, float[] out) {
    for (int i = 0, n = people(); i < n; i++) {
      float share = atLeast(0, fma(centre - x[i], slope, 0.5f));
      out[i] = fma(share > 1 ? 1 : share, height, base[i]);
    }
  }

  @Override
  void kept(float a, float[] x, float[] out) {
    for (int i = 0, n = people(); i < n; i++) {
      out[i] = powerOfTwoPlus(x[i] * (-a * LOG2_E), 0);
    }
  }

  @Override
  void lost(float a, float[] x, float[] out) {
    for (int i = 0, n = people(); i < n; i++) {
      out[i] = 0 - powerOfTwoPlus(x[i] * (-a * LOG2_E), -1);
    }
  }

  /** 2^power + shift, from the nearest whole power and a polynomial for the rest. */
  private static float powerOfTwoPlus(float power, float shift) {
    float y = atLeast(LEAST_POWER, power);
    float rounded = y + ROUNDER;
    float f = y - (rounded - ROUNDER);
    float whole = intBitsToFloat((floatToRawIntBits(rounded) << 23) + ONE_BITS);
    float series = fma(fma(fma(fma(f, EXP_4, EXP_3), f, EXP_2), f, EXP_1), f, EXP_0);
    return fma(series, f * whole, whole + shift);
  }

  @Override
  void logRatio(float a, float[] x, float[] out) {
    for (int i = 0, n = people(); i < n; i++) {
      float sum = fma(x[i], a, 1);
      int power = (floatToRawIntBits(sum) - SQRT_HALF_BITS) >> 23;
      float rest = intBitsToFloat(floatToRawIntBits(sum) - (power << 23));
      float log = fma((float) power, LN_2, twiceAtanh((rest - 1) / (rest + 1)));
      // Dividing by the rounded sum cancels the rounding in the logarithm.
      out[i] = sum == 1 ? 1 : log / (sum - 1);
    }
  }

  /** log((1 + y) / (1 − y)), for y up to 1/3. */
  private static float twiceAtanh(float y) {
    float s = y * y;
    return fma(fma(fma(fma(s, 2 / 9f, 2 / 7f), s, 2 / 5f), s, 2 / 3f), s, 2) * y;
  }

  @Override
  void uniforms(int[] keys, int counter, float[] out) {
    for (int i = 0, n = people(); i < n; i++) {
      int hash = (keys[i] ^ counter) * HASH_1;
      hash = (hash ^ (hash >>> 15)) * HASH_2;
      out[i] = intBitsToFloat((hash >>> 9) | ONE_BITS) - (1 - 0x1p-24f);
    }
  }

  @Override
  void binomialTerms(float[] trials, float[] chance, float[] rarer, float[] mean, float[] hazard) {
    for (int i = 0, n = people(); i < n; i++) {
      float p = atLeast(0, chance[i] > 0.5f ? 1 - chance[i] : chance[i]);
      rarer[i] = p;
      mean[i] = trials[i] * p;
      hazard[i] = twiceAtanh(p / (2 - p)) * trials[i];
    }
  }

  @Override
  void count(float[] mean, float[] chance, float[] any, float[] uniform, float[] out) {
    for (int i = 0, n = people(); i < n; i++) {
      out[i] =
          mean[i] >= LARGE_MEAN
              ? roundedNormal(mean[i], chance[i], uniform[i])
              : inverted(mean[i], chance[i], any[i], uniform[i]);
    }
  }

  /** Takes the counts' probabilities from the upper tail until the uniform is no longer in it. */
  private static float inverted(float mean, float p, float any, float uniform) {
    float tail = any - uniform;
    if (tail <= 0) {
      return 0;
    }
    float odds = 1 / (1 - p);
    float term = 1 - any;
    int count = 0;
    while (tail > 0 && count < MOST_TERMS) {
      term *= (mean - p * count) * (odds * (1f / ++count));
      tail -= term;
    }
    return count;
  }

  /** The first term of Cornish and Fisher's expansion gives the skew. */
  private static float roundedNormal(float mean, float p, float uniform) {
    float t = fma(uniform, -2, 1);
    float square = t * t;
    float z = (fma(square, NORMAL_B, NORMAL_A) + NORMAL_C / (NORMAL_D - square)) * t;
    float sd = (float) Math.sqrt(Math.abs(fma(mean, 1 - p, -ADDED_VARIANCE)));
    float value = fma(fma(z, z, -1), fma(p, -1 / 3f, 1 / 6f), fma(sd, z, mean));
    return atLeast(0, value + ROUNDER - ROUNDER);
  }

  @Override
  void reflect(float[] trials, float[] chance, float[] count) {
    for (int i = 0, n = people(); i < n; i++) {
      float drawn = trials[i] < count[i] ? trials[i] : count[i];
      count[i] = chance[i] > 0.5f ? trials[i] - drawn : drawn;
    }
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
    for (int i = 0, n = people(); i < n; i++) {
      // What is on its way to the next stage, and to the three after that.
      float to1 = 0;
      float to2 = 0;
      float to3 = 0;
      float to4 = 0;
      float sum = 0;
      for (int stage = 0, at = i; stage < entered.length; stage++, at += scale.length) {
        float here = fma(stages[at], scale[i], fma(fresh[i], entered[stage], TINY));
        stages[at] = fma(here, moves[0], to1);
        sum += stages[at];
        to1 = fma(here, moves[1], to2);
        to2 = fma(here, moves[2], to3);
        to3 = fma(here, moves[3], to4);
        to4 = here * moves[4];
      }
      dying[i] = to1 + to2 + to3 + to4;
      left[i] = sum;
    }
  }

  @Override
  void pastThreshold(float[] antigen, float[] toGo, float share, float clump, float[] gain) {
    for (int i = 0, n = people(); i < n; i++) {
      float all = antigen[i];
      float excess = all - toGo[i];
      float counted = fma(all - clump, share, excess);
      toGo[i] = excess > 0 ? 0 : 0 - excess;
      gain[i] = excess > 0 ? (all < counted ? all : counted) : 0;
    }
  }

  @Override
  void decayAndAdd(float[] level, float kept, float a, float[] gain) {
    for (int i = 0, n = people(); i < n; i++) {
      level[i] = fma(gain[i], a, level[i] < TINY ? level[i] : level[i] * kept);
    }
  }

  @Override
  void addTrace(
      float[] mantissa, float[] depth, float decay, float a, float[] gain, float[] gainDepth) {
    for (int i = 0, n = people(); i < n; i++) {
      float added = gain[i] * a;
      float old = mantissa[i] == 0 ? gainDepth[i] : depth[i] + decay;
      float gap = added == 0 ? 0 : gainDepth[i] - old;
      float weight = powerOfTwoPlus(Math.abs(gap) * -LOG2_E, 0);
      mantissa[i] = gap < 0 ? fma(mantissa[i], weight, added) : fma(added, weight, mantissa[i]);
      depth[i] = gap < 0 ? gainDepth[i] : old;
    }
  }
}
