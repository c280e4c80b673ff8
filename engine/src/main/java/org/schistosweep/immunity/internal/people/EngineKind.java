package org.schistosweep.immunity.internal.people;

import java.util.List;
import java.util.function.Function;
import org.schistosweep.immunity.internal.Engine;
import org.schistosweep.immunity.internal.Visits;
import org.schistosweep.immunity.internal.fast.FastEngine;
import org.schistosweep.immunity.internal.fast.Kernels;
import org.schistosweep.immunity.internal.fast.Streams;
import org.schistosweep.immunity.internal.fast.Workspace;
import org.schistosweep.immunity.internal.reference.ReferenceEngine;
import org.schistosweep.internal.host.HostParameters;
import org.schistosweep.internal.host.ParameterSet;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;

/** The two engines. Their rows have the same distribution, but come from other random numbers. */
public enum EngineKind {
  FAST,
  REFERENCE;

  public static final Parameter SETTING =
      HostParameters.choice(
          "engine",
          "the fast engine, or the plain loop over days that it is checked against",
          FAST);

  public static EngineKind of(Values settings) {
    return HostParameters.constant(settings, SETTING, EngineKind.class);
  }

  /** Makes the engines of one thread, for sets that share their exposure. */
  public Function<List<ParameterSet>, Engine> engines(Visits visits, Streams streams) {
    if (this == REFERENCE) {
      return sets -> new ReferenceEngine(sets, visits);
    }
    Workspace workspace = new Workspace(visits, Kernels.best());
    return sets -> new FastEngine(sets, workspace, streams);
  }
}
