package org.schistosweep.community;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schistosweep.model.Simulator;
import org.schistosweep.model.Values;

/** Simulates sets in order. Neighbours that have the same village share its years before day 0. */
final class CommunitySimulator implements Simulator {
  private static final int OUTCOMES = CommunityTables.ALL.indexOf(CommunityTables.OUTCOMES);
  private static final int BY_YEAR = CommunityTables.ALL.indexOf(CommunityTables.BY_YEAR);
  private static final int BY_AGE = CommunityTables.ALL.indexOf(CommunityTables.BY_AGE);

  private final List<List<Values>> villages;
  private final Values settings;
  private final Monitoring monitoring;
  private Village.@Nullable Kind kind;

  CommunitySimulator(List<Values> sets, Values settings) {
    villages = byVillage(List.copyOf(sets));
    this.settings = settings;
    monitoring = Monitoring.of(settings);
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
    for (List<Values> sets : villages) {
      // Several villages' tables are not kept, so that memory is one village's.
      if (kind == null || villages.size() > 1) {
        kind = YearZero.kind(sets.get(0), settings);
      }
      YearZero yearZero = new YearZero(kind, replicateSeed);
      for (int i = 0; i < sets.size(); i++) {
        Projection projection = yearZero.start(sets.get(i), monitoring, i == sets.size() - 1);
        record(projection, kind.spec().oldest(), position++, sink);
      }
    }
  }

  private void record(Projection projection, double oldest, int set, Sink sink) {
    projection.run(
        now -> {
          sink.accept(BY_YEAR, set, CommunityTables.byYear(now));
          for (Monitoring.Ages group : monitoring.groups()) {
            if (group.from() < oldest) {
              sink.accept(BY_AGE, set, CommunityTables.byAge(now, group, oldest));
            }
          }
        });
    sink.accept(OUTCOMES, set, CommunityTables.outcomes(projection));
  }
}
