package org.schistosweep.internal.crowd;

import org.schistosweep.internal.host.Days;

/**
 * What some days' decay does to an antibody.
 *
 * @param hazard minus the logarithm of {@code kept}
 * @param kept the share of the old level that is left at the end
 * @param meanKept the same for a gain that comes evenly through the days
 * @param lateness the mean time at which what is left of that gain came, from 0 for the day before
 *     the first to 1 for the last
 */
record Fading(float hazard, float kept, float meanKept, float lateness) {
  static Fading of(double yearlyRate, int days) {
    double daily = StrictMath.exp(-yearlyRate / Days.PER_YEAR);
    double kept = 1;
    double sum = 0;
    double times = 0;
    for (int day = days; day > 0; day--) {
      sum += kept;
      times += kept * day;
      kept *= daily;
    }
    return new Fading(
        (float) (yearlyRate / Days.PER_YEAR * days),
        (float) Math.max(kept, Lanes.TINY),
        (float) (sum / days),
        (float) (times / sum / days));
  }
}
