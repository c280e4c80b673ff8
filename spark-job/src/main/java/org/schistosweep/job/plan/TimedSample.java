package org.schistosweep.job.plan;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.schistosweep.job.Cutter;
import org.schistosweep.job.PieceSimulator;
import org.schistosweep.job.Work;
import org.schistosweep.model.Table;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Piece;
import org.schistosweep.storage.PieceWriter;
import org.schistosweep.storage.Stamp;
import org.schistosweep.sweep.Sweep;

/** A small part of one piece, which is really simulated and stored, to learn its time and size. */
final class TimedSample {
  /** The model's cost to aim at, in microseconds. */
  private static final double AIM = 50_000;

  /** One replicate may cost this much before sets are left out, which distorts what they share. */
  private static final double MOST = 200_000;

  private final Sweep sweep;
  private final Piece piece;
  private final double cost;
  private final PieceSimulator simulator;
  private double seconds = Double.POSITIVE_INFINITY;
  private long bytes;

  /**
   * Prepares a probe of the work.
   *
   * @param position from 0 to 1: where to take sets from, if there are too many
   */
  TimedSample(Sweep sweep, Work work, double position) {
    this.sweep = sweep;
    int[] setIds = work.piece().sets().toArray();
    int count = setIds.length;
    int middle = (int) (position * count);
    int from = 0;
    double replicateCost = work.cost() / work.piece().replicates();
    while (replicateCost > MOST && count > 1) {
      count /= 2;
      from = Math.max(0, Math.min(setIds.length - count, middle - count / 2));
      replicateCost = Cutter.cost(sweep, Arrays.copyOfRange(setIds, from, from + count));
    }
    int replicates = (int) Math.max(1, Math.min(work.piece().replicates(), AIM / replicateCost));
    piece = Piece.of(Arrays.copyOfRange(setIds, from, from + count), 0, replicates);
    cost = replicateCost * replicates;
    simulator = new PieceSimulator(sweep);
  }

  /** Runs once more, and returns the seconds that it took. */
  double run(Folder scratch) throws IOException {
    long start = System.nanoTime();
    List<PieceWriter> writers = simulator.rows(piece, () -> {});
    bytes = 0;
    for (int table = 0; table < writers.size(); table++) {
      bytes += measure(writers.get(table), sweep.model().tables().get(table), piece, scratch);
    }
    double took = SweepPlan.secondsSince(start);
    seconds = Math.min(seconds, took);
    return took;
  }

  /** The size of one piece's files apart from their rows. */
  static long bytesOfFooters(Sweep sweep, Folder scratch) throws IOException {
    Piece single = Piece.of(new int[] {0}, 0, 1);
    long bytes = 0;
    for (Table table : sweep.model().tables()) {
      PieceWriter writer = new PieceWriter(table, single);
      writer.add(0, 0, 0, new double[table.columns().size()]);
      bytes += measure(writer, table, single, scratch);
    }
    return bytes;
  }

  private static long measure(PieceWriter writer, Table table, Piece piece, Folder scratch)
      throws IOException {
    writer.storeIn(scratch, new Stamp("0".repeat(64), 0));
    String file = table.name() + "/" + piece.fileName();
    long bytes = scratch.find(file).orElseThrow().bytes();
    scratch.delete(file);
    return bytes;
  }

  /** The model's cost of one run. */
  double cost() {
    return cost;
  }

  /** The pace of the quickest run. */
  double secondsPerCost() {
    return seconds / cost;
  }

  double bytesPerTuple(long bytesOfFooters) {
    return (double) Math.max(0, bytes - bytesOfFooters) / piece.tuples();
  }
}
