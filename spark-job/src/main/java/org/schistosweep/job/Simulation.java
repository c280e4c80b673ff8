package org.schistosweep.job;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Future;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.schistosweep.console.Messages;
import org.schistosweep.console.Progress;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Stamp;
import org.schistosweep.sweep.Sweep;

/** Has Spark simulate pieces, a task each, and reports on them while it waits. */
final class Simulation {

  private final JavaSparkContext spark;
  private final Broadcast<Sweep> sweep;
  private final Broadcast<Folder> folder;
  private final Stamp stamp;
  private final Messages messages;
  private final Set<String> toldSlowdowns = new HashSet<>();

  Simulation(SparkSession session, Sweep sweep, Folder folder, Stamp stamp, Messages messages) {
    spark = JavaSparkContext.fromSparkContext(session.sparkContext());
    this.sweep = spark.broadcast(sweep);
    this.folder = spark.broadcast(folder);
    this.stamp = stamp;
    this.messages = messages;
  }

  /**
   * Returns once every piece is stored.
   *
   * @param stored the cost of the work that an earlier run did, from which progress counts on
   */
  void run(String label, double stored, List<Work> pieces) throws IOException {
    PieceTask task =
        new PieceTask(
            sweep,
            folder,
            stamp,
            spark.sc().doubleAccumulator(),
            spark.sc().collectionAccumulator());
    Progress progress = new Progress(label, stored, pieces.stream().mapToDouble(Work::cost).sum());
    Future<Void> job = spark.parallelize(pieces, pieces.size()).foreachAsync(task);
    JobWait.await(
        job,
        task.slowdowns(),
        toldSlowdowns,
        messages,
        seconds -> progress.line(task.costDone().value(), seconds));
  }
}
