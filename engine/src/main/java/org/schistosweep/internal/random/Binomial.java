package org.schistosweep.internal.random;

/** Binomial draws. An instance has one fixed probability, 1 - exp(-hazard), and inverts. */
public final class Binomial {
  private static final int MAX_TRIALS = 1024;

  /** The chance of no success, by number of trials, for as long as it is far from underflow. */
  private final double[] none;

  private final double odds;

  /** For a hazard up to 300. */
  public Binomial(double hazard) {
    odds = StrictMath.expm1(hazard);
    none = new double[1 + (int) Math.min(MAX_TRIALS, 300 / hazard)];
    double fails = StrictMath.exp(-hazard);
    none[0] = 1;
    for (int trials = 1; trials < none.length; trials++) {
      none[trials] = none[trials - 1] * fails;
    }
  }

  public int sample(RandomStream random, int trials) {
    int successes = 0;
    int rest = trials;
    for (; rest >= none.length; rest -= none.length - 1) {
      successes += invert(random.nextDouble(), none.length - 1);
    }
    return rest == 0 ? successes : successes + invert(random.nextDouble(), rest);
  }

  /** Successes at any chance, by a draw for each trial. */
  public static int oneByOne(RandomStream random, int trials, double chance) {
    int successes = 0;
    for (int i = 0; i < trials; i++) {
      successes += random.nextDouble() < chance ? 1 : 0;
    }
    return successes;
  }

  private int invert(double uniform, int trials) {
    int successes = 0;
    double probability = none[trials];
    for (double left = uniform; left >= probability && successes < trials; ) {
      left -= probability;
      probability *= odds * (trials - successes) / ++successes;
    }
    return successes;
  }
}
