package org.schistosweep.immunity.internal.fast;

import static org.schistosweep.immunity.internal.fast.Blocks.ORIGIN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.schistosweep.internal.host.A1Response;
import org.schistosweep.internal.host.A2Response;
import org.schistosweep.internal.host.Antigen;

/**
 * A2 that both acts on eggs and is fed by them. Each day needs the one before, so the vector lanes
 * hold sets instead of days: a lane for each decay and protection, all with one onset.
 */
final class EggFeedback implements Stage {
  /** Enough lanes to keep the processor busy while each waits for its exponential. */
  private static final int MAX_WIDTH = 48;

  private final SharedParts parts;
  private final Kernels kernels;
  private final Blocks blocks;
  private final Onset onset;
  private final int tileWidth;

  /**
   * A tile is a vector's worth of lanes. Its s is a matrix of this size, with a row for each day.
   */
  private final int tileSize;

  private final List<Lane> lanes = new ArrayList<>();
  private final List<Map<A1Response, A1Sums>> tiles = new ArrayList<>();

  private final double[] kept = new double[MAX_WIDTH];
  private final double[] scale = new double[MAX_WIDTH];
  private final double[] level = new double[MAX_WIDTH];
  private final double[] left = new double[Kernels.MAX_LANES];

  /** The readings of one decay and protection. */
  final class Lane {
    final int eggs = parts.readings.newSlot();
    final int a2 = parts.readings.newSlot();
    private final A2Response response;
    private final int index = lanes.size();

    private Lane(A2Response response) {
      this.response = response;
    }

    /** An A1 that eggs feed or regulate. */
    int a1(A1Response a1) {
      // Before the onset nothing regulates: under cross-regulation that is the first worm's day.
      A1Sums sums =
          tiles
              .get(index / tileWidth)
              .computeIfAbsent(a1, key -> parts.newSums(a1, parts.noRegulation()));
      sums.stimulus.keepTerms();
      return sums.slot(index % tileWidth);
    }
  }

  EggFeedback(SharedParts parts, Onset onset) {
    this.parts = parts;
    this.onset = onset;
    kernels = parts.kernels;
    blocks = parts.life.blocks;
    tileWidth = kernels.lanes();
    tileSize = parts.timeline.arraySize * tileWidth;
  }

  boolean isFull() {
    return lanes.size() == MAX_WIDTH;
  }

  Lane addLane(A2Response response, double protection) {
    Lane lane = new Lane(response);
    lanes.add(lane);
    if (lane.index % tileWidth == 0) {
      tiles.add(new LinkedHashMap<>());
    }
    kept[lane.index] = parts.decay(response.decay()).kept[1];
    scale[lane.index] = -protection * response.gain() * Kernels.LOG2_E;
    return lane;
  }

  @Override
  public void run() {

    int onsetBlock = onset.block();
    double[] worms = parts.timeline.counts(Antigen.LIVE_WORMS);
    double[] spared = parts.scratch.take(0, tiles.size() * tileSize);
    followDays(worms, spared);
    for (int tile = 0; tile < tiles.size(); tile++) {
      for (int block = blocks.count() - 1; block >= onsetBlock; block--) {
        for (Map.Entry<A1Response, A1Sums> a1 : tiles.get(tile).entrySet()) {
          if (a1.getValue().needs(block, block)) {
            addBlock(a1.getKey(), a1.getValue(), block, spared, tile);
          }
        }
      }
    }
    for (Map<A1Response, A1Sums> tile : tiles) {
      for (A1Sums sums : tile.values()) {
        sums.finish(onsetBlock);
      }
    }
  }

  /** Fills in s by day and lane from the onset's block on, and records E and A2. */
  private void followDays(double[] worms, double[] spared) {
    int from = ORIGIN + onset.day();
    for (int tile = 0; tile < tiles.size() && onset.block() < blocks.count(); tile++) {
      Arrays.fill(spared, place(tile, blocks.windowStart(onset.block())), place(tile, from), 1);
    }
    Arrays.fill(level, 0);
    for (int visit = 0; visit < blocks.visits(); visit++) {
      int at = ORIGIN + blocks.visitDay(visit);
      boolean started = at >= from;
      if (started) {
        kernels.feedBack(worms, from, at + 1, kept, scale, level, tiles.size(), spared, tileSize);
        from = at + 1;
      }
      for (Lane lane : lanes) {
        parts.readings.at(visit)[lane.eggs] =
            worms[at]
                * (started
                    ? spared[place(lane.index / tileWidth, at) + lane.index % tileWidth]
                    : 1);
        parts.readings.at(visit)[lane.a2] = lane.response.recorded(level[lane.index], started);
      }
    }
  }

  private int place(int tile, int at) {
    return tile * tileSize + at * tileWidth;
  }

  private void addBlock(A1Response a1, A1Sums sums, int block, double[] spared, int tile) {
    double[] terms = sums.stimulus.terms(block);
    int start = place(tile, blocks.windowStart(block));
    boolean regulated = a1.regulation() > 0;
    double[] rows = regulated ? regulate(a1, block, spared, start) : spared;
    kernels.weighRows(
        terms, block * Blocks.LENGTH, rows, regulated ? 0 : start, blocks.window(block), left);
    sums.add(block, sums.stimulus.kept(block), left);
  }

  /** By day and lane of a tile: exp(-ρ E/365), times s if eggs feed A1 too. */
  private double[] regulate(A1Response a1, int block, double[] spared, int start) {
    double[] worms = parts.timeline.counts(Antigen.LIVE_WORMS);
    int firstDay = blocks.windowStart(block);
    int size = blocks.window(block) * tileWidth;
    double[] factors = parts.scratch.take(1, size);
    for (int i = 0; i < size; i++) {
      factors[i] = worms[firstDay + i / tileWidth] * spared[start + i];
    }
    double strength = a1.regulation() / Antigen.EGGS.perUnit * Kernels.LOG2_E;
    kernels.halvings(factors, 0, strength, factors, size);
    for (int i = 0; i < size && a1.antigen() == Antigen.EGGS; i++) {
      factors[i] *= spared[start + i];
    }
    return factors;
  }
}
