package org.schistosweep.immunity.internal.fast;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.schistosweep.internal.host.Days;
import org.schistosweep.internal.host.ParameterSet;

/**
 * Closed forms for an antibody that keeps a share q of itself each day. Over g days a level A
 * becomes A q^g, a pulse on the first of them leaves q^(g - 1), and a steady feed leaves 1 + q + …
 * + q^(g - 1). Each table is indexed by g.
 */
final class Decay {
  /** exp(-this) is a millionth of the last bit of a double. */
  private static final double FADED = 50;

  final double[] kept;
  final double[] ofPulse;
  final double[] ofFeed;

  /** What a feed leaves that skips the first of the g days. */
  final double[] ofLaterFeed = new double[Blocks.LENGTH + 1];

  /** What is kept over a number of whole blocks. */
  final double[] keptOverBlocks = new double[Blocks.MAX];

  /** The number of blocks over which a gain fades to less than rounding, at most a whole life. */
  final int memory;

  private final double[] @Nullable [] windows = new double[Blocks.LENGTH + 1][];

  Decay(double ratePerYear, int longestGap) {
    double rate = ratePerYear / Days.PER_YEAR;
    memory = (int) Math.min(Blocks.MAX, Math.ceil(FADED / (rate * Blocks.LENGTH)));
    Arrays.setAll(keptOverBlocks, blocks -> normal(StrictMath.exp(-rate * Blocks.LENGTH * blocks)));
    kept = new double[Math.max(longestGap, Blocks.LENGTH) + 1];
    ofPulse = new double[kept.length];
    ofFeed = new double[kept.length];
    kept[0] = 1;
    for (int days = 1; days < kept.length; days++) {
      kept[days] =
          days < Blocks.LENGTH
              ? StrictMath.exp(-rate * days)
              : normal(keptOverBlocks[days / Blocks.LENGTH] * kept[days % Blocks.LENGTH]);
      ofPulse[days] = kept[days - 1];
      ofFeed[days] = ofFeed[days - 1] + ofPulse[days];
    }
    System.arraycopy(ofFeed, 0, ofLaterFeed, 1, Blocks.LENGTH);
  }

  /** Drops a subnormal, which is slow to compute with and far below the antibody floor. */
  static double normal(double factor) {
    return factor < Double.MIN_NORMAL ? 0 : factor;
  }

  /** For each day of a block's window, what is left of its gain at the block's end; 0 before it. */
  double[] window(int blockLength) {
    double[] weights = windows[blockLength];
    if (weights == null) {
      weights = new double[Kernels.padded(blockLength)];
      for (int ago = 0; ago < blockLength; ago++) {
        weights[weights.length - 1 - ago] = kept[ago];
      }
      windows[blockLength] = weights;
    }
    return weights;
  }

  /**
   * The level by day of an antibody that gains these counts from a first day on. It takes four days
   * at a step, so that only one multiplication in seven waits for the step before.
   */
  void follow(double[] counts, int firstDay, int lastDay, double[] course) {
    double q = kept[1];
    double q2 = kept[2];
    double q3 = kept[3];
    double q4 = kept[4];
    double level = 0;
    for (int at = Blocks.ORIGIN + firstDay; at <= Blocks.ORIGIN + lastDay; at += 4) {
      double one = counts[at];
      double two = Math.fma(one, q, counts[at + 1]);
      double three = Math.fma(two, q, counts[at + 2]);
      double four = Math.fma(three, q, counts[at + 3]);
      course[at] = Math.fma(level, q, one);
      course[at + 1] = Math.fma(level, q2, two);
      course[at + 2] = Math.fma(level, q3, three);
      level = Math.fma(level, q4, four) + ParameterSet.TRACE;
      course[at + 3] = level;
    }
  }
}
