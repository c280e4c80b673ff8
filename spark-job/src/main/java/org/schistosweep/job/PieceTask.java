package org.schistosweep.job;

import java.io.IOException;
import java.lang.ref.SoftReference;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.function.VoidFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.DoubleAccumulator;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.PieceWriter;
import org.schistosweep.storage.Stamp;
import org.schistosweep.sweep.Sweep;

/**
 * What an executor does with a piece: it simulates the rows and stores them. A second attempt at a
 * piece gives the same rows under the same name, so retries and speculation are harmless.
 *
 * @param costDone counts finished work, for the driver's progress line
 * @param slowdowns gathers the reasons that executors give for running slowly
 */
record PieceTask(
    Broadcast<Sweep> sweep,
    Broadcast<Folder> folder,
    Stamp stamp,
    DoubleAccumulator costDone,
    CollectionAccumulator<String> slowdowns)
    implements VoidFunction<Work> {

  private static final ThreadLocal<SoftReference<PieceSimulator>> KEPT =
      ThreadLocal.withInitial(() -> new SoftReference<>(null));

  @Override
  public void call(Work work) throws IOException {
    // The thread gives its simulator up while it is in use, so none survives a failed piece.
    PieceSimulator simulator = KEPT.get().get();
    KEPT.remove();
    if (simulator == null || !simulator.isOf(sweep.value())) {
      simulator = new PieceSimulator(sweep.value());
    }
    TaskContext task = TaskContext.get();
    Runnable stopIfKilled =
        () -> {
          if (task.isInterrupted()) {
            throw new TaskKilledException();
          }
        };
    for (PieceWriter writer : simulator.rows(work.piece(), stopIfKilled)) {
      stopIfKilled.run();
      writer.storeIn(folder.value(), stamp);
    }
    KEPT.set(new SoftReference<>(simulator));
    costDone.add(work.cost());
    sweep.value().model().slowdown().ifPresent(slowdowns::add);
  }
}
