package org.schistosweep.immunity.internal.fast;

import static org.schistosweep.immunity.internal.fast.Blocks.ORIGIN;

import java.util.Arrays;
import org.schistosweep.immunity.internal.Visits;

/**
 * What each cercaria would add to a reading at each visit, if it became a worm. Both the burden and
 * A1 are sums over worms, as long as nothing but cercariae regulates A1.
 */
final class WormWeights {
  enum Kind {
    /** 1 while it lives. */
    ALIVE,
    /** What its days of life leave in A1. */
    LIFE,
    /** What its death leaves in A1. */
    DEATH
  }

  /** A difference below this share of its terms has lost too many digits, and is summed afresh. */
  private static final double CANCELLED = 0x1p-12;

  final Kind kind;
  private final SharedParts parts;
  private final Life life;
  private final Decay decay;
  private final Regulation regulation;
  private final double[][] weights = new double[Visits.MAX_COUNT][0];
  private final double[] totals = new double[Visits.MAX_COUNT];
  private long stamp;

  WormWeights(SharedParts parts, Kind kind, Decay decay, Regulation regulation) {
    this.parts = parts;
    this.kind = kind;
    this.decay = decay;
    this.regulation = regulation;
    life = parts.life;
  }

  /** The weights by cercaria, followed by zeros to fill the kernels' steps. */
  double[] at(int visit) {
    if (stamp != life.stamp) {
      stamp = life.stamp;
      weigh();
    }
    return weights[visit];
  }

  double total(int visit) {
    double[] all = at(visit);
    if (totals[visit] < 0) {
      double total = 0;
      for (int worm = 0; worm < life.cercariae; worm++) {
        total += all[worm];
      }
      totals[visit] = total;
    }
    return totals[visit];
  }

  private void weigh() {
    int padded = Kernels.padded(life.cercariae);
    double[] fed = parts.scratch.take(3, parts.timeline.arraySize);
    if (kind == Kind.LIFE && regulation.isActive()) {
      fed[ORIGIN] = 0;
      decay.follow(regulation.byDay(), 1, life.blocks.lastDay(), fed);
    }
    Arrays.fill(totals, -1);
    for (int visit = 0; visit < life.blocks.visits(); visit++) {
      if (weights[visit].length < padded) {
        weights[visit] = new double[padded + padded / 4];
      }
      double[] out = weights[visit];
      int day = life.blocks.visitDay(visit);
      int worms = visit == 0 ? life.bySurvey : life.cercariae;
      switch (kind) {
        case ALIVE -> weighAlive(day, worms, out);
        case DEATH -> weighDeaths(day, worms, out);
        case LIFE -> {
          if (regulation.isActive()) {
            weighRegulatedLives(day, worms, fed, out);
          } else {
            weighLives(day, worms, out);
          }
        }
      }
      Arrays.fill(out, worms, padded, 0);
    }
  }

  private void weighAlive(int day, int worms, double[] out) {
    for (int worm = 0; worm < worms; worm++) {
      out[worm] = life.alive(worm, day);
    }
  }

  private void weighDeaths(int day, int worms, double[] out) {
    int[] deathDay = life.deathDay;
    double[] ofPulse = decay.ofPulse;
    for (int worm = 0; worm < worms; worm++) {
      out[worm] = ofPulse[Math.max(0, day + 1 - deathDay[worm])];
    }
    if (regulation.isActive()) {
      double[] factors = regulation.byDay();
      for (int death = 0; death < life.deaths; death++) {
        int worm = life.victim[death];
        out[worm] *= factors[ORIGIN + deathDay[worm]];
      }
    }
  }

  private void weighLives(int day, int worms, double[] out) {
    int[] arrivalDay = life.arrivalDay;
    int[] deathDay = life.deathDay;
    double[] kept = decay.kept;
    double[] ofFeed = decay.ofFeed;
    for (int worm = 0; worm < worms; worm++) {
      int last = Math.min(day, deathDay[worm] - 1);
      out[worm] = kept[day - last] * ofFeed[Math.max(0, last + 1 - arrivalDay[worm])];
    }
  }

  /**
   * Fed is the A1 of a worm that lives from birth on; a shorter life leaves a difference of two.
   */
  private void weighRegulatedLives(int day, int worms, double[] fed, double[] out) {
    int[] arrivalDay = life.arrivalDay;
    int[] deathDay = life.deathDay;
    double[] kept = decay.kept;
    for (int worm = 0; worm < worms; worm++) {
      int last = Math.min(day, deathDay[worm] - 1);
      int before = Math.min(last, arrivalDay[worm] - 1);
      double all = fed[ORIGIN + last];
      double own = all - kept[last - before] * fed[ORIGIN + before];
      out[worm] = kept[day - last] * (own > CANCELLED * all ? own : dayByDay(before + 1, last));
    }
  }

  private double dayByDay(int first, int last) {
    double[] factors = regulation.byDay();
    double sum = 0;
    for (int day = first; day <= last; day++) {
      sum = sum * decay.kept[1] + factors[ORIGIN + day];
    }
    return sum;
  }
}
