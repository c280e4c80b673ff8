package org.schistosweep.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.schistosweep.model.Column;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Simulator;
import org.schistosweep.model.Table;
import org.schistosweep.model.Values;

/**
 * A model with the tables and defaults that a folder began with, where those are not today's.
 *
 * @param tables some of the newest model's, with some of their columns
 */
public record FolderModel(Model newest, List<Table> tables, Values defaults) implements Model {
  @Override
  public Values defaults(Values settings) {
    return defaults;
  }

  /** Passes on only what the folder has a place for. */
  @Override
  public Simulator simulator(List<Values> sets, Values settings) {
    List<Table> all = newest.tables();
    List<String> names = tables.stream().map(Table::name).toList();
    int[] places = all.stream().mapToInt(table -> names.indexOf(table.name())).toArray();
    int[][] sources = new int[tables.size()][];
    double[][] rows = new double[tables.size()][];
    for (int table = 0; table < places.length; table++) {
      int place = places[table];
      if (place >= 0) {
        sources[place] =
            tables.get(place).columns().stream()
                .map(Column::name)
                .mapToInt(all.get(table)::indexOf)
                .toArray();
        rows[place] = new double[sources[place].length];
      }
    }
    Simulator whole = newest.simulator(sets, settings);
    return (seed, sink) ->
        whole.run(
            seed,
            (table, set, row) -> {
              int place = places[table];
              if (place >= 0) {
                Arrays.setAll(rows[place], column -> row[sources[place][column]]);
                sink.accept(place, set, rows[place]);
              }
            });
  }

  @Override
  public String name() {
    return newest.name();
  }

  @Override
  public int streamVersion() {
    return newest.streamVersion();
  }

  @Override
  public Optional<Model> atStreamVersion(int version) {
    return newest.atStreamVersion(version);
  }

  @Override
  public boolean isRandom() {
    return newest.isRandom();
  }

  @Override
  public List<Parameter> structure() {
    return newest.structure();
  }

  @Override
  public List<Parameter> parameters() {
    return newest.parameters();
  }

  @Override
  public List<Parameter> sharedParameters() {
    return newest.sharedParameters();
  }

  @Override
  public List<Parameter> settings() {
    return newest.settings();
  }

  @Override
  public List<Parameter> verdictSettings() {
    return newest.verdictSettings();
  }

  @Override
  public Values preferredSettings(List<Parameter> sampled, boolean fromPosterior) {
    return newest.preferredSettings(sampled, fromPosterior);
  }

  @Override
  public boolean uses(Values set, Parameter parameter) {
    return newest.uses(set, parameter);
  }

  @Override
  public Values complete(Values set) {
    return newest.complete(set);
  }

  @Override
  public void check(Values set, Values settings) {
    newest.check(set, settings);
  }

  @Override
  public Optional<String> caution(Values set, Values settings) {
    return newest.caution(set, settings);
  }

  @Override
  public long rowsPerReplicate(Values settings) {
    return newest.rowsPerReplicate(settings);
  }

  @Override
  public double cost(List<Values> sets, Values settings) {
    return newest.cost(sets, settings);
  }

  @Override
  public Optional<String> slowdown() {
    return newest.slowdown();
  }

  @Override
  public List<Column> detailColumns() {
    return newest.detailColumns();
  }

  @Override
  public void detail(Values set, Values settings, long replicateSeed, Consumer<double[]> rows) {
    newest.detail(set, settings, replicateSeed, rows);
  }
}
