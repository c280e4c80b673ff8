package org.schistosweep.immunity.internal.fast;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.schistosweep.internal.host.A2Response;
import org.schistosweep.internal.host.Antigen;
import org.schistosweep.internal.host.Days;

/**
 * The worms that an A2 against cercariae lets through, event by event, under one protection a lane.
 * Each cercaria has its own resistance, so all lanes face the same ones. The matrices hold a row of
 * lanes for each event, from the onset's block on.
 */
final class Survivors {
  final Antigen antigen;
  final double[] kept;

  /** What each one of the antigen's count on an event's day leaves in A2 after a gap. */
  final double[] leftAfter;

  /** Protection times A2's gain, by lane. */
  final double[] strength = new double[Kernels.MAX_LANES];

  /** A2 for a gain of 1 on the day before the latest event, by lane. */
  final double[] level = new double[Kernels.MAX_LANES];

  int onsetDay;

  /** The kernels, and the lanes in their rows. One protection needs only one, which is quicker. */
  LaneKernels kernels = new ScalarLaneKernels();

  int width = 1;

  /** 1 where the event's cercaria became a worm. */
  double[] entered = {};

  /** P after the event. */
  double[] worms = {};

  /** The day's deaths up to and including the event. */
  double[] deaths = {};

  private final SharedParts parts;
  private final Events events;
  private final Onset onset;

  // What the regulated matrix holds, and from which element on.
  private @Nullable Antigen regulatedAntigen;
  private @Nullable Regulation regulatedBy;
  private int regulatedFrom;

  Survivors(SharedParts parts, A2Response response) {
    this.parts = parts;
    events = parts.events;
    onset = parts.onset(response);
    antigen = response.antigen();
    Decay decay = parts.decay(response.decay());
    kept = decay.kept;
    leftAfter = antigen.isPulse() ? decay.ofPulse : decay.ofFeed;
  }

  /** Makes room for more protections than one. */
  void widen() {
    kernels = parts.kernels.lanes();
    width = kernels.width();
  }

  /** Readies the rows before the onset's block, where every cercaria got through. */
  void start() {
    events.list();
    onsetDay = onset.day();
    int size = Kernels.padded(events.count() * width);
    entered = parts.workspace.entered.atLeast(size);
    worms = parts.workspace.worms.atLeast(size);
    deaths = parts.workspace.deaths.atLeast(size);
    int row = events.first(onset.block()) * width;
    Arrays.fill(entered, 0, width, 0);
    Arrays.fill(entered, width, row, 1);
    Arrays.fill(worms, row - width, row, onset.wormsBeforeBlock());
    Arrays.fill(deaths, row - width, row, 0);
    Arrays.fill(level, 0);
    regulatedAntigen = null;
  }

  /** The matrix of live or dying worms. */
  double[] counts(Antigen ofWorms) {
    return ofWorms == Antigen.DYING_WORMS ? deaths : worms;
  }

  /**
   * An antigen's matrix times its regulation by worms, from a block on; for cercariae, the
   * regulation alone. The last one is kept, since it serves every decay of A1.
   */
  double[] regulated(Antigen regulated, Regulation regulation, int firstBlock) {
    int size = Kernels.padded(events.count() * width);
    if (regulated != regulatedAntigen || !regulation.equals(regulatedBy)) {
      regulatedAntigen = regulated;
      regulatedBy = regulation;
      regulatedFrom = size;
    }
    double[] rows = parts.workspace.regulated.atLeast(size);
    int from = Math.min(regulatedFrom, events.first(firstBlock) * width & -Kernels.STEP);
    int count = regulatedFrom - from;
    DayKernels days = parts.kernels.days();
    days.halvings(counts(regulation.antigen), from, regulation.halvingsPerCount, rows, from, count);
    if (regulated != Antigen.CERCARIAE) {
      days.multiply(rows, from, counts(regulated), from, 1, rows, from, count);
    }
    regulatedFrom = from;
    return rows;
  }

  /** The day of a lane's first death. */
  int firstDeath(int lane) {
    int unprotected = parts.life.firstDay(Antigen.DYING_WORMS);
    if (unprotected <= onsetDay || unprotected == Days.NEVER) {
      return unprotected;
    }
    for (int event = events.first(onset.block()); event < events.count(); event++) {
      if (deaths[event * width + lane] > 0) {
        return events.day[event];
      }
    }
    return Days.NEVER;
  }
}
