package org.schistosweep.fit;

import org.schistosweep.model.Domain;
import org.schistosweep.model.Parameter;

/** A prior that is uniform between two ends, in the value or in its logarithm. */
public record ParameterPrior(Parameter parameter, double from, double to, boolean logarithmic) {
  /** Checks that the range is not empty. */
  public ParameterPrior {
    if (!(from < to) || (logarithmic && from <= 0)) {
      throw new IllegalArgumentException(parameter.name() + " cannot run from " + from + " to " + to);
    }
  }

  /** The value with this share of the prior below it. A whole number n covers n to n + 1. */
  Object at(double share) {
    boolean whole = parameter.domain() instanceof Domain.Whole;
    double end = whole ? to + 1 : to;
    double value =
        logarithmic
            ? from * StrictMath.pow(end / from, share)
            : from + share * (end - from);
    double inside = Math.max(from, Math.min(to, value));
    return whole ? (Object) (int) inside : (Object) inside;
  }
}
