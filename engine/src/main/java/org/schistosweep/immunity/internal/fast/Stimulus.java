package org.schistosweep.immunity.internal.fast;

import org.schistosweep.immunity.internal.Visits;
import org.schistosweep.internal.host.Antigen;

/**
 * What each day of an unprotected life adds to A1.
 *
 * <p>A1 is linear in its gains: at the end of a block, the block has added the sum over its days of
 * count · regulation · what decay has left. Those terms are worked out once, when first asked for,
 * and serve every protection, threshold and A2.
 */
final class Stimulus {
  final Antigen antigen;
  final Decay decay;
  private final Regulation regulation;
  private final Timeline timeline;
  private final Blocks blocks;
  private final Kernels kernels;

  private double[] terms = {};
  private final double[] totals = new double[Blocks.MAX];
  private final long[] termStamps = new long[Blocks.MAX];
  private final long[] totalStamps = new long[Blocks.MAX];
  private final double[] earlySums = new double[Blocks.MAX];
  private final long[] earlyStamps = new long[Blocks.MAX];

  Stimulus(
      Timeline timeline, Kernels kernels, Antigen antigen, Decay decay, Regulation regulation) {
    this.timeline = timeline;
    this.kernels = kernels;
    this.antigen = antigen;
    this.decay = decay;
    this.regulation = regulation;
    blocks = timeline.blocks;
  }

  /** Makes room for {@link #terms}; without it, only each block's total is kept. */
  void keepTerms() {
    if (terms.length == 0) {
      terms = new double[timeline.arraySize + Visits.MAX_COUNT * Blocks.LENGTH];
    }
  }

  /** The terms of a block's window, which start at block · {@link Blocks#LENGTH}. */
  double[] terms(int block) {
    if (termStamps[block] != timeline.life.stamp) {
      termStamps[block] = timeline.life.stamp;
      kernels.multiply(
          timeline.counts(antigen),
          regulation.byDay(block),
          blocks.windowStart(block),
          decay.window(blocks.length(block)),
          terms,
          block * Blocks.LENGTH);
    }
    return terms;
  }

  /** What a block leaves at its own end. */
  double total(int block) {
    if (totalStamps[block] != timeline.life.stamp) {
      totalStamps[block] = timeline.life.stamp;
      totals[block] =
          kernels.sumOfProducts(
              timeline.counts(antigen),
              regulation.byDay(block),
              blocks.windowStart(block),
              decay.window(blocks.length(block)));
    }
    return totals[block];
  }

  /** What decay leaves of a block's gains at its visit. */
  double kept(int block) {
    return decay.keptOverBlocks[blocks.beforeVisit(block)];
  }

  /**
   * More than a block can add at its visit. A sum that this cannot change in its last bit is not
   * changed by the block either, so skipping the block is exact.
   */
  double ceiling(int block) {
    return 2 * timeline.life.ceiling(antigen) * kept(block);
  }

  /** What the blocks of a visit that come before a given block add at that visit. */
  double sumBefore(int endBlock, int visit) {
    int last = blocks.endedBy(visit);
    if (visit > 0) {
      return last < endBlock ? total(last) : 0;
    }
    int end = Math.min(endBlock, last + 1);
    if (earlyStamps[end] != timeline.life.stamp) {
      earlyStamps[end] = timeline.life.stamp;
      earlySums[end] = sumBack(end - 1);
    }
    return earlySums[end];
  }

  private double sumBack(int lastBlock) {
    int firstBlock = blocks.holding(timeline.life.firstDay(Antigen.CERCARIAE));
    double sum = 0;
    for (int block = lastBlock; block >= firstBlock && sum + ceiling(block) != sum; block--) {
      sum += kept(block) * total(block);
    }
    return sum;
  }
}
