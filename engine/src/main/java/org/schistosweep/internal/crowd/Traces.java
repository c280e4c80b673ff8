package org.schistosweep.internal.crowd;

/**
 * An antibody's levels as mantissa · exp(−depth). Ranks must tell apart traces down to 1e-290,
 * which no float holds.
 */
final class Traces {
  private final Lanes lanes;
  private final float[] mantissa;
  private final float[] depth;

  Traces(Lanes lanes, PersonArrays arrays) {
    this.lanes = lanes;
    mantissa = arrays.state();
    depth = arrays.state();
  }

  /** Lets the levels decay by exp(−hazard), and adds weight · gain · exp(−gainDepth). */
  void add(float hazard, float weight, float[] gain, float[] gainDepth) {
    lanes.addTrace(mantissa, depth, hazard, weight, gain, gainDepth);
  }

  boolean isStimulated(int person) {
    return mantissa[person] > 0;
  }

  double level(int person) {
    return value(mantissa[person], depth[person]);
  }

  static double value(float mantissa, float depth) {
    return mantissa == 0 || depth == 0 ? mantissa : mantissa * StrictMath.exp(-depth);
  }
}
