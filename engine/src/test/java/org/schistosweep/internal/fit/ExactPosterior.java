package org.schistosweep.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.schistosweep.survey.FieldPerson;

/**
 * The posterior of the logarithms of contact_rate and contact_shape without immunity or changes of
 * contact, by summing the likelihood on a grid. A burden is then negative binomial, and each sample
 * is geometric with the burden as its mean.
 */
record ExactPosterior(Marginal logRate, Marginal logShape) {
  private static final int MOST_WORMS = 2500;
  private static final int POINTS = 25;

  /** The grid covers six standard deviations on each side of a rough posterior. */
  static ExactPosterior of(List<FieldPerson> people, int samples, Marginal rate, Marginal shape) {
    double[][] givenWorms =
        people.stream().map(p -> givenWorms(p.eggs(), samples)).toArray(double[][]::new);
    double[] exposures =
        IntStream.rangeClosed(0, people.stream().mapToInt(FieldPerson::age).max().orElseThrow())
            .mapToDouble(ExactPosterior::wormsAtUnitRate)
            .toArray();
    double[] rates = new double[POINTS * POINTS];
    double[] shapes = new double[rates.length];
    double[] logLikelihoods = new double[rates.length];
    for (int at = 0; at < rates.length; at++) {
      rates[at] = point(rate, at / POINTS);
      shapes[at] = point(shape, at % POINTS);
      double[][] burdens = new double[exposures.length][];
      for (int age = 0; age < burdens.length; age++) {
        burdens[age] = negativeBinomial(Math.exp(rates[at]) * exposures[age], Math.exp(shapes[at]));
      }
      for (int i = 0; i < people.size(); i++) {
        logLikelihoods[at] += Math.log(Moments.dot(burdens[people.get(i).age()], givenWorms[i]));
      }
    }
    double most = Arrays.stream(logLikelihoods).max().orElseThrow();
    double[] weights =
        Moments.normalised(Arrays.stream(logLikelihoods).map(l -> Math.exp(l - most)).toArray());
    return new ExactPosterior(new Marginal(rates, weights), new Marginal(shapes, weights));
  }

  private static double point(Marginal rough, int step) {
    return rough.mean() + 6 * rough.deviation() * (2.0 * step / (POINTS - 1) - 1);
  }

  /** The chance of a person's samples for each burden, up to a constant. */
  private static double[] givenWorms(double mean, int samples) {
    double total = Math.rint(mean * samples);
    return IntStream.range(0, MOST_WORMS)
        .mapToDouble(w -> Math.pow(w / (w + 1.0), total) / Math.pow(w + 1.0, samples))
        .toArray();
  }

  private static double[] negativeBinomial(double mean, double shape) {
    double[] chances = new double[MOST_WORMS];
    chances[0] = Math.pow(shape / (shape + mean), shape);
    for (int w = 1; w < MOST_WORMS; w++) {
      chances[w] = Math.max(1e-100, chances[w - 1] * (shape + w - 1) / w * mean / (shape + mean));
    }
    return chances;
  }

  /** With the model's defaults: nine stages, a life of 6.5 years and a plateau at 7.8. */
  private static double wormsAtUnitRate(int age) {
    int days = 365 * age + 182;
    double leaving = -Math.expm1(-9 / (6.5 * 365));
    double worms = 0;
    for (int day = 1; day <= days; day++) {
      double alive = new BinomialDistribution(null, days - day, leaving).cumulativeProbability(8);
      worms += alive * Math.min(1, day / (365 * 7.8)) / 365;
    }
    return worms;
  }
}
