package org.schistosweep.immunity.internal.fast;

import static org.schistosweep.immunity.internal.fast.Blocks.ORIGIN;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.schistosweep.internal.host.A1Response;
import org.schistosweep.internal.host.A2Response;

/**
 * An A2 that acts on eggs and is fed by something else. The worms ignore it, so its course is the
 * same under every protection.
 */
final class AntiFecundity implements Stage {
  private final SharedParts parts;
  private final A2Response response;
  private final Decay decay;
  private final Onset onset;
  private final int worms;
  private final int a2;
  private final Map<Double, Integer> eggs = new LinkedHashMap<>();
  private final Map<Double, ProtectionLadder> ladders = new HashMap<>();

  /** The worms must have been recorded before this stage runs. */
  AntiFecundity(SharedParts parts, A2Response response, int worms) {
    this.parts = parts;
    this.response = response;
    this.worms = worms;
    decay = parts.decay(response.decay());
    onset = parts.onset(response);
    a2 = parts.readings.newSlot();
  }

  int a2() {
    return a2;
  }

  int eggs(double protection) {
    return eggs.computeIfAbsent(protection, key -> parts.readings.newSlot());
  }

  /** An A1 that eggs feed. */
  int a1(A1Response a1, double protection) {
    return ladders
        .computeIfAbsent(
            ProtectionLadder.foot(protection), foot -> new ProtectionLadder(parts, response, foot))
        .a1(a1, protection);
  }

  @Override
  public void run() {
    Blocks blocks = parts.life.blocks;
    int onsetDay = onset.day();
    int onsetBlock = onset.block();
    double[] course = parts.scratch.take(0, parts.timeline.arraySize);
    if (onsetBlock < blocks.count()) {
      Arrays.fill(course, blocks.windowStart(onsetBlock) - 1, ORIGIN + onsetDay, 0);
      decay.follow(parts.timeline.counts(response.antigen()), onsetDay, blocks.lastDay(), course);
    }
    for (int visit = 0; visit < blocks.visits(); visit++) {
      int day = blocks.visitDay(visit);
      double today = day < onsetDay ? 0 : course[ORIGIN + day];
      double yesterday = day <= onsetDay ? 0 : course[ORIGIN + day - 1];
      record(visit, response.recorded(today, day >= onsetDay), response.gain() * yesterday);
    }
    for (ProtectionLadder ladder : ladders.values()) {
      ladder.run(course, onsetBlock);
    }
  }

  private void record(int visit, double today, double yesterday) {
    double[] recorded = parts.readings.at(visit);
    double burden = recorded[worms];
    recorded[a2] = today;
    for (Map.Entry<Double, Integer> entry : eggs.entrySet()) {
      recorded[entry.getValue()] =
          yesterday == 0 ? burden : burden * Math.exp(-entry.getKey() * yesterday);
    }
  }
}
