package org.schistosweep.immunity;

import java.util.List;
import org.schistosweep.model.Table;
import org.schistosweep.model.Values;

/** Runs the model as a sweep does. */
final class ReplicateRows {
  static final ImmunityModel MODEL = new ImmunityModel();
  static final Table TABLE = MODEL.tables().get(0);

  private ReplicateRows() {}

  /** One replicate's rows, by set. */
  static double[][] of(List<Values> sets, Values settings, long seed) {
    double[][] rows = new double[sets.size()][];
    MODEL.simulator(sets, settings).run(seed, (table, set, row) -> rows[set] = row.clone());
    return rows;
  }
}
