package org.schistosweep.internal.host;

import org.schistosweep.internal.random.Poisson;
import org.schistosweep.internal.random.Purpose;
import org.schistosweep.internal.random.RandomStream;
import org.schistosweep.internal.random.UnitGamma;

/**
 * Draws each person's total of eggs over their samples, at one visit.
 *
 * <p>A sum of Poisson counts is Poisson, and a sum of gamma rates of one scale is gamma, so the
 * total takes one draw of each. The gamma draw does not depend on the eggs in the body, so every
 * set with the same {@link UrineTest} shares it.
 */
public final class EggCounter {
  private final UrineTest test;
  private final RandomStream random = new RandomStream();
  private final UnitGamma output;
  private final double[] recovery;
  private final long[] countSeeds;

  public EggCounter(UrineTest test, int people) {
    this.test = test;
    output = new UnitGamma(random, test.shape() * test.samples());
    recovery = new double[people];
    countSeeds = new long[people];
  }

  /** Draws what all sets share at a visit; week 0 is the survey. */
  public void start(long replicateSeed, int week) {
    for (int person = 0; person < countSeeds.length; person++) {
      random.restart(Purpose.EGG_OUTPUT.seed(replicateSeed, person, week));
      recovery[person] = test.eggsPerWorm() * test.samples() * output.sample();
      countSeeds[person] = Purpose.EGG_COUNT.seed(replicateSeed, person, week);
    }
  }

  /** Fills in each person's total, given their E. */
  public void count(double[] eggs, double[] totals) {
    for (int person = 0; person < countSeeds.length; person++) {
      random.restart(countSeeds[person]);
      totals[person] = Poisson.sample(random, recovery[person] * eggs[person]);
    }
  }

  public int samples() {
    return test.samples();
  }
}
