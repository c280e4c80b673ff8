package org.schistosweep.immunity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.schistosweep.immunity.internal.Engine;
import org.schistosweep.immunity.internal.Outcome;
import org.schistosweep.immunity.internal.Visits;
import org.schistosweep.internal.host.EggCounter;
import org.schistosweep.internal.host.ParameterSet;
import org.schistosweep.internal.host.UrineTest;
import org.schistosweep.model.Simulator;
import org.schistosweep.survey.Survey;

/**
 * Turns an engine's readings into rows. Eggs are counted, and antibodies ranked, once for all the
 * sets that share them, and in order of slot, which reads memory in order.
 */
final class SharedRows {
  private final Survey survey;
  private final Engine engine;
  private final Map<UrineTest, EggCounter> counters = new HashMap<>();
  private final Distinct<Counted> infections;
  private final Distinct<Integer> a1s;
  private final Distinct<Integer> a2s;
  private final double[][] levels;
  private final double[] eggTotals;
  private final double[] row = new double[Survey.COLUMNS.size()];

  private record Counted(int worms, int eggs, EggCounter counter) {}

  /** The different keys among those of the sets, and each set's place among them. */
  private static final class Distinct<K> {
    final List<K> keys;
    final int[] ofSet;

    Distinct(List<K> bySet, Comparator<K> order) {
      keys = bySet.stream().distinct().sorted(order).toList();
      Map<K, Integer> places = new HashMap<>();
      keys.forEach(key -> places.put(key, places.size()));
      ofSet = bySet.stream().mapToInt(places::get).toArray();
    }
  }

  SharedRows(List<ParameterSet> sets, Engine engine, Survey survey) {
    this.survey = survey;
    this.engine = engine;
    int people = survey.people().size();
    eggTotals = new double[people];
    levels = new double[Visits.judged(survey.people()).count()][people];
    List<Outcome> outcomes = engine.outcomes();
    List<Counted> counted = new ArrayList<>();
    for (int set = 0; set < sets.size(); set++) {
      EggCounter counter =
          counters.computeIfAbsent(sets.get(set).urineTest(), test -> new EggCounter(test, people));
      counted.add(new Counted(outcomes.get(set).worms(), outcomes.get(set).eggs(), counter));
    }
    infections = new Distinct<>(counted, Comparator.comparingInt(Counted::eggs));
    a1s = new Distinct<>(outcomes.stream().map(Outcome::a1).toList(), Comparator.naturalOrder());
    a2s = new Distinct<>(outcomes.stream().map(Outcome::a2).toList(), Comparator.naturalOrder());
  }

  /** Simulates a replicate, numbering its sets from firstSet. */
  void run(long replicateSeed, int firstSet, Simulator.Sink sink) {
    engine.run(replicateSeed);
    counters.values().forEach(counter -> counter.start(replicateSeed, 0));
    List<Survey.Infection> infection = infections.keys.stream().map(this::infection).toList();
    List<Survey.Antibody> a1 = a1s.keys.stream().map(slot -> survey.a1(levels(slot))).toList();
    List<Survey.Antibody> a2 = a2s.keys.stream().map(slot -> survey.a2(levels(slot))).toList();
    for (int set = 0; set < a1s.ofSet.length; set++) {
      survey.judge(
          infection.get(infections.ofSet[set]),
          a1.get(a1s.ofSet[set]),
          a2.get(a2s.ofSet[set]),
          row);
      sink.accept(0, firstSet + set, row);
    }
  }

  private Survey.Infection infection(Counted key) {
    key.counter.count(engine.readings().read(key.eggs, 0, levels[0]), eggTotals);
    double[] worms = engine.readings().read(key.worms, 0, levels[0]);
    return survey.infection(worms, eggTotals, key.counter.samples());
  }

  private double[][] levels(int slot) {
    for (int visit = 0; visit < levels.length; visit++) {
      engine.readings().read(slot, visit, levels[visit]);
    }
    return levels;
  }
}
