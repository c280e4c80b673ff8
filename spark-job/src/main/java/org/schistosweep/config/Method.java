package org.schistosweep.config;

import static org.schistosweep.config.DesignReader.COLUMNS;
import static org.schistosweep.config.DesignReader.DECIMAL_MARK;
import static org.schistosweep.config.DesignReader.FILE;
import static org.schistosweep.config.DesignReader.IGNORE;
import static org.schistosweep.config.DesignReader.LEVELS;
import static org.schistosweep.config.DesignReader.ROWS;
import static org.schistosweep.config.DesignReader.SAMPLES;
import static org.schistosweep.config.DesignReader.SEED;
import static org.schistosweep.config.DesignReader.VARY;
import static org.schistosweep.sweep.Analysis.OUTCOMES;

import java.util.List;
import java.util.Locale;
import org.schistosweep.sweep.Analysis;

/** The values of {@code design.method}. */
enum Method {
  GRID,
  ONE_AT_A_TIME,
  LATIN_HYPERCUBE,
  SOBOL,
  MORRIS,
  TABLE,
  POSTERIOR;

  /** As a config writes it. */
  String text() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The other keys that it takes. */
  List<String> keys() {
    String resamples = Analysis.RESAMPLES.name();
    return switch (this) {
      case GRID -> List.of();
      case ONE_AT_A_TIME -> List.of(VARY);
      case LATIN_HYPERCUBE -> List.of(VARY, SAMPLES, SEED, DesignReader.SEEDS, OUTCOMES, resamples);
      case SOBOL -> List.of(VARY, SAMPLES, SEED, OUTCOMES, resamples);
      case MORRIS -> List.of(VARY, SAMPLES, SEED, LEVELS, OUTCOMES, resamples);
      case TABLE ->
          List.of(
              FILE,
              DesignReader.SHEET,
              IGNORE,
              DesignReader.KEEP,
              DECIMAL_MARK,
              DesignReader.ROW_NAMES,
              COLUMNS,
              ROWS,
              OUTCOMES,
              resamples);
      case POSTERIOR ->
          List.of(
              DesignReader.POSTERIOR,
              DesignReader.DRAWS,
              DesignReader.CAVEAT,
              DesignReader.OVERRIDDEN,
              COLUMNS,
              ROWS);
    };
  }
}
