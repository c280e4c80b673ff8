package org.schistosweep.models.immunity;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SmallMeanPoissonSampler;
import org.schistosweep.model.Seeds;

/**
 * The Poisson bootstrap: a resample takes each replicate a Poisson(1) number of times. That number
 * depends only on the sweep's seed, the replicate and the resample. So every set gets the same
 * resample, even where early stopping gave it fewer replicates than another.
 *
 * <p>Resample 0 is the sweep itself. An instance serves one thread.
 */
final class Resamples {
  /** With resample 0. counts.sql takes its percentiles at fixed places among the others. */
  static final int COUNT = 1000;

  /** Negative, so that it is no replicate's number. */
  private static final long STREAM = -0x5e5a3b1eL;

  /** The weights of so many replicates take 16 MB. */
  private static final int KEPT = 2048;

  private final long seed;
  private final Map<Integer, double[]> kept = new HashMap<>();

  Resamples(long sweepSeed) {
    seed = Seeds.derive(sweepSeed, STREAM);
  }

  /** How often each resample takes this replicate. */
  double[] weights(int replicate) {
    return replicate < KEPT ? kept.computeIfAbsent(replicate, this::draw) : draw(replicate);
  }

  private double[] draw(int replicate) {
    long own = Seeds.derive(seed, replicate);
    AtomicLong drawn = new AtomicLong();
    DiscreteSampler times =
        SmallMeanPoissonSampler.of(() -> Seeds.derive(own, drawn.getAndIncrement()), 1);
    double[] weights = new double[COUNT];
    Arrays.setAll(weights, resample -> resample == 0 ? 1 : times.sample());
    return weights;
  }
}
