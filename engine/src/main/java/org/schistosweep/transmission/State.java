package org.schistosweep.transmission;

import java.util.Arrays;

/**
 * The burden in each age cell and the reservoir, as they move in time. The reservoir relaxes to its
 * source S, dL/dt = μ2 (S − L). That is solved exactly for a source that changes evenly over a
 * step, so the scheme is of second order however fast the reservoir decays.
 */
final class State {
  private final AgeGrid cells;
  private final BurdenTable fertility;
  private final double[] burdens;

  /** The share of a gap between L and S that is left after a step, and on average during it. */
  private final double gapLeft;

  private final double meanGap;

  /** The share of a step's change in S that is in the step's mean L. */
  private final double meanRise;

  private double level;
  private double source;

  /** The change in S over the last step, as a forecast of the next; NaN after a round. */
  private double change;

  /** The steady age profile for this level of the reservoir. */
  State(AgeGrid cells, double level) {
    this.cells = cells;
    this.level = level;
    fertility = cells.community.clumping().fertility();
    burdens = Arrays.stream(cells.steady).map(m -> level * m).toArray();
    double decay = cells.community.reservoirDecay() * cells.step.years();
    gapLeft = StrictMath.exp(-decay);
    meanGap = -StrictMath.expm1(-decay) / decay;
    meanRise = 0.5 - (1 - meanGap) / decay;
    restart();
  }

  private State(State other) {
    cells = other.cells;
    fertility = other.fertility;
    burdens = other.burdens.clone();
    gapLeft = other.gapLeft;
    meanGap = other.meanGap;
    meanRise = other.meanRise;
    level = other.level;
    source = other.source;
    change = other.change;
  }

  State copy() {
    return new State(this);
  }

  double level() {
    return level;
  }

  double burden(int cell) {
    return burdens[cell];
  }

  /** Gives a round of treatment. */
  void treat() {
    for (int j = 0; j < burdens.length; j++) {
      burdens[j] *= cells.spared[j];
    }
    restart();
  }

  private void restart() {
    source = 0;
    for (int j = 0; j < burdens.length; j++) {
      source += cells.contribution[j] * fertility.at(burdens[j]);
    }
    change = Double.NaN;
  }

  void advance(int steps) {
    for (int i = 0; i < steps; i++) {
      if (Double.isNaN(change)) {
        change = age(burdens.clone(), meanLevel(0)) - source;
      }
      double next = age(burdens, meanLevel(Math.max(change, -source)));
      change = next - source;
      level = level * gapLeft + source * (meanGap - gapLeft) + next * (1 - meanGap);
      source = next;
    }
  }

  private double meanLevel(double forecast) {
    return level * meanGap + source * (1 - meanGap) + forecast * meanRise;
  }

  /** Moves the burdens on by a step, and returns their source. */
  private double age(double[] m, double meanLevel) {
    double[] gain = cells.gain;
    double[] contribution = cells.contribution;
    double survival = cells.survival;
    double younger = 0;
    double sum = 0;
    for (int j = 0; j < m.length; j++) {
      double burden = survival * younger + gain[j] * meanLevel;
      younger = m[j];
      m[j] = burden;
      sum += contribution[j] * fertility.at(burden);
    }
    return sum;
  }

  /** Whether the reservoir, and the burden at every age, are at most those that are steady here. */
  boolean isBelow(double steadyLevel) {
    return isOnSide(steadyLevel, -1);
  }

  /** Whether they are at least those. */
  boolean isAbove(double steadyLevel) {
    return isOnSide(steadyLevel, 1);
  }

  private boolean isOnSide(double steadyLevel, int side) {
    boolean holds = side * (level - steadyLevel) >= 0;
    for (int j = 0; holds && j < burdens.length; j++) {
      holds = side * (burdens[j] - steadyLevel * cells.steady[j]) >= 0;
    }
    return holds;
  }
}
