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
  private final RegulatedCounts counts;
  private final Life life;
  private final Blocks blocks;
  private final Kernels kernels;

  private double[] terms = {};
  private long termStamp;
  private int termBlock;
  private final double[] totals;
  private final long[] totalStamps;
  private final double[] earlySums;
  private final long[] earlyStamps;

  Stimulus(Timeline timeline, Kernels kernels, RegulatedCounts counts, Decay decay) {
    this.kernels = kernels;
    this.counts = counts;
    this.decay = decay;
    antigen = counts.antigen;
    life = timeline.life;
    blocks = life.blocks;
    int mostBlocks = timeline.arraySize / Page.DAYS + Visits.MAX_COUNT;
    totals = new double[mostBlocks];
    totalStamps = new long[mostBlocks];
    earlySums = new double[mostBlocks];
    earlyStamps = new long[mostBlocks];
  }

  /** A block's terms as a page, until another block's are asked for. */
  double[] terms(int block) {
    if (termStamp != life.stamp || termBlock != block) {
      termStamp = life.stamp;
      termBlock = block;
      if (terms.length == 0) {
        terms = new double[Page.DAYS];
      }
      int page = blocks.page(block);
      kernels
          .days()
          .multiply(
              counts.of(page),
              counts.start(page),
              decay.window(blocks, block),
              0,
              1,
              terms,
              0,
              Page.DAYS);
    }
    return terms;
  }

  /** What a block leaves at its own end. */
  double total(int block) {
    if (totalStamps[block] != life.stamp) {
      totalStamps[block] = life.stamp;
      int page = blocks.page(block);
      totals[block] =
          kernels
              .sums()
              .weighPage(counts.of(page), counts.start(page), decay.window(blocks, block));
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
    return 2 * life.ceiling(antigen) * kept(block);
  }

  /** What the blocks of a visit that come before a given block add at that visit. */
  double sumBefore(int endBlock, int visit) {
    int last = blocks.endedBy(visit);
    if (visit > 0) {
      return last < endBlock ? total(last) : 0;
    }
    int end = Math.min(endBlock, last + 1);
    if (earlyStamps[end] != life.stamp) {
      earlyStamps[end] = life.stamp;
      earlySums[end] = end == 0 ? 0 : sumBack(end - 1);
    }
    return earlySums[end];
  }

  private double sumBack(int lastBlock) {
    int firstBlock = blocks.holding(life.firstDay(antigen));
    double sum = 0;
    for (int block = lastBlock; block >= firstBlock && sum + ceiling(block) != sum; block--) {
      sum += kept(block) * total(block);
    }
    return sum;
  }
}
