package org.schistosweep.internal.fit;

import java.util.Optional;

/**
 * What a survey taught about one parameter, judged on its prior's own scale.
 *
 * @param deviationRatio the posterior's standard deviation over the prior's
 * @param informed whether the posterior is clearly narrower than the prior, or lies elsewhere
 * @param bound "lower" or "upper", if the posterior is piled up against that end of the prior
 */
public record Learning(double deviationRatio, boolean informed, Optional<String> bound) {
  private static final double MOST_RATIO = 0.8;

  /** In standard deviations of the prior. */
  private static final double LEAST_SHIFT = 0.5;

  /** The share of a prior's range that counts as its end. */
  private static final double END = 0.05;

  /** Takes places in the prior's range, from 0 to 1. */
  public static Learning of(Marginal prior, Marginal posterior) {
    double ratio = posterior.deviation() / prior.deviation();
    double shift = Math.abs(posterior.mean() - prior.mean()) / prior.deviation();
    Optional<String> bound =
        isPiled(prior, posterior, 0, END)
            ? Optional.of("lower")
            : isPiled(prior, posterior, 1 - END, 1) ? Optional.of("upper") : Optional.empty();
    return new Learning(
        ratio, ratio < MOST_RATIO || shift > LEAST_SHIFT || bound.isPresent(), bound);
  }

  /**
   * Whether an end holds three times the weight that it held before, or that a flat prior would.
   */
  private static boolean isPiled(Marginal prior, Marginal posterior, double from, double to) {
    return posterior.between(from, to) >= 3 * Math.max(END, prior.between(from, to));
  }
}
