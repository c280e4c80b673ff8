package org.schistosweep.fit;

import static org.schistosweep.config.FitConfig.COUNT_FACTOR;
import static org.schistosweep.config.FitConfig.MAX_SIMULATIONS;
import static org.schistosweep.config.FitConfig.PARTICLES;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_RATE;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_SHAPE;
import static org.schistosweep.immunity.ImmunityParameters.EGGS_PER_WORM;
import static org.schistosweep.immunity.ImmunityParameters.ENGINE;
import static org.schistosweep.immunity.ImmunityParameters.URINE_SAMPLES;
import static org.schistosweep.report.Words.count;
import static org.schistosweep.report.Words.number;
import static org.schistosweep.report.Words.whole;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schistosweep.config.FitConfig;
import org.schistosweep.config.FitReader;
import org.schistosweep.field.FieldData;
import org.schistosweep.internal.fit.Prior;
import org.schistosweep.internal.fit.SequentialSampler;
import org.schistosweep.internal.observed.DefaultPriors;
import org.schistosweep.internal.observed.ObservedSurvey;
import org.schistosweep.internal.sampling.ScaledRange;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;
import org.schistosweep.report.Words;
import org.schistosweep.sweep.BadInputException;

/**
 * A survey and a config that have passed every check.
 *
 * @param name what the report calls the survey
 * @param account lines on how the file was read, and on what was assumed of it
 * @param cautions lines on what the config does that its writer may not expect
 */
public record FitProblem(
    String name,
    List<String> account,
    List<String> cautions,
    ObservedSurvey survey,
    Prior prior,
    FitConfig config,
    FitEdition edition) {
  /** The most cercariae that the priors may give one person, under an engine that follows each. */
  private static final double MOST_CERCARIAE = 3e7;

  /**
   * Joins a survey to its config, which may be absent, with overrides of the form KEY=VALUE.
   *
   * @throws BadInputException if they cannot be fitted
   */
  public static FitProblem of(
      String name,
      FieldData data,
      @Nullable Path conf,
      List<String> overrides,
      FitEdition edition) {
    FitReader reader = new FitReader(edition.model(), conf, overrides);
    CountedSurvey counted;
    try {
      counted = CountedSurvey.of(data, reader);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(name + ": " + e.getMessage(), e);
    }
    List<ScaledRange> usual = DefaultPriors.parameters(counted.survey().hasA1());
    FitConfig config =
        reader.read(
            DefaultPriors.structures(), usual, counted.counting().with(ENGINE, edition.engine()));
    FitProblem problem =
        new FitProblem(
            name,
            Stream.concat(data.account().lines(), counted.notes().stream()).toList(),
            reader.dropped(config, usual).stream().toList(),
            counted.survey(),
            prior(config, reader),
            config,
            edition);
    problem.check(reader);
    return problem;
  }

  private static Prior prior(FitConfig config, FitReader reader) {
    try {
      return new Prior(
          config.structures(),
          config.priors(),
          config.model()::uses,
          config.constraints().stream()
              .<Predicate<Values>>map(each -> set -> each.allows(config.model(), set))
              .toList());
    } catch (IllegalArgumentException e) {
      throw reader.refusalOfConstraints(String.valueOf(e.getMessage()));
    }
  }

  private void check(FitReader reader) {
    if (span(URINE_SAMPLES).isPresent()) {
      throw reader.refusal(
          URINE_SAMPLES, "the number of samples is a fact of the survey; give it under parameters");
    }
    if (mostGenerations() < 1) {
      throw reader.refusal(
          MAX_SIMULATIONS,
          "%s take at least %s simulations, for one generation and the test of adequacy; raise %s, or lower %s"
              .formatted(
                  count(particles(), "particle"),
                  whole(simulations(1)),
                  MAX_SIMULATIONS.name(),
                  PARTICLES.name()));
    }
    double rate = highest(CONTACT_RATE);
    double shape = span(CONTACT_SHAPE).map(ScaledRange::from).orElse(highest(CONTACT_SHAPE));
    int oldest = Arrays.stream(survey.ages()).max().orElseThrow();
    // A gamma draw exceeds about this multiple of its mean once in 10^9 people.
    double cercariae = rate * (1 + 20 / shape) * (oldest + 1);
    if (!engine().equals("stepped") && cercariae > MOST_CERCARIAE) {
      throw reader.refusal(
          CONTACT_RATE,
          "with contact_rate %s and contact_shape %s, someone aged %s could meet %s cercariae, and the limit is %s; lower the one, raise the other, or give engine = stepped"
              .formatted(
                  number(rate),
                  number(shape),
                  oldest,
                  whole((long) cercariae),
                  whole((long) MOST_CERCARIAE)));
    }
    if (!EGGS_PER_WORM
        .domain()
        .contains(highest(EGGS_PER_WORM) / config.settings().real(COUNT_FACTOR))) {
      throw reader.refusal(
          COUNT_FACTOR,
          "eggs_per_worm over %s must be %s; raise the factor"
              .formatted(COUNT_FACTOR.name(), EGGS_PER_WORM.domain().describe()));
    }
  }

  private Optional<ScaledRange> span(Parameter parameter) {
    return config.priors().stream().filter(each -> each.parameter().equals(parameter)).findAny();
  }

  private double highest(Parameter parameter) {
    return span(parameter).map(ScaledRange::to).orElse(config.structures().get(0).real(parameter));
  }

  /** A sentence on what is fitted to what. */
  String outline() {
    return "Fitting %s, in %s, to %s of %s people, by the %s engine."
        .formatted(
            Words.list(config.priors().stream().map(each -> each.parameter().name()).toList()),
            count(config.structures().size(), "structure"),
            count(survey.statistics().size(), "statistic"),
            whole(survey.ages().length),
            engine());
  }

  SequentialSampler sampler() {
    return new SequentialSampler(
        prior, survey.compared(survey.observed()), particles(), config.seed());
  }

  String engine() {
    return config.settings().choice(ENGINE);
  }

  int particles() {
    return config.settings().whole(PARTICLES);
  }

  int generationSize() {
    return SequentialSampler.generationSize(particles());
  }

  /** The simulations that a fit of so many generations takes in all. */
  int simulations(int generations) {
    return generations * generationSize() + SequentialSampler.checkSize(particles());
  }

  /** About how many generations it will take. Each prior makes a fit slower to settle. */
  int usualGenerations() {
    return Math.min(5 + config.priors().size(), mostGenerations());
  }

  /** How many generations max_simulations allows. */
  int mostGenerations() {
    return (config.settings().whole(MAX_SIMULATIONS) - simulations(0)) / generationSize();
  }
}
