package org.schistosweep.internal.host;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.schistosweep.model.Values;

/**
 * How the protective antibody is made.
 *
 * @param onsetCount A2 is made from the day on which the antigen's running count (cercariae,
 *     worm-days or deaths) reaches this whole number, which is at least 1
 */
public record A2Response(Antigen antigen, double decay, double production, double onsetCount) {

  public static A2Response of(Values set, Mechanism mechanism) {
    Antigen antigen = HostParameters.constant(set, HostParameters.A2_ANTIGEN, Antigen.class);
    return new A2Response(
        antigen,
        set.real(HostParameters.A2_DECAY),
        set.real(HostParameters.A2_PRODUCTION),
        mechanism == Mechanism.THRESHOLD ? onsetCount(set, antigen) : 1);
  }

  /**
   * The least count with β · count / perUnit ≥ T. It is worked out in the decimals that the user
   * typed, since a tally of doubles can land on either side of T by rounding.
   */
  private static double onsetCount(Values set, Antigen antigen) {
    double threshold = set.real(HostParameters.THRESHOLD);
    double accumulation = set.real(HostParameters.ANTIGEN_ACCUMULATION);
    if (threshold == 0) {
      return 1;
    }
    if (accumulation == 0) {
      return Double.POSITIVE_INFINITY;
    }
    return BigDecimal.valueOf(threshold)
        .multiply(BigDecimal.valueOf(antigen.perUnit))
        .divide(BigDecimal.valueOf(accumulation), 0, RoundingMode.CEILING)
        .doubleValue();
  }

  /** A2's gain for each one of the day's count. */
  public double gain() {
    return production / antigen.perUnit;
  }

  /** A2 as it is recorded, from its level for a gain of 1. */
  public double recorded(double unitLevel, boolean sinceOnset) {
    return ParameterSet.recorded(gain() * unitLevel, sinceOnset && production > 0);
  }

  public A2Response unprotected() {
    return new A2Response(antigen.unprotected(), decay, production, onsetCount);
  }
}
