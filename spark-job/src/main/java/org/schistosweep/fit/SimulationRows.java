package org.schistosweep.fit;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import org.apache.spark.TaskKilledException;
import org.schistosweep.internal.fit.Trial;
import org.schistosweep.internal.observed.ObservedSurvey;
import org.schistosweep.internal.observed.Statistic;
import org.schistosweep.internal.observed.SurveySimulator;
import org.schistosweep.internal.sampling.ScaledRange;
import org.schistosweep.model.Column;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Table;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.PieceWriter;
import org.schistosweep.storage.Stamp;

/**
 * Makes the rows of the table of simulations: a trial, and then its statistics.
 *
 * @param fitted the parameters that have priors
 */
record SimulationRows(Model model, String engine, ObservedSurvey survey, List<Parameter> fitted)
    implements Serializable {
  static final String TABLE = "simulations";

  static SimulationRows of(FitProblem problem) {
    return new SimulationRows(
        problem.config().model(),
        problem.engine(),
        problem.survey(),
        problem.prior().parameters().stream().map(ScaledRange::parameter).toList());
  }

  SurveySimulator simulator() {
    return new SurveySimulator(survey, engine, model.streamVersion());
  }

  Table table() {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("generation", Column.Type.WHOLE, "null in the test of adequacy"));
    columns.add(new Column("structure_id", Column.Type.WHOLE, "as in structure_probabilities"));
    fitted.forEach(each -> columns.add(new Column(each.name(), Column.Type.REAL, each.meaning())));
    for (Statistic statistic : survey.statistics()) {
      columns.add(new Column(statistic.key(), Column.Type.REAL, statistic.measure().words()));
    }
    return new Table(TABLE, columns);
  }

  /** The columns before the statistics. */
  double[] head(Batch batch, Trial trial) {
    return DoubleStream.concat(
            DoubleStream.of(batch.generation(), trial.structure()),
            fitted.stream()
                .mapToDouble(p -> model.uses(trial.set(), p) ? trial.set().real(p) : Double.NaN))
        .toArray();
  }

  /** Simulates a batch and stores it as one file. A second attempt gives the same file. */
  void store(Batch batch, Folder folder, Stamp stamp, BooleanSupplier killed) throws IOException {
    SurveySimulator simulator = simulator();
    PieceWriter writer = new PieceWriter(table(), batch.piece());
    int[] ids = batch.piece().sets().toArray();
    for (int i = 0; i < ids.length; i++) {
      if (killed.getAsBoolean()) {
        throw new TaskKilledException();
      }
      Trial trial = batch.trials().get(i);
      double[] row =
          DoubleStream.concat(
                  Arrays.stream(head(batch, trial)), Arrays.stream(simulator.run(trial)))
              .toArray();
      writer.add(ids[i], batch.piece().firstReplicate(), trial.seed(), row);
    }
    writer.storeIn(folder, stamp);
  }
}
