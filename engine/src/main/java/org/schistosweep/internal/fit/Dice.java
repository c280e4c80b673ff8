package org.schistosweep.internal.fit;

import org.apache.commons.math3.special.Erf;
import org.schistosweep.internal.sampling.SystematicResampling;
import org.schistosweep.model.Seeds;

/** The fit's own random numbers, which do not change with a model's random streams. */
final class Dice {
  private final long seed;
  private long thrown;

  Dice(long seed) {
    this.seed = seed;
  }

  /** Strictly between 0 and 1. */
  double uniform() {
    return ((Seeds.derive(seed, thrown++) >>> 12) + 0.5) * 0x1p-52;
  }

  double normal() {
    return Math.sqrt(2) * Erf.erfInv(2 * uniform() - 1);
  }

  double[] normals(int count) {
    double[] normals = new double[count];
    for (int i = 0; i < count; i++) {
      normals[i] = normal();
    }
    return normals;
  }

  int below(int bound) {
    return (int) (uniform() * bound);
  }

  /** A position, drawn with the given chances, which sum to 1. */
  int pick(double[] chances) {
    double left = uniform();
    int last = chances.length - 1;
    for (int i = 0; i < last; i++) {
      left -= chances[i];
      if (left < 0) {
        return i;
      }
    }
    return last;
  }

  /** Positions drawn by weight, in rising order. */
  int[] resample(double[] weights, int count) {
    return SystematicResampling.draw(weights, count, uniform());
  }
}
