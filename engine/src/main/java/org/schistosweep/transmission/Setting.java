package org.schistosweep.transmission;

import java.util.List;
import java.util.Locale;
import org.schistosweep.internal.ages.Bands;

/** The named settings, with values from the NTD Modelling Consortium's ntd-model-sch. */
enum Setting {
  MANSONI_LOW_ADULT_BURDEN,
  MANSONI_HIGH_ADULT_BURDEN,
  HAEMATOBIUM;

  /** What a species brings to each of its settings. */
  record Species(
      double aggregation,
      double densityDependence,
      double eggsPerPair,
      double wormLifespan,
      double efficacy) {}

  static Setting named(String key) {
    return valueOf(key.toUpperCase(Locale.ROOT));
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  Species species() {
    return this == HAEMATOBIUM
        ? new Species(0.06, 0.0006, 3.6, 4, 0.94)
        : new Species(0.24, 0.0007, 0.34, 5.7, 0.87);
  }

  /** The bands of contact, of which the last ends at the given age. */
  List<List<Double>> contactBands(double end) {
    return switch (this) {
      case MANSONI_LOW_ADULT_BURDEN -> Bands.between(0, 5, 10, 16, end);
      case MANSONI_HIGH_ADULT_BURDEN -> Bands.between(0, 5, 12, 20, end);
      case HAEMATOBIUM -> Bands.between(0, 5, 10, end);
    };
  }

  List<Double> contactRates() {
    return switch (this) {
      case MANSONI_LOW_ADULT_BURDEN -> List.of(0.01, 1.2, 1.0, 0.02);
      case MANSONI_HIGH_ADULT_BURDEN -> List.of(0.01, 0.61, 1.0, 0.12);
      case HAEMATOBIUM -> List.of(0.3, 1.0, 0.02);
    };
  }
}
