package org.schistosweep.internal.host;

import org.schistosweep.internal.ages.Bands;

/**
 * The relative contact w on each day of a life. It is made of pieces, each of which is constant,
 * except that the first may rise in proportion to age.
 */
public final class ContactByAge {
  private final double plateauDays;
  private final int lastRisingDay;
  private final double risePerDay;
  private final int[] lastDays;
  private final double[] levels;

  private ContactByAge(double plateauDays, int[] lastDays, double[] levels) {
    this.plateauDays = plateauDays;
    lastRisingDay = (int) plateauDays;
    risePerDay = plateauDays == 0 ? 0 : 1 / plateauDays;
    this.lastDays = lastDays;
    this.levels = levels;
  }

  /** w = min(1, age / plateauAge). */
  public static ContactByAge risingTo(double plateauAge) {
    return new ContactByAge(Days.PER_YEAR * plateauAge, new int[] {Days.NEVER}, new double[] {1});
  }

  public static ContactByAge inBands(Bands bands) {
    double[] starts = bands.starts().toArray();
    int[] lastDays = new int[starts.length];
    double[] levels = new double[starts.length];
    for (int band = 0; band < starts.length; band++) {
      lastDays[band] = band + 1 < starts.length ? Bands.firstDay(starts[band + 1]) - 1 : Days.NEVER;
      levels[band] = bands.at(starts[band]);
    }
    return new ContactByAge(0, lastDays, levels);
  }

  public double at(int daysOld) {
    return rises(daysOld) ? daysOld * risePerDay : levels[band(daysOld)];
  }

  public boolean rises(int daysOld) {
    return daysOld <= lastRisingDay;
  }

  /** The last day of life in the same piece as this one. */
  public int endOfPiece(int daysOld) {
    return rises(daysOld) ? lastRisingDay : lastDays[band(daysOld)];
  }

  /** The sum of w times a daily rate, from one day of life to another in the same piece. */
  public double total(double daily, int first, int last) {
    long sumOfDays = last * (last + 1L) / 2 - first * (first - 1L) / 2;
    return rises(last)
        ? daily * (double) sumOfDays / plateauDays
        : daily * at(last) * (last - first + 1);
  }

  /** The mean over the days of life after one and up to another. */
  public double mean(int after, int upTo) {
    double sum = 0;
    for (int day = after; day < upTo; ) {
      int end = Math.min(upTo, endOfPiece(day + 1));
      sum += 0.5 * (at(day + 1) + at(end)) * (end - day);
      day = end;
    }
    return sum / (upTo - after);
  }

  private int band(int daysOld) {
    int band = 0;
    while (daysOld > lastDays[band]) {
      band++;
    }
    return band;
  }
}
