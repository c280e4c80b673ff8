package org.schistosweep.immunity.internal.fast;

import org.schistosweep.internal.host.Antigen;

/**
 * The first day on which A2 is made. Until then there is no protection, so that day can be read off
 * the unprotected life, and all the days before it are the same for every set.
 */
final class Onset {
  private final Timeline timeline;
  private final Antigen antigen;
  private final double count;
  private long stamp;
  private int day;
  private int block;
  private int wormsBeforeBlock;

  Onset(Timeline timeline, Antigen antigen, double count) {
    this.timeline = timeline;
    this.antigen = antigen;
    this.count = count;
  }

  /** Past all visits if A2 is never made. */
  int day() {
    find();
    return day;
  }

  /** The block of that day, or the number of blocks if A2 is never made. */
  int block() {
    find();
    return block;
  }

  /** The worms alive on the eve of that block. */
  int wormsBeforeBlock() {
    find();
    if (wormsBeforeBlock < 0) {
      wormsBeforeBlock = block == 0 ? 0 : timeline.life.wormsOn(timeline.blocks.lastDay(block - 1));
    }
    return wormsBeforeBlock;
  }

  private void find() {
    if (stamp != timeline.life.stamp) {
      stamp = timeline.life.stamp;
      day = timeline.dayOfCount(antigen, count);
      block = timeline.blocks.holding(day);
      wormsBeforeBlock = -1;
    }
  }
}
