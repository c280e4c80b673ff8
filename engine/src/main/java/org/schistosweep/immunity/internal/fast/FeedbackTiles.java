package org.schistosweep.immunity.internal.fast;

/**
 * What {@link LaneKernels#feedBack} works on. A tile is one set for a group of people, a person in
 * each lane.
 */
final class FeedbackTiles {
  /** Enough tiles to keep the processor busy while each waits for its exponential. */
  static final int MAX = 4;

  /** The most days in a call, so that their eggs stay in the nearest cache. */
  static final int MAX_DAYS = 64;

  /** What A2 keeps each day, and the halvings of eggs for each unit of it, by tile. */
  final double[] kept = new double[MAX];

  final double[] scale = new double[MAX];

  /** A2 for a gain of 1, by tile and lane. */
  final double[] level;

  /** Matrices of P for a page's days in order, and where each tile's starts. */
  final double[] worms;

  final int[] wormsAt = new int[MAX];

  /** E by tile, day of the call and lane. */
  final double[] eggs;

  /** The tiles in use. A kernel may work on the others too. */
  int count;

  FeedbackTiles(int width) {
    level = new double[MAX * width];
    worms = new double[MAX * Page.DAYS * width];
    eggs = new double[MAX * MAX_DAYS * width];
  }
}
