package org.schistosweep.transmission;

import static org.schistosweep.transmission.TransmissionParameters.AGE_GROUPS;
import static org.schistosweep.transmission.TransmissionParameters.MAX_ROUNDS;
import static org.schistosweep.transmission.TransmissionParameters.R0;
import static org.schistosweep.transmission.TransmissionParameters.RESERVOIR_DECAY;
import static org.schistosweep.transmission.TransmissionParameters.ROUNDS;
import static org.schistosweep.transmission.TransmissionParameters.ROWS_PER_YEAR;
import static org.schistosweep.transmission.TransmissionParameters.STEPS_PER_YEAR;
import static org.schistosweep.transmission.TransmissionParameters.TREATMENT_INTERVAL;
import static org.schistosweep.transmission.TransmissionParameters.WORM_LIFESPAN;
import static org.schistosweep.transmission.TransmissionParameters.YEARS;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.schistosweep.internal.ages.Bands;
import org.schistosweep.internal.ages.Spacing;
import org.schistosweep.model.Column;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Simulator;
import org.schistosweep.model.Table;
import org.schistosweep.model.Values;

/**
 * Age-structured transmission under mass treatment. Sets and settings hold {@link
 * TransmissionParameters}.
 */
public final class TransmissionModel implements Model {
  private static final long serialVersionUID = 1L;

  private static final List<Table> TABLES =
      List.of(TransmissionTables.OUTCOMES, TransmissionTables.BY_YEAR, TransmissionTables.BY_AGE);

  private static final int OUTCOMES = TABLES.indexOf(TransmissionTables.OUTCOMES);
  private static final int BY_YEAR = TABLES.indexOf(TransmissionTables.BY_YEAR);
  private static final int BY_AGE = TABLES.indexOf(TransmissionTables.BY_AGE);

  /** Years by which a round can be early and still count as falling at an output time. */
  private static final double SAME_TIME = 1e-12;

  /** The model has no state. */
  public TransmissionModel() {}

  @Override
  public String name() {
    return "transmission";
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
    return TransmissionParameters.ALL;
  }

  @Override
  public List<Parameter> sharedParameters() {
    return TransmissionParameters.SHARED;
  }

  @Override
  public List<Parameter> settings() {
    return TransmissionParameters.SETTINGS;
  }

  @Override
  public Values complete(Values given) {
    Values set = Defaults.fill(given);
    return set.has(R0) ? set : set.with(R0, Community.of(set).r0());
  }

  @Override
  public void check(Values given, Values settings) {
    settings.list(AGE_GROUPS).forEach(ages -> Bands.requireWidth(AGE_GROUPS, ages));
    Values set = Defaults.fill(given);
    // Only an observation needs the community solved, to see that some R0 fits it.
    Programme.of(set, set.has(R0) ? new Hosts(set) : Community.of(set).hosts());
  }

  @Override
  public Optional<String> caution(Values set, Values settings) {
    double interval = set.real(TREATMENT_INTERVAL);
    return Spacing.cutShort(
            interval,
            set.whole(ROUNDS),
            settings.whole(YEARS),
            settings.whole(ROWS_PER_YEAR),
            (round, meant) -> meant.years(round) - round * interval > SAME_TIME)
        .map(Spacing::warning);
  }

  @Override
  public List<Table> tables() {
    return TABLES;
  }

  @Override
  public Simulator simulator(List<Values> sets, Values settings) {
    List<Values> held = List.copyOf(sets);
    held.forEach(set -> check(set, settings));
    return (seed, sink) -> {
      for (int next = 0; next < held.size(); next++) {
        int set = next;
        TransmissionTables results = new TransmissionTables(held.get(set), settings);
        sink.accept(OUTCOMES, set, results.outcomes());
        results.series(row -> sink.accept(BY_YEAR, set, row), row -> sink.accept(BY_AGE, set, row));
      }
    };
  }

  @Override
  public double cost(List<Values> sets, Values settings) {
    double rows =
        settings.whole(YEARS) * settings.whole(ROWS_PER_YEAR) * settings.list(AGE_GROUPS).size();
    double total = 0;
    for (Values given : sets) {
      Values set = Defaults.fill(given);
      double r0 = set.has(R0) ? set.real(R0) : 0;
      double steps =
          settings.whole(STEPS_PER_YEAR)
              * Step.refinement(r0, 1 / set.real(WORM_LIFESPAN), set.real(RESERVOIR_DECAY));
      int rounds = set.whole(ROUNDS) + Math.max(set.whole(ROUNDS), settings.whole(MAX_ROUNDS));
      // Settling the fates of a search takes about a century in all.
      double years = settings.whole(YEARS) + rounds * set.real(TREATMENT_INTERVAL) + 100;
      total += 1000 + rows + 0.3 * steps * steps * years;
    }
    return total;
  }

  @Override
  public List<Column> detailColumns() {
    return TransmissionTables.DETAIL;
  }

  @Override
  public void detail(Values set, Values settings, long replicateSeed, Consumer<double[]> rows) {
    check(set, settings);
    new TransmissionTables(set, settings).detail(rows);
  }
}
