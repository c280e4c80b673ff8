package org.schistosweep.models.immunity;

/**
 * What set_tallies.sql gives for one set, in every resample. Replicates are added in their order,
 * so no bit depends on the cores.
 */
final class ResampledSet {
  final int family;
  final double contactRate;

  private final double[] replicates = new double[Resamples.COUNT];
  private final double[] passesCrossSectional = new double[Resamples.COUNT];
  private final double[] passesAll = new double[Resamples.COUNT];
  private final double[] peakLevelSum = new double[Resamples.COUNT];
  private final double[] peakGroups = new double[Resamples.COUNT];
  private final double[] peakGroupSum = new double[Resamples.COUNT];

  ResampledSet(int family, double contactRate) {
    this.family = family;
    this.contactRate = contactRate;
  }

  /**
   * Adds one replicate.
   *
   * @param peakGroup negative if it has none
   */
  void add(double[] weights, boolean crossSectional, boolean all, double peakLevel, int peakGroup) {
    addTo(replicates, weights, 1);
    addTo(passesCrossSectional, weights, crossSectional ? 1 : 0);
    addTo(passesAll, weights, all ? 1 : 0);
    addTo(peakLevelSum, weights, peakLevel);
    if (peakGroup >= 0) {
      addTo(peakGroups, weights, 1);
      addTo(peakGroupSum, weights, peakGroup);
    }
  }

  private static void addTo(double[] sums, double[] weights, double value) {
    if (value != 0) {
      for (int resample = 0; resample < Resamples.COUNT; resample++) {
        sums[resample] += weights[resample] * value;
      }
    }
  }

  /** The pass fraction by pass_all, or else by pass_cross_sectional. */
  double fraction(int resample, boolean byAll) {
    return mean(byAll ? passesAll : passesCrossSectional, replicates, resample);
  }

  /** Whether this set has the lower peak, in the same age group or a later one. */
  boolean showsPeakShift(ResampledSet higherRate, int resample) {
    return meanPeakLevel(resample) < higherRate.meanPeakLevel(resample)
        && meanPeakGroup(resample) >= higherRate.meanPeakGroup(resample);
  }

  private double meanPeakLevel(int resample) {
    return mean(peakLevelSum, replicates, resample);
  }

  private double meanPeakGroup(int resample) {
    return mean(peakGroupSum, peakGroups, resample);
  }

  /** NaN for a mean of nothing. A resample that takes none of the set's replicates takes all. */
  private double mean(double[] sums, double[] counts, int resample) {
    int taken = replicates[resample] == 0 ? 0 : resample;
    return sums[taken] / counts[taken];
  }
}
