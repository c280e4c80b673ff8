package org.schistosweep.community.internal;

/**
 * The water, which follows the village's eggs.
 *
 * @param kept the share of L's gap to its target that is left after a month
 * @param balance X0
 * @param level L, the infection in the water as a multiple of year 0's
 * @param wasCapped whether L has ever been held at its cap
 */
public record Reservoir(
    double imported,
    double saturation,
    double kept,
    double balance,
    double cap,
    double level,
    boolean wasCapped) {
  /** Keeps X / X0 finite where immunity left next to no eggs at year 0. */
  private static final double HIGHEST_RATIO = 1e100;

  public static Reservoir atYearZero(
      double imported, double saturation, double decay, double balance, double cap) {
    double kept = StrictMath.exp(-decay / Months.PER_YEAR);
    return new Reservoir(imported, saturation, kept, balance, cap, 1, false);
  }

  /** The water a month later, at whose end the village's output is X. */
  Reservoir after(double output) {
    double x = balance == 0 ? 0 : Math.min(HIGHEST_RATIO, output / balance);
    double target = imported + (1 - imported) * (1 + saturation) * x / (1 + saturation * x);
    double next = target + (level - target) * kept;
    return new Reservoir(
        imported, saturation, kept, balance, cap, Math.min(next, cap), wasCapped || next > cap);
  }
}
