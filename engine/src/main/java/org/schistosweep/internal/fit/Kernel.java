package org.schistosweep.internal.fit;

import java.util.Arrays;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * Proposes scores near some weighted particles: a mixture of normals, one around each of a sample
 * of them.
 *
 * <p>Along each principal axis of the particles, the mixture has the mean and variance that the
 * posterior would have with a third of the survey's information. So it is about three times as wide
 * as the particles where the survey says much, and is the prior where it says nothing. The usual
 * kernel, centred on the particles with twice their covariance (Beaumont et al. 2009), strays from
 * the prior where the survey says little, which makes the weights uneven for nothing.
 */
final class Kernel {
  private static final double INFORMATION_KEPT = 1 / 3.0;

  /** Centres are drawn towards the mean, which leaves room for the noise (West 1993). */
  private static final double CENTRE_SHRINK = 0.8;

  private static final int CENTRES = 100;
  private static final double LEAST_VARIANCE = 1e-10;

  /** Rows that are the principal axes, each over the standard deviation of the noise along it. */
  private final double[][] toNoise;

  private final double[][] fromNoise;

  /** In units of the noise. */
  private final double[][] centres;

  private final double height;

  Kernel(double[][] scores, double[] weights, Dice dice) {
    double[] mean = Moments.mean(scores, weights);
    EigenDecomposition axes =
        new EigenDecomposition(MatrixUtils.createRealMatrix(Moments.covariance(scores, weights)));
    toNoise = new double[mean.length][];
    fromNoise = new double[mean.length][mean.length];
    double[] shifts = new double[mean.length];
    double volume = 1;
    for (int axis = 0; axis < mean.length; axis++) {
      double variance = Math.max(LEAST_VARIANCE, axes.getRealEigenvalue(axis));
      double wanted = Math.max(variance, 1 / (1 + INFORMATION_KEPT * (1 / variance - 1)));
      double noise = Math.sqrt(wanted - CENTRE_SHRINK * CENTRE_SHRINK * variance);
      double[] direction = axes.getEigenvector(axis).toArray();
      toNoise[axis] = Arrays.stream(direction).map(part -> part / noise).toArray();
      for (int j = 0; j < mean.length; j++) {
        fromNoise[j][axis] = direction[j] * noise;
      }
      shifts[axis] = Moments.dot(toNoise[axis], mean) * (1 - INFORMATION_KEPT * wanted / variance);
      volume *= noise;
    }
    height = 1 / (volume * CENTRES);
    centres =
        Arrays.stream(dice.resample(weights, CENTRES))
            .mapToObj(particle -> Moments.times(toNoise, shrunk(scores[particle], mean)))
            .map(centre -> Moments.minus(centre, shifts))
            .toArray(double[][]::new);
  }

  private static double[] shrunk(double[] scores, double[] mean) {
    double[] centre = new double[mean.length];
    Arrays.setAll(centre, j -> mean[j] + CENTRE_SHRINK * (scores[j] - mean[j]));
    return centre;
  }

  double[] draw(Dice dice) {
    double[] centre = centres[dice.below(CENTRES)];
    return Moments.times(fromNoise, Moments.minus(centre, dice.normals(centre.length)));
  }

  /** The density, without the powers of 2π. */
  double density(double[] scores) {
    double[] point = Moments.times(toNoise, scores);
    double sum = 0;
    for (double[] centre : centres) {
      double square = 0;
      for (int j = 0; j < point.length; j++) {
        square += (point[j] - centre[j]) * (point[j] - centre[j]);
      }
      sum += StrictMath.exp(-0.5 * square);
    }
    return height * sum;
  }
}
