package org.schistosweep.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;
import org.schistosweep.storage.Piece;
import org.schistosweep.sweep.Sweep;

/**
 * Cuts work into pieces of about equal cost, by the config alone. Sets that share work stay in one
 * block, and each block is cut by replicates.
 */
public final class Cutter {
  /** Bounds the memory of a simulator. */
  static final int MAX_SETS = 8192;

  private static final double SECOND = 1e6;

  /** Halving a block may lose this much of its shared work. */
  private static final double TOLERATED_LOSS = 1.1;

  /** Bounds the memory of a piece, where a replicate gives many rows. */
  private static final long MAX_ROWS = 1_000_000;

  private final Sweep sweep;

  /** The most (set, replicate) tuples in a piece. */
  private final long maxTuples;

  private Cutter(Sweep sweep) {
    this.sweep = sweep;
    long rows = sweep.model().rowsPerReplicate(sweep.settings());
    maxTuples = rows == 1 ? Long.MAX_VALUE : Math.max(1, MAX_ROWS / rows);
  }

  /** Sets that go to one simulator, and the cost of one replicate of them. */
  private record Block(IntRange positions, double cost) {}

  private record IntRange(int from, int to) {
    int size() {
      return to - from;
    }
  }

  /** The pieces of every set's usual replicates, the costly first. It loads nothing of Spark. */
  public static List<Work> cut(Sweep sweep) {
    return cut(sweep, IntStream.range(0, sweep.design().size()).toArray(), 0, sweep.replicates());
  }

  /** The pieces of these sets, given in rising order, over a range of replicates. */
  static List<Work> cut(Sweep sweep, int[] sets, int firstReplicate, int endReplicate) {
    Cutter cutter = new Cutter(sweep);
    int replicates = endReplicate - firstReplicate;
    List<Block> runs = cutter.runs(sets);
    double aim = aim(replicates * runs.stream().mapToDouble(Block::cost).sum());
    List<Block> blocks = new ArrayList<>();
    merge(runs, aim / replicates).forEach(block -> cutter.split(sets, block, aim, blocks));

    List<Work> pieces = new ArrayList<>();
    for (Block block : blocks) {
      Piece whole =
          Piece.of(Arrays.copyOfRange(sets, block.positions.from, block.positions.to), 0, 1);
      long parts = Math.max(1, Math.min(replicates, Math.round(block.cost * replicates / aim)));
      long mostReplicates = cutter.maxTuples / block.positions.size();
      parts = Math.max(parts, (replicates - 1) / mostReplicates + 1);
      for (long part = 0; part < parts; part++) {
        int first = firstReplicate + (int) (part * replicates / parts);
        int end = firstReplicate + (int) ((part + 1) * replicates / parts);
        pieces.add(new Work(whole.over(first, end), block.cost * (end - first)));
      }
    }
    pieces.sort(Comparator.comparingDouble(Work::cost).reversed());
    return pieces;
  }

  /**
   * The cost to aim at for a piece. A small sweep gets up to 16 pieces, to fill a laptop; then
   * pieces stay at a quarter of a second until there are 2,000, to fill a cluster; then at half a
   * minute, so that an interruption loses little, until there are 20,000.
   */
  private static double aim(double total) {
    double small = Math.max(0.05 * SECOND, Math.min(0.25 * SECOND, total / 16));
    double large = Math.max(Math.min(30 * SECOND, total / 2000), total / 20_000);
    return Math.max(small, large);
  }

  /** The runs of sets that have the same seeds and shared parameters; a long one is cut evenly. */
  private List<Block> runs(int[] sets) {
    List<Parameter> shared = sweep.model().sharedParameters();
    List<Block> runs = new ArrayList<>();
    List<Values> run = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < sets.length; i++) {
      Values set = sweep.design().set(sets[i]);
      if (!run.isEmpty()
          && !(agree(shared, run.get(0), set)
              && sweep.design().draw(sets[i]).equals(sweep.design().draw(sets[i - 1])))) {
        runs.add(new Block(new IntRange(start, i), cost(run)));
        run.clear();
        start = i;
      } else if (run.size() == 2 * MAX_SETS) {
        List<Values> full = run.subList(0, MAX_SETS);
        runs.add(new Block(new IntRange(start, start + MAX_SETS), cost(full)));
        full.clear();
        start += MAX_SETS;
      }
      run.add(set);
    }
    if (!run.isEmpty()) {
      runs.add(new Block(new IntRange(start, sets.length), cost(run)));
    }
    return runs;
  }

  private static boolean agree(List<Parameter> shared, Values one, Values other) {
    for (Parameter parameter : shared) {
      if (!one.get(parameter).equals(other.get(parameter))) {
        return false;
      }
    }
    return true;
  }

  /** Joins neighbours while one replicate of them together costs no more than the limit. */
  private static List<Block> merge(List<Block> runs, double limit) {
    List<Block> blocks = new ArrayList<>();
    for (Block run : runs) {
      int last = blocks.size() - 1;
      if (last >= 0) {
        Block before = blocks.get(last);
        Block joined =
            new Block(
                new IntRange(before.positions.from, run.positions.to), before.cost + run.cost);
        if (joined.cost <= limit && joined.positions.size() <= MAX_SETS) {
          blocks.set(last, joined);
          continue;
        }
      }
      blocks.add(run);
    }
    return blocks;
  }

  /** Halves a block that has too many sets, or is too costly and shares little. */
  private void split(int[] sets, Block block, double aim, List<Block> blocks) {
    IntRange all = block.positions;
    boolean tooMany = all.size() > Math.min(MAX_SETS, maxTuples);
    if (tooMany || (all.size() > 1 && block.cost > 1.5 * aim)) {
      int middle = all.from + all.size() / 2;
      Block first = block(sets, new IntRange(all.from, middle));
      Block second = block(sets, new IntRange(middle, all.to));
      if (tooMany || first.cost + second.cost <= TOLERATED_LOSS * block.cost) {
        split(sets, first, aim, blocks);
        split(sets, second, aim, blocks);
        return;
      }
    }
    blocks.add(block);
  }

  private Block block(int[] sets, IntRange positions) {
    return new Block(
        positions, cost(sweep, Arrays.copyOfRange(sets, positions.from, positions.to)));
  }

  /** The model's cost of one replicate of these sets, given in rising order. */
  public static double cost(Sweep sweep, int[] sets) {
    return new Cutter(sweep).runs(sets).stream().mapToDouble(Block::cost).sum();
  }

  private double cost(List<Values> sets) {
    return Math.max(1, sweep.model().cost(sets, sweep.settings()));
  }
}
