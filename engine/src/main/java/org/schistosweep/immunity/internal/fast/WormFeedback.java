package org.schistosweep.immunity.internal.fast;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.schistosweep.internal.host.A1Response;
import org.schistosweep.internal.host.A2Response;

/**
 * An A2 that acts on cercariae and is fed by the worms that they become, under as many protections
 * as a vector has lanes. Each worm's fate depends on those before it, so this follows the {@link
 * Events} in order.
 */
final class WormFeedback implements AntiInfection {
  private final SharedParts parts;
  private final Blocks blocks;
  private final A2Response response;
  private final Onset onset;
  private final Survivors survivors;
  private final List<Lane> lanes = new ArrayList<>();
  private final Map<A1Response, SurvivorsA1> a1s = new LinkedHashMap<>();

  WormFeedback(SharedParts parts, A2Response response) {
    this.parts = parts;
    this.response = response;
    blocks = parts.life.blocks;
    onset = parts.onset(response);
    survivors = new Survivors(parts, response);
  }

  @Override
  public boolean isFull() {
    return lanes.size() == parts.kernels.lanes().width();
  }

  @Override
  public Lane addLane(double protection) {
    int index = lanes.size();
    if (index > 0) {
      survivors.widen();
    }
    survivors.strength[index] = protection * response.gain();
    lanes.add(
        new Lane(
            parts.readings.newSlot(),
            parts.readings.newSlot(),
            a1 ->
                a1s.computeIfAbsent(a1, key -> new SurvivorsA1(parts, survivors, a1))
                    .sums
                    .slot(index)));
    return lanes.get(index);
  }

  @Override
  public void run() {
    int onsetBlock = onset.block();
    followEvents(onsetBlock);
    for (SurvivorsA1 a1 : a1s.values()) {
      a1.run(onsetBlock);
    }
  }

  private void followEvents(int onsetBlock) {
    Events events = parts.events;

    int from = 0;
    for (int visit = 0; visit < blocks.visits(); visit++) {
      int block = blocks.endedBy(visit);
      double[] recorded = parts.readings.at(visit);
      if (block < onsetBlock) {
        int worms = parts.life.wormsAt(visit);
        for (Lane lane : lanes) {
          recorded[lane.worms()] = worms;
          recorded[lane.a2()] = 0;
        }
        continue;
      }
      if (from == 0) {
        survivors.start();
        from = events.first(onsetBlock);
      }
      // The next block's first event brings A2 up to the day of the visit.
      int next = events.first(block + 1);
      survivors.kernels.challenge(events, from, next + 1, survivors);
      from = next + 1;
      for (int index = 0; index < lanes.size(); index++) {
        Lane lane = lanes.get(index);
        recorded[lane.worms()] = survivors.worms[(next - 1) * survivors.width + index];
        recorded[lane.a2()] = response.recorded(survivors.level[index], true);
      }
    }
  }
}
