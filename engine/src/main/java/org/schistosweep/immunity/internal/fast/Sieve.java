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
 * An A2 that cercariae feed and that acts on them, under up to eight protections.
 *
 * <p>Its course does not depend on who survives, so each cercaria's fate is one comparison, in any
 * order. The burden and A1 are then sums over the survivors of {@link WormWeights}: dot products
 * with a row of ones and zeros for each protection.
 */
final class Sieve implements AntiInfection {
  private static final int CHUNK = Blocks.LENGTH;

  private final SharedParts parts;
  private final Life life;
  private final A2Response response;
  private final Decay decay;
  private final Onset onset;
  private final int a2;
  private final List<Double> strengths = new ArrayList<>();
  private final Map<A1Response, WormSums> a1s = new LinkedHashMap<>();
  private final WormSums worms;
  private final List<WormSums> allSums = new ArrayList<>();

  Sieve(SharedParts parts, A2Response response) {
    this.parts = parts;
    this.response = response;
    life = parts.life;
    decay = parts.decay(response.decay());
    onset = parts.onset(response);
    a2 = parts.readings.newSlot();
    worms =
        newSums(parts.wormWeights(WormWeights.Kind.ALIVE, parts.decay(0), parts.noRegulation()), 1);
  }

  private WormSums newSums(WormWeights weights, double gain) {
    WormSums sums = new WormSums(weights, gain, parts.readings);
    allSums.add(sums);
    return sums;
  }

  @Override
  public boolean isFull() {
    return strengths.size() == Kernels.MAX_LANES;
  }

  @Override
  public Lane addLane(double protection) {
    int lane = strengths.size();
    strengths.add(protection * response.gain());
    return new Lane(worms.slot(lane), a2, a1 -> a1s.computeIfAbsent(a1, this::newSums).slot(lane));
  }

  private WormSums newSums(A1Response a1) {
    WormWeights.Kind kind = a1.antigen().isPulse() ? WormWeights.Kind.DEATH : WormWeights.Kind.LIFE;
    Regulation regulation = parts.regulation(Antigen.CERCARIAE, a1.regulation());
    return newSums(parts.wormWeights(kind, parts.decay(a1.decay()), regulation), a1.gain());
  }

  @Override
  public void run() {
    Blocks blocks = life.blocks;
    int onsetDay = onset.day();
    double[] course = parts.scratch.take(0, parts.timeline.arraySize);
    if (onsetDay <= blocks.lastDay()) {
      Arrays.fill(course, 0, ORIGIN + onsetDay, 0);
      decay.follow(parts.timeline.counts(Antigen.CERCARIAE), onsetDay, blocks.lastDay(), course);
      for (int from = 0; from < life.cercariae; from += CHUNK) {
        sift(course, from, Math.min(CHUNK, life.cercariae - from));
      }
    } else {
      allSums.forEach(sums -> sums.addEveryWorm(blocks.visits()));
    }
    for (int visit = 0; visit < blocks.visits(); visit++) {
      int day = blocks.visitDay(visit);
      parts.readings.at(visit)[a2] = response.recorded(course[ORIGIN + day], day >= onsetDay);
      for (WormSums sums : allSums) {
        sums.finish(visit, lane -> wasStimulated(sums.weights, course, lane, day));
      }
    }
  }

  private void sift(double[] course, int from, int count) {
    double[] met = parts.scratch.take(1, CHUNK);
    double[] survived = parts.scratch.take(2, Kernels.MAX_LANES * CHUNK);
    int[] arrivalDay = life.arrivalDay;
    for (int i = 0; i < count; i++) {
      met[i] = course[ORIGIN - 1 + arrivalDay[from + i]];
    }
    int padded = Kernels.padded(count);
    for (int lane = 0; lane < strengths.size(); lane++) {
      parts.kernels.survivors(
          met, strengths.get(lane), life.resistance(), from, survived, lane * CHUNK, padded);
    }
    for (WormSums sums : allSums) {
      for (int visit = 0; visit < life.blocks.visits(); visit++) {
        sums.add(visit, parts.kernels, survived, from, padded);
      }
    }
  }

  /** Whether a lane has met an antigen by a day. The first cercaria always gets through. */
  private boolean wasStimulated(WormWeights weights, double[] course, int lane, int day) {
    if (weights.kind != WormWeights.Kind.DEATH) {
      return weights.kind == WormWeights.Kind.LIFE && life.firstDay(Antigen.LIVE_WORMS) <= day;
    }
    for (int death = 0; death < life.deaths; death++) {
      int worm = life.victim[death];
      int arrival = life.arrivalDay[worm];
      if (life.deathDay[worm] <= day
          && (arrival <= onset.day()
              || course[ORIGIN - 1 + arrival] * strengths.get(lane) <= life.resistance()[worm])) {
        return true;
      }
    }
    return false;
  }
}
