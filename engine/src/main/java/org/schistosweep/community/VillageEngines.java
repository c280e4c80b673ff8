package org.schistosweep.community;

import java.util.List;
import java.util.function.Function;
import org.schistosweep.community.internal.Demography;
import org.schistosweep.community.internal.Resident;
import org.schistosweep.community.internal.VillageBiology;
import org.schistosweep.community.internal.VillageKind;
import org.schistosweep.community.internal.Villagers;
import org.schistosweep.community.internal.fast.VillageTables;
import org.schistosweep.community.internal.reference.ReferenceVillagers;
import org.schistosweep.community.internal.stepped.SteppedVillagers;
import org.schistosweep.internal.crowd.Lanes;
import org.schistosweep.model.Values;

/** The one place that knows the engines by name. */
final class VillageEngines {
  private VillageEngines() {}

  /** Builds the tables of a village, for the engine that the settings name. */
  static VillageKind kind(VillageSpec spec, Values settings) {
    VillageBiology biology = spec.biology();
    Demography demography = new Demography(spec.deathRates(), biology.longestLife());
    String name = settings.choice(CommunityParameters.ENGINE);
    Function<List<Resident>, Villagers> engine =
        switch (name) {
          case "fast" -> new VillageTables(biology, demography::successor, true)::found;
          case "stepped" -> SteppedVillagers.founder(biology, Lanes.best());
          case "reference" -> founders -> new ReferenceVillagers(biology, founders);
          default -> throw new IllegalArgumentException("a village has no engine " + name);
        };
    return new VillageKind(spec.people(), biology, demography, engine);
  }

  /** Whether the engine's time or memory grows with the number of worms. */
  static boolean followsEachWorm(Values settings) {
    return !settings.choice(CommunityParameters.ENGINE).equals("stepped");
  }

  /**
   * The rough cost in microseconds of a village's worms and antibodies.
   *
   * @param villages how many are lived to day 0
   * @param years of each programme
   */
  static double microseconds(
      VillageSpec spec, Values settings, int villages, int programmes, int years) {
    Workload load = Workload.of(spec);
    double before = villages * load.meanAge();
    double after = (double) programmes * years;
    return switch (settings.choice(CommunityParameters.ENGINE)) {
      case "fast" -> {
        // A year of the village: drawing its cercariae, which programmes share, and living it.
        double drawing = 0.015 * load.cercariae() + 0.05 * load.people();
        double living = 0.015 * load.cercariae() + 0.5 * load.people();
        yield 1000 + before * (drawing + living) + years * drawing + after * (living + 20);
      }
      case "stepped" ->
          load.people() * SteppedVillagers.microseconds(spec.biology(), before, after);
      default -> 25 * load.people() * (before + after);
    };
  }
}
