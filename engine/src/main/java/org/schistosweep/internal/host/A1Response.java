package org.schistosweep.internal.host;

import org.schistosweep.model.Values;

/**
 * How the non-protective antibody is made.
 *
 * @param regulation ρ under cross-regulation, otherwise 0
 */
public record A1Response(Antigen antigen, double decay, double production, double regulation) {

  public static A1Response of(Values set, Mechanism mechanism) {
    return new A1Response(
        HostParameters.constant(set, HostParameters.A1_ANTIGEN, Antigen.class),
        set.real(HostParameters.A1_DECAY),
        set.real(HostParameters.A1_PRODUCTION),
        mechanism == Mechanism.CROSS_REGULATION ? set.real(HostParameters.CROSS_REGULATION) : 0);
  }

  /** A1's gain for each one of the day's count, before regulation. */
  public double gain() {
    return production / antigen.perUnit;
  }

  public A1Response unprotected() {
    return new A1Response(antigen.unprotected(), decay, production, regulation);
  }
}
