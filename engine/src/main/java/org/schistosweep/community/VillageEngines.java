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
          case "reference" -> founders -> new ReferenceVillagers(biology, founders);
          default -> throw new IllegalArgumentException("a village has no engine " + name);
        };
    return new VillageKind(spec.people(), biology, demography, engine);
  }

  static boolean isFast(Values settings) {
    return settings.choice(CommunityParameters.ENGINE).equals("fast");
  }
}
