package org.schistosweep.fit;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.schistosweep.internal.fit.Trial;
import org.schistosweep.internal.observed.SurveySimulator;
import org.schistosweep.storage.Piece;

/**
 * Trials with their places in the table of simulations: a generation, the test of adequacy, or one
 * task's part of either.
 *
 * <p>The generations' trials are numbered on from one another as set_id, in replicate 0. The test
 * that follows n generations is replicate n, so a fit that goes further overwrites nothing.
 *
 * @param piece its sets are those of the trials, in order
 * @param generation from 0, or NaN for the test of adequacy
 * @param costs each trial's, in microseconds of one core, by a fixed formula
 */
record Batch(Piece piece, double generation, List<Trial> trials, List<Double> costs)
    implements Serializable {
  private static final double MICROSECONDS_A_PIECE = 1e6;
  private static final int FEWEST_PIECES = 8;
  private static final int MOST_PIECES = 256;

  static Batch ofGeneration(int generation, List<Trial> trials, SurveySimulator simulator) {
    int first = generation * trials.size();
    return new Batch(
        Piece.of(IntStream.range(first, first + trials.size()).toArray(), 0, 1),
        generation,
        trials,
        trials.stream().map(simulator::cost).toList());
  }

  static Batch ofTest(int generations, List<Trial> trials, SurveySimulator simulator) {
    int[] ids = IntStream.range(0, trials.size()).toArray();
    return new Batch(
        Piece.of(ids, generations, generations + 1),
        Double.NaN,
        trials,
        trials.stream().map(simulator::cost).toList());
  }

  double cost() {
    return costs.stream().mapToDouble(Double::doubleValue).sum();
  }

  /** Cuts it into parts of about equal cost, and leaves out the sets that are already stored. */
  List<Batch> cut(IntPredicate stored) {
    double total = cost();
    double each =
        total
            / Math.max(
                FEWEST_PIECES, Math.min(MOST_PIECES, Math.ceil(total / MICROSECONDS_A_PIECE)));
    int[] ids = piece.sets().toArray();
    List<Batch> parts = new ArrayList<>();
    double done = 0;
    for (int from = 0, to = 1, cuts = 1; to <= ids.length; to++) {
      done += costs.get(to - 1);
      if (to == ids.length || done >= cuts * each) {
        int[] missing = IntStream.range(from, to).filter(i -> !stored.test(ids[i])).toArray();
        if (missing.length > 0) {
          int[] sets = IntStream.of(missing).map(i -> ids[i]).toArray();
          parts.add(
              new Batch(
                  Piece.of(sets, piece.firstReplicate(), piece.endReplicate()),
                  generation,
                  IntStream.of(missing).mapToObj(trials::get).toList(),
                  IntStream.of(missing).mapToObj(costs::get).toList()));
        }
        from = to;
        cuts++;
      }
    }
    return parts;
  }
}
