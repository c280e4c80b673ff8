package org.schistosweep.immunity.internal.fast;

import static org.assertj.core.api.Assertions.fail;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.schistosweep.immunity.Sets;
import org.schistosweep.immunity.internal.Engine;
import org.schistosweep.immunity.internal.Outcome;
import org.schistosweep.immunity.internal.ReadingSlots;
import org.schistosweep.immunity.internal.Visits;
import org.schistosweep.internal.host.ImmuneSystem;
import org.schistosweep.internal.host.ParameterSet;
import org.schistosweep.model.Values;
import org.schistosweep.survey.Population;
import org.schistosweep.survey.SurveySettings;

/** Given the same arrivals and life spans, the fast engine is the day-by-day loop. */
class SameLivesTest {
  private static final double ROUNDING = 1e-9;
  private static final Population PEOPLE = new Population(Sets.people(0, 1, 6, 9, 15, 16, 34));

  @Provide
  Arbitrary<Values> sets() {
    return Sets.generated();
  }

  @Property(tries = 150, seed = "1")
  void wormsEggsAndAntibodiesAgreeInAll64Structures(
      @ForAll("sets") Values values, @ForAll long seed, @ForAll boolean judged) {
    compare(values, judged ? Visits.judged(PEOPLE) : new Visits(PEOPLE, 12, 24, 30), seed);
  }

  @Property(tries = 4, seed = "2")
  void theyAgreeForTheOldestPersonToo(@ForAll("sets") Values values, @ForAll long seed) {
    Values settings = Sets.people(120).with(SurveySettings.TREATED_AGES, List.of(0, 120));
    compare(values, new Visits(new Population(settings), 12, 24, 30), seed);
  }

  private static void compare(Values values, Visits visits, long seed) {
    List<ParameterSet> sets = Sets.inEveryStructure(values).stream().map(ParameterSet::of).toList();
    Streams streams = seed % 4 == 0 ? Streams.VERSION_1 : Streams.NEWEST;
    Workspace workspace = new Workspace(visits, Kernels.best());
    Engine engine = new FastEngine(sets, workspace, streams);
    engine.run(seed + 1); // Nothing of one replicate may leak into the next.
    engine.run(seed);

    LifeSampler sampler = new LifeSampler(sets.get(0).exposure(), workspace, streams);
    Life life = workspace.life;
    for (int person = 0; person < visits.people.size(); person++) {
      sampler.draw(seed, person, life);
      for (int set = 0; set < sets.size(); set++) {
        compare(sets.get(set), person, life, visits, engine.readings(), engine.outcomes().get(set));
      }
    }
  }

  private static void compare(
      ParameterSet set, int person, Life life, Visits visits, ReadingSlots readings, Outcome fast) {
    double[] resistance = life.resistance();
    int[] inOrder =
        IntStream.range(0, life.cercariae)
            .boxed()
            .sorted(Comparator.comparingInt(worm -> life.arrivalDay[worm]))
            .mapToInt(worm -> worm)
            .toArray();
    ImmuneSystem immunity = new ImmuneSystem(set);
    int[] dying = new int[visits.lastDay(person) + 2];
    int worms = 0;
    int next = 0;
    for (int visit = 0, day = 1; visit < visits.count(person); visit++) {
      for (; day <= visits.day(person, visit); day++) {
        int cercariae = 0;
        for (;
            next < life.cercariae && life.arrivalDay[inOrder[next]] == day;
            next++, cercariae++) {
          if (resistance[inOrder[next]] >= immunity.hazardToCercariae()) {
            worms++;
            dying[Math.min(life.deathDay[inOrder[next]], dying.length - 1)]++;
          }
        }
        worms -= dying[day];
        immunity.respond(cercariae, worms, dying[day]);
      }
      Place place = new Place(readings, set, person, visit);
      place.agree("worms", fast.worms(), worms, 0);
      // E has no floor, and below 10^-300 it may be cut off.
      place.agree("eggs", fast.eggs(), immunity.eggs(worms), 1e-300);
      place.agree("A1", fast.a1(), immunity.a1(), 0);
      place.agree("A2", fast.a2(), immunity.a2(), 0);
    }
  }

  private record Place(ReadingSlots readings, ParameterSet set, int person, int visit) {
    void agree(String name, int slot, double expected, double absolute) {
      double actual = readings.get(slot, visit, person);
      if (!(Math.abs(actual - expected) <= ROUNDING * expected + absolute)) {
        fail("%s is %s, but %s day by day, at %s", name, actual, expected, this);
      }
    }
  }
}
