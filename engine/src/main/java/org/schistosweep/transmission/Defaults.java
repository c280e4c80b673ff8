package org.schistosweep.transmission;

import static org.schistosweep.transmission.TransmissionParameters.AGGREGATION;
import static org.schistosweep.transmission.TransmissionParameters.CONTACT_BANDS;
import static org.schistosweep.transmission.TransmissionParameters.CONTACT_RATES;
import static org.schistosweep.transmission.TransmissionParameters.DENSITY_DEPENDENCE;
import static org.schistosweep.transmission.TransmissionParameters.EGGS_PER_PAIR;
import static org.schistosweep.transmission.TransmissionParameters.OBSERVED_AGES;
import static org.schistosweep.transmission.TransmissionParameters.OBSERVED_EGGS;
import static org.schistosweep.transmission.TransmissionParameters.OBSERVED_PREVALENCE;
import static org.schistosweep.transmission.TransmissionParameters.R0;
import static org.schistosweep.transmission.TransmissionParameters.SETTING;
import static org.schistosweep.transmission.TransmissionParameters.TREATMENT_EFFICACY;
import static org.schistosweep.transmission.TransmissionParameters.WORM_LIFESPAN;

import java.util.List;
import org.schistosweep.internal.ages.AgeParameters;
import org.schistosweep.model.InvalidValueException;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;

/** Fills in what a set leaves unset, apart from an r0 that follows from an observation. */
final class Defaults {
  private static final double USUAL_R0 = 1.9;

  private Values set;

  private Defaults(Values set) {
    this.set = set;
  }

  /**
   * The set with its defaults.
   *
   * @throws InvalidValueException if it gives one thing in two ways
   */
  static Values fill(Values given) {
    Defaults defaults = new Defaults(given);
    defaults.fillFrom(Setting.named(given.choice(SETTING)), AgeParameters.endOfDefaultBands(given));
    defaults.fillIntensity(AgeParameters.oldest(given));
    return AgeParameters.withCoverage(defaults.set);
  }

  private void fillFrom(Setting setting, double end) {
    Setting.Species species = setting.species();
    fill(AGGREGATION, species.aggregation());
    fill(DENSITY_DEPENDENCE, species.densityDependence());
    fill(EGGS_PER_PAIR, species.eggsPerPair());
    fill(WORM_LIFESPAN, species.wormLifespan());
    fill(TREATMENT_EFFICACY, species.efficacy());
    fill(CONTACT_BANDS, setting.contactBands(end));
    fill(CONTACT_RATES, setting.contactRates());
  }

  private void fillIntensity(double oldest) {
    AgeParameters.refuseBoth(set, OBSERVED_EGGS, R0);
    AgeParameters.refuseBoth(set, OBSERVED_PREVALENCE, R0);
    AgeParameters.refuseBoth(set, OBSERVED_PREVALENCE, OBSERVED_EGGS);
    if (set.has(OBSERVED_EGGS) || set.has(OBSERVED_PREVALENCE)) {
      fill(OBSERVED_AGES, List.of(0.0, oldest));
    } else if (set.has(OBSERVED_AGES)) {
      throw new InvalidValueException(
          OBSERVED_AGES.name(),
          "observed_ages has no observation; give observed_eggs or observed_prevalence too");
    } else {
      fill(R0, USUAL_R0);
    }
  }

  private void fill(Parameter parameter, Object value) {
    set = AgeParameters.filled(set, parameter, value);
  }
}
