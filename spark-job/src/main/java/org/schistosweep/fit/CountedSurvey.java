package org.schistosweep.fit;

import static org.schistosweep.config.FitConfig.COUNT_CEILING;
import static org.schistosweep.config.FitConfig.COUNT_FACTOR;
import static org.schistosweep.immunity.ImmunityParameters.URINE_SAMPLES;
import static org.schistosweep.report.Words.count;
import static org.schistosweep.report.Words.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.schistosweep.config.FitReader;
import org.schistosweep.field.FieldData;
import org.schistosweep.internal.observed.Counting;
import org.schistosweep.internal.observed.Measure;
import org.schistosweep.internal.observed.ObservedSurvey;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;
import org.schistosweep.survey.FieldPerson;

/**
 * A survey's file together with how its eggs were counted, which the config gives or the counts
 * show.
 *
 * @param counting the number of samples, the factor and the ceiling, as a config would give them
 * @param notes a sentence on each of those that was assumed, with the way to correct it
 */
record CountedSurvey(ObservedSurvey survey, Values counting, List<String> notes) {
  /**
   * Prepares either kind of file.
   *
   * @throws IllegalArgumentException with a cause and a remedy, if it cannot be fitted
   */
  static CountedSurvey of(FieldData data, FitReader config) {
    return data instanceof FieldData.People people
        ? ofPeople(people, config)
        : ofGroups((FieldData.AgeGroups) data, config);
  }

  private static CountedSurvey ofPeople(FieldData.People data, FitReader config) {
    double[] means = data.people().stream().mapToDouble(FieldPerson::eggs).toArray();
    List<String> notes = new ArrayList<>();
    Optional<Integer> stated = config.given(URINE_SAMPLES).map(Integer.class::cast);
    List<Integer> samples = data.samples();
    int most = samples.stream().max(Integer::compare).orElse(0);
    if (most > 0 && stated.orElse(most) != most) {
      throw config.refusal(
          URINE_SAMPLES,
          "the survey has columns for %s a person, and those are simulated; leave urine_samples out"
              .formatted(count(most, "sample")));
    }
    double[] totals =
        IntStream.range(0, means.length)
            .mapToDouble(i -> means[i] * (most > 0 ? data.samples().get(i) : stated.orElse(1)))
            .toArray();
    double factor = given(config, COUNT_FACTOR).orElseGet(() -> factor(totals, notes));
    int each = most > 0 ? most : stated.orElseGet(() -> samples(means, factor, notes));
    double ceiling = given(config, COUNT_CEILING).orElseGet(() -> ceiling(means, factor, notes));
    checkCeiling(config, ceiling, Arrays.stream(means), "a count");
    Counting counting = new Counting(factor, ceiling);
    return new CountedSurvey(
        ObservedSurvey.ofPeople(
            data.people(), most > 0 ? samples : Collections.nCopies(means.length, each), counting),
        values(each, counting),
        notes);
  }

  /** No simulation could match a count above the ceiling, and the model would get the blame. */
  private static void checkCeiling(
      FitReader config, double ceiling, DoubleStream counts, String what) {
    double highest = counts.filter(count -> !Double.isNaN(count)).max().orElse(0);
    if (highest > ceiling * (1 + 1e-9)) {
      throw config.refusal(
          COUNT_CEILING,
          "%s is %s, but the survey has %s of %s, so counting did not stop there; give at least %s, or inf"
              .formatted(
                  COUNT_CEILING.name(),
                  number(ceiling),
                  what,
                  number(highest),
                  (long) Math.ceil(highest)));
    }
  }

  private static double factor(double[] totals, List<String> notes) {
    int factor = Counting.factorOf(totals);
    if (factor > 1) {
      notes.add(
          "Every count is a multiple of %1$s, so one egg seen is taken to add %1$s. To change that: --set %2$s=N"
              .formatted(factor, COUNT_FACTOR.name()));
    }
    return factor;
  }

  private static int samples(double[] means, double factor, List<String> notes) {
    OptionalInt seen = Counting.samplesOf(means, factor);
    int samples = seen.orElse((Integer) URINE_SAMPLES.defaultValue());
    notes.add(
        samplesNote(
            seen.isEmpty()
                ? "The counts do not show how many samples they are the mean of"
                : samples == 1
                    ? "The counts are whole numbers of eggs"
                    : "The counts go in steps of 1/" + samples + " of an egg",
            samples));
    return samples;
  }

  private static String samplesNote(String evidence, int samples) {
    return "%s, so each person is taken to have given %s. To change that: --set parameters.%s=N"
        .formatted(evidence, count(samples, "sample"), URINE_SAMPLES.name());
  }

  private static double ceiling(double[] means, double factor, List<String> notes) {
    double ceiling = Counting.ceilingOf(means, factor);
    if (Double.isFinite(ceiling)) {
      notes.add(
          "%s people have exactly %s and nobody more, so counting is taken to have stopped there. To change that: --set %s=inf"
              .formatted(
                  IntStream.range(0, means.length).filter(i -> means[i] == ceiling).count(),
                  number(ceiling),
                  COUNT_CEILING.name()));
    }
    return ceiling;
  }

  private static CountedSurvey ofGroups(FieldData.AgeGroups data, FitReader config) {
    Optional<Object> stated = config.given(URINE_SAMPLES);
    int samples = (Integer) stated.orElse(URINE_SAMPLES.defaultValue());
    Counting counting =
        new Counting(
            given(config, COUNT_FACTOR).orElse(Counting.PLAIN.factor()),
            given(config, COUNT_CEILING).orElse(Counting.PLAIN.ceiling()));
    checkCeiling(
        config,
        counting.ceiling(),
        data.groups().stream().mapToDouble(row -> row.meanEggs()),
        "a mean count");
    Measure mean =
        switch (data.mean()) {
          case ARITHMETIC -> Measure.MEAN_EGGS;
          case ARITHMETIC_POSITIVE -> Measure.MEAN_EGGS_OF_INFECTED;
          case GEOMETRIC -> Measure.GEOMETRIC_MEAN_EGGS;
          case GEOMETRIC_POSITIVE -> Measure.GEOMETRIC_MEAN_EGGS_OF_INFECTED;
        };
    List<ObservedSurvey.PrintedGroup> groups =
        data.groups().stream()
            .map(
                row ->
                    new ObservedSurvey.PrintedGroup(
                        row.fromAge(),
                        row.toAge(),
                        row.examined(),
                        row.prevalence(),
                        row.meanEggs()))
            .toList();
    return new CountedSurvey(
        ObservedSurvey.ofGroups(groups, mean, samples, counting),
        values(samples, counting),
        stated.isPresent()
            ? List.of()
            : List.of(samplesNote("A table of age groups does not show the samples", samples)));
  }

  private static Optional<Double> given(FitReader config, Parameter setting) {
    return config.given(setting).map(Double.class::cast);
  }

  private static Values values(int samples, Counting counting) {
    return Values.DEFAULTS
        .with(URINE_SAMPLES, samples)
        .with(COUNT_FACTOR, counting.factor())
        .with(COUNT_CEILING, counting.ceiling());
  }
}
