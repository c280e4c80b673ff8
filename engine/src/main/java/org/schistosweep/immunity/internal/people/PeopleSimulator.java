package org.schistosweep.immunity.internal.people;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.schistosweep.immunity.internal.Engine;
import org.schistosweep.immunity.internal.Outcome;
import org.schistosweep.immunity.internal.Visits;
import org.schistosweep.immunity.internal.fast.Streams;
import org.schistosweep.immunity.internal.stepped.SteppedEngine;
import org.schistosweep.internal.host.A1Response;
import org.schistosweep.internal.host.Antigen;
import org.schistosweep.internal.host.EggCounter;
import org.schistosweep.internal.host.ParameterSet;
import org.schistosweep.internal.host.UrineTest;
import org.schistosweep.model.Values;
import org.schistosweep.survey.Population;

/**
 * Surveys the same people under one set after another, as a fit does. It gives each person's
 * readings and no statistics, and sets no limit on a life's cercariae. An instance serves one
 * thread, and each run overwrites the arrays that it hands out.
 */
public final class PeopleSimulator {
  /** Stands in for an A1 that nobody reads. It has no gain, and remembers only the last days. */
  private static final A1Response NO_A1 = new A1Response(Antigen.CERCARIAE, 1000, 0, 0);

  private final Function<List<ParameterSet>, Engine> engines;
  private final EngineKind kind;
  private final Visits visits;
  private final double personYears;
  private final int[] samples;
  private final int[] distinctSamples;
  private final boolean withA1;
  private final double[] eggs;
  private final double[][] a1;
  private final double[][] a2;

  /**
   * A simulator of the people in the settings.
   *
   * @param samples each person's number of urine samples, which replaces the set's
   * @param withAntibodies if false, only eggs are simulated and read
   * @param withA1 if false, A1 reads 0 and costs next to nothing
   */
  public PeopleSimulator(
      Values settings, int streamVersion, int[] samples, boolean withAntibodies, boolean withA1) {
    Streams streams =
        Arrays.stream(Streams.values())
            .filter(each -> each.number() == streamVersion)
            .findAny()
            .orElseThrow();
    visits = Visits.judged(new Population(settings));
    kind = EngineKind.of(settings);
    engines = kind.engines(visits, streams, withAntibodies);
    int people = visits.people.size();
    if (samples.length != people || Arrays.stream(samples).anyMatch(count -> count < 1)) {
      throw new IllegalArgumentException(
          "each of the " + people + " people needs a number of samples, of at least 1");
    }
    this.samples = samples.clone();
    this.withA1 = withA1;
    distinctSamples = Arrays.stream(samples).distinct().toArray();
    personYears = IntStream.range(0, people).map(visits.people::age).sum() + 0.5 * people;
    eggs = new double[people];
    a1 = new double[withAntibodies ? visits.count() : 0][people];
    a2 = new double[a1.length][people];
  }

  /** The rough cost of a run in microseconds. It is a formula, so work can be cut by it. */
  public double cost(Values values) {
    ParameterSet set = ParameterSet.of(values);
    return switch (kind) {
      case STEPPED -> SteppedEngine.microseconds(set, visits);
      case FAST -> personYears * (0.5 + 0.015 * set.exposure().contactRate());
      case REFERENCE -> personYears * 36;
    };
  }

  /** Simulates one survey, whose people are those behind a sweep's row of this set and seed. */
  public void run(Values values, long seed) {
    ParameterSet set = ParameterSet.of(values);
    if (!withA1) {
      set =
          new ParameterSet(
              set.exposure(), NO_A1, set.a2(), set.target(), set.protection(), set.urineTest());
    }
    Engine engine = engines.apply(List.of(set));
    engine.run(seed);
    Outcome outcome = engine.outcomes().get(0);
    for (int visit = 0; visit < a1.length; visit++) {
      engine.readings().read(outcome.a1(), visit, a1[visit]);
      engine.readings().read(outcome.a2(), visit, a2[visit]);
    }
    countEggs(set.urineTest(), engine.readings().read(outcome.eggs(), 0, eggs), seed);
  }

  /** Turns each person's eggs in the body into the mean count of their samples. */
  private void countEggs(UrineTest test, double[] inBody, long seed) {
    double[] totals = new double[eggs.length];
    for (int count : distinctSamples) {
      EggCounter counter =
          new EggCounter(new UrineTest(test.eggsPerWorm(), test.shape(), count), eggs.length);
      counter.start(seed, 0);
      counter.count(inBody, totals);
      for (int person = 0; person < eggs.length; person++) {
        if (samples[person] == count) {
          eggs[person] = totals[person] / count;
        }
      }
    }
  }

  /** Each person's mean egg count at the survey. */
  public double[] eggs() {
    return eggs;
  }

  /** Each person's A1 at visit 0, 1 or 2: the survey, week 18 or week 36. It is 0 if not seen. */
  public double[] a1(int visit) {
    return a1[visit];
  }

  /** The same for A2. */
  public double[] a2(int visit) {
    return a2[visit];
  }
}
