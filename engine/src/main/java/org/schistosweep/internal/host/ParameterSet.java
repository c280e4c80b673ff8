package org.schistosweep.internal.host;

import org.schistosweep.model.Values;

/** A set's values, typed, and grouped by the stage of the model that they act on. */
public record ParameterSet(
    Exposure exposure,
    A1Response a1,
    A2Response a2,
    Target target,
    double protection,
    UrineTest urineTest) {

  /** An antibody that has ever been stimulated is recorded as at least this. */
  public static final double ANTIBODY_FLOOR = 1e-290;

  /**
   * A level too low to matter beside the floor. It keeps a decaying antibody off slow subnormals.
   */
  public static final double TRACE = 1e-306;

  public static double recorded(double level, boolean everStimulated) {
    return everStimulated ? Math.max(level, ANTIBODY_FLOOR) : 0;
  }

  public static ParameterSet of(Values set) {
    Mechanism mechanism = HostParameters.constant(set, HostParameters.MECHANISM, Mechanism.class);
    return new ParameterSet(
        Exposure.of(set),
        A1Response.of(set, mechanism),
        A2Response.of(set, mechanism),
        HostParameters.constant(set, HostParameters.A2_TARGET, Target.class),
        set.real(HostParameters.PROTECTION),
        UrineTest.of(set));
  }
}
