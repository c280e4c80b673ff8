package org.schistosweep.internal.observed;

import java.util.Arrays;

/** Takes the measures of the egg counts of an age band. */
final class EggMeasures {
  private final double[] counts;
  private final double[] logs;

  EggMeasures(double[] counts) {
    this.counts = counts;
    logs = Arrays.stream(counts).map(StrictMath::log1p).toArray();
  }

  /** The measure in its own units. A mean over the infected is 0 if nobody is. */
  double of(Measure measure, AgeBand band) {
    double[] own = Arrays.copyOfRange(counts, band.first(), band.end());
    return switch (measure) {
      case PREVALENCE -> (double) infected(own).length / own.length;
      case MEAN_EGGS -> mean(own);
      case GEOMETRIC_MEAN_EGGS -> StrictMath.expm1(mean(logs(band)));
      case MEAN_EGGS_OF_INFECTED -> mean(infected(own));
      case GEOMETRIC_MEAN_EGGS_OF_INFECTED ->
          infected(own).length == 0
              ? 0
              : StrictMath.exp(mean(Arrays.stream(infected(own)).map(StrictMath::log).toArray()));
      case ROOT_MEAN_EGGS -> {
        double root = mean(Arrays.stream(own).map(Math::sqrt).toArray());
        yield root * root;
      }
      case SPREAD_OF_LOG_EGGS -> {
        double mean = mean(logs(band));
        yield Math.sqrt(
            mean(Arrays.stream(logs(band)).map(x -> (x - mean) * (x - mean)).toArray()));
      }
      default -> throw new IllegalArgumentException(measure + " is no measure of eggs");
    };
  }

  private double[] logs(AgeBand band) {
    return Arrays.copyOfRange(logs, band.first(), band.end());
  }

  private static double[] infected(double[] counts) {
    return Arrays.stream(counts).filter(count -> count > 0).toArray();
  }

  private static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return values.length == 0 ? 0 : sum / values.length;
  }
}
