package org.schistosweep.internal.fit;

import org.schistosweep.model.Domain;
import org.schistosweep.model.Parameter;

/** A prior that is uniform between two ends, in the value or in its logarithm. */
public record ParameterPrior(Parameter parameter, double from, double to, boolean logarithmic) {
  /** Checks that the range is not empty. */
  public ParameterPrior {
    if (!(from < to) || (logarithmic && from <= 0)) {
      throw new IllegalArgumentException(
          parameter.name() + " cannot run from " + from + " to " + to);
    }
  }

  /** The point with this share of the prior below it, before any rounding to a whole number. */
  public double point(double share) {
    double end = parameter.domain() instanceof Domain.Whole ? to + 1 : to;
    return logarithmic ? from * StrictMath.pow(end / from, share) : from + share * (end - from);
  }

  /** The value with this share of the prior below it. A whole number n covers n to n + 1. */
  Object at(double share) {
    boolean whole = parameter.domain() instanceof Domain.Whole;
    double inside = Math.max(from, Math.min(to, point(share)));
    return whole ? (Object) (int) inside : (Object) inside;
  }
}
