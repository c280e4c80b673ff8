package org.schistosweep.immunity.internal.reference;

import java.util.List;
import org.schistosweep.immunity.internal.Engine;
import org.schistosweep.immunity.internal.Outcome;
import org.schistosweep.immunity.internal.ReadingSlots;
import org.schistosweep.immunity.internal.Visits;
import org.schistosweep.internal.host.ParameterSet;
import org.schistosweep.internal.random.Purpose;
import org.schistosweep.internal.random.RandomStream;

/** Follows each person of each set from birth, a day at a time, and shares nothing. */
public final class ReferenceEngine implements Engine {
  private final List<ParameterSet> sets;
  private final Visits visits;
  private final ReadingSlots readings;
  private final List<Outcome> outcomes;
  private final RandomStream random = new RandomStream();

  public ReferenceEngine(List<ParameterSet> sets, Visits visits) {
    this.sets = sets;
    this.visits = visits;
    readings = new ReadingSlots(visits);
    outcomes =
        sets.stream()
            .map(
                set ->
                    new Outcome(
                        readings.newSlot(),
                        readings.newSlot(),
                        readings.newSlot(),
                        readings.newSlot()))
            .toList();
    readings.open();
  }

  @Override
  public ReadingSlots readings() {
    return readings;
  }

  @Override
  public List<Outcome> outcomes() {
    return outcomes;
  }

  @Override
  public void run(long replicateSeed) {
    for (int person = 0; person < visits.people.size(); person++) {
      readings.select(person);
      for (int set = 0; set < sets.size(); set++) {
        random.restart(Purpose.DAY_BY_DAY.seed(replicateSeed, person));
        follow(person, sets.get(set), outcomes.get(set));
      }
    }
  }

  private void follow(int person, ParameterSet set, Outcome slots) {
    ReferenceHost host = new ReferenceHost(set, random, visits.day(person, 0) + 1);
    for (int visit = 0; visit < visits.count(person); visit++) {
      host.liveUntil(visits.day(person, visit));
      double[] recorded = readings.at(visit);
      recorded[slots.worms()] = host.worms();
      recorded[slots.eggs()] = host.immunity().eggs(host.worms());
      recorded[slots.a1()] = host.immunity().a1();
      recorded[slots.a2()] = host.immunity().a2();
    }
  }
}
