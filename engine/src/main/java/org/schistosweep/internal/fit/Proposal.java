package org.schistosweep.internal.fit;

import java.util.Arrays;
import java.util.List;

/**
 * Where one generation looks: at a structure, and then near that structure's particles. A share of
 * every generation comes from the prior, so that no region is ever given up (Hesterberg 1995).
 */
final class Proposal {
  private static final double PRIOR_SHARE = 0.05;

  /** The share of the rest that is spread evenly, so that a losing structure can still recover. */
  private static final double EVEN_SHARE = 0.2;

  private final Prior prior;
  private final List<Kernel> kernels;
  private final double[] chances;
  private final double[] allowedShares;

  /** The prior itself. */
  Proposal(Prior prior) {
    this(prior, List.of(), new double[0], new Dice(0));
  }

  /** Takes a kernel for each structure, and the structures' probabilities so far. */
  Proposal(Prior prior, List<Kernel> kernels, double[] probabilities, Dice dice) {
    this.prior = prior;
    this.kernels = kernels;
    chances =
        Arrays.stream(Moments.normalised(Arrays.stream(probabilities).map(Math::sqrt).toArray()))
            .map(share -> (1 - EVEN_SHARE) * share + EVEN_SHARE / kernels.size())
            .toArray();
    allowedShares = new double[kernels.size()];
    Arrays.setAll(allowedShares, s -> prior.allowedShare(() -> near(s, dice)));
  }

  private Candidate near(int structure, Dice dice) {
    return new Candidate(structure, kernels.get(structure).draw(dice));
  }

  Candidate draw(Dice dice) {
    if (kernels.isEmpty() || dice.uniform() < PRIOR_SHARE) {
      return prior.draw(dice);
    }
    int structure = dice.pick(chances);
    return prior.firstAllowed(() -> near(structure, dice));
  }

  double density(Candidate candidate) {
    if (kernels.isEmpty()) {
      return prior.density(candidate);
    }
    int structure = candidate.structure();
    double near = kernels.get(structure).density(candidate.scores()) / allowedShares[structure];
    return PRIOR_SHARE * prior.density(candidate) + (1 - PRIOR_SHARE) * chances[structure] * near;
  }
}
