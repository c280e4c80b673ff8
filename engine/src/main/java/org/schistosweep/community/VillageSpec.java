package org.schistosweep.community;

import static org.schistosweep.community.CommunityParameters.CONTACT_BANDS;
import static org.schistosweep.community.CommunityParameters.CONTACT_RATES;
import static org.schistosweep.community.CommunityParameters.DEATH_BANDS;
import static org.schistosweep.community.CommunityParameters.DEATH_RATES;
import static org.schistosweep.community.CommunityParameters.DENSITY_DEPENDENCE;
import static org.schistosweep.community.CommunityParameters.MATING;
import static org.schistosweep.community.CommunityParameters.PEOPLE;

import java.util.stream.Stream;
import org.schistosweep.community.internal.Laying;
import org.schistosweep.community.internal.VillageBiology;
import org.schistosweep.internal.ages.AgeParameters;
import org.schistosweep.internal.ages.Bands;
import org.schistosweep.internal.host.A2Response;
import org.schistosweep.internal.host.Antigen;
import org.schistosweep.internal.host.ContactByAge;
import org.schistosweep.internal.host.HostParameters;
import org.schistosweep.internal.host.Mechanism;
import org.schistosweep.internal.host.ParameterSet;
import org.schistosweep.model.InvalidValueException;
import org.schistosweep.model.Values;

/**
 * The part of a set that settles the village at year 0, typed.
 *
 * @param oldest the age that nobody reaches
 */
record VillageSpec(int people, VillageBiology biology, Bands deathRates, double oldest) {
  /**
   * Reads a set.
   *
   * @throws InvalidValueException if its bands are wrong
   */
  static VillageSpec of(Values set) {
    double oldest = AgeParameters.oldest(set);
    Bands deathRates = Bands.of(set, DEATH_BANDS, DEATH_RATES, oldest);
    Laying laying =
        new Laying(set.choice(MATING).equals("monogamous"), set.real(DENSITY_DEPENDENCE));
    int longestLife = Math.max(1, Bands.firstDay(oldest) - 1);
    return new VillageSpec(
        set.whole(PEOPLE),
        new VillageBiology(host(set, laying), contact(set, oldest), laying, longestLife),
        deathRates,
        oldest);
  }

  /** Whether two sets have the same village at year 0. */
  static boolean agree(Values one, Values other) {
    return Stream.concat(HostParameters.STRUCTURE.stream(), CommunityParameters.VILLAGE.stream())
        .allMatch(parameter -> one.get(parameter).equals(other.get(parameter)));
  }

  /** Crowding makes a day's eggs no whole number, so A2's onset is then not rounded up to one. */
  private static ParameterSet host(Values set, Laying laying) {
    ParameterSet host = ParameterSet.of(set);
    A2Response a2 = host.a2();
    if (laying.crowding() == 0 || a2.antigen() != Antigen.EGGS) {
      return host;
    }
    double threshold =
        HostParameters.constant(set, HostParameters.MECHANISM, Mechanism.class)
                == Mechanism.THRESHOLD
            ? set.real(HostParameters.THRESHOLD)
            : 0;
    double onset =
        threshold == 0
            ? Double.MIN_NORMAL
            : threshold * a2.antigen().perUnit / set.real(HostParameters.ANTIGEN_ACCUMULATION);
    return new ParameterSet(
        host.exposure(),
        host.a1(),
        new A2Response(a2.antigen(), a2.decay(), a2.production(), onset),
        host.target(),
        host.protection(),
        host.urineTest());
  }

  private static ContactByAge contact(Values set, double oldest) {
    if (set.has(CONTACT_BANDS) != set.has(CONTACT_RATES)) {
      String given = (set.has(CONTACT_BANDS) ? CONTACT_BANDS : CONTACT_RATES).name();
      throw new InvalidValueException(
          given,
          given
              + " is given alone; give both contact_bands and contact_rates, or neither for a rise to contact_plateau_age");
    }
    return set.has(CONTACT_BANDS)
        ? ContactByAge.inBands(Bands.of(set, CONTACT_BANDS, CONTACT_RATES, oldest))
        : ContactByAge.risingTo(set.real(HostParameters.CONTACT_PLATEAU_AGE));
  }
}
