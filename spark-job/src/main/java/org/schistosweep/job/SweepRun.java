package org.schistosweep.job;

import static org.schistosweep.console.Messages.count;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.spark.sql.SparkSession;
import org.schistosweep.console.Messages;
import org.schistosweep.console.SparkLog;
import org.schistosweep.spark.Master;
import org.schistosweep.spark.Spark;
import org.schistosweep.spark.Views;
import org.schistosweep.storage.Damage;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Inventory;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.ResultFolder;
import org.schistosweep.storage.RunLock;
import org.schistosweep.storage.StorageException;
import org.schistosweep.storage.StoredTable;
import org.schistosweep.sweep.BadInputException;
import org.schistosweep.sweep.Sweep;

/**
 * Runs or resumes a sweep in a folder. The manifest calls the sweep unfinished before anything else
 * changes, and complete after everything has, so a run may be killed at any moment.
 */
public final class SweepRun implements LockedWork {
  private final Sweep sweep;
  private final Folder folder;
  private final Master master;
  private final PrintWriter out;
  private final Manifest unfinished;

  private SweepRun(Sweep sweep, Folder folder, Master master, PrintWriter out) {
    this.sweep = sweep;
    this.folder = folder;
    this.master = master;
    this.out = out;
    unfinished = Resumption.manifest(sweep);
  }

  /**
   * Completes the sweep, and prints the summary of its verdicts.
   *
   * @throws BadInputException if it may not run in the folder, which is then untouched
   * @throws StorageException if it fails on the way
   */
  public static void run(
      Sweep sweep, Folder folder, Master master, PrintWriter out, PrintWriter err) {
    SparkLog.silence();
    SweepRun run = new SweepRun(sweep, folder, master, out);
    LockedWork.run(run, folder, err);
  }

  @Override
  public void check() throws IOException {
    Resumption.check(folder, sweep, unfinished);
  }

  @Override
  public void runLocked(RunLock lock, Messages messages) throws IOException {
    Optional<Manifest> stored = Resumption.check(folder, sweep, unfinished);
    boolean finished = stored.isPresent() && isFinished(stored.get());
    if (!finished) {
      unfinished.write(folder);
    }
    startLog(messages);
    try (Spark spark = new Spark(master)) {
      Manifest manifest;
      if (finished) {
        messages.say("The sweep in " + folder + " is complete; nothing is left to do.");
        manifest = stored.get();
      } else {
        manifest = complete(spark, messages, stored.isPresent());
        lock.check();
        manifest.write(folder);
        messages.say("Done in " + messages.elapsed() + ". The tables are in " + folder + ".");
      }
      new VerdictTables(sweep, spark.session(), folder).print(manifest, out, messages);
    }
  }

  /** Another release's verdicts are made again, since it may have had fewer tables or columns. */
  private boolean isFinished(Manifest stored) throws IOException {
    return stored.complete()
        && stored.software().release().equals(unfinished.software().release())
        && stored.hasConfig(sweep.resolvedConfig())
        && Damage.find(folder, stored, Inventory.take(folder, stored.simulatedTables())).isEmpty();
  }

  private void startLog(Messages messages) throws IOException {
    Optional<Path> inFolder = ResultFolder.log(folder);
    if (inFolder.isPresent()) {
      SparkLog.sendTo(inFolder.get());
    } else if (SparkLog.isOurs()) {
      Path log = Files.createTempFile("schistosweep-", ".log");
      SparkLog.sendTo(log);
      messages.say("Spark's log is in " + log + ".");
    }
  }

  private Manifest complete(Spark spark, Messages messages, boolean resumed) throws IOException {
    Replicates replicates = new Replicates(sweep, folder, unfinished, spark, messages);
    Optional<EarlyStopping> stopping = EarlyStopping.of(sweep);
    messages.say(
        "Sweeping %s by %s%s."
            .formatted(
                count(sweep.design().size(), "set"),
                count(sweep.replicates(), "replicate"),
                stopping.isPresent() ? ", with early stopping" : ""));
    if (resumed) {
      messages.say(
          "Resuming: %s already holds %s, and only what is missing will be simulated."
              .formatted(folder, count(replicates.inventory().tuples(), "replicate")));
    }
    // Written by every run, since a later release may have more parameters.
    new ParameterSets(sweep).storeIn(folder);
    if (stopping.isPresent()) {
      stopping.get().run(replicates);
    } else {
      replicates.fill("Simulating", Cutter.cut(sweep));
    }
    replicates.checkNoneBeyond();
    messages.say("Simulated " + count(replicates.made(), "replicate") + ". Judging the sets.");

    SparkSession session = replicates.show();
    new Views(session, folder).show(ParameterSets.NAME, unfinished.table(ParameterSets.NAME));
    SortedMap<String, StoredTable> tables = new TreeMap<>(unfinished.tables());
    int files = replicates.inventory().pieces().size();
    tables.replaceAll((name, t) -> t.simulated() ? new StoredTable(t.columns(), true, files) : t);
    tables.putAll(new VerdictTables(sweep, session, folder).store());
    return unfinished.completed(tables);
  }
}
