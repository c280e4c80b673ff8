package org.schistosweep.job;

import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Table;
import org.schistosweep.spark.Spark;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.PieceWriter;
import org.schistosweep.storage.RowWriter;
import org.schistosweep.storage.StoredTable;
import org.schistosweep.sweep.JobSettings;
import org.schistosweep.sweep.Release;
import org.schistosweep.sweep.Sweep;

/** Describes a sweep as its folder's manifest does. */
public final class SweepManifest {
  private static final String REPLICATES = "replicates";

  private SweepManifest() {}

  /** The manifest of this sweep while it is unfinished. */
  static Manifest unfinished(Sweep sweep) {
    SortedMap<String, String> keys = new TreeMap<>(sweep.rowKeys());
    SortedMap<String, Integer> extent = new TreeMap<>(Map.of(REPLICATES, sweep.replicates()));
    Optional<EarlyStopping> stopping = EarlyStopping.of(sweep);
    if (stopping.isPresent()) {
      extent.put(JobSettings.MAX_REPLICATES.name(), stopping.get().cap());
      for (Parameter setting : stopping.get().verdictSettings()) {
        keys.put(setting.name(), sweep.settings().get(setting).toString());
      }
    } else {
      JobSettings.ROWS.forEach(unused -> keys.remove(unused.name()));
    }
    keys.keySet().removeAll(extent.keySet());

    SortedMap<String, StoredTable> tables = new TreeMap<>();
    tables.put(ParameterSets.NAME, RowWriter.describe(new ParameterSets(sweep).schema()));
    for (Table table : sweep.model().tables()) {
      tables.put(table.name(), new StoredTable(PieceWriter.columns(table), true, 0));
    }
    SortedMap<String, String> defaults = new TreeMap<>();
    sweep
        .model()
        .defaults(sweep.settings())
        .changed()
        .forEach((name, value) -> defaults.put(name, value.toString()));
    return new Manifest(
        software(),
        sweep.resolvedConfig(),
        keys,
        extent,
        sweep.model().streamVersion(),
        sweep.design().size(),
        false,
        tables,
        defaults);
  }

  /** The versions that are running. */
  public static Manifest.Software software() {
    return new Manifest.Software(Release.version(), Spark.version(), Runtime.version().toString());
  }
}
