package org.schistosweep.job;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.schistosweep.console.Messages;
import org.schistosweep.spark.Spark;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Inventory;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.StorageException;
import org.schistosweep.sweep.Sweep;

/** Simulates the pieces that a locked folder lacks, and keeps track of those that it holds. */
final class PieceFiller {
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
  PieceFiller(Sweep sweep, Folder folder, Manifest manifest, Spark spark, Messages messages)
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
    Inventory found = Inventory.take(folder, manifest);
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
      Rehearsal.whileSparkStarts(sweep, cost(missing), spark);
      simulation = new Simulation(spark.session(), sweep, folder, manifest.stamp(), messages);
    }
    made += tuples(missing);
    // Another sweep's file may hold a piece's name. Taking stock removes it, so a second try works.
    for (int tries = 0; tries < 2 && !missing.isEmpty(); tries++) {
      simulation.run(label, cost(planned) - cost(missing), missing);
      inventory = takeStock();
      missing = Coverage.missing(planned, inventory.pieces());
    }
    if (!missing.isEmpty()) {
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
    return VerdictViews.show(spark.session(), sweep, folder, manifest, inventory);
  }

  private static double cost(List<Work> pieces) {
    return pieces.stream().mapToDouble(Work::cost).sum();
  }

  private static long tuples(List<Work> pieces) {
    return pieces.stream().mapToLong(work -> work.piece().tuples()).sum();
  }
}
