package org.schistosweep.internal.random;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.schistosweep.model.Seeds;

/**
 * SplitMix64 (Steele, Lea and Flood 2014), which can restart from a new seed at no cost. A survey
 * restarts a stream for each person and purpose.
 */
public final class RandomStream implements UniformRandomProvider {
  /**
   * A stream's numbers are the mixed values of a counter that rises by this. The hottest loops keep
   * that counter themselves.
   */
  public static final long STEP = 0x9e3779b97f4a7c15L;

  private final ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(this);
  private long state;

  public void restart(long seed) {
    state = seed;
  }

  /** The seed from which a restart would go on from here. */
  public long state() {
    return state;
  }

  /** Goes on from where another stream stands. */
  public void copyFrom(RandomStream other) {
    state = other.state;
  }

  @Override
  public long nextLong() {
    state += STEP;
    return Seeds.mix(state);
  }

  /** Scales a random number to a whole one below a bound under 2^31, evenly to a part in 2^32. */
  public static int below(long bound, long random) {
    return (int) Math.multiplyHigh(random >>> 1, 2 * bound);
  }

  /** An exponential draw with mean 1. */
  public double nextExponential() {
    return exponential.sample();
  }
}
