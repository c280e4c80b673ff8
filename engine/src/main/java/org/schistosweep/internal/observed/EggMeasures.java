package org.schistosweep.internal.observed;

/** Takes the measures of the egg counts of an age band. */
final class EggMeasures {
  private final double[] counts;
  private final double[] logs;

  EggMeasures(double[] counts) {
    this.counts = counts;
    logs = new double[counts.length];
    for (int i = 0; i < counts.length; i++) {
      logs[i] = counts[i] == 0 ? 0 : StrictMath.log1p(counts[i]);
    }
  }

  /** The measure in its own units. A mean over the infected is 0 if nobody is. */
  double of(Measure measure, AgeBand band) {
    double meanLog = measure == Measure.SPREAD_OF_LOG_EGGS ? meanLog(band) : 0;
    double sum = 0;
    int infected = 0;
    for (int i = band.first(); i < band.end(); i++) {
      infected += counts[i] > 0 ? 1 : 0;
      sum +=
          switch (measure) {
            case GEOMETRIC_MEAN_EGGS_OF_INFECTED -> counts[i] > 0 ? StrictMath.log(counts[i]) : 0;
            case ROOT_MEAN_EGGS -> Math.sqrt(counts[i]);
            case SPREAD_OF_LOG_EGGS -> (logs[i] - meanLog) * (logs[i] - meanLog);
            default -> counts[i];
          };
    }
    double mean = sum / band.size();
    return switch (measure) {
      case PREVALENCE -> (double) infected / band.size();
      case MEAN_EGGS -> mean;
      case GEOMETRIC_MEAN_EGGS -> StrictMath.expm1(meanLog(band));
      case MEAN_EGGS_OF_INFECTED -> infected == 0 ? 0 : sum / infected;
      case GEOMETRIC_MEAN_EGGS_OF_INFECTED -> infected == 0 ? 0 : StrictMath.exp(sum / infected);
      case ROOT_MEAN_EGGS -> mean * mean;
      case SPREAD_OF_LOG_EGGS -> Math.sqrt(mean);
      default -> throw new IllegalArgumentException(measure + " is no measure of eggs");
    };
  }

  private double meanLog(AgeBand band) {
    double sum = 0;
    for (int i = band.first(); i < band.end(); i++) {
      sum += logs[i];
    }
    return sum / band.size();
  }
}
