package org.schistosweep.immunity.internal.fast;

/**
 * The kernels for recurrences in which each step needs the one before, so that the lanes hold
 * people or protections. No lane affects another. Their matrices have a row of lanes for each step,
 * and their counts may be any number.
 */
public interface LaneKernels {
  /** The number of lanes in a row. */
  int width();

  /** out[lane] = the sum of weights[from + i] · rows[start + i · width + lane]. */
  void weighRows(double[] weights, int from, double[] rows, int start, int count, double[] out);

  /**
   * For so many days from a first, in each lane of each tile: E = P · 2^(-scale · level), and the
   * level becomes kept · level + E.
   */
  void feedBack(FeedbackTiles tiles, int firstDay, int days);

  /** Takes the survivors through a range of events. */
  void challenge(Events events, int from, int to, Survivors survivors);
}
