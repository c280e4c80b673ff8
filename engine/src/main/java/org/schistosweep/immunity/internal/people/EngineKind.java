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
import org.schistosweep.immunity.internal.stepped.SteppedEngine;
import org.schistosweep.immunity.internal.stepped.SurveyedPeople;
import org.schistosweep.internal.crowd.Lanes;
import org.schistosweep.internal.host.HostParameters;
import org.schistosweep.internal.host.ParameterSet;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;

/** The engines. Their rows have the same distribution, but come from other random numbers. */
public enum EngineKind {
  FAST,
  REFERENCE,
  STEPPED;

  public static final Parameter SETTING =
      HostParameters.choice(
          "engine",
          "how to simulate; a new sweep that names none gets stepped, unless it is an immunity sweep whose sets share their exposure",
          FAST);

  public static EngineKind of(Values settings) {
    return HostParameters.constant(settings, SETTING, EngineKind.class);
  }

  /** Makes the engines of one thread, for sets that share their exposure. */
  public Function<List<ParameterSet>, Engine> engines(Visits visits, Streams streams) {
    return engines(visits, streams, true);
  }

  /**
   * The same, for a caller who may read less.
   *
   * @param readsAntibodies false if only the survey's worms and eggs are read
   */
  public Function<List<ParameterSet>, Engine> engines(
      Visits visits, Streams streams, boolean readsAntibodies) {
    return switch (this) {
      case REFERENCE -> sets -> new ReferenceEngine(sets, visits);
      case FAST -> {
        Workspace workspace = new Workspace(visits, Kernels.best());
        yield sets -> new FastEngine(sets, workspace, streams);
      }
      case STEPPED -> {
        SurveyedPeople people = new SurveyedPeople(visits);
        Lanes lanes = Lanes.best();
        yield sets -> new SteppedEngine(sets, people, lanes, readsAntibodies);
      }
    };
  }
}
