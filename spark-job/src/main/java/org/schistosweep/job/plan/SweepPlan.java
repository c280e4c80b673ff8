package org.schistosweep.job.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.io.file.PathUtils;
import org.schistosweep.console.Progress;
import org.schistosweep.console.SparkLog;
import org.schistosweep.job.Cutter;
import org.schistosweep.job.Work;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.StorageException;
import org.schistosweep.sweep.Analysis;
import org.schistosweep.sweep.Sweep;
import org.schistosweep.verdicts.Script;
import org.schistosweep.verdicts.Verdicts;

/**
 * What a sweep would take on this machine, with every set getting all its replicates. Simulating
 * and storing are measured on a few probes and scaled by the model's cost; Spark is not started.
 *
 * @param coreSeconds the work that spreads over cores
 * @param serialSeconds starting Spark, planning the verdicts, pairing the sets and warming up the
 *     JIT compiler
 */
public record SweepPlan(int pieces, double coreSeconds, double serialSeconds, double bytes) {
  /**
   * Spark's own times, as multiples of the time that a new JVM takes to load Log4j and write its
   * first Parquet file. That is the same kind of work, so they follow the machine's speed.
   */
  private static final double START = 34;

  /** Planning one query of the verdicts, and drawing its share of the report. */
  private static final double A_QUERY = 2;

  private static final double A_PIECE = 0.05;

  /** For each row of every table, where the verdicts read more than the first. */
  private static final double VERDICTS_A_ROW = 1.8e-5;

  private static final double VERDICTS_A_TUPLE = 1e-6;
  private static final double VERDICTS_A_SET = 1.1e-3;
  private static final double INDICES_A_RESAMPLED_SET = 1e-7;

  /**
   * The report, the manifest, the log and the small tables; and each set's rows in the tables of
   * sets.
   */
  private static final double FIXED_BYTES = 450_000;

  private static final double BYTES_A_SET = 30;

  /** Probes the sweep for some seconds. */
  public static SweepPlan of(Sweep sweep) {
    try {
      Path scratch = Files.createTempDirectory("schistosweep-");
      try {
        return probe(sweep, Folder.at(scratch.toString()));
      } finally {
        PathUtils.deleteDirectory(scratch);
      }
    } catch (IOException e) {
      throw new StorageException(
          "%s: a trial file cannot be written there (%s); make room, or set java.io.tmpdir"
              .formatted(System.getProperty("java.io.tmpdir"), StorageException.reason(e)));
    }
  }

  private static SweepPlan probe(Sweep sweep, Folder scratch) throws IOException {
    long start = System.nanoTime();
    SparkLog.silence();
    scratch.touch(Folder.WORK + "/probe"); // A folder takes files only while a run holds it.
    long footers = TimedSample.bytesOfFooters(sweep, scratch);
    double coldStart = secondsSince(start);

    List<Work> pieces = Cutter.cut(sweep);
    PaceEstimate trial = new PaceEstimate(sweep, pieces, scratch);
    int sets = sweep.design().size();
    double tuples = (double) sets * sweep.replicates();
    double resampled =
        (double) sets
            * Analysis.outcomesOf(sweep).size()
            * sweep.settings().whole(Analysis.RESAMPLES);
    List<Script> queries = Verdicts.scripts(sweep.model());
    boolean readsAll =
        sweep.model().tables().stream()
            .skip(1)
            .anyMatch(table -> queries.stream().anyMatch(query -> query.reads(table.name())));
    double rows = readsAll ? tuples * sweep.model().rowsPerReplicate(sweep.settings()) : 0;
    double spread =
        A_PIECE * pieces.size() + VERDICTS_A_TUPLE * tuples + INDICES_A_RESAMPLED_SET * resampled;
    double serial =
        START + A_QUERY * queries.size() + VERDICTS_A_SET * sets + VERDICTS_A_ROW * rows;
    return new SweepPlan(
        pieces.size(),
        trial.warmSeconds() + WarmUp.compilerSeconds() + coldStart * spread,
        trial.warmUpSeconds() + coldStart * serial,
        FIXED_BYTES
            + BYTES_A_SET * sets
            + footers * pieces.size()
            + trial.bytesPerTuple(footers) * tuples);
  }

  static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }

  /** The time on so many cores, as in "7 min 10 s". */
  public String time(int cores) {
    return Progress.time(serialSeconds + coreSeconds / Math.min(cores, pieces));
  }

  /** The size of the result folder, as in "1.9 GB". */
  public String disk() {
    return disk(bytes);
  }

  /** The same for any number of bytes, from a thousand up. */
  public static String disk(double bytes) {
    String[] units = {"kB", "MB", "GB", "TB"};
    int unit = Math.min(units.length - 1, (int) (Math.log10(bytes) / 3) - 1);
    double amount = bytes / Math.pow(1000, unit + 1);
    return String.format(Locale.ROOT, amount < 10 ? "%.1f %s" : "%.0f %s", amount, units[unit]);
  }
}
