package org.schistosweep.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schistosweep.internal.sampling.ScaledRange;
import org.schistosweep.model.Values;

/** Weighted draws of the structure and the parameters. */
public final class Posterior {
  private static final int PRIOR_DRAWS = 20_000;

  private final Prior prior;
  private final List<Candidate> particles;
  private final double[] weights;

  Posterior(Prior prior, List<Candidate> particles, double[] weights) {
    this.prior = prior;
    this.particles = particles;
    this.weights = weights;
  }

  /** The same draws, with each structure's weights scaled to sum to its probability. */
  public Posterior mixedAs(List<StructureProbability> probabilities) {
    double[] factors = new double[probabilities.size()];
    Arrays.setAll(factors, s -> probabilities.get(s).value() / probability(s));
    double[] mixed = new double[size()];
    Arrays.setAll(mixed, draw -> weights[draw] * factors[structure(draw)]);
    return new Posterior(prior, particles, mixed);
  }

  /** Many draws of a prior, with its constraints, to compare a posterior with. */
  public static Posterior before(Prior prior) {
    Dice dice = new Dice(0);
    return new Posterior(
        prior,
        Stream.generate(() -> prior.draw(dice)).limit(PRIOR_DRAWS).toList(),
        Moments.equalWeights(PRIOR_DRAWS));
  }

  /** The number of draws. */
  public int size() {
    return particles.size();
  }

  /** A draw's structure and parameters, those held fixed included. */
  public Values set(int draw) {
    return prior.set(particles.get(draw));
  }

  /** A draw's structure, as a position in the prior. */
  public int structure(int draw) {
    return particles.get(draw).structure();
  }

  Candidate particle(int draw) {
    return particles.get(draw);
  }

  /** A draw's weight. They sum to 1. */
  public double weight(int draw) {
    return weights[draw];
  }

  /** How many independent draws of equal weight these are worth. */
  public double effectiveSize() {
    return Moments.effectiveSize(weights);
  }

  /** The probability of a structure, given by its position in the prior. */
  public double probability(int structure) {
    return Math.min(1, draws(structure).mapToDouble(this::weight).sum());
  }

  /** A parameter's values in the draws whose structure uses it, if there are any. */
  public Optional<Marginal> values(int parameter) {
    ScaledRange own = prior.parameters().get(parameter);
    return marginal(parameter, c -> own.at(Prior.share(c.scores()[parameter])).doubleValue());
  }

  /** The same as places in the prior's range, from 0 to 1 on the prior's own scale. */
  public Optional<Marginal> places(int parameter) {
    return marginal(parameter, candidate -> Prior.share(candidate.scores()[parameter]));
  }

  private Optional<Marginal> marginal(int parameter, ToDoubleFunction<Candidate> value) {
    int[] users =
        IntStream.range(0, size())
            .filter(draw -> prior.uses(particles.get(draw).structure(), parameter))
            .toArray();
    return users.length == 0
        ? Optional.empty()
        : Optional.of(
            new Marginal(
                Arrays.stream(users).mapToObj(particles::get).mapToDouble(value).toArray(),
                weights(users)));
  }

  IntStream draws(int structure) {
    return IntStream.range(0, size()).filter(draw -> particles.get(draw).structure() == structure);
  }

  double[][] scores(int[] draws) {
    return Arrays.stream(draws).mapToObj(i -> particles.get(i).scores()).toArray(double[][]::new);
  }

  /** The weights of some draws, scaled to sum to 1. */
  double[] weights(int[] draws) {
    return Moments.normalised(Arrays.stream(draws).mapToDouble(this::weight).toArray());
  }

  int[] resample(int count, Dice dice) {
    return dice.resample(weights, count);
  }
}
