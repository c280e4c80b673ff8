package org.schistosweep.fit.page;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.schistosweep.config.OutdatedFit;
import org.schistosweep.internal.observed.Measure;
import org.schistosweep.report.Row;
import org.schistosweep.report.SmallTables;
import org.schistosweep.report.Words;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Manifest;

/** The rows of a finished fit's tables. */
record StoredFit(
    boolean isOutdated,
    Row summary,
    List<Row> draws,
    List<Row> estimates,
    List<Row> densities,
    List<Row> structures,
    List<Row> generations,
    List<Row> predictive) {
  static StoredFit read(Folder folder, Manifest manifest) {
    SmallTables tables = new SmallTables(folder, manifest);
    return new StoredFit(
        OutdatedFit.isIn(manifest),
        tables.read("fit_summary").get(0),
        tables.read("posterior"),
        tables.read("posterior_summary"),
        tables.read("densities"),
        tables.read("structure_probabilities"),
        tables.read("generations"),
        tables.read("predictive"));
  }

  /** Names the fit under a figure, so that a saved one does too. */
  String setting() {
    return "%s · %s people · %s"
        .formatted(
            summary.text("survey"),
            Words.whole(summary.whole("people")),
            Words.count(draws.size(), "draw"));
  }

  boolean isAdequate() {
    return summary.flag("adequate");
  }

  boolean isSettled() {
    return summary.text("stopped").equals("settled");
  }

  /** The statistics, with those first in which the survey is furthest from the model. */
  List<Row> furthestFirst() {
    return predictive.stream()
        .sorted(
            Comparator.comparingDouble((Row row) -> row.real("tail_probability"))
                .thenComparingDouble(row -> -Math.abs(row.real("z"))))
        .toList();
  }

  /** What a row of predictive measures. */
  static Measure measure(Row statistic) {
    return Measure.valueOf(statistic.text("measure").toUpperCase(Locale.ROOT));
  }
}
