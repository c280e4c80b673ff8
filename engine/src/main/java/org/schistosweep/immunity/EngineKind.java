package org.schistosweep.immunity;

import java.util.List;
import org.schistosweep.immunity.internal.Engine;
import org.schistosweep.immunity.internal.Visits;
import org.schistosweep.immunity.internal.fast.FastEngine;
import org.schistosweep.immunity.internal.fast.Kernels;
import org.schistosweep.immunity.internal.reference.ReferenceEngine;
import org.schistosweep.internal.host.HostParameters;
import org.schistosweep.internal.host.ParameterSet;
import org.schistosweep.model.Values;

/** The two engines. Their rows have the same distribution, but come from other random numbers. */
enum EngineKind {
  FAST,
  REFERENCE;

  static EngineKind of(Values settings) {
    return HostParameters.constant(settings, ImmunityParameters.ENGINE, EngineKind.class);
  }

  Engine engine(List<ParameterSet> sets, Visits visits) {
    return this == FAST
        ? new FastEngine(sets, visits, Kernels.best())
        : new ReferenceEngine(sets, visits);
  }
}
