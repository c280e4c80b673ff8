package org.schistosweep.senescence;

import static org.schistosweep.senescence.SenescenceParameters.FINAL_AGE;
import static org.schistosweep.senescence.SenescenceParameters.FIRST_EXPOSURE_AGE;
import static org.schistosweep.senescence.SenescenceParameters.MONTHS_PER_ROW;
import static org.schistosweep.senescence.SenescenceParameters.TREATMENT_AGES;
import static org.schistosweep.senescence.SenescenceParameters.WORM_AGE_CLASSES;

import java.util.List;
import java.util.function.Consumer;
import org.schistosweep.model.Column;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Simulator;
import org.schistosweep.model.Table;
import org.schistosweep.model.Values;

/**
 * Ageing worms and concomitant immunity in one cohort. Sets and settings hold {@link
 * SenescenceParameters}.
 */
public final class SenescenceModel implements Model {
  private static final long serialVersionUID = 1L;

  /** The model has no state. */
  public SenescenceModel() {}

  @Override
  public String name() {
    return "senescence";
  }

  @Override
  public int streamVersion() {
    return 1;
  }

  @Override
  public boolean isRandom() {
    return false;
  }

  @Override
  public List<Parameter> parameters() {
    return SenescenceParameters.ALL;
  }

  @Override
  public List<Parameter> sharedParameters() {
    return SenescenceParameters.SCHEDULE;
  }

  @Override
  public List<Parameter> settings() {
    return SenescenceParameters.SETTINGS;
  }

  @Override
  public Values complete(Values set) {
    Schedule schedule = new Schedule(set);
    Values full = set.with(TREATMENT_AGES, schedule.treatmentAges());
    return set.has(WORM_AGE_CLASSES) ? full : full.with(WORM_AGE_CLASSES, schedule.lastMonth());
  }

  @Override
  public void check(Values set, Values settings) {
    Schedule unused = new Schedule(set);
  }

  @Override
  public List<Table> tables() {
    return List.of(SenescenceTables.OUTCOMES, SenescenceTables.BY_AGE);
  }

  @Override
  public Simulator simulator(List<Values> sets, Values settings) {
    List<Values> held = List.copyOf(sets);
    held.forEach(set -> check(set, settings));
    return (seed, sink) -> {
      for (int next = 0; next < held.size(); next++) {
        int set = next;
        SenescenceTables results = new SenescenceTables(held.get(set));
        sink.accept(0, set, results.outcomes(settings));
        results.byAge(settings.whole(MONTHS_PER_ROW), row -> sink.accept(1, set, row));
      }
    };
  }

  @Override
  public double cost(List<Values> sets, Values settings) {
    double total = 0;
    for (Values set : sets) {
      double months = Schedule.MONTHS_A_YEAR * (set.real(FINAL_AGE) - set.real(FIRST_EXPOSURE_AGE));
      total +=
          0.002 * months * months + 0.3 * months + 0.3 * months / settings.whole(MONTHS_PER_ROW);
    }
    return total;
  }

  @Override
  public List<Column> detailColumns() {
    return SenescenceTables.BY_AGE.columns();
  }

  @Override
  public void detail(Values set, Values settings, long replicateSeed, Consumer<double[]> rows) {
    new SenescenceTables(set).byAge(1, rows);
  }
}
