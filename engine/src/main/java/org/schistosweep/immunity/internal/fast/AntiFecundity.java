package org.schistosweep.immunity.internal.fast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.schistosweep.internal.host.A1Response;
import org.schistosweep.internal.host.A2Response;

/**
 * Every A2 that acts on eggs and is fed by something else. The worms ignore such an A2, so its
 * course is the same under every protection.
 */
final class AntiFecundity implements Stage {
  private final SharedParts parts;
  private final Map<A2Response, Suppressor> byResponse = new HashMap<>();
  private final List<Suppressor> suppressors = new ArrayList<>();
  private final List<ProtectionLadder> ladders = new ArrayList<>();

  /** The ladders that still have blocks to add. */
  private ProtectionLadder[] climbing = {};

  /** The readings under one A2. */
  final class Suppressor {
    final int a2 = parts.readings.newSlot();

    private final A2Course course;
    private final Map<Double, Integer> eggs = new HashMap<>();
    private final Map<Double, ProtectionLadder> byFoot = new HashMap<>();
    private double[] protections = new double[1];
    private int[] eggSlots = new int[1];

    private Suppressor(A2Response response) {
      course = new A2Course(parts, response);
      suppressors.add(this);
    }

    int eggs(double protection) {
      return eggs.computeIfAbsent(protection, this::newEggs);
    }

    private int newEggs(double protection) {
      int index = eggs.size();
      if (index == eggSlots.length) {
        protections = Arrays.copyOf(protections, 2 * index);
        eggSlots = Arrays.copyOf(eggSlots, 2 * index);
      }
      protections[index] = protection;
      eggSlots[index] = parts.readings.newSlot();
      return eggSlots[index];
    }

    /** An A1 that eggs feed. */
    int a1(A1Response a1, double protection) {
      return byFoot
          .computeIfAbsent(ProtectionLadder.foot(protection), this::newLadder)
          .a1(a1, protection);
    }

    private ProtectionLadder newLadder(double foot) {
      ladders.add(new ProtectionLadder(parts, course, foot));
      return ladders.get(ladders.size() - 1);
    }

    private void record(int visit) {
      int day = parts.life.blocks.visitDay(visit);
      double[] recorded = parts.readings.at(visit);
      double eve = course.eveOf(day);
      recorded[a2] = course.recorded(day, eve);
      double yesterday = course.response.gain() * eve;
      double burden = parts.life.wormsAt(visit);
      for (int i = 0; i < eggs.size(); i++) {
        recorded[eggSlots[i]] =
            yesterday == 0
                ? burden
                : burden * Halving.of(yesterday, protections[i] * Halving.LOG2_E);
      }
    }
  }

  AntiFecundity(SharedParts parts) {
    this.parts = parts;
  }

  Suppressor under(A2Response response) {
    return byResponse.computeIfAbsent(response, Suppressor::new);
  }

  @Override
  public void run() {
    Blocks blocks = parts.life.blocks;
    for (Suppressor suppressor : suppressors) {
      suppressor.course.follow();
      for (int visit = 0; visit < blocks.visits(); visit++) {
        suppressor.record(visit);
      }
    }
    // Blocks outermost, so that each one's terms stay in cache for all the ladders.
    climbing = ladders.toArray(climbing);
    for (int block = blocks.count() - 1, left = ladders.size(); left > 0; block--) {
      int kept = 0;
      for (int i = 0; i < left; i++) {
        ProtectionLadder ladder = climbing[i];
        if (block >= ladder.onsetBlock() && ladder.add(block)) {
          climbing[kept++] = ladder;
        } else {
          ladder.finish();
        }
      }
      left = kept;
    }
  }
}
