package org.schistosweep.transmission;

import static org.schistosweep.transmission.TransmissionParameters.COVERAGE;
import static org.schistosweep.transmission.TransmissionParameters.ROUNDS;
import static org.schistosweep.transmission.TransmissionParameters.TREATMENT_BANDS;
import static org.schistosweep.transmission.TransmissionParameters.TREATMENT_EFFICACY;
import static org.schistosweep.transmission.TransmissionParameters.TREATMENT_INTERVAL;

import org.schistosweep.internal.ages.Bands;
import org.schistosweep.model.Values;

/** Rounds of mass treatment, of which the first is at year 0. */
record Programme(Bands coverage, double efficacy, double interval, int rounds) {
  /** Reads a set that has its defaults. */
  static Programme of(Values set, Hosts hosts) {
    return new Programme(
        Bands.of(set, TREATMENT_BANDS, COVERAGE, hosts.oldest()),
        set.real(TREATMENT_EFFICACY),
        set.real(TREATMENT_INTERVAL),
        set.whole(ROUNDS));
  }
}
