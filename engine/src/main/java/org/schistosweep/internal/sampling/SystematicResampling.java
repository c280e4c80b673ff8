package org.schistosweep.internal.sampling;

/**
 * Draws by weight at evenly spaced points of the weights' running sum, so each position comes up as
 * nearly in proportion to its weight as whole numbers allow.
 */
public final class SystematicResampling {
  private SystematicResampling() {}

  /**
   * The positions that are drawn, in rising order.
   *
   * @param weights they sum to 1
   * @param uniform the one random number, at least 0 and under 1
   */
  public static int[] draw(double[] weights, int count, double uniform) {
    int[] drawn = new int[count];
    int at = 0;
    double below = weights[0];
    for (int i = 0; i < count; i++) {
      while (below <= (i + uniform) / count && at < weights.length - 1) {
        below += weights[++at];
      }
      drawn[i] = at;
    }
    return drawn;
  }
}
