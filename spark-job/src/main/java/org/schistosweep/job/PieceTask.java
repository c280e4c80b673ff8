package org.schistosweep.job;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.function.VoidFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.DoubleAccumulator;
import org.schistosweep.model.Simulator;
import org.schistosweep.model.Table;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Piece;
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

  /** A thread's next piece mostly has the same sets as its last, so it keeps the simulator. */
  private static final ThreadLocal<SoftReference<CachedSimulator>> CACHE =
      ThreadLocal.withInitial(() -> new SoftReference<>(null));

  private record CachedSimulator(Sweep sweep, Piece sets, Simulator simulator) {}

  @Override
  public void call(Work work) throws IOException {
    Sweep config = sweep.value();
    Piece piece = work.piece();
    List<PieceWriter> writers = new ArrayList<>();
    for (Table table : config.model().tables()) {
      writers.add(new PieceWriter(table, piece));
    }
    for (int[] setIds : withCommonSeeds(config, piece)) {
      simulate(config, Piece.of(setIds, piece.firstReplicate(), piece.endReplicate()), writers);
    }
    for (PieceWriter writer : writers) {
      writer.storeIn(folder.value(), stamp);
    }
    costDone.add(work.cost());
    config.model().slowdown().ifPresent(slowdowns::add);
  }

  /** The piece's sets, in groups that have the same seeds. There is one, except in a posterior. */
  private static List<int[]> withCommonSeeds(Sweep sweep, Piece piece) {
    int[] setIds = piece.sets().toArray();
    List<int[]> groups = new ArrayList<>();
    for (int from = 0, to = 1; to <= setIds.length; to++) {
      if (to == setIds.length
          || !sweep.design().draw(setIds[to]).equals(sweep.design().draw(setIds[from]))) {
        groups.add(Arrays.copyOfRange(setIds, from, to));
        from = to;
      }
    }
    return groups;
  }

  private static void simulate(Sweep config, Piece piece, List<PieceWriter> writers) {
    int[] setIds = piece.sets().toArray();
    CachedSimulator cached = takeSimulator(config, piece, setIds);
    TaskContext task = TaskContext.get();
    for (int next = piece.firstReplicate(); next < piece.endReplicate(); next++) {
      int replicate = next;
      long seed = config.seed(setIds[0], replicate);
      cached.simulator.run(
          seed,
          (table, set, row) -> {
            if (task.isInterrupted()) {
              throw new TaskKilledException();
            }
            writers.get(table).add(setIds[set], replicate, seed, row);
          });
    }
    CACHE.set(new SoftReference<>(cached));
  }

  /** The thread gives its simulator up while it is in use, so none survives a failed piece. */
  @SuppressWarnings("ReferenceEquality") // One broadcast is one object on an executor.
  private static CachedSimulator takeSimulator(Sweep sweep, Piece piece, int[] setIds) {
    CachedSimulator cached = CACHE.get().get();
    CACHE.remove();
    Piece sets = piece.over(0, 1);
    if (cached != null && cached.sweep == sweep && cached.sets.equals(sets)) {
      return cached;
    }
    return new CachedSimulator(
        sweep,
        sets,
        sweep
            .model()
            .simulator(
                Arrays.stream(setIds).mapToObj(sweep.design()::set).toList(), sweep.settings()));
  }
}
