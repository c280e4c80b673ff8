package org.schistosweep.immunity.internal.fast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.schistosweep.internal.host.A1Response;
import org.schistosweep.internal.host.A2Response;
import org.schistosweep.internal.host.Antigen;
import org.schistosweep.internal.host.Days;

/**
 * An A2 that cercariae feed and that acts on them, under up to eight protections.
 *
 * <p>Its course does not depend on who survives, so each cercaria's fate is one comparison, in any
 * order. The burden and A1 are then sums over the survivors of {@link WormWeights}: dot products
 * with a row of ones and zeros for each protection.
 */
final class Sieve implements AntiInfection {
  private static final int LANES = Kernels.MAX_LANES;
  private static final int CHUNK = Page.DAYS;

  private final SharedParts parts;
  private final Life life;
  private final Blocks blocks;
  private final A2Course course;
  private final int a2;
  private final double[] strengths = new double[LANES];
  private final int[] wormSlots = new int[LANES];
  private final Map<A1Response, Fed> byResponse = new HashMap<>();
  private final List<Fed> a1s = new ArrayList<>();
  private final IntUnaryOperator firstDeath = this::firstDeath;
  private final int[] firstDeaths = new int[LANES];
  private final double[] met = new double[CHUNK];
  private int lanes;

  private record Fed(A1Sums sums, WormWeights weights, boolean byDeaths) {}

  Sieve(SharedParts parts, A2Response response) {
    this.parts = parts;
    life = parts.life;
    blocks = life.blocks;
    course = new A2Course(parts, response);
    a2 = parts.readings.newSlot();
  }

  @Override
  public boolean isFull() {
    return lanes == LANES;
  }

  @Override
  public Lane addLane(double protection) {
    int lane = lanes++;
    strengths[lane] = protection * course.response.gain();
    wormSlots[lane] = parts.readings.newSlot();
    return new Lane(
        wormSlots[lane], a2, a1 -> byResponse.computeIfAbsent(a1, this::newFed).sums.slot(lane));
  }

  private Fed newFed(A1Response a1) {
    WormWeights weights =
        parts.wormWeights(
            parts.decay(a1.decay()), parts.regulation(Antigen.CERCARIAE, a1.regulation()));
    boolean byDeaths = a1.antigen() == Antigen.DYING_WORMS;
    weights.want(byDeaths);
    a1s.add(new Fed(parts.newSums(a1), weights, byDeaths));
    return a1s.get(a1s.size() - 1);
  }

  @Override
  public void run() {
    course.follow();
    boolean protects = course.onset.block() < blocks.count();
    for (int visit = 0; visit < blocks.visits(); visit++) {
      int day = blocks.visitDay(visit);
      double[] recorded = parts.readings.at(visit);
      recorded[a2] = course.recorded(day, course.eveOf(day));
      for (int lane = 0; lane < lanes; lane++) {
        recorded[wormSlots[lane]] = protects ? 0 : life.wormsAt(visit);
      }
    }
    if (!protects) {
      a1s.forEach(fed -> fed.sums.finish(blocks.count()));
      return;
    }
    a1s.forEach(fed -> fed.weights.weigh());
    double[] levels = levels();
    Arrays.fill(levels, 0, course.onset.page() * Page.DAYS, 0);
    for (int page = course.onset.page(); page < blocks.pages(); page++) {
      course.layOut(page, levels, page * Page.DAYS);
    }
    for (int from = 0; from < life.cercariae; from += CHUNK) {
      sift(levels, from, Math.min(CHUNK, life.cercariae - from));
    }
    Arrays.fill(firstDeaths, 0);
    for (Fed fed : a1s) {
      if (fed.byDeaths) {
        fed.sums.finish(0, firstDeath);
      } else {
        fed.sums.finish(0); // The first cercaria always gets through.
      }
    }
  }

  /** The level of A2 that each day's cercariae meet. */
  private double[] levels() {
    return parts.workspace.byDay.atLeast(parts.timeline.arraySize);
  }

  private void sift(double[] levels, int from, int count) {
    RowSums products = parts.workspace.rows;
    int[] places = life.arrivalPlaces();
    double[] met = this.met;
    for (int i = 0; i < count; i++) {
      met[i] = levels[places[from + i]];
    }
    int padded = Kernels.padded(count);
    for (int lane = 0; lane < lanes; lane++) {
      parts
          .kernels
          .worms()
          .survivors(
              met,
              strengths[lane],
              life.resistance(),
              from,
              products.rows,
              lane * SumKernels.ROW,
              padded);
    }
    for (int visit = 0; visit < blocks.visits(); visit++) {
      for (Fed fed : a1s) {
        products.ask(fed.weights.at(visit, fed.byDeaths), fed.sums.lanes());
      }
      products.ask(parts.aliveAt(visit), (1 << lanes) - 1);
      double[] sums = products.take(from, padded);
      for (int i = 0; i < a1s.size(); i++) {
        A1Sums a1 = a1s.get(i).sums;
        a1.add(blocks.endedBy(visit), 1, sums, i * LANES, a1.lanes());
      }
      double[] recorded = parts.readings.at(visit);
      for (int lane = 0; lane < lanes; lane++) {
        recorded[wormSlots[lane]] += sums[a1s.size() * LANES + lane];
      }
    }
  }

  /** The day of the first death among a lane's survivors. */
  private int firstDeath(int lane) {
    int unprotected = life.firstDay(Antigen.DYING_WORMS);
    if (unprotected <= course.onset.day() || unprotected == Days.NEVER) {
      return unprotected;
    }
    if (firstDeaths[lane] == 0) {
      double[] levels = levels();
      double[] resistance = life.resistance();
      int[] places = life.arrivalPlaces();
      int first = Days.NEVER;
      for (int worm = 0; worm < life.cercariae; worm++) {
        if (life.deathDay[worm] < first
            && levels[places[worm]] * strengths[lane] <= resistance[worm]) {
          first = life.deathDay[worm];
        }
      }
      firstDeaths[lane] = first;
    }
    return firstDeaths[lane];
  }
}
