package org.schistosweep.immunity.internal.fast;

import java.util.Arrays;
import org.schistosweep.immunity.internal.Visits;

/**
 * What each cercaria would add to A1 between one visit and the next, if it became a worm. A1 is a
 * sum over worms, as long as nothing but cercariae regulates it.
 *
 * <p>A day's term is its regulation times what decay leaves at the visit. A death adds its day's
 * term. A life adds the terms of its days, which is the difference of two running totals.
 */
final class WormWeights {
  /** A difference below this share of its terms has lost too many digits, and is summed afresh. */
  private static final double CANCELLED = 0x1p-13;

  private final SharedParts parts;
  private final Life life;
  private final Blocks blocks;
  private final DayKernels kernels;
  private final Decay decay;
  private final Regulation regulation;
  private final Buffer[] ofDeaths = new Buffer[Visits.MAX_COUNT];
  private final Buffer[] ofLives = new Buffer[Visits.MAX_COUNT];
  private final double[] starts = new double[Page.SEGMENTS];
  private boolean weighsDeaths;
  private boolean weighsLives;
  private long stamp;

  WormWeights(SharedParts parts, Decay decay, Regulation regulation) {
    this.parts = parts;
    this.decay = decay;
    this.regulation = regulation;
    life = parts.life;
    blocks = life.blocks;
    kernels = parts.kernels.days();
    Arrays.setAll(ofDeaths, visit -> parts.newBuffer());
    Arrays.setAll(ofLives, visit -> parts.newBuffer());
  }

  /** Has the weights of deaths, or of lives, worked out from now on. */
  void want(boolean deaths) {
    weighsDeaths |= deaths;
    weighsLives |= !deaths;
  }

  /** The weights by cercaria, followed by zeros to fill the kernels' steps. */
  double[] at(int visit, boolean deaths) {
    return (deaths ? ofDeaths : ofLives)[visit].atLeast(Kernels.padded(life.cercariae));
  }

  /** Works out the weights of the life in hand, unless that is done. It overwrites byDay. */
  void weigh() {
    if (stamp == life.stamp) {
      return;
    }
    stamp = life.stamp;
    double[] terms = parts.workspace.byDay.atLeast(parts.timeline.arraySize);
    double[] totals = parts.workspace.runningTotals.atLeast(parts.timeline.arraySize);
    int end = (blocks.pages() + 1) * Page.DAYS;
    for (int visit = 0; visit < blocks.visits(); visit++) {
      int last = blocks.endedBy(visit);
      int first = visit == 0 ? 0 : last;
      int from = blocks.page(first) * Page.DAYS;
      int to = (blocks.page(last) + 1) * Page.DAYS;
      // One place stands for all the days before the first page, which add nothing.
      int floor = Math.max(0, from - 1);
      terms[floor] = 0;
      totals[floor] = 0;
      double total = 0;
      for (int block = first; block <= last; block++) {
        total = layOut(block, terms, totals, total);
      }
      Arrays.fill(terms, to, end, 0);
      Arrays.fill(totals, to, end, total);
      int worms = visit == 0 ? life.bySurvey : life.cercariae;
      if (weighsDeaths) {
        weighDeaths(terms, floor, worms, at(visit, true));
      }
      if (weighsLives) {
        double[] out = at(visit, false);
        // Apart, since a worm that comes after the visit always calls for the second look.
        weighLives(terms, totals, floor, 0, life.bySurvey, out);
        weighLives(terms, totals, floor, life.bySurvey, worms, out);
        Arrays.fill(out, worms, Kernels.padded(life.cercariae), 0);
      }
    }
  }

  /** Writes a block's terms, and for each day the total of those before it. Returns the next. */
  private double layOut(int block, double[] terms, double[] totals, double before) {
    int page = blocks.page(block);
    int at = page * Page.DAYS;
    double kept = decay.keptOverBlocks[blocks.beforeVisit(block)];
    kernels.multiply(
        regulation.factors(page),
        regulation.start(page),
        decay.window(blocks, block),
        0,
        kept,
        terms,
        at,
        Page.DAYS);
    double total = before;
    if (weighsLives) {
      kernels.segmentSums(terms, at, 1, Page.ONES, starts, 0);
      for (int segment = 0; segment < Page.SEGMENTS; segment++) {
        double inSegment = starts[segment];
        starts[segment] = total;
        total += inSegment;
      }
      kernels.follow(terms, at, 1, starts, 0, 0, totals, at);
    }
    return total;
  }

  private void weighDeaths(double[] terms, int floor, int worms, double[] out) {
    int[] death = life.deathPlaces();
    for (int worm = 0; worm < worms; worm++) {
      out[worm] = terms[Math.max(floor, death[worm])];
    }
    Arrays.fill(out, worms, Kernels.padded(life.cercariae), 0);
  }

  private void weighLives(
      double[] terms, double[] totals, int floor, int from, int to, double[] out) {
    int[] arrival = life.arrivalPlaces();
    int[] death = life.deathPlaces();
    long cancelled = 0; // Its sign says whether any difference is too small, without a branch.
    for (int worm = from; worm < to; worm++) {
      double all = totals[Math.max(floor, death[worm])];
      double own = all - totals[Math.max(floor, arrival[worm])];
      out[worm] = own;
      cancelled |= Double.doubleToRawLongBits(Math.fma(all, -CANCELLED, own));
    }
    for (int worm = from; cancelled < 0 && worm < to; worm++) {
      if (out[worm] < CANCELLED * totals[Math.max(floor, death[worm])]) {
        out[worm] = dayByDay(terms, floor, worm);
      }
    }
  }

  private double dayByDay(double[] terms, int floor, int worm) {
    int end = Math.min(life.deathDay[worm], blocks.lastDay() + 1);
    double sum = 0;
    for (int day = life.arrivalDay[worm]; day < end; day++) {
      sum += terms[Math.max(floor, Page.place(blocks.time(day)))];
    }
    return sum;
  }
}
