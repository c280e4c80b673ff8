package org.schistosweep.fit;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.schistosweep.internal.fit.Trial;
import org.schistosweep.internal.observed.ObservedSurvey;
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
 */
record Batch(Piece piece, double generation, List<Trial> trials) implements Serializable {
  private static final double MICROSECONDS_A_PIECE = 1e6;
  private static final int FEWEST_PIECES = 8;
  private static final int MOST_PIECES = 256;

  static Batch ofGeneration(int generation, List<Trial> trials) {
    int first = generation * trials.size();
    return new Batch(
        Piece.of(IntStream.range(first, first + trials.size()).toArray(), 0, 1),
        generation,
        trials);
  }

  static Batch ofTest(int generations, List<Trial> trials) {
    int[] ids = IntStream.range(0, trials.size()).toArray();
    return new Batch(Piece.of(ids, generations, generations + 1), Double.NaN, trials);
  }

  /** In microseconds of one core, by a fixed formula. */
  double cost(ObservedSurvey survey) {
    return trials.stream().mapToDouble(trial -> SurveySimulator.cost(survey, trial)).sum();
  }

  /** Cuts it into parts of about equal cost, and leaves out the sets that are already stored. */
  List<Batch> cut(ObservedSurvey survey, IntPredicate stored) {
    double total = cost(survey);
    double each =
        total
            / Math.max(
                FEWEST_PIECES, Math.min(MOST_PIECES, Math.ceil(total / MICROSECONDS_A_PIECE)));
    int[] ids = piece.sets().toArray();
    List<Batch> parts = new ArrayList<>();
    double done = 0;
    for (int from = 0, to = 1, cuts = 1; to <= ids.length; to++) {
      done += SurveySimulator.cost(survey, trials.get(to - 1));
      if (to == ids.length || done >= cuts * each) {
        int[] missing = IntStream.range(from, to).filter(i -> !stored.test(ids[i])).toArray();
        if (missing.length > 0) {
          int[] sets = IntStream.of(missing).map(i -> ids[i]).toArray();
          parts.add(
              new Batch(
                  Piece.of(sets, piece.firstReplicate(), piece.endReplicate()),
                  generation,
                  IntStream.of(missing).mapToObj(trials::get).toList()));
        }
        from = to;
        cuts++;
      }
    }
    return parts;
  }
}
