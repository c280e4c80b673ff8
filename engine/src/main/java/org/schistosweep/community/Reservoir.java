package org.schistosweep.community;

import static org.schistosweep.community.CommunityParameters.IMPORTED_SHARE;
import static org.schistosweep.community.CommunityParameters.RESERVOIR_DECAY;
import static org.schistosweep.community.CommunityParameters.SNAIL_SATURATION;

import org.schistosweep.community.internal.Months;
import org.schistosweep.model.Values;

/** L, the infection in the water as a multiple of year 0's. It follows the village's eggs. */
final class Reservoir {
  /** Keeps X / X0 finite where immunity left next to no eggs at year 0. */
  private static final double HIGHEST_RATIO = 1e100;

  private final double imported;
  private final double saturation;
  private final double kept;
  private final double balance;
  private final double cap;
  private double level = 1;
  private boolean capped;

  /**
   * The water at year 0.
   *
   * @param balance X0
   */
  Reservoir(Values set, double balance, double cap) {
    imported = set.real(IMPORTED_SHARE);
    saturation = set.real(SNAIL_SATURATION);
    kept = StrictMath.exp(-set.real(RESERVOIR_DECAY) / Months.PER_YEAR);
    this.balance = balance;
    this.cap = cap;
  }

  /** Moves on by a month, at whose end the village's output is X. */
  void follow(double output) {
    double x = balance == 0 ? 0 : Math.min(HIGHEST_RATIO, output / balance);
    double target = imported + (1 - imported) * (1 + saturation) * x / (1 + saturation * x);
    level = target + (level - target) * kept;
    if (level > cap) {
      level = cap;
      capped = true;
    }
  }

  double level() {
    return level;
  }

  /** Whether L has ever been held at its cap. */
  boolean wasCapped() {
    return capped;
  }
}
