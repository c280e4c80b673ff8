package org.schistosweep.models.immunity;

/**
 * Which two contact rates make a pair: those whose ratio is {@code verdicts.contact_ratio}. The
 * verdicts apply the same rule in pairs.sql, and a test holds the two against each other.
 *
 * @param ratio of the higher contact rate to the lower
 */
record PairRule(double ratio) {
  /** Allows for rounding in the rates, as a share of the higher one. */
  private static final double TOLERANCE = 1e-9;

  /** Whether sets with these rates, and otherwise alike, are partners. */
  boolean pairs(double low, double high) {
    return high > low && Math.abs(high - low * ratio) <= TOLERANCE * high;
  }

  /** Whether {@code high} is already beyond the rate that a partner of {@code low} has. */
  boolean isPastPartner(double low, double high) {
    return high - low * ratio > TOLERANCE * high;
  }
}
