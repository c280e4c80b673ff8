package org.schistosweep.fit;

import static org.schistosweep.console.Messages.count;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.schistosweep.config.OutdatedFit;
import org.schistosweep.console.Messages;
import org.schistosweep.fit.page.FitReport;
import org.schistosweep.internal.fit.Adequacy;
import org.schistosweep.internal.fit.Generation;
import org.schistosweep.internal.fit.Posterior;
import org.schistosweep.internal.fit.SequentialSampler;
import org.schistosweep.internal.fit.StructureProbability;
import org.schistosweep.internal.observed.SurveySimulator;
import org.schistosweep.job.LockedWork;
import org.schistosweep.job.RunLog;
import org.schistosweep.spark.Master;
import org.schistosweep.spark.Spark;
import org.schistosweep.storage.Damage;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Inventory;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.RunLock;
import org.schistosweep.storage.StorageException;
import org.schistosweep.storage.StoredTable;
import org.schistosweep.sweep.BadInputException;

/**
 * The command {@code fit}. Its only state is the table of simulations: every run starts the sampler
 * afresh, and simulates just those of its trials that are not stored. So it may be killed at any
 * moment.
 */
public final class FitRun implements LockedWork {
  private final FitProblem problem;
  private final Folder folder;
  private final Master master;
  private final PrintWriter out;
  private @Nullable SparkBatches batches;

  private FitRun(FitProblem problem, Folder folder, Master master, PrintWriter out) {
    this.problem = problem;
    this.folder = folder;
    this.master = master;
    this.out = out;
  }

  /**
   * Completes the fit, says its answer, prints its estimates and draws its report.
   *
   * @throws BadInputException if it may not run in the folder, which is then untouched
   * @throws StorageException if it fails on the way
   */
  public static void run(
      FitProblem problem, Folder folder, Master master, PrintWriter out, PrintWriter err) {
    LockedWork.run(new FitRun(problem, folder, master, out), folder, err);
  }

  @Override
  public void check() throws IOException {
    FitManifest.check(problem, folder);
  }

  @Override
  public void runLocked(RunLock lock, Messages messages) throws IOException {
    new FitRun(problem, lock.folder(), master, out).complete(lock, messages);
  }

  private void complete(RunLock lock, Messages messages) throws IOException {
    Optional<Manifest> stored = FitManifest.check(problem, folder);
    boolean wasFinished = stored.isPresent() && isFinished(stored.get());
    problem.account().forEach(messages::say);
    problem.cautions().forEach(messages::say);
    if (!wasFinished) {
      Manifest unfinished = FitManifest.unfinished(problem);
      unfinished.write(folder);
      RunLog.start(folder, messages);
      messages.say(problem.outline());
      Manifest complete;
      try (Spark spark = new Spark(master)) {
        complete = unfinished.completed(fit(unfinished, spark, lock, messages));
      }
      lock.check();
      complete.write(folder);
    }
    FitReport.conclude(folder, out, messages::say);
    messages.say(
        wasFinished
            ? "The fit in " + folder + " is complete; nothing is left to do."
            : "Done in " + messages.elapsed() + ". The tables are in " + folder + ".");
  }

  private boolean isFinished(Manifest stored) throws IOException {
    return stored.complete()
        && !OutdatedFit.isIn(stored)
        && stored.hasConfig(problem.config().resolved())
        && Damage.find(folder, stored, Inventory.take(folder, stored)).isEmpty();
  }

  private SortedMap<String, StoredTable> fit(
      Manifest unfinished, Spark spark, RunLock lock, Messages messages) throws IOException {
    StoredSimulations stored =
        new StoredSimulations(SimulationRows.of(problem), folder, unfinished, messages);
    if (stored.size() > 0) {
      messages.say(
          "Resuming: %s already holds %s, and only what is missing will be simulated."
              .formatted(folder, count(stored.size(), "simulation")));
    }
    SurveySimulator simulator = SimulationRows.of(problem).simulator();
    SequentialSampler sampler = problem.sampler();
    List<Generation> generations = new ArrayList<>();
    long made = 0;
    for (boolean settled = false; !settled && generations.size() < problem.mostGenerations(); ) {
      int number = generations.size();
      Batch batch = Batch.ofGeneration(number, sampler.trials(), simulator);
      int after = Math.max(0, problem.usualGenerations() - number - 1);
      double costAfter = batch.cost() * problem.simulations(after) / problem.generationSize();
      made += fill("Generation " + number, batch, costAfter, stored, spark, messages);
      lock.check();
      Generation generation = sampler.absorb(problem.survey().compared(stored.read(batch)));
      messages.say(describe(generation));
      generations.add(generation);
      settled = generation.settled();
    }
    List<StructureProbability> probabilities = sampler.probabilities();
    Posterior posterior = sampler.particles().mixedAs(probabilities);
    Posterior tested = problem.edition().testsTheAdjustedMix() ? posterior : sampler.particles();
    Batch test = Batch.ofTest(generations.size(), sampler.checks(tested), simulator);
    made += fill("Testing the model's adequacy", test, 0, stored, spark, messages);
    Adequacy adequacy = sampler.judge(problem.survey().compared(stored.read(test)));
    messages.say("Simulated " + count(made, "survey") + ".");
    lock.check();
    SortedMap<String, StoredTable> tables =
        new FitTables(problem, posterior, probabilities, adequacy, generations).storeIn(folder);
    List<String> columns = unfinished.table(SimulationRows.TABLE).columns();
    tables.put(SimulationRows.TABLE, new StoredTable(columns, true, stored.keepOnlyUsed()));
    return tables;
  }

  /** Simulates the trials that are not stored, and counts them. */
  private int fill(
      String label,
      Batch batch,
      double costAfter,
      StoredSimulations stored,
      Spark spark,
      Messages messages)
      throws IOException {
    List<Batch> missing = stored.missing(batch);
    if (!missing.isEmpty()) {
      if (batches == null) {
        batches =
            new SparkBatches(
                spark,
                SimulationRows.of(problem),
                folder,
                FitManifest.unfinished(problem).stamp(),
                messages);
      }
      batches.run(label, missing, costAfter);
      stored.add(missing);
    }
    return missing.stream().mapToInt(part -> part.trials().size()).sum();
  }

  private static String describe(Generation generation) {
    String draws =
        String.format(
            Locale.ROOT,
            "Generation %d: %.0f effective draws",
            generation.number(),
            generation.effectiveSize());
    if (Double.isNaN(generation.change())) {
      return draws + ".";
    }
    return generation.settled()
        ? draws + "; the posterior has settled."
        : String.format(
            Locale.ROOT,
            "%s; the posterior changed by %.1f, and settles at 1 or less.",
            draws,
            generation.change());
  }
}
