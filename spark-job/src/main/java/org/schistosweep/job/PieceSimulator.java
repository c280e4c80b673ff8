package org.schistosweep.job;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schistosweep.model.Simulator;
import org.schistosweep.model.Table;
import org.schistosweep.storage.Piece;
import org.schistosweep.storage.PieceWriter;
import org.schistosweep.sweep.Sweep;

/**
 * Simulates pieces of one sweep, on one thread and without Spark. The next piece mostly has the
 * same sets as the last, so it keeps their simulator. It is of no use after a piece has failed.
 */
public final class PieceSimulator {
  private final Sweep sweep;
  private int[] lastSets = {};
  private @Nullable Simulator simulator;

  /** Simulates nothing yet. */
  public PieceSimulator(Sweep sweep) {
    this.sweep = sweep;
  }

  @SuppressWarnings("ReferenceEquality") // One broadcast is one object on an executor.
  boolean isOf(Sweep other) {
    return sweep == other;
  }

  /**
   * The piece's rows, in a writer for each of the model's tables.
   *
   * @param beforeEachRow may throw, to stop the work
   */
  public List<PieceWriter> rows(Piece piece, Runnable beforeEachRow) throws IOException {
    List<PieceWriter> writers = new ArrayList<>();
    for (Table table : sweep.model().tables()) {
      writers.add(new PieceWriter(table, piece));
    }
    for (int[] setIds : withCommonSeeds(piece)) {
      Simulator ofSets = simulator(setIds);
      for (int next = piece.firstReplicate(); next < piece.endReplicate(); next++) {
        int replicate = next;
        long seed = sweep.seed(setIds[0], replicate);
        ofSets.run(
            seed,
            (table, set, row) -> {
              beforeEachRow.run();
              writers.get(table).add(setIds[set], replicate, seed, row);
            });
      }
    }
    return writers;
  }

  /** The piece's sets, in groups that have the same seeds. */
  private List<int[]> withCommonSeeds(Piece piece) {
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

  private Simulator simulator(int[] setIds) {
    if (simulator == null || !Arrays.equals(lastSets, setIds)) {
      simulator = null; // So that two are never held at once.
      lastSets = setIds;
      simulator =
          sweep
              .model()
              .simulator(
                  Arrays.stream(setIds).mapToObj(sweep.design()::set).toList(), sweep.settings());
    }
    return simulator;
  }
}
