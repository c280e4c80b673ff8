package org.schistosweep.community;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schistosweep.community.internal.VillageKind;
import org.schistosweep.model.Simulator;
import org.schistosweep.model.Values;

/** Simulates sets in order. Neighbours that have the same village share its years before day 0. */
final class CommunitySimulator implements Simulator {
  private final List<List<Values>> villages;
  private final List<VillageSpec> specs;
  private final List<ControlPlan> plans;
  private final Values settings;
  private final Monitoring monitoring;
  private @Nullable VillageKind kind;

  CommunitySimulator(List<Values> sets, Values settings, VillageRules rules) {
    this.settings = settings;
    monitoring = Monitoring.of(settings, rules);
    villages = byVillage(List.copyOf(sets));
    specs = villages.stream().map(same -> VillageSpec.of(same.get(0))).toList();
    plans = sets.stream().map(set -> ControlPlan.of(set, monitoring)).toList();
  }

  /** The runs of neighbours that have the same village. */
  static List<List<Values>> byVillage(List<Values> sets) {
    List<List<Values>> runs = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= sets.size(); end++) {
      if (end == sets.size() || !VillageSpec.agree(sets.get(start), sets.get(end))) {
        runs.add(sets.subList(start, end));
        start = end;
      }
    }
    return runs;
  }

  @Override
  public void run(long replicateSeed, Sink sink) {
    int position = 0;
    for (int village = 0; village < villages.size(); village++) {
      List<Values> sets = villages.get(village);
      VillageSpec spec = specs.get(village);
      // Several villages' tables are not kept, so that memory is one village's.
      if (kind == null || villages.size() > 1) {
        kind = VillageEngines.kind(spec, settings);
      }
      YearZero yearZero = new YearZero(spec, kind, settings, replicateSeed);
      for (int i = 0; i < sets.size(); i++) {
        int set = position++;
        yearZero
            .start(sets.get(i), plans.get(set), monitoring, i == sets.size() - 1)
            .runTo(
                monitoring.lastDay(), now -> CommunityTables.send(now, spec.oldest(), set, sink));
      }
    }
  }
}
