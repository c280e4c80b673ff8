package org.schistosweep.job;

import org.apache.spark.sql.SparkSession;
import org.schistosweep.spark.Views;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Inventory;
import org.schistosweep.storage.Manifest;
import org.schistosweep.sweep.Sweep;
import org.schistosweep.verdicts.LaterColumns;

/** Prepares a Spark session for the verdict SQL. */
final class VerdictViews {
  private static final long TUPLES_A_PARTITION = 4_000_000;
  private static final long TUPLES_WORTH_COMPILING = 200_000;

  /** Where a replicate gives many rows, the verdicts read about one in this many. */
  private static final long ROWS_A_ROW_READ = 8;

  private VerdictViews() {}

  /** Gives the session a view of each simulated table, and tunes it to their size. */
  static SparkSession show(
      SparkSession session, Sweep sweep, Folder folder, Manifest manifest, Inventory inventory) {
    long rows = sweep.model().rowsPerReplicate(sweep.settings());
    long tuples = inventory.tuples() * Math.max(1, rows / ROWS_A_ROW_READ);
    long partitions = Math.min(200, 1 + tuples / TUPLES_A_PARTITION);
    session.conf().set("spark.sql.shuffle.partitions", partitions);
    session.conf().set("spark.sql.adaptive.enabled", false);
    // Compiling a query takes longer than a small sweep's rows do.
    boolean compiles = tuples > TUPLES_WORTH_COMPILING;
    session.conf().set("spark.sql.codegen.wholeStage", compiles);
    // The tasks of a result that is streamed to the driver see this, and not the session's
    // settings.
    session
        .sparkContext()
        .setLocalProperty("spark.sql.codegen.factoryMode", compiles ? null : "NO_CODEGEN");
    // Inferring filters from constraints is slow to plan, and no step gains by it.
    session.conf().set("spark.sql.constraintPropagation.enabled", false);
    // Spark describes each plan for its web page, which is off. The short form is quicker.
    session.conf().set("spark.sql.ui.explainMode", "simple");
    // Only a step that asks for a broadcast gets one, whatever Spark guesses of sizes.
    session.conf().set("spark.sql.autoBroadcastJoinThreshold", -1);
    // The small first-level hash map fills at once, and then only costs a second look-up a row.
    session.conf().set("spark.sql.codegen.aggregate.map.twolevel.enabled", false);
    // A task that reads many files sums many replicates of a set before anything is shuffled.
    session.conf().set("spark.sql.files.maxPartitionBytes", "8g");
    for (String table : manifest.simulatedTables()) {
      new Views(session, folder).show(table, manifest.table(table), inventory);
    }
    LaterColumns.show(sweep, session);
    return session;
  }
}
