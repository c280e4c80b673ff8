package org.schistosweep.job;

import static org.schistosweep.console.Messages.count;

import java.io.IOException;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.spark.sql.SparkSession;
import org.schistosweep.console.Messages;
import org.schistosweep.spark.Spark;
import org.schistosweep.spark.Views;
import org.schistosweep.storage.Damage;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Inventory;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.RunLock;
import org.schistosweep.storage.StoredTable;
import org.schistosweep.sweep.BadInputException;
import org.schistosweep.sweep.Cautions;
import org.schistosweep.sweep.Sweep;

/**
 * Brings one folder to hold one complete sweep. The caller holds the lock and owns Spark, so it can
 * fill many folders in turn. The manifest calls the sweep unfinished before anything else changes,
 * and complete after everything has, so the work may be killed at any moment.
 */
public final class SweepFolder {
  private final Sweep sweep;
  private final Folder folder;
  private final Manifest unfinished;
  private final Optional<Manifest> stored;
  private final boolean wasFinished;

  private SweepFolder(Sweep sweep, Folder folder) throws IOException {
    this.sweep = sweep;
    this.folder = folder;
    unfinished = SweepManifest.unfinished(sweep);
    stored = Resumption.check(folder, sweep, unfinished);
    wasFinished = stored.isPresent() && isFinished(stored.get());
  }

  /**
   * Changes nothing.
   *
   * @throws BadInputException if the sweep may not go on in the folder
   */
  public static void check(Sweep sweep, Folder folder) throws IOException {
    Resumption.check(folder, sweep, SweepManifest.unfinished(sweep));
  }

  /**
   * Marks the folder as this sweep's, and as unfinished if anything is left to do.
   *
   * @throws BadInputException if the sweep may not go on in the folder, which is then untouched
   */
  public static SweepFolder begin(Sweep sweep, Folder folder) throws IOException {
    SweepFolder begun = new SweepFolder(sweep, folder);
    if (!begun.wasFinished) {
      begun.unfinished.write(folder);
    }
    return begun;
  }

  /** Whether the folder already held all of the sweep, undamaged. */
  public boolean wasFinished() {
    return wasFinished;
  }

  /** Simulates what is missing, stores the verdicts, and returns the complete manifest. */
  public Manifest complete(Spark spark, RunLock lock, Messages messages) throws IOException {
    if (wasFinished) {
      return stored.orElseThrow();
    }
    PieceFiller filler = new PieceFiller(sweep, folder, unfinished, spark, messages);
    simulate(filler, messages);
    messages.say("Simulated " + count(filler.made(), unit()) + ". Judging the sets.");
    Manifest manifest = judge(filler, messages);
    lock.check();
    manifest.write(folder);
    return manifest;
  }

  /** Another release's verdicts are made again, since it may have had fewer tables or columns. */
  private boolean isFinished(Manifest stored) throws IOException {
    return stored.complete()
        && stored.software().release().equals(unfinished.software().release())
        && stored.hasConfig(sweep.resolvedConfig())
        && Damage.find(folder, stored, Inventory.take(folder, stored)).isEmpty();
  }

  /** What the user counts the work in. */
  private String unit() {
    return sweep.model().isRandom() ? "replicate" : "set";
  }

  private void simulate(PieceFiller filler, Messages messages) throws IOException {
    Optional<EarlyStopping> stopping = EarlyStopping.of(sweep);
    messages.say(
        "Sweeping %s%s%s."
            .formatted(
                count(sweep.design().size(), "set"),
                sweep.model().isRandom() ? " by " + count(sweep.replicates(), "replicate") : "",
                stopping.isPresent() ? ", with early stopping" : ""));
    Cautions.of(sweep).forEach(messages::say);
    if (stored.isPresent()) {
      messages.say(
          "Resuming: %s already holds %s, and only what is missing will be simulated."
              .formatted(folder, count(filler.inventory().tuples(), unit())));
    }
    // Written by every run, since a later release may have more parameters.
    new ParameterSets(sweep).storeIn(folder);
    if (stopping.isPresent()) {
      stopping.get().run(filler);
    } else {
      filler.fill("Simulating", Cutter.cut(sweep));
    }
    filler.checkNoneBeyond();
  }

  private Manifest judge(PieceFiller filler, Messages messages) throws IOException {
    SparkSession session = filler.show();
    new Views(session, folder).show(ParameterSets.NAME, unfinished.table(ParameterSets.NAME));
    SortedMap<String, StoredTable> tables = new TreeMap<>(unfinished.tables());
    int files = filler.inventory().pieces().size();
    tables.replaceAll((name, t) -> t.simulated() ? new StoredTable(t.columns(), true, files) : t);
    tables.putAll(new VerdictTables(sweep, session, folder).store(messages));
    return unfinished.completed(tables);
  }
}
