package org.schistosweep.internal.host;

import org.schistosweep.model.Values;

/** How eggs in the body become a count: each sample is Poisson with its own gamma rate. */
public record UrineTest(double eggsPerWorm, double shape, int samples) {
  public static UrineTest of(Values set) {
    return new UrineTest(
        set.real(HostParameters.EGGS_PER_WORM),
        set.real(HostParameters.EGG_SHAPE),
        set.whole(HostParameters.URINE_SAMPLES));
  }
}
