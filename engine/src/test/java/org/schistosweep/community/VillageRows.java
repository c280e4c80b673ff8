package org.schistosweep.community;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.schistosweep.community.internal.VillageKind;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Model;
import org.schistosweep.model.NamedRows;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Seeds;
import org.schistosweep.model.Simulator;
import org.schistosweep.model.Table;
import org.schistosweep.model.Values;

/** Runs villages for the tests. */
final class VillageRows {
  static final Model MODEL = new CommunityModel();

  private VillageRows() {}

  /** A copy with changes, given as a parameter and its value in turn. */
  static Values with(Values values, Object... changes) {
    Values changed = values;
    for (int i = 0; i < changes.length; i += 2) {
      changed = changed.with((Parameter) changes[i], changes[i + 1]);
    }
    return changed;
  }

  static Values values(Object... changes) {
    return with(Values.DEFAULTS, changes);
  }

  /** Every engine, so that a new one joins the tests by itself. */
  static List<String> engines() {
    return ((Domain.Choice) CommunityParameters.ENGINE.domain()).names();
  }

  /** A village at year 0, to be run by hand. */
  static Projection start(VillageKind kind, Values set, Values settings, long seed) {
    Monitoring monitoring = Monitoring.of(settings, VillageRules.VERSION_2);
    return new YearZero(VillageSpec.of(set), kind, Values.DEFAULTS, seed)
        .start(set, ControlPlan.of(set, monitoring), monitoring, true);
  }

  /** All 64 structures, on top of a set. */
  static List<Values> structures(Values set) {
    List<Values> sets = List.of(set);
    for (Parameter choice : MODEL.structure()) {
      List<String> names = ((Domain.Choice) choice.domain()).names();
      sets = sets.stream().flatMap(s -> names.stream().map(name -> s.with(choice, name))).toList();
    }
    return sets;
  }

  /** Each set's rows in one replicate. */
  static List<NamedRows> run(Simulator simulator, int sets, long seed) {
    List<NamedRows> rows = new ArrayList<>();
    for (int set = 0; set < sets; set++) {
      rows.add(new NamedRows(new HashMap<>()));
    }
    simulator.run(seed, into(rows));
    return rows;
  }

  /** Adds each row to those of its set. */
  static Simulator.Sink into(List<NamedRows> rows) {
    return (index, set, row) -> {
      Table table = MODEL.tables().get(index);
      rows.get(set)
          .byName()
          .computeIfAbsent(table.name(), name -> new ArrayList<>())
          .add(NamedRows.named(table.columns(), row));
    };
  }

  static NamedRows one(Values set, Values settings, long seed) {
    return run(MODEL.simulator(List.of(set), settings), 1, seed).get(0);
  }

  /** A row for each person at each survey. */
  static List<Map<String, Double>> people(Model model, Values set, Values settings, long seed) {
    List<Map<String, Double>> rows = new ArrayList<>();
    model.detail(set, settings, seed, row -> rows.add(NamedRows.named(model.detailColumns(), row)));
    return rows;
  }

  /** Each column of by_year over the replicates, under names such as "mean_eggs 3.0". */
  static Map<String, SummaryStatistics> byYear(
      Values set, Values settings, long sweepSeed, int replicates) {
    Map<String, SummaryStatistics> columns = new HashMap<>();
    Simulator simulator = MODEL.simulator(List.of(set), settings);
    for (int replicate = 0; replicate < replicates; replicate++) {
      for (Map<String, Double> row :
          run(simulator, 1, Seeds.replicate(sweepSeed, replicate)).get(0).rows("by_year")) {
        row.forEach(
            (column, value) -> {
              if (!value.isNaN()) {
                columns
                    .computeIfAbsent(column + " " + row.get("year"), key -> new SummaryStatistics())
                    .addValue(value);
              }
            });
      }
    }
    return columns;
  }

  static SummaryStatistics summary(
      List<Map<String, Double>> rows, Predicate<Map<String, Double>> wanted, String column) {
    SummaryStatistics summary = new SummaryStatistics();
    rows.stream().filter(wanted).forEach(row -> summary.addValue(row.get(column)));
    return summary;
  }

  /** How many standard errors two independent means are apart. */
  static double errorsApart(SummaryStatistics one, SummaryStatistics other) {
    double gap = Math.abs(one.getMean() - other.getMean());
    return gap < 1e-12
        ? 0
        : gap / Math.sqrt(one.getVariance() / one.getN() + other.getVariance() / other.getN());
  }
}
