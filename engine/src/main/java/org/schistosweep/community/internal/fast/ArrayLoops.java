package org.schistosweep.community.internal.fast;

/**
 * Arithmetic on the first n items of arrays. Each loop is short and has no branch, so that the JIT
 * compiler turns it into vector instructions. The results have the same bits whether or not it
 * does.
 */
final class ArrayLoops {
  /** exp(-x) stops falling here, at 10⁻²⁶⁰, which keeps its products off slow subnormals. */
  private static final double LARGEST_EXPONENT = 600;

  private static final double HALVINGS = 0x1p-10;

  private ArrayLoops() {}

  /**
   * Sets result to values · exp(-rate · x), as the 1,024th power of a short series. The relative
   * error is below 10⁻¹⁰ while rate · x is below 40.
   */
  static void decayed(double[] result, double[] values, double rate, double[] x, int n) {
    for (int i = 0; i < n; i++) {
      result[i] = Math.min(rate * x[i], LARGEST_EXPONENT) * -HALVINGS;
    }
    for (int i = 0; i < n; i++) {
      double r = result[i];
      result[i] =
          1 + r * (1 + r * (0.5 + r * (1. / 6 + r * (1. / 24 + r * (1. / 120 + r * (1. / 720))))));
    }
    for (int i = 0; i < n; i++) {
      double power = result[i];
      power *= power;
      power *= power;
      power *= power;
      power *= power;
      power *= power;
      power *= power;
      power *= power;
      power *= power;
      power *= power;
      result[i] = values[i] * (power * power);
    }
  }

  /** Sets result to kept · levels + gain · counts. */
  static void gained(
      double[] result, double kept, double[] levels, double gain, double[] counts, int n) {
    for (int i = 0; i < n; i++) {
      result[i] = kept * levels[i] + gain * counts[i];
    }
  }

  /** Sets result to the counts where the tally has reached a bound, and to 0 elsewhere. */
  static void fromBound(double[] result, double[] counts, double[] tally, double bound, int n) {
    // The least gap between two doubles, scaled twice by this, still outweighs any count.
    double steep = 0x1p600;
    for (int i = 0; i < n; i++) {
      result[i] = Math.max(0, counts[i] + Math.min(0, tally[i] - bound) * steep * steep);
    }
  }

  /** Sets result to twice the lesser of the two sexes. */
  static void paired(double[] result, double[] worms, double[] males, int n) {
    for (int i = 0; i < n; i++) {
      result[i] = worms[i] - Math.abs(worms[i] - 2 * males[i]);
    }
  }
}
