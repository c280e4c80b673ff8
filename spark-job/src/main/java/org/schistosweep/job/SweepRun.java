package org.schistosweep.job;

import java.io.IOException;
import java.io.PrintWriter;
import org.schistosweep.console.Messages;
import org.schistosweep.spark.Master;
import org.schistosweep.spark.Spark;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.RunLock;
import org.schistosweep.storage.StorageException;
import org.schistosweep.sweep.BadInputException;
import org.schistosweep.sweep.Sweep;

/** The command {@code run}: locks a folder, completes its sweep, and prints the verdicts. */
public final class SweepRun implements LockedWork {
  private final Sweep sweep;
  private final Folder folder;
  private final Master master;
  private final PrintWriter out;

  private SweepRun(Sweep sweep, Folder folder, Master master, PrintWriter out) {
    this.sweep = sweep;
    this.folder = folder;
    this.master = master;
    this.out = out;
  }

  /**
   * Completes the sweep, and prints the summary of its verdicts.
   *
   * @throws BadInputException if it may not run in the folder, which is then untouched
   * @throws StorageException if it fails on the way
   */
  public static void run(
      Sweep sweep, Folder folder, Master master, PrintWriter out, PrintWriter err) {
    LockedWork.run(new SweepRun(sweep, folder, master, out), folder, err);
  }

  @Override
  public void check() throws IOException {
    SweepFolder.check(sweep, folder);
  }

  @Override
  public void runLocked(RunLock lock, Messages messages) throws IOException {
    SweepFolder target = SweepFolder.begin(sweep, folder);
    RunLog.start(folder, messages);
    try (Spark spark = new Spark(master)) {
      Manifest manifest = target.complete(spark, lock, messages);
      messages.say(
          target.wasFinished()
              ? "The sweep in " + folder + " is complete; nothing is left to do."
              : "Done in " + messages.elapsed() + ". The tables are in " + folder + ".");
      new VerdictTables(sweep, spark.session(), folder).print(manifest, out, messages);
    }
  }
}
