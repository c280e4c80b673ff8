package org.schistosweep.internal.observed;

import static java.lang.Double.NaN;

import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.schistosweep.immunity.ImmunityModel;
import org.schistosweep.immunity.ImmunityParameters;
import org.schistosweep.model.Values;
import org.schistosweep.survey.FieldPerson;

/** Surveys whose truth is known. */
public final class MadeSurveys {
  public static final Values NO_IMMUNITY =
      Values.DEFAULTS
          .with(ImmunityParameters.PROTECTION, 0)
          .with(ImmunityParameters.CONTACT_CHANGE_RATE, 0)
          // A2 never starts, which only saves time.
          .with(ImmunityParameters.THRESHOLD, 1e12);

  private MadeSurveys() {}

  /** People spread evenly over these ages. */
  public static int[] ages(int people, int youngest, int oldest) {
    return IntStream.range(0, people)
        .map(i -> youngest + i * (oldest - youngest + 1) / people)
        .toArray();
  }

  /** People of these ages, each with the count that goes with their position. */
  public static List<FieldPerson> withEggs(int[] ages, IntToDoubleFunction eggs) {
    return IntStream.range(0, ages.length)
        .mapToObj(i -> new FieldPerson(ages[i], eggs.applyAsDouble(i), NaN, NaN))
        .toList();
  }

  /** A survey in which everyone gave this many samples. */
  public static ObservedSurvey of(List<FieldPerson> people, int samples) {
    return ObservedSurvey.ofPeople(
        people, Collections.nCopies(people.size(), samples), Counting.PLAIN);
  }

  /** The simulator that a new fit has. */
  public static SurveySimulator simulator(ObservedSurvey survey) {
    return new SurveySimulator(
        survey, SurveySimulator.USUAL_ENGINE, new ImmunityModel().streamVersion());
  }

  /** Egg counts alone. */
  public static List<FieldPerson> eggs(Values truth, int[] ages, int samples, long seed) {
    double[] eggs = simulator(of(withEggs(ages, i -> 1), samples)).readings(truth, seed).eggs();
    return withEggs(ages, i -> eggs[i]);
  }

  /** Egg counts and both antibodies, with follow-ups of the children aged 6 to 15. */
  public static List<FieldPerson> everything(Values truth, int[] ages, long seed) {
    return everything(truth, ages, seed, SurveySimulator.USUAL_ENGINE);
  }

  /** The same by any engine. */
  public static List<FieldPerson> everything(Values truth, int[] ages, long seed, String engine) {
    double[] ones = IntStream.of(ages).mapToDouble(age -> 1).toArray();
    double[][] visits = {ones, ones, ones};
    Readings form = new Readings(ones, new double[][][] {visits, visits});
    return people(
        ages,
        new SurveySimulator(of(people(ages, form), 3), engine, new ImmunityModel().streamVersion())
            .readings(truth, seed));
  }

  private static List<FieldPerson> people(int[] ages, Readings readings) {
    double[][] a1 = readings.antibodies()[0];
    double[][] a2 = readings.antibodies()[1];
    return IntStream.range(0, ages.length)
        .mapToObj(
            i ->
                ages[i] < 6 || ages[i] > 15
                    ? new FieldPerson(ages[i], readings.eggs()[i], a1[0][i], a2[0][i])
                    : new FieldPerson(
                        ages[i],
                        readings.eggs()[i],
                        a1[0][i],
                        a2[0][i],
                        a1[1][i],
                        a2[1][i],
                        a1[2][i],
                        a2[2][i]))
        .toList();
  }
}
