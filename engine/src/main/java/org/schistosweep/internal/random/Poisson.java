package org.schistosweep.internal.random;

/**
 * Poisson draws whose mean changes with every call, from 0 up: by inversion for small means, and
 * otherwise by transformed rejection (PTRS; Hörmann 1993), which needs almost no set-up.
 */
public final class Poisson {
  private static final double LARGE_MEAN = 10;
  private static final double[] LOG_FACTORIAL = new double[1024];

  static {
    for (int k = 2; k < LOG_FACTORIAL.length; k++) {
      LOG_FACTORIAL[k] = LOG_FACTORIAL[k - 1] + StrictMath.log(k);
    }
  }

  private Poisson() {}

  /** A whole number, as a double since it may pass the range of an int. */
  public static double sample(RandomStream random, double mean) {
    return mean < LARGE_MEAN ? invert(random.nextDouble(), mean) : reject(random, mean);
  }

  private static int invert(double uniform, double mean) {
    if (uniform < 1 - mean) { // Then it is below exp(-mean) too.
      return 0;
    }
    int count = 0;
    double probability = Math.exp(-mean);
    for (double left = uniform - probability; left >= 0 && probability > 0; left -= probability) {
      probability *= mean / ++count;
    }
    return count;
  }

  private static double reject(RandomStream random, double mean) {
    double b = 0.931 + 2.53 * Math.sqrt(mean);
    double a = -0.059 + 0.02483 * b;
    double squeeze = 0.9277 - 3.6224 / (b - 2);
    while (true) {
      double u = random.nextDouble() - 0.5;
      double v = random.nextDouble();
      double edge = 0.5 - Math.abs(u);
      double count = Math.floor((2 * a / edge + b) * u + mean + 0.43);
      if (edge >= 0.07 && v <= squeeze) {
        return count;
      }
      if (count >= 0 && (edge >= 0.013 || v <= edge)) {
        double hat = (1.1239 + 1.1328 / (b - 3.4)) / (a / (edge * edge) + b);
        if (Math.log(v * hat) <= logProbability(count, mean)) {
          return count;
        }
      }
    }
  }

  private static double logProbability(double count, double mean) {
    if (count < LOG_FACTORIAL.length) {
      return count * Math.log(mean) - mean - LOG_FACTORIAL[(int) count];
    }
    // Stirling's series, arranged so that its huge terms cancel before they are rounded.
    return count * Math.log1p((mean - count) / count)
        + (count - mean)
        - 0.5 * Math.log(2 * Math.PI * count)
        - (1 - 1 / (30 * count * count)) / (12 * count);
  }
}
