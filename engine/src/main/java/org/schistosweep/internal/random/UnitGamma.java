package org.schistosweep.internal.random;

import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/**
 * Gamma draws with mean 1; an infinite shape always gives 1.
 *
 * <p>Below shape 1 the library's sampler returns the result of {@code Math.pow}, whose last bit may
 * differ between CPUs. So those shapes use Gamma(k) = Gamma(k + 1) · U^(1/k) with {@code
 * StrictMath} (Marsaglia and Tsang 2000).
 */
public final class UnitGamma {
  private final ContinuousSampler sampler;

  public UnitGamma(RandomStream random, double shape) {
    if (shape == Double.POSITIVE_INFINITY) {
      sampler = () -> 1;
    } else if (shape >= 1) {
      sampler = AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 1 / shape);
    } else {
      var boosted = AhrensDieterMarsagliaTsangGammaSampler.of(random, shape + 1, 1 / shape);
      sampler = () -> boosted.sample() * StrictMath.exp(-random.nextExponential() / shape);
    }
  }

  public double sample() {
    return sampler.sample();
  }
}
