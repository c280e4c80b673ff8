package org.schistosweep.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.commons.math3.special.Erf;
import org.schistosweep.internal.sampling.ScaledRange;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;

/**
 * What is believed before the survey. The structures are equally likely. Within each, the
 * parameters are independent, except that sets which break a constraint are ruled out.
 */
public final class Prior {
  private static final int TRIES = 10_000;

  /** Below this, the share that constraints leave cannot be estimated well from the tries. */
  private static final double LEAST_SHARE = 0.01;

  private final List<Values> structures;
  private final List<ScaledRange> parameters;
  private final List<Predicate<Values>> constraints;
  private final boolean[][] uses;
  private final double[] allowedShares;

  /**
   * Takes each structure with the values that are held fixed.
   *
   * @param uses whether a structure makes use of a parameter
   * @throws IllegalArgumentException if the constraints rule out nearly all of a structure
   */
  public Prior(
      List<Values> structures,
      List<ScaledRange> parameters,
      BiPredicate<Values, Parameter> uses,
      List<Predicate<Values>> constraints) {
    this.structures = List.copyOf(structures);
    this.parameters = List.copyOf(parameters);
    this.constraints = List.copyOf(constraints);
    this.uses = new boolean[structures.size()][parameters.size()];
    for (int s = 0; s < structures.size(); s++) {
      for (int j = 0; j < parameters.size(); j++) {
        this.uses[s][j] = uses.test(structures.get(s), parameters.get(j).parameter());
      }
    }
    Dice dice = new Dice(0);
    allowedShares = new double[structures.size()];
    Arrays.setAll(allowedShares, s -> allowedShare(() -> unconstrained(s, dice)));
    if (Arrays.stream(allowedShares).anyMatch(share -> share < LEAST_SHARE)) {
      throw new IllegalArgumentException(
          "the constraints rule out nearly all of the priors; give priors that meet them more often");
    }
  }

  /** Each structure, with the values that are held fixed. */
  public List<Values> structures() {
    return structures;
  }

  /** The priors of the parameters that are fitted. */
  public List<ScaledRange> parameters() {
    return parameters;
  }

  /** Whether a structure, given by its position, makes use of one of the {@link #parameters()}. */
  boolean uses(int structure, int parameter) {
    return uses[structure][parameter];
  }

  Values set(Candidate candidate) {
    Values set = structures.get(candidate.structure());
    for (int i = 0; i < parameters.size(); i++) {
      if (uses(candidate.structure(), i)) {
        ScaledRange prior = parameters.get(i);
        set = set.with(prior.parameter(), prior.at(share(candidate.scores()[i])));
      }
    }
    return set;
  }

  Trial trial(Candidate candidate, long seed) {
    return new Trial(candidate.structure(), set(candidate), seed);
  }

  /** The share of a prior that lies below a score. */
  static double share(double score) {
    return 0.5 * Erf.erfc(-score / Math.sqrt(2));
  }

  boolean allows(Candidate candidate) {
    if (constraints.isEmpty()) {
      return true;
    }
    Values set = set(candidate);
    return constraints.stream().allMatch(constraint -> constraint.test(set));
  }

  /** The share of a source's candidates that meet the constraints. */
  double allowedShare(Supplier<Candidate> source) {
    if (constraints.isEmpty()) {
      return 1;
    }
    int allowed = 0;
    for (int i = 0; i < TRIES; i++) {
      allowed += allows(source.get()) ? 1 : 0;
    }
    return (double) allowed / TRIES;
  }

  /** The first of a source's candidates that meets the constraints. */
  Candidate firstAllowed(Supplier<Candidate> source) {
    Candidate candidate = source.get();
    while (!allows(candidate)) {
      candidate = source.get();
    }
    return candidate;
  }

  Candidate draw(Dice dice) {
    return draw(dice.below(structures.size()), dice);
  }

  Candidate draw(int structure, Dice dice) {
    return firstAllowed(() -> unconstrained(structure, dice));
  }

  private Candidate unconstrained(int structure, Dice dice) {
    return new Candidate(structure, dice.normals(parameters.size()));
  }

  /**
   * The density of an allowed candidate. Like a {@link Kernel}'s, it leaves out the powers of 2π.
   */
  double density(Candidate candidate) {
    return StrictMath.exp(-0.5 * Moments.dot(candidate.scores(), candidate.scores()))
        / (structures.size() * allowedShares[candidate.structure()]);
  }
}
