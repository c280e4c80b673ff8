package org.schistosweep.community;

import static org.schistosweep.community.CommunityParameters.IMPORTED_SHARE;
import static org.schistosweep.community.CommunityParameters.REFERENCE_VILLAGES;

import java.util.ArrayList;
import java.util.List;
import org.schistosweep.community.internal.VillageBiology;
import org.schistosweep.community.internal.fast.VillageTables;
import org.schistosweep.community.internal.reference.ReferenceVillagers;
import org.schistosweep.model.Values;

/** One replicate's village at the end of day 0, from which all of its programmes start. */
final class YearZero {
  private final Village.Kind kind;
  private final long replicateSeed;
  private final Village village;
  private final double reservoirCap;

  /** The mean X of this village, and of as many other reference villages as were needed. */
  private final List<Double> outputs = new ArrayList<>();

  YearZero(Village.Kind kind, long replicateSeed) {
    this.kind = kind;
    this.replicateSeed = replicateSeed;
    village = Village.atYearZero(kind, replicateSeed, 0);
    reservoirCap = Workload.of(kind.spec()).reservoirCap();
    outputs.add(village.outputAtYearZero());
  }

  /** Builds the tables of a set's village, for the engine that the settings name. */
  static Village.Kind kind(Values set, Values settings) {
    VillageSpec spec = VillageSpec.of(set);
    VillageBiology biology = spec.biology();
    Demography demography = new Demography(spec.deathRates(), biology.longestLife());
    return new Village.Kind(
        spec,
        demography,
        isFast(settings)
            ? new VillageTables(biology, demography::successor, true)::found
            : founders -> new ReferenceVillagers(biology, founders));
  }

  static boolean isFast(Values settings) {
    return settings.choice(CommunityParameters.ENGINE).equals("fast");
  }

  /**
   * How many villages must be simulated for X0, which plays no part if all infection is imported.
   */
  static int referenceVillages(Values set) {
    return set.real(IMPORTED_SHARE) == 1 ? 1 : set.whole(REFERENCE_VILLAGES);
  }

  /**
   * Starts a set's programme.
   *
   * @param isLast whether no other will follow, so that this one need not work on a copy
   */
  Projection start(Values set, Monitoring monitoring, boolean isLast) {
    return new Projection(
        isLast ? village : village.copyAtYearZero(),
        new Reservoir(set, balance(referenceVillages(set)), reservoirCap),
        ControlPlan.of(set),
        monitoring,
        new VillageSurvey(kind.spec(), monitoring, replicateSeed));
  }

  /** X0. */
  private double balance(int villages) {
    double sum = 0;
    for (int number = 0; number < villages; number++) {
      if (number == outputs.size()) {
        outputs.add(Village.atYearZero(kind, replicateSeed, number).outputAtYearZero());
      }
      sum += outputs.get(number);
    }
    return sum / villages;
  }
}
