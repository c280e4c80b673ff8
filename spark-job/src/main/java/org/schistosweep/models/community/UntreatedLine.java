package org.schistosweep.models.community;

import static org.schistosweep.community.CommunityParameters.ENGINE;
import static org.schistosweep.community.CommunityParameters.ROUNDS;
import static org.schistosweep.community.CommunityParameters.TRANSMISSION_CUT;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.schistosweep.model.Table;
import org.schistosweep.model.Values;
import org.schistosweep.models.community.Outlook.InSetting;
import org.schistosweep.report.Results;
import org.schistosweep.report.Row;
import org.schistosweep.report.Words;
import org.schistosweep.sweep.Sweep;

/** A setting's means without treatment: the sweep's own if it has them, or else simulated now. */
final class UntreatedLine {
  /** The model's cost that one page may spend on these lines, in microseconds. */
  private static final double BUDGET = 6e6;

  private static final int MOST_VILLAGES = 200;

  /** With fewer villages than this, the line would mislead, and there is none. */
  private static final int LEAST_VILLAGES = 10;

  private final Map<String, SortedMap<Double, DoubleSummaryStatistics>> values = new HashMap<>();
  private String label = SetLabels.UNTREATED;

  private UntreatedLine() {}

  /**
   * The line of one of so many settings.
   *
   * @param projections by pool and measure
   */
  static UntreatedLine of(
      Results results, InSetting setting, int settings, Map<List<Object>, List<Row>> projections) {
    UntreatedLine line = new UntreatedLine();
    Optional<Outlook> swept = setting.outlooks().stream().filter(Outlook::isUntreated).findFirst();
    if (swept.isEmpty()) {
      line.simulate(results.sweep(), setting.outlooks().get(0).pool(), BUDGET / settings);
      return line;
    }
    for (Fans.Panel panel : Fans.PANELS) {
      projections
          .getOrDefault(List.of(swept.get().pool(), panel.column()), List.of())
          .forEach(row -> line.add(panel.column(), row.real("year"), row.real("mean")));
    }
    return line;
  }

  /** Runs a pool's first villages again, spread evenly over its draws, with nothing done. */
  private void simulate(Sweep sweep, int pool, double budget) {
    int pools = Pools.count(sweep.design());
    int draws = sweep.design().size() / pools;
    long stored = (long) draws * sweep.replicates();
    Values settings = sweep.settings().with(ENGINE, "fast");
    double cost = sweep.model().cost(List.of(untreated(sweep, pool)), settings);
    int villages = (int) Math.min((double) Math.min(MOST_VILLAGES, stored), budget / cost);
    if (villages < Math.min(LEAST_VILLAGES, stored)) {
      return;
    }
    label += " (%s, run for this figure)".formatted(Words.count(villages, "village"));
    for (int village = 0; village < villages; village++) {
      int draw = villages < draws ? village * draws / villages : village % draws;
      int setId = draw * pools + pool;
      sweep
          .model()
          .simulator(List.of(untreated(sweep, setId)), settings)
          .run(
              sweep.seed(setId, village / draws),
              (index, set, row) -> add(sweep.model().tables().get(index), row));
    }
  }

  private static Values untreated(Sweep sweep, int setId) {
    return sweep.design().set(setId).with(ROUNDS, 0).with(TRANSMISSION_CUT, 0);
  }

  private void add(Table table, double[] row) {
    if (table.name().equals("by_year")) {
      for (Fans.Panel panel : Fans.PANELS) {
        add(panel.column(), row[table.indexOf("year")], row[table.indexOf(panel.column())]);
      }
    }
  }

  private void add(String measure, double year, double value) {
    if (!Double.isNaN(value)) {
      values
          .computeIfAbsent(measure, key -> new TreeMap<>())
          .computeIfAbsent(year, key -> new DoubleSummaryStatistics())
          .accept(value);
    }
  }

  String label() {
    return label;
  }

  /** A measure's mean by year. */
  SortedMap<Double, Double> means(String measure) {
    SortedMap<Double, Double> means = new TreeMap<>();
    values
        .getOrDefault(measure, new TreeMap<>())
        .forEach((year, all) -> means.put(year, all.getAverage()));
    return means;
  }
}
