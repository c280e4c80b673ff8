package org.schistosweep.transmission;

import java.util.Arrays;

/** The people from one age up to another, as a weight for each cell that holds any of them. */
final class AgeGroup {
  private final Community community;
  private final double from;
  private final double to;
  private final int firstCell;
  private final double[] weights;

  /** The group must start below the oldest age, and is cut short there. */
  AgeGroup(AgeGrid cells, double from, double to) {
    community = cells.community;
    Hosts hosts = community.hosts();
    double h = cells.step.years();
    this.from = from;
    this.to = Math.min(to, hosts.oldest());
    firstCell = Math.min(cells.steady.length - 1, (int) (from / h));
    weights = new double[Math.min(cells.steady.length, (int) (this.to / h) + 1) - firstCell];
    double people = hosts.people(from, to);
    Arrays.setAll(
        weights,
        i ->
            hosts.people(Math.max(from, (firstCell + i) * h), Math.min(to, (firstCell + i + 1) * h))
                / people);
  }

  double from() {
    return from;
  }

  double to() {
    return to;
  }

  double shareOfPopulation() {
    Hosts hosts = community.hosts();
    return hosts.people(from, to) / hosts.people(0, hosts.oldest());
  }

  Infection in(State state) {
    Clumping clumping = community.clumping();
    double burden = 0;
    double fertility = 0;
    double prevalence = 0;
    for (int i = 0; i < weights.length; i++) {
      double m = state.burden(firstCell + i);
      burden += weights[i] * m;
      fertility += weights[i] * clumping.fertility().at(m);
      prevalence += weights[i] * clumping.prevalence().at(m);
    }
    return new Infection(burden, community.eggsPerPair() * fertility, prevalence);
  }
}
