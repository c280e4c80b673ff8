package org.schistosweep.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.schistosweep.immunity.ImmunityParameters;
import org.schistosweep.internal.sampling.ScaledRange;
import org.schistosweep.model.Parameter;

/** A whole fit on this thread, without Spark. */
record LocalFit(Prior prior, Posterior posterior, Adequacy adequacy, List<Generation> generations) {
  static LocalFit of(Prior prior, ObservedSurvey survey, int particles, long seed, int most) {
    SequentialSampler sampler = new SequentialSampler(prior, survey, particles, seed);
    SurveySimulator simulator = new SurveySimulator(survey);
    List<Generation> generations = new ArrayList<>();
    do {
      generations.add(sampler.absorb(run(simulator, sampler.trials())));
    } while (!generations.get(generations.size() - 1).settled() && generations.size() < most);
    return new LocalFit(
        prior, sampler.posterior(), sampler.judge(run(simulator, sampler.checks())), generations);
  }

  private static double[][] run(SurveySimulator simulator, List<Trial> trials) {
    return trials.stream().map(simulator::run).toArray(double[][]::new);
  }

  boolean settled() {
    return generations.get(generations.size() - 1).settled();
  }

  Marginal values(Parameter parameter) {
    int position =
        prior.parameters().stream().map(ScaledRange::parameter).toList().indexOf(parameter);
    return posterior.values(position).orElseThrow();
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
