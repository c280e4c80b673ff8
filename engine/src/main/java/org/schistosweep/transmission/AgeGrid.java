package org.schistosweep.transmission;

import java.util.Arrays;

/**
 * The model's coefficients on cells of age, one step wide. In a step everyone moves up exactly one
 * cell, so ageing blurs nothing, and a cell's mean burden obeys
 *
 * <pre>M[j] ← exp(−σh) · M[j − 1] + gain[j] · (the step's mean reservoir)</pre>
 *
 * <p>The gains are those that hold the exact steady profile still.
 */
final class AgeGrid {
  final Community community;
  final Step step;

  /** The share of worms that survive a step. */
  final double survival;

  /** Each cell's mean of m(a). */
  final double[] steady;

  final double[] gain;

  /** The level to which a unit of M f(M) in each cell would bring the reservoir. */
  final double[] contribution;

  /** The share of each cell's worms that a round leaves. */
  final double[] spared;

  AgeGrid(Community community, Programme programme, int fewestStepsPerYear) {
    this.community = community;
    step = Step.of(community, programme, fewestStepsPerYear);
    Hosts hosts = community.hosts();
    double h = step.years();
    int count = (int) Math.ceil(hosts.oldest() / h);
    survival = StrictMath.exp(-hosts.wormDeath() * h);
    steady = new double[count];
    gain = new double[count];
    contribution = new double[count];
    spared = new double[count];
    double level = community.endemicLevel();
    double source = 0;
    for (int j = 0; j < count; j++) {
      double from = j * h;
      double to = (j + 1) * h;
      steady[j] = hosts.meanBurden(from, to);
      gain[j] = Math.max(0, steady[j] - (j == 0 ? 0 : survival * steady[j - 1]));
      contribution[j] = hosts.contribution(from, to);
      spared[j] = Math.max(0, 1 - programme.efficacy() * programme.coverage().mean(from, to));
      source += contribution[j] * community.clumping().fertility().at(level * steady[j]);
    }
    // ψ is taken from the endemic state, not from R0, so that the cells share that state exactly.
    double psi = community.isSustained() ? level / source : 0;
    Arrays.setAll(contribution, j -> psi * contribution[j]);
  }
}
