package org.schistosweep.immunity;

import java.util.List;
import org.schistosweep.immunity.internal.Visits;
import org.schistosweep.immunity.internal.people.EngineKind;
import org.schistosweep.immunity.internal.stepped.SteppedEngine;
import org.schistosweep.internal.host.Days;
import org.schistosweep.internal.host.ParameterSet;

/** How much work a replicate is, by a formula fitted to the paper's grid. */
final class Cost {
  private Cost() {}

  static double microseconds(List<ParameterSet> sets, EngineKind kind, Visits visits) {
    double days = visits.personDays();
    if (kind == EngineKind.REFERENCE) {
      return 0.1 * days * sets.size();
    }
    if (kind == EngineKind.STEPPED) {
      return sets.stream().mapToDouble(set -> SteppedEngine.microseconds(set, visits)).sum();
    }
    double total = 0;
    for (List<ParameterSet> run : ImmunitySimulator.runs(sets, Integer.MAX_VALUE)) {
      double arrivals = 0.7 * days * run.get(0).exposure().contactRate() / Days.PER_YEAR;
      // Sets share more work the more of them there are.
      double sharing = 1 + 0.45 * StrictMath.pow(run.size(), 0.75);
      total += (0.0007 * days + 0.006 * arrivals) * sharing;
    }
    return total;
  }
}
