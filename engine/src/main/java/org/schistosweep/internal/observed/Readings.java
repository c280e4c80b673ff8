package org.schistosweep.internal.observed;

/**
 * What a survey measured, by person, whether real or simulated.
 *
 * @param eggs each person's mean count
 * @param antibodies by antibody (A1, A2), visit (the survey, week 18, week 36) and person; NaN
 *     where a real survey has no reading
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Readings(double[] eggs, double[][][] antibodies) {
  static final int VISITS = 3;

  /** Eggs alone. */
  Readings(double[] eggs) {
    this(eggs, new double[0][][]);
  }
}
