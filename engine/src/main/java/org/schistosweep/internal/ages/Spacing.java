package org.schistosweep.internal.ages;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.BiPredicate;

/** A time in years as an exact fraction, so that rounding moves none of its multiples by a day. */
public record Spacing(BigDecimal numerator, int denominator) {
  private static final int DAYS = 365;

  /** A number that is this close to a simple fraction is that fraction, spelt as a double. */
  private static final double ROUNDING = 1e-9;

  /** The time in the decimals that print it, by which three times 1/3 is less than a year. */
  public static Spacing inDecimals(double years) {
    return new Spacing(BigDecimal.valueOf(years), 1);
  }

  /** The simplest fraction that the time stands for, or else its decimals. */
  public static Spacing of(double years) {
    for (int parts = 1; parts <= DAYS; parts++) {
      long whole = Math.round(years * parts);
      if (Math.abs(years - (double) whole / parts) < ROUNDING) {
        return new Spacing(BigDecimal.valueOf(whole), parts);
      }
    }
    return inDecimals(years);
  }

  /** The years in so many of it. */
  public double years(int times) {
    return multiple(times)
        .divide(BigDecimal.valueOf(denominator), MathContext.DECIMAL128)
        .doubleValue();
  }

  /** The whole days in so many of it. */
  public int days(int times) {
    return multiple(times * DAYS).intValue() / denominator;
  }

  private BigDecimal multiple(int times) {
    return numerator.multiply(BigDecimal.valueOf(times));
  }

  /**
   * The fraction of which an interval is the first digits, if that puts a round before the survey
   * that it would have followed. Two decimals can stand for months, and more for any simple
   * fraction.
   *
   * @param isEarly whether a round comes before its time by that fraction
   */
  public static Optional<Spacing> cutShort(
      double interval,
      int rounds,
      int years,
      int surveysPerYear,
      BiPredicate<Integer, Spacing> isEarly) {
    int decimals = BigDecimal.valueOf(interval).scale();
    double lastDigit = Math.max(ROUNDING, Math.pow(10, -decimals) - ROUNDING);
    for (int parts = 2; decimals >= 2 && parts <= 24; parts++) {
      long whole = (long) Math.ceil(interval * parts - ROUNDING);
      if ((double) whole / parts - interval < lastDigit && (decimals > 2 || 12 % parts == 0)) {
        Spacing meant = new Spacing(BigDecimal.valueOf(whole), parts);
        for (int round = 1; round < rounds && round * whole <= (long) years * parts; round++) {
          if (round * whole * surveysPerYear % parts == 0 && isEarly.test(round, meant)) {
            return Optional.of(meant);
          }
        }
        break;
      }
    }
    return Optional.empty();
  }

  /** The warning for an interval that is {@link #cutShort} of this one. */
  public String warning() {
    return "treatment_interval is a little under %1$s, so a round falls just before a survey that it would otherwise follow, and that survey looks too good; write \"%1$s\", with the quotes"
        .formatted(numerator + "/" + denominator);
  }
}
