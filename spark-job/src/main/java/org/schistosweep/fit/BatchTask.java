package org.schistosweep.fit;

import java.io.IOException;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.VoidFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.DoubleAccumulator;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Stamp;

/**
 * What an executor does with a batch.
 *
 * @param costDone counts finished work, for the driver's progress line
 * @param slowdowns gathers the reasons that executors give for running slowly
 */
record BatchTask(
    Broadcast<SimulationRows> rows,
    Broadcast<Folder> folder,
    Stamp stamp,
    DoubleAccumulator costDone,
    CollectionAccumulator<String> slowdowns)
    implements VoidFunction<Batch> {
  @Override
  public void call(Batch batch) throws IOException {
    rows.value().store(batch, folder.value(), stamp, TaskContext.get()::isInterrupted);
    costDone.add(batch.cost());
    rows.value().model().slowdown().ifPresent(slowdowns::add);
  }
}
