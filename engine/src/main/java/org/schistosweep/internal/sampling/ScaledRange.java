package org.schistosweep.internal.sampling;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Parameter;

/**
 * A range over which a parameter is uniform, in its value or in its logarithm: a prior, or an axis
 * of a sampled design. A whole number n takes the stretch from n to n + 1, so the two ends get
 * their full share.
 *
 * <p>Stored fits hold the very bits of {@link #at}, and stored designs those of {@link #roundedAt},
 * so neither may be worked out from the other.
 */
public record ScaledRange(Parameter parameter, double from, double to, boolean logarithmic)
    implements Serializable {
  private static final MathContext DIGITS = new MathContext(14);

  /** Checks that the range is not empty. */
  public ScaledRange {
    if (!(from < to) || (logarithmic && from <= 0)) {
      throw new IllegalArgumentException(
          parameter.name() + " cannot run from " + from + " to " + to);
    }
  }

  /** The point with this share of the range below it, before any rounding to a whole number. */
  public double point(double share) {
    return logarithmic ? from * StrictMath.pow(end() / from, share) : from + share * (end() - from);
  }

  /** The parameter's value with this share of the range below it. */
  public Number at(double share) {
    return value(point(share));
  }

  /** The same without the rounding error of exp and log: a third of the way to 1,000 is 10. */
  public Number roundedAt(double share) {
    double point =
        logarithmic
            ? StrictMath.exp((1 - share) * StrictMath.log(from) + share * StrictMath.log(end()))
            : (1 - share) * from + share * end();
    return value(new BigDecimal(point, DIGITS).doubleValue());
  }

  private double end() {
    return parameter.domain() instanceof Domain.Whole ? to + 1 : to;
  }

  private Number value(double point) {
    double inside = Math.max(from, Math.min(to, point));
    return parameter.domain() instanceof Domain.Whole ? (Number) (int) inside : (Number) inside;
  }
}
