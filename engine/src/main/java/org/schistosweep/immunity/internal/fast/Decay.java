package org.schistosweep.immunity.internal.fast;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.schistosweep.immunity.internal.Visits;
import org.schistosweep.internal.host.Days;

/**
 * Closed forms for an antibody that keeps a share q of itself each day. Over g days a level A
 * becomes A q^g, a pulse on the first of them leaves q^(g - 1), and a steady feed leaves 1 + q + …
 * + q^(g - 1). The first four tables are indexed by g, up to a block's length.
 */
final class Decay {
  /** exp(-this) is a millionth of the last bit of a double. */
  private static final double FADED = 50;

  final double[] kept = new double[Blocks.LENGTH + 1];
  final double[] ofPulse = new double[kept.length];
  final double[] ofFeed = new double[kept.length];

  /** What a feed leaves that skips the first of the g days. */
  final double[] ofLaterFeed = new double[kept.length];

  /** What is kept over a number of whole blocks. */
  final double[] keptOverBlocks;

  /** What the last of a page's days in order has left of each one's gain. */
  final double[] fading = new double[Page.DAYS];

  /** The same for the rows of a segment. */
  final double[] byRow;

  /** The number of blocks over which a gain fades to less than rounding, at most a whole life. */
  final int memory;

  private final double[] @Nullable [] windows = new double[Visits.MAX_COUNT][];

  Decay(double ratePerYear, int mostBlocks) {
    double rate = ratePerYear / Days.PER_YEAR;
    memory = (int) Math.min(Blocks.MAX, Math.ceil(FADED / (rate * Blocks.LENGTH)));
    keptOverBlocks = new double[mostBlocks];
    Arrays.setAll(keptOverBlocks, blocks -> normal(StrictMath.exp(-rate * Blocks.LENGTH * blocks)));
    kept[0] = 1;
    for (int days = 1; days < kept.length; days++) {
      int rest = days % 16;
      kept[days] =
          rest == 0 || rest == days ? StrictMath.exp(-rate * days) : kept[days - rest] * kept[rest];
      ofPulse[days] = kept[days - 1];
      ofFeed[days] = ofFeed[days - 1] + ofPulse[days];
      ofLaterFeed[days] = ofFeed[days - 1];
      fading[Page.DAYS - days] = kept[days - 1];
    }
    byRow = Arrays.copyOfRange(fading, Page.DAYS - Page.ROWS, Page.DAYS);
  }

  /** Drops a subnormal, which is slow to compute with and far below the antibody floor. */
  static double normal(double factor) {
    return factor < Double.MIN_NORMAL ? 0 : factor;
  }

  /**
   * For each day of a block's page, what is left of its gain at the block's end; 0 outside the
   * block. It is the same for every person, and for all blocks up to the survey.
   */
  double[] window(Blocks blocks, int block) {
    int visit = blocks.visit(block);
    double[] weights = windows[visit];
    if (weights == null) {
      weights = new double[Page.DAYS];
      int last = blocks.time(blocks.lastDay(block)) % Page.DAYS;
      for (int ago = 0; ago < (visit == 0 ? Page.DAYS : blocks.length(block)); ago++) {
        weights[Page.place(last - ago)] = kept[ago];
      }
      windows[visit] = weights;
    }
    return weights;
  }
}
