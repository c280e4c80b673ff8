package org.schistosweep.fit;

import static org.schistosweep.config.FitConfig.MAX_SIMULATIONS;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.schistosweep.internal.fit.Adequacy;
import org.schistosweep.internal.fit.Generation;
import org.schistosweep.internal.fit.Learning;
import org.schistosweep.internal.fit.Marginal;
import org.schistosweep.internal.fit.Posterior;
import org.schistosweep.internal.fit.StructureProbability;
import org.schistosweep.internal.observed.Statistic;
import org.schistosweep.internal.sampling.ScaledRange;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.StoredTable;

/** The tables of a finished fit, as docs/fit.md lists them. */
record FitTables(
    FitProblem problem,
    Posterior posterior,
    List<StructureProbability> probabilities,
    Adequacy adequacy,
    List<Generation> generations) {
  private static final int DENSITY_POINTS = 201;

  SortedMap<String, StoredTable> storeIn(Folder folder) throws IOException {
    Posterior before = Posterior.before(problem.prior());
    SortedMap<String, TableRows> tables = new TreeMap<>();
    tables.put("posterior", draws());
    tables.put("posterior_summary", estimates(before));
    tables.put("densities", densities(before));
    tables.put("structure_probabilities", structures());
    tables.put("generations", course());
    tables.put("predictive", predictive());
    tables.put("fit_summary", summary());
    SortedMap<String, StoredTable> stored = new TreeMap<>();
    for (var table : tables.entrySet()) {
      stored.put(table.getKey(), table.getValue().storeIn(folder, table.getKey()));
    }
    return stored;
  }

  private TableRows draws() {
    Model model = problem.config().model();
    TableRows table = new TableRows();
    for (int draw = 0; draw < posterior.size(); draw++) {
      table.row().whole("draw", draw).real("weight", posterior.weight(draw));
      addStructure(table, posterior.structure(draw));
      Values set = posterior.set(draw);
      for (Parameter parameter : model.parameters()) {
        table.value(parameter, model.uses(set, parameter) ? set.get(parameter) : null);
      }
    }
    return table;
  }

  private void addStructure(TableRows table, int structure) {
    table.whole("structure_id", structure);
    Values set = problem.prior().structures().get(structure);
    problem.config().model().structure().forEach(choice -> table.value(choice, set.get(choice)));
  }

  /** A parameter that no drawn structure uses has a row of nulls. */
  private TableRows estimates(Posterior before) {
    TableRows table = new TableRows();
    List<ScaledRange> priors = problem.prior().parameters();
    for (int j = 0; j < priors.size(); j++) {
      ScaledRange prior = priors.get(j);
      Optional<Marginal> values = posterior.values(j);
      Marginal priorPlaces = before.places(j).orElseThrow();
      Optional<Learning> learning =
          posterior.places(j).flatMap(own -> Learning.of(priorPlaces, own));
      table
          .row()
          .text("parameter", prior.parameter().name())
          .real("mean", values.map(Marginal::mean).orElse(Double.NaN))
          .real("sd", values.map(Marginal::deviation).orElse(Double.NaN));
      addQuantiles(table, share -> values.map(own -> own.quantile(share)).orElse(Double.NaN));
      table
          .real("sd_ratio", learning.map(Learning::deviationRatio).orElse(Double.NaN))
          .flag("informed", learning.map(Learning::informed).orElse(false))
          .text("at_bound", learning.flatMap(Learning::bound).orElse(null))
          .real("prior_from", prior.from())
          .real("prior_to", prior.to())
          .text("prior_scale", prior.logarithmic() ? "log" : "linear")
          .flag("moved", learning.map(Learning::moved).orElse(false));
    }
    return table;
  }

  private static void addQuantiles(TableRows table, DoubleUnaryOperator quantile) {
    for (String digits : List.of("025", "05", "25", "50", "75", "95", "975")) {
      table.real("q" + digits, quantile.applyAsDouble(Double.parseDouble("0." + digits)));
    }
  }

  private TableRows densities(Posterior before) {
    TableRows table = new TableRows();
    List<ScaledRange> priors = problem.prior().parameters();
    for (int j = 0; j < priors.size(); j++) {
      double[] earlier = before.places(j).orElseThrow().density(DENSITY_POINTS);
      double[] later = posterior.places(j).map(own -> own.density(DENSITY_POINTS)).orElse(null);
      for (int at = 0; at < DENSITY_POINTS; at++) {
        table
            .row()
            .text("parameter", priors.get(j).parameter().name())
            .real("value", priors.get(j).point(at / (DENSITY_POINTS - 1.0)))
            .real("prior", earlier[at])
            .real("posterior", later == null ? Double.NaN : later[at]);
      }
    }
    return table;
  }

  private TableRows structures() {
    TableRows table = new TableRows();
    for (int structure = 0; structure < problem.prior().structures().size(); structure++) {
      addStructure(table.row(), structure);
      StructureProbability probability = probabilities.get(structure);
      table
          .real("probability", probability.value())
          .real("probability_se", probability.error())
          .real("unadjusted_probability", probability.unadjusted())
          .flag("adjusted", probability.adjusted());
    }
    return table;
  }

  private TableRows course() {
    TableRows table = new TableRows();
    for (Generation generation : generations) {
      table
          .row()
          .whole("generation", generation.number())
          .whole("simulations", generation.simulations())
          .real("acceptance_rate", generation.acceptanceRate())
          .real("tolerance", generation.tolerance())
          .real("effective_sample_size", generation.effectiveSize())
          .flag("adjusted", generation.learnt())
          .real("change", generation.change());
    }
    return table;
  }

  private TableRows predictive() {
    TableRows table = new TableRows();
    List<Statistic> statistics = problem.survey().statistics();
    double[] observed = problem.survey().observed();
    for (int j = 0; j < observed.length; j++) {
      Statistic statistic = statistics.get(j);
      Marginal predicted = adequacy.predicted(j);
      table
          .row()
          .text("statistic", statistic.key())
          .text("measure", statistic.measure().key())
          .whole("age_from", statistic.ageFrom())
          .whole("age_to", statistic.ageTo())
          .whole("week", statistic.week())
          .whole("people", statistic.people())
          .real("observed", observed[j]);
      addQuantiles(table, share -> statistic.measure().shown(predicted.quantile(share)));
      table
          .real("tail_probability", adequacy.tailProbability(j))
          .real("z", adequacy.standardGap(j));
    }
    return table;
  }

  private TableRows summary() {
    Generation last = generations.get(generations.size() - 1);
    return new TableRows()
        .row()
        .text("survey", problem.name())
        .whole("people", problem.survey().ages().length)
        .flag("adequate", adequacy.isAdequate())
        .real("p_value", adequacy.pValue())
        .real("effective_sample_size", posterior.effectiveSize())
        .text("stopped", last.settled() ? "settled" : "max_simulations")
        .flag("adjusted", last.learnt())
        .whole("generations", generations.size())
        .whole("simulations", problem.simulations(generations.size()))
        .whole("max_simulations", problem.config().settings().whole(MAX_SIMULATIONS))
        .text("reading", String.join("\n", problem.account()));
  }
}
