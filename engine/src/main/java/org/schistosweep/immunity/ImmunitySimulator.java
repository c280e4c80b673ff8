package org.schistosweep.immunity;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.schistosweep.immunity.internal.Engine;
import org.schistosweep.immunity.internal.Visits;
import org.schistosweep.immunity.internal.fast.Streams;
import org.schistosweep.immunity.internal.people.EngineKind;
import org.schistosweep.internal.host.ParameterSet;
import org.schistosweep.model.Simulator;
import org.schistosweep.survey.Survey;

/** Cuts a list of sets into runs that share their exposure, and gives each run an engine. */
final class ImmunitySimulator implements Simulator {
  /** Bounds the outcomes in memory at once: a set and person take at most 96 bytes. */
  private static final int MAX_SET_PEOPLE = 1_500_000;

  /** Bounds an engine's arrays by day or by worm: a few for each decay rate, and for each A1. */
  private static final int MAX_LIFELONG_ARRAYS = 500;

  /** Each engine keeps a table of life spans, of up to 400 kB. */
  private static final int MAX_KEPT_ENGINES = 64;

  private final Function<List<ParameterSet>, Engine> engines;
  private final Survey survey;
  private final List<List<ParameterSet>> runs;
  private final List<SharedRows> kept = new ArrayList<>();
  private final boolean keepsEngines;

  ImmunitySimulator(List<ParameterSet> sets, EngineKind kind, Streams streams, Survey survey) {
    engines = kind.engines(Visits.judged(survey.people()), streams);
    this.survey = survey;
    int maxSets = MAX_SET_PEOPLE / survey.people().size();
    runs = runs(sets, maxSets);
    keepsEngines = sets.size() <= maxSets && runs.size() <= MAX_KEPT_ENGINES;
  }

  static List<List<ParameterSet>> runs(List<ParameterSet> sets, int maxSets) {
    List<List<ParameterSet>> runs = new ArrayList<>();
    Set<Double> decays = new HashSet<>();
    Set<List<?>> stimuli = new HashSet<>();
    int from = 0;
    for (int next = 1; next <= sets.size(); next++) {
      ParameterSet last = sets.get(next - 1);
      decays.add(last.a1().decay());
      decays.add(last.a2().decay());
      stimuli.add(List.of(last.a1(), last.a2().antigen()));
      if (next == sets.size()
          || !sets.get(next).exposure().equals(last.exposure())
          || next - from == maxSets
          || 3 * decays.size() + stimuli.size() >= MAX_LIFELONG_ARRAYS) {
        runs.add(sets.subList(from, next));
        from = next;
        decays.clear();
        stimuli.clear();
      }
    }
    return runs;
  }

  @Override
  public void run(long replicateSeed, Sink sink) {
    int firstSet = 0;
    for (int run = 0; run < runs.size(); run++) {
      rows(run).run(replicateSeed, firstSet, sink);
      firstSet += runs.get(run).size();
    }
  }

  private SharedRows rows(int run) {
    if (run < kept.size()) {
      return kept.get(run);
    }
    List<ParameterSet> sets = runs.get(run);
    SharedRows rows = new SharedRows(sets, engines.apply(sets), survey);
    if (keepsEngines) {
      kept.add(rows);
    }
    return rows;
  }
}
