package org.schistosweep.job;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.schistosweep.console.Messages;
import org.schistosweep.spark.Spark;
import org.schistosweep.spark.Views;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Inventory;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.StorageException;
import org.schistosweep.sweep.Sweep;

/** The simulated tables of a locked folder, as a run fills them. */
final class Replicates {
  private static final long TUPLES_A_PARTITION = 4_000_000;
  private static final long TUPLES_WORTH_COMPILING = 200_000;

  private final Sweep sweep;
  private final Folder folder;
  private final Manifest manifest;
  private final Spark spark;
  private final Messages messages;
  private @Nullable Simulation simulation;
  private Inventory inventory;
  private long wanted;
  private long made;

  /** Takes stock, and removes the files that are of no use, so that they are made again. */
  Replicates(Sweep sweep, Folder folder, Manifest manifest, Spark spark, Messages messages)
      throws IOException {
    this.sweep = sweep;
    this.folder = folder;
    this.manifest = manifest;
    this.spark = spark;
    this.messages = messages;
    inventory = takeStock();
    for (String stray : inventory.strays()) {
      messages.say("Leaving out " + stray + ", which no sweep made.");
    }
  }

  private Inventory takeStock() throws IOException {
    Inventory found = Inventory.take(folder, manifest.simulatedTables());
    for (Map.Entry<String, String> file : found.unusable().entrySet()) {
      messages.say("Removing " + file.getKey() + ", which " + file.getValue() + ".");
      folder.delete(file.getKey());
    }
    return new Inventory(found.pieces(), Map.of(), found.strays());
  }

  Inventory inventory() {
    return inventory;
  }

  /** The number of tuples that this run has simulated. */
  long made() {
    return made;
  }

  /** Simulates whatever part of the work is not stored, and checks that all of it then is. */
  void fill(String label, List<Work> planned) throws IOException {
    wanted += tuples(planned);
    List<Work> missing = Coverage.missing(planned, inventory.pieces());
    if (missing.isEmpty()) {
      return;
    }
    if (simulation == null) {
      simulation = new Simulation(spark.session(), sweep, folder, messages);
    }
    simulation.run(label, missing);
    made += tuples(missing);
    inventory = takeStock();
    if (!Coverage.missing(planned, inventory.pieces()).isEmpty()) {
      throw new StorageException(
          folder
              + ": files that were just written are not there; give a folder that every machine"
              + " of the cluster shares, or, if it is, run the same command again");
    }
  }

  /** Checks that the folder holds no tuple beyond the work that was filled. */
  void checkNoneBeyond() {
    if (inventory.tuples() != wanted) {
      throw new StorageException(
          "%s: it holds %s where the config gives %s; remove the files that were put into its tables"
              .formatted(
                  folder,
                  Messages.count(inventory.tuples(), "replicate"),
                  Messages.count(wanted, "replicate")));
    }
  }

  /** The session, with views of the simulated tables as they now are, and tuned to their size. */
  SparkSession show() {
    return show(spark.session(), folder, manifest, inventory);
  }

  /** The same, for a folder that nothing is filling. */
  static SparkSession show(
      SparkSession session, Folder folder, Manifest manifest, Inventory inventory) {
    long partitions = Math.min(200, 1 + inventory.tuples() / TUPLES_A_PARTITION);
    session.conf().set("spark.sql.shuffle.partitions", partitions);
    session.conf().set("spark.sql.adaptive.enabled", false);
    // Compiling a query takes longer than a small sweep's rows do.
    session.conf().set("spark.sql.codegen.wholeStage", inventory.tuples() > TUPLES_WORTH_COMPILING);
    // Only a step that asks for a broadcast gets one, whatever Spark guesses of sizes.
    session.conf().set("spark.sql.autoBroadcastJoinThreshold", -1);
    // The small first-level hash map fills at once, and then only costs a second look-up a row.
    session.conf().set("spark.sql.codegen.aggregate.map.twolevel.enabled", false);
    // A task that reads many files sums many replicates of a set before anything is shuffled.
    session.conf().set("spark.sql.files.maxPartitionBytes", "8g");
    for (String table : manifest.simulatedTables()) {
      new Views(session, folder).show(table, manifest.table(table), inventory);
    }
    return session;
  }

  private static long tuples(List<Work> pieces) {
    return pieces.stream().mapToLong(work -> work.piece().tuples()).sum();
  }
}
