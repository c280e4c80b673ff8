package org.schistosweep.fit;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.schistosweep.console.Messages;
import org.schistosweep.console.Progress;
import org.schistosweep.job.JobWait;
import org.schistosweep.spark.Spark;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Stamp;

/** Has Spark simulate batches, a task each, and shows how much time is left. */
final class SparkBatches {
  private final JavaSparkContext spark;
  private final Broadcast<SimulationRows> rows;
  private final Broadcast<Folder> folder;
  private final Stamp stamp;
  private final Messages messages;
  private final Set<String> toldSlowdowns = new HashSet<>();

  /** Of the last job; unknown before it. The first also waits for executors and the compiler. */
  private double secondsPerCost = Double.NaN;

  SparkBatches(Spark started, SimulationRows rows, Folder folder, Stamp stamp, Messages messages) {
    spark = JavaSparkContext.fromSparkContext(started.session().sparkContext());
    this.rows = spark.broadcast(rows);
    this.folder = spark.broadcast(folder);
    this.stamp = stamp;
    this.messages = messages;
  }

  /**
   * Returns once every batch is stored.
   *
   * @param costAfter that of the work that is expected to follow
   */
  void run(String label, List<Batch> batches, double costAfter) throws IOException {
    BatchTask task =
        new BatchTask(
            rows,
            folder,
            stamp,
            spark.sc().doubleAccumulator(),
            spark.sc().collectionAccumulator());
    double cost = batches.stream().mapToDouble(Batch::cost).sum();
    Progress progress = new Progress(label, cost);
    long start = System.nanoTime();
    JobWait.await(
        spark.parallelize(batches, batches.size()).foreachAsync(task),
        task.slowdowns(),
        toldSlowdowns,
        messages,
        seconds -> {
          double done = task.costDone().value();
          double left = (cost - done + costAfter) * secondsPerCost;
          return progress.line(done, seconds)
              + (costAfter > 0 && left > 0
                  ? "; the whole fit, roughly " + Progress.time(left)
                  : "");
        });
    secondsPerCost = (System.nanoTime() - start) / 1e9 / cost;
  }
}
