package org.schistosweep.immunity.internal.fast;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.schistosweep.immunity.internal.fast.EventWeights.Part;
import org.schistosweep.internal.host.A1Response;
import org.schistosweep.internal.host.Antigen;

/**
 * An A1 that the {@link Survivors} feed or regulate: the sum over events of count · regulation ·
 * weight.
 */
final class SurvivorsA1 {
  final A1Sums sums;

  private final SharedParts parts;
  private final Survivors survivors;
  private final Antigen antigen;
  private final @Nullable Regulation byWorms;
  private final EventWeights weights;
  private final IntUnaryOperator firstDeath;
  private final double[] left = new double[Kernels.MAX_LANES];

  /** Deaths regulate only their own day, so live worms feed A1 unhindered on the days between. */
  private final @Nullable EventWeights unhindered;

  SurvivorsA1(SharedParts parts, Survivors survivors, A1Response a1) {
    this.parts = parts;
    this.survivors = survivors;
    antigen = a1.antigen();
    firstDeath = survivors::firstDeath;
    Regulation regulation = parts.regulation(survivors.antigen, a1.regulation());
    sums = parts.newSums(a1);
    byWorms = regulation.isActive() ? regulation : null;
    boolean split = antigen == Antigen.LIVE_WORMS && regulation.antigen == Antigen.DYING_WORMS;
    Part part =
        switch (antigen) {
          case CERCARIAE -> Part.CERCARIAE;
          case DYING_WORMS -> Part.FIRST_DAY;
          case LIVE_WORMS, EGGS -> split ? Part.FIRST_DAY : Part.ALL_DAYS;
        };
    Decay decay = sums.stimulus.decay;
    weights = parts.eventWeights(decay, part);
    unhindered = split ? parts.eventWeights(decay, Part.LATER_DAYS) : null;
  }

  void run(int onsetBlock) {
    Blocks blocks = parts.life.blocks;
    for (int last = blocks.count() - 1, first; last >= onsetBlock; last = first - 1) {
      first =
          blocks.visit(last) > 0
              ? last
              : Math.max(onsetBlock, last + 1 - sums.stimulus.decay.memory);
      if (sums.needs(first, last)) {
        add(first, last);
      }
    }
    if (antigen == Antigen.DYING_WORMS && onsetBlock < blocks.count()) {
      sums.finish(onsetBlock, firstDeath);
    } else {
      sums.finish(onsetBlock);
    }
  }

  private void add(int first, int last) {
    double[] rows =
        byWorms == null ? survivors.counts(antigen) : survivors.regulated(antigen, byWorms, first);
    add(weights, rows, first, last);
    if (unhindered != null) {
      add(unhindered, survivors.worms, first, last);
    }
  }

  private void add(EventWeights byEvent, double[] rows, int first, int last) {
    int from = parts.events.first(first);
    int events = parts.events.first(last + 1) - from;
    survivors.kernels.weighRows(
        byEvent.since(first), from, rows, from * survivors.width, events, left);
    sums.add(last, 1, left, 0, sums.lanes());
  }
}
