package org.schistosweep.internal.observed;

import static org.schistosweep.immunity.ImmunityParameters.EGGS_PER_WORM;
import static org.schistosweep.immunity.ImmunityParameters.ENGINE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.schistosweep.immunity.internal.people.PeopleSimulator;
import org.schistosweep.internal.fit.Trial;
import org.schistosweep.model.Values;
import org.schistosweep.survey.SurveySettings;

/** Simulates the people of a real survey, and takes its statistics. Use it on one thread. */
public final class SurveySimulator {
  /** The engine of a new fit, whose trials share no infections. */
  public static final String USUAL_ENGINE = "stepped";

  private final ObservedSurvey survey;
  private final PeopleSimulator people;

  /**
   * Prepares to simulate these people many times, by an engine and a version of its random streams.
   */
  public SurveySimulator(ObservedSurvey survey, String engine, int streamVersion) {
    this.survey = survey;
    Values settings =
        Values.DEFAULTS
            .with(ENGINE, engine)
            .with(SurveySettings.AGES, Arrays.stream(survey.ages()).boxed().toList())
            .with(SurveySettings.TREATED_AGES, survey.treatedAges());
    people =
        new PeopleSimulator(
            settings, streamVersion, survey.samples(), survey.hasAntibodies(), survey.hasA1());
  }

  /** The rough cost of a trial in microseconds. It is a formula, so work can be cut by it. */
  public double cost(Trial trial) {
    return people.cost(trial.set());
  }

  /** The statistics of one simulated survey, in their own units. */
  public double[] run(Trial trial) {
    return survey.measure(readings(trial.set(), trial.seed()));
  }

  Readings readings(Values set, long seed) {
    Counting counting = survey.counting();
    // eggs_per_worm is in the file's units, and the eggs that are seen are fewer by the factor.
    people.run(set.with(EGGS_PER_WORM, set.real(EGGS_PER_WORM) / counting.factor()), seed);
    double[] eggs = Arrays.stream(people.eggs()).map(counting::reported).toArray();
    if (!survey.hasAntibodies()) {
      return new Readings(eggs);
    }
    return new Readings(
        eggs,
        new double[][][] {
          IntStream.range(0, Readings.VISITS)
              .mapToObj(v -> people.a1(v).clone())
              .toArray(double[][]::new),
          IntStream.range(0, Readings.VISITS)
              .mapToObj(v -> people.a2(v).clone())
              .toArray(double[][]::new)
        });
  }
}
