package org.schistosweep.internal.fit;

import java.util.Optional;

/**
 * What a survey taught about one parameter, judged on its prior's own scale.
 *
 * @param deviationRatio the posterior's standard deviation over the prior's
 * @param informed whether the 90% interval is at most half as wide as the prior's
 * @param moved whether the posterior differs from the prior by more than chance, if only a little
 * @param bound "lower" or "upper", if the posterior is piled up against that end of the prior
 */
public record Learning(
    double deviationRatio, boolean informed, boolean moved, Optional<String> bound) {
  private static final double MOST_INFORMED_WIDTH = 0.5;
  private static final double MOST_RATIO = 0.8;

  /** In standard deviations of the prior. */
  private static final double LEAST_SHIFT = 0.5;

  /** The share of a prior's range that counts as its end. */
  private static final double END = 0.05;

  /** Fewer effective draws than this look narrow, or piled up, by chance. */
  private static final double FEWEST_DRAWS = 20;

  /** Takes places in the prior's range, from 0 to 1. It is empty if the draws are too few. */
  public static Optional<Learning> of(Marginal prior, Marginal posterior) {
    if (posterior.effectiveSize() < FEWEST_DRAWS) {
      return Optional.empty();
    }
    double ratio = posterior.deviation() / prior.deviation();
    double shift = Math.abs(posterior.mean() - prior.mean()) / prior.deviation();
    Optional<String> bound =
        isPiled(prior, posterior, 0, END)
            ? Optional.of("lower")
            : isPiled(prior, posterior, 1 - END, 1) ? Optional.of("upper") : Optional.empty();
    boolean informed = width(posterior) <= MOST_INFORMED_WIDTH * width(prior);
    boolean moved = informed || ratio < MOST_RATIO || shift > LEAST_SHIFT || bound.isPresent();
    return Optional.of(new Learning(ratio, informed, moved, bound));
  }

  private static double width(Marginal places) {
    return places.quantile(0.95) - places.quantile(0.05);
  }

  /**
   * Whether an end holds three times the weight that it held before, or that a flat prior would.
   */
  private static boolean isPiled(Marginal prior, Marginal posterior, double from, double to) {
    return posterior.between(from, to) >= 3 * Math.max(END, prior.between(from, to));
  }
}
