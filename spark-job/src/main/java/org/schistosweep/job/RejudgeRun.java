package org.schistosweep.job;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.SortedMap;
import org.apache.spark.sql.SparkSession;
import org.schistosweep.config.StoredSweep;
import org.schistosweep.console.Messages;
import org.schistosweep.report.Report;
import org.schistosweep.spark.Master;
import org.schistosweep.spark.Spark;
import org.schistosweep.spark.Views;
import org.schistosweep.storage.Damage;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Inventory;
import org.schistosweep.storage.JudgementFolder;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.RunLock;
import org.schistosweep.storage.StorageException;
import org.schistosweep.storage.StoredTable;
import org.schistosweep.sweep.BadInputException;
import org.schistosweep.sweep.Sweep;
import org.schistosweep.verdicts.CriteriaBounds;

/** Judges a finished sweep by other settings. It writes only in the judgement's own folder. */
public final class RejudgeRun {
  private RejudgeRun() {}

  /**
   * Stores the judgement, and prints the summary of its verdicts.
   *
   * @param overrides of the sweep's own config, each as KEY=VALUE
   * @throws BadInputException if a fresh run could give other verdicts, or the name is taken
   * @throws StorageException if it fails on the way
   */
  public static void run(
      JudgementFolder judgement,
      List<String> overrides,
      Master master,
      PrintWriter out,
      PrintWriter err) {
    StoredSweep stored = StoredSweep.open(judgement.sweep());
    Sweep judged = stored.with(overrides);
    RejudgeCheck.check(judgement.sweep().toString(), stored.sweep(), judged);
    LockedWork.run(new Job(judgement, stored, judged, master, out), judgement.sweep(), err);
  }

  private record Job(
      JudgementFolder judgement, StoredSweep stored, Sweep judged, Master master, PrintWriter out)
      implements LockedWork {

    @Override
    public void check() {
      Folder folder = judgement.sweep();
      Manifest manifest = stored.manifest();
      if (!manifest.complete() || !Manifest.read(folder).equals(manifest)) {
        throw new BadInputException(
            folder + ": its sweep is unfinished; finish it with run, and then judge it");
      }
      if (judgement.manifest().filter(this::isWorthKeeping).isPresent()) {
        throw new BadInputException(
            "%s: it holds a judgement by other settings; give another --name, or delete it"
                .formatted(judgement.folder()));
      }
    }

    /** Whether a judgement is another one than this, and is not out of date. */
    private boolean isWorthKeeping(Manifest old) {
      return old.hasRowsOf(stored.manifest())
          && !stored.judgedAs(old).resolvedConfig().equals(judged.resolvedConfig());
    }

    @Override
    public void runLocked(RunLock lock, Messages messages) throws IOException {
      check();
      Folder folder = judgement.sweep();
      Manifest manifest = stored.manifest();
      Inventory inventory = stored.takeInventory();
      List<String> faults = Damage.find(folder, manifest, inventory);
      if (!faults.isEmpty()) {
        throw new BadInputException(
            "%s: %s; run the sweep again to mend it, and then judge it"
                .formatted(folder, faults.get(0)));
      }
      messages.say("Judging " + Messages.count(inventory.tuples(), "stored replicate") + ".");
      try (Spark spark = new Spark(master)) {
        SparkSession session =
            VerdictViews.show(spark.session(), stored.sweep(), folder, manifest, inventory);
        new Views(session, folder).show(ParameterSets.NAME, manifest.table(ParameterSets.NAME));
        CriteriaBounds.apply(stored.sweep(), judged, session);
        JudgementFolder locked = new JudgementFolder(lock.folder(), judgement.name());
        VerdictTables verdicts = new VerdictTables(judged, session, locked.folder());
        locked.reopen();
        SortedMap<String, StoredTable> tables = verdicts.store(messages);
        lock.check();
        Manifest own =
            locked.finish(manifest, SweepManifest.software(), judged.resolvedConfig(), tables);
        Report.answer(stored, judgement.folder(), own).forEach(messages::say);
        verdicts.print(own, out, messages::say);
        out.flush();
        messages.say(
            "Done in %s. The tables are in %s.".formatted(messages.elapsed(), judgement.folder()));
      }
    }
  }
}
