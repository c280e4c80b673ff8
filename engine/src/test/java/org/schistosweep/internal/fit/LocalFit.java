package org.schistosweep.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.schistosweep.immunity.ImmunityModel;
import org.schistosweep.immunity.ImmunityParameters;
import org.schistosweep.internal.observed.MadeSurveys;
import org.schistosweep.internal.observed.ObservedSurvey;
import org.schistosweep.internal.observed.SurveySimulator;
import org.schistosweep.internal.sampling.ScaledRange;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;

/** A whole fit on this thread, without Spark. */
record LocalFit(
    Prior prior,
    Posterior posterior,
    List<StructureProbability> probabilities,
    Adequacy adequacy,
    List<Generation> generations) {
  static LocalFit of(Prior prior, ObservedSurvey survey, int particles, long seed, int most) {
    SurveySimulator simulator = MadeSurveys.simulator(survey);
    return of(
        prior,
        survey.compared(survey.observed()),
        trial -> survey.compared(simulator.run(trial)),
        particles,
        seed,
        most);
  }

  static LocalFit of(
      Prior prior,
      double[] observed,
      Function<Trial, double[]> model,
      int particles,
      long seed,
      int most) {
    SequentialSampler sampler = new SequentialSampler(prior, observed, particles, seed);
    List<Generation> generations = new ArrayList<>();
    do {
      generations.add(sampler.absorb(run(model, sampler.trials())));
    } while (!generations.get(generations.size() - 1).settled() && generations.size() < most);
    List<StructureProbability> probabilities = sampler.probabilities();
    Posterior posterior = sampler.particles().mixedAs(probabilities);
    Adequacy adequacy = sampler.judge(run(model, sampler.checks(posterior)));
    return new LocalFit(prior, posterior, probabilities, adequacy, generations);
  }

  private static double[][] run(Function<Trial, double[]> model, List<Trial> trials) {
    return trials.stream().map(model).toArray(double[][]::new);
  }

  /** A prior of the immunity model, without constraints. */
  static Prior immunityPrior(List<Values> structures, List<ScaledRange> parameters) {
    return new Prior(structures, parameters, new ImmunityModel()::uses, List.of());
  }

  boolean settled() {
    return generations.get(generations.size() - 1).settled();
  }

  Marginal values(Parameter parameter) {
    int position =
        prior.parameters().stream().map(ScaledRange::parameter).toList().indexOf(parameter);
    return posterior.values(position).orElseThrow();
  }

  /** Whether the 90% interval holds the true value. */
  boolean covers(Values truth, Parameter parameter) {
    Marginal values = values(parameter);
    double value = truth.real(parameter);
    return values.quantile(0.05) <= value && value <= values.quantile(0.95);
  }

  /** The logarithms of a parameter that every structure uses. */
  Marginal logs(Parameter parameter) {
    double[] logs = new double[posterior.size()];
    double[] weights = new double[posterior.size()];
    for (int draw = 0; draw < logs.length; draw++) {
      logs[draw] = Math.log(posterior.set(draw).real(parameter));
      weights[draw] = posterior.weight(draw);
    }
    return new Marginal(logs, weights);
  }

  /** The priors of the problem whose posterior is known exactly. */
  static List<ScaledRange> exposurePriors(double highestRate) {
    return List.of(
        new ScaledRange(ImmunityParameters.CONTACT_RATE, 1, highestRate, true),
        new ScaledRange(ImmunityParameters.CONTACT_SHAPE, 0.1, 5, true));
  }
}
