package org.schistosweep.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The simulations of the latest generations, from all of which particles are chosen. Older ones are
 * dropped, so memory does not grow with the length of a fit.
 */
final class ReferenceTable {
  static final int GENERATIONS = 10;

  private final Prior prior;
  private final List<Proposal> proposals = new ArrayList<>();
  private final List<Candidate> candidates = new ArrayList<>();
  private final List<double[]> statistics = new ArrayList<>();

  ReferenceTable(Prior prior) {
    this.prior = prior;
  }

  /** Adds a generation, which must be as large as the others. */
  void add(Proposal proposal, List<Candidate> drawn, double[][] simulated) {
    if (proposals.size() == GENERATIONS) {
      proposals.remove(0);
      candidates.subList(0, drawn.size()).clear();
      statistics.subList(0, drawn.size()).clear();
    }
    proposals.add(proposal);
    candidates.addAll(drawn);
    statistics.addAll(Arrays.asList(simulated));
  }

  int size() {
    return candidates.size();
  }

  Candidate candidate(int simulation) {
    return candidates.get(simulation);
  }

  double[] statistics(int simulation) {
    return statistics.get(simulation);
  }

  double[][] statistics(int[] simulations) {
    return Arrays.stream(simulations).mapToObj(statistics::get).toArray(double[][]::new);
  }

  /**
   * The importance weights of some particles, summing to 1: the prior's density over the mean
   * density of all the table's proposals, whichever made the simulation (Cornuet et al. 2012). No
   * weight is left above √n times the mean, so that one stray cannot decide a fit (Ionides 2008).
   */
  double[] weights(List<Candidate> particles) {
    double[] weights = Moments.normalised(particles.stream().mapToDouble(this::ratio).toArray());
    double most = 1 / Math.sqrt(weights.length);
    return Moments.normalised(Arrays.stream(weights).map(w -> Math.min(w, most)).toArray());
  }

  private double ratio(Candidate candidate) {
    double proposed = 0;
    for (Proposal proposal : proposals) {
      proposed += proposal.density(candidate);
    }
    return prior.density(candidate) / proposed;
  }
}
