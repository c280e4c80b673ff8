package org.schistosweep.job;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.schistosweep.console.Messages;
import org.schistosweep.report.Report;
import org.schistosweep.spark.Master;
import org.schistosweep.spark.Spark;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.RunLock;
import org.schistosweep.storage.StorageException;
import org.schistosweep.sweep.BadInputException;
import org.schistosweep.sweep.Sweep;

/** The command {@code run}: locks a folder, completes its sweep, and tells what it found. */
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
   * Completes the sweep, says its answer, prints the summary of its verdicts and draws its report.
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
    SweepFolder target = SweepFolder.begin(sweep, lock.folder());
    RunLog.start(folder, messages);
    StringWriter summary = new StringWriter();
    List<String> notes = new ArrayList<>();
    try (Spark spark = new Spark(master)) {
      Manifest manifest = target.complete(spark, lock, messages);
      new VerdictTables(sweep, spark.session(), folder)
          .print(manifest, new PrintWriter(summary), notes::add);
    }
    // The page comes before the output, so that a reader who has left the pipe does not cost it.
    messages.say("Drawing the report.");
    boolean drawn = Report.writeOrWarn(lock.folder(), messages);
    lock.check();
    out.print(summary);
    out.flush();
    if (!summary.toString().isEmpty()) {
      messages.say("");
    }
    notes.forEach(messages::say);
    if (drawn) {
      messages.say(Report.whereIs(folder));
    }
    messages.say(
        target.wasFinished()
            ? "The sweep in " + folder + " is complete; nothing is left to do."
            : "Done in " + messages.elapsed() + ". The tables are in " + folder + ".");
  }
}
