package org.schistosweep.internal.host;

import org.schistosweep.model.Values;

/** All that a person's arrivals and life spans depend on. */
public record Exposure(
    double contactRate,
    double contactShape,
    double contactChangeRate,
    double plateauAge,
    int cercariaePerContact,
    double wormLifespan,
    int wormStages,
    double treatmentEfficacy,
    double postTreatmentTransmission) {

  public static Exposure of(Values set) {
    return new Exposure(
        set.real(HostParameters.CONTACT_RATE),
        set.real(HostParameters.CONTACT_SHAPE),
        set.real(HostParameters.CONTACT_CHANGE_RATE),
        set.real(HostParameters.CONTACT_PLATEAU_AGE),
        set.whole(HostParameters.CERCARIAE_PER_CONTACT),
        set.real(HostParameters.WORM_LIFESPAN),
        set.whole(HostParameters.WORM_STAGES),
        set.real(HostParameters.TREATMENT_EFFICACY),
        set.real(HostParameters.POST_TREATMENT_TRANSMISSION));
  }

  /** A worm leaves its compartment on a given day with probability 1 - exp(-this). */
  public double stageHazard() {
    return wormStages / (wormLifespan * Days.PER_YEAR);
  }
}
