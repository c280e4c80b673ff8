package org.schistosweep.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Decides when a further generation would change little: when the posterior differs from each of
 * the two before it by hardly more than chance, and has enough effective draws.
 */
final class Settling {
  private static final int COMPARED = 2;
  private static final double LEAST_EFFECTIVE_SHARE = 0.4;

  /** The limits below hold at this many particles. With fewer they widen, as chance does. */
  private static final double USUAL_PARTICLES = 500;

  /** In posterior standard deviations. */
  private static final double MOST_SHIFT = 0.3;

  /** In the logarithm of a standard deviation. */
  private static final double MOST_NARROWING = 0.2;

  /** The same for the width of a ridge, which chance moves more. */
  private static final double MOST_RIDGE_NARROWING = 0.3;

  private static final double MOST_PROBABILITY_CHANGE = 0.08;

  private static final double DRAWN_IN = 0.05;

  private final Prior prior;
  private final List<Posterior> earlier = new ArrayList<>();

  Settling(Prior prior) {
    this.prior = prior;
  }

  /** Forgets the earlier posteriors, when they were made in another way than the next will be. */
  void restart() {
    earlier.clear();
  }

  /**
   * Takes the next generation's posterior. Returns its largest change from the two before it, as a
   * multiple of the limit, or NaN if there are not yet two.
   */
  double add(Posterior latest) {
    double slack = Math.sqrt(Math.max(1, USUAL_PARTICLES / latest.size()));
    double change =
        earlier.size() < COMPARED
            ? Double.NaN
            : earlier.stream().mapToDouble(before -> change(before, latest)).max().orElseThrow();
    earlier.add(latest);
    if (earlier.size() > COMPARED) {
      earlier.remove(0);
    }
    return change / slack;
  }

  static boolean isSettled(Posterior latest, double change) {
    return change <= 1 && latest.effectiveSize() >= LEAST_EFFECTIVE_SHARE * latest.size();
  }

  /** The largest change, as a multiple of its limit. */
  private double change(Posterior before, Posterior after) {
    Shape old = Shape.of(before);
    Shape now = Shape.of(after);
    double change = 0;
    for (int j = 0; j < prior.parameters().size(); j++) {
      double shift = Math.abs(now.mean[j] - old.mean[j]) / now.deviations[j];
      change = Math.max(change, shift / MOST_SHIFT);
      change = Math.max(change, narrowing(old.deviations[j], now.deviations[j]) / MOST_NARROWING);
      change =
          Math.max(
              change, narrowing(now.whitening[j][j], old.whitening[j][j]) / MOST_RIDGE_NARROWING);
    }
    for (int s = 0; s < prior.structures().size(); s++) {
      double gap = Math.abs(after.probability(s) - before.probability(s));
      change = Math.max(change, gap / MOST_PROBABILITY_CHANGE);
    }
    return change;
  }

  private static double narrowing(double before, double after) {
    return Math.abs(StrictMath.log(before / after));
  }

  /**
   * The moments of the parameters' places in their priors, with the outer twentieth at each end
   * drawn in, so that a few strays do not pass for a change. The whitening's diagonal is one over
   * each place's standard deviation given those before it, so it sees a ridge narrow even where no
   * single parameter does.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  private record Shape(double[] mean, double[] deviations, double[][] whitening) {
    static Shape of(Posterior posterior) {
      int[] all = IntStream.range(0, posterior.size()).toArray();
      double[] weights = posterior.weights(all);
      double[][] places =
          Arrays.stream(posterior.scores(all))
              .map(row -> Arrays.stream(row).map(Prior::share).toArray())
              .toArray(double[][]::new);
      for (int next = 0; next < places[0].length; next++) {
        int j = next;
        Marginal own =
            new Marginal(Arrays.stream(places).mapToDouble(row -> row[j]).toArray(), weights);
        double low = own.quantile(DRAWN_IN);
        double high = own.quantile(1 - DRAWN_IN);
        for (double[] row : places) {
          row[j] = Math.max(low, Math.min(high, row[j]));
        }
      }
      Cloud cloud = new Cloud(places, weights, 0);
      return new Shape(cloud.mean(), Moments.deviations(places, weights), cloud.whitening());
    }
  }
}
