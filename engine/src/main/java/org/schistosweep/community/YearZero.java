package org.schistosweep.community;

import static org.schistosweep.community.CommunityParameters.IMPORTED_SHARE;
import static org.schistosweep.community.CommunityParameters.REFERENCE_VILLAGES;
import static org.schistosweep.community.CommunityParameters.RESERVOIR_DECAY;
import static org.schistosweep.community.CommunityParameters.SNAIL_SATURATION;

import java.util.ArrayList;
import java.util.List;
import org.schistosweep.community.internal.Places;
import org.schistosweep.community.internal.Reservoir;
import org.schistosweep.community.internal.Village;
import org.schistosweep.community.internal.VillageKind;
import org.schistosweep.internal.host.Days;
import org.schistosweep.model.Values;

/** One replicate's village at the end of day 0, from which all of its programmes start. */
final class YearZero {
  private final VillageKind kind;
  private final long replicateSeed;
  private final Places places;
  private final double reservoirCap;

  /** The mean X of this village, and of as many other reference villages as were needed. */
  private final List<Double> outputs = new ArrayList<>();

  YearZero(VillageSpec spec, VillageKind kind, Values settings, long replicateSeed) {
    this.kind = kind;
    this.replicateSeed = replicateSeed;
    places = Places.atYearZero(kind, replicateSeed, 0, 0);
    reservoirCap = Workload.of(spec).reservoirCap(VillageEngines.followsEachWorm(settings));
    outputs.add(places.outputAtYearZero());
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
  Projection start(Values set, ControlPlan plan, Monitoring monitoring, boolean isLast) {
    Reservoir water =
        Reservoir.atYearZero(
            set.real(IMPORTED_SHARE),
            set.real(SNAIL_SATURATION),
            set.real(RESERVOIR_DECAY),
            balance(referenceVillages(set)),
            reservoirCap);
    Places people = isLast ? places : places.copy();
    return new Projection(
        Village.begin(people, water, plan.strategy(), plan.treatment(), monitoring.surveyDays()),
        monitoring);
  }

  /** X0. */
  private double balance(int villages) {
    double sum = 0;
    for (int number = 0; number < villages; number++) {
      if (number == outputs.size()) {
        outputs.add(Places.atYearZero(kind, replicateSeed, number, Days.NEVER).outputAtYearZero());
      }
      sum += outputs.get(number);
    }
    return sum / villages;
  }
}
