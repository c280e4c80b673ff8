package org.schistosweep.immunity.internal.fast;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.schistosweep.internal.host.A1Response;
import org.schistosweep.internal.host.A2Response;
import org.schistosweep.internal.host.ParameterSet;

/** The sets of {@link EggFeedback} that have one onset, and what they know of the waiting lives. */
final class FeedbackSets {
  final Onset onset;
  final List<Protection> protections = new ArrayList<>();

  /** The onset of each waiting life, in days since the treatment day; far ahead if it has none. */
  final int[] onsets = new int[WaitingLives.MAX_PEOPLE];

  int a1Count;

  private final SharedParts parts;
  private final Map<Stimulus, Head> byStimulus = new HashMap<>();
  private final List<Head> heads = new ArrayList<>();

  /**
   * An A1 that eggs feed or regulate.
   *
   * @param index its place among those of all the protections
   */
  record Fed(A1Response response, Decay decay, int slot, int index) {}

  /** The A1s that have gained alike before the onset. */
  private record Head(Stimulus stimulus, List<Fed> a1s) {}

  /** The readings of one A2 and protection. */
  final class Protection {
    final int eggs = parts.readings.newSlot();
    final int a2 = parts.readings.newSlot();
    final A2Response response;
    final double kept;
    final double scale;
    final List<Fed> a1s = new ArrayList<>();
    private final Map<A1Response, Fed> byResponse = new HashMap<>();

    private Protection(A2Response response, double protection) {
      this.response = response;
      kept = parts.decay(response.decay()).kept[1];
      scale = protection * response.gain() * Halving.LOG2_E;
    }

    int a1(A1Response a1) {
      return byResponse.computeIfAbsent(a1, this::newFed).slot;
    }

    private Fed newFed(A1Response a1) {
      Stimulus stimulus = parts.earlyStimulus(a1);
      Fed fed = new Fed(a1, stimulus.decay, parts.readings.newSlot(), a1Count++);
      a1s.add(fed);
      byStimulus.computeIfAbsent(stimulus, FeedbackSets.this::newHead).a1s.add(fed);
      return fed;
    }
  }

  FeedbackSets(SharedParts parts, Onset onset) {
    this.parts = parts;
    this.onset = onset;
  }

  private Head newHead(Stimulus stimulus) {
    heads.add(new Head(stimulus, new ArrayList<>()));
    return heads.get(heads.size() - 1);
  }

  Protection add(A2Response response, double protection) {
    protections.add(new Protection(response, protection));
    return protections.get(protections.size() - 1);
  }

  /**
   * Records the visits before the onset. For a later visit, an A1's slot gets what the days before
   * the onset leave for a gain of 1, and {@link FeedbackRun} adds the rest.
   *
   * @param waiting the place that the life in hand takes if it has to wait
   */
  void recordUntilOnset(int waiting) {
    Life life = parts.life;
    Blocks blocks = life.blocks;
    int onsetDay = onset.day();
    onsets[waiting] = blocks.sinceTreatment(onsetDay);
    for (int visit = 0; visit < blocks.visits() && blocks.visitDay(visit) < onsetDay; visit++) {
      double[] recorded = parts.readings.at(visit);
      for (Protection protection : protections) {
        recorded[protection.eggs] = life.wormsAt(visit);
        recorded[protection.a2] = 0;
      }
    }
    for (Head head : heads) {
      record(head, onsetDay, onset.block());
    }
  }

  private void record(Head head, int onsetDay, int onsetBlock) {
    Blocks blocks = parts.life.blocks;
    Stimulus stimulus = head.stimulus;
    double sum = 0;
    for (int visit = 0; visit < blocks.visits(); visit++) {
      int day = blocks.visitDay(visit);
      sum *= stimulus.decay.kept[blocks.length(blocks.endedBy(visit))];
      sum += stimulus.sumBefore(onsetBlock, visit);
      if (onsetBlock < blocks.count() && blocks.visit(onsetBlock) == visit) {
        sum += stimulus.kept(onsetBlock) * beforeOnset(stimulus, onsetDay, onsetBlock);
      }
      boolean stimulated = parts.life.firstDay(stimulus.antigen) <= day;
      double[] recorded = parts.readings.at(visit);
      for (Fed fed : head.a1s) {
        double gain = fed.response.gain();
        recorded[fed.slot] =
            day >= onsetDay ? sum : ParameterSet.recorded(gain * sum, stimulated && gain > 0);
      }
    }
  }

  /** What the days of the onset's block that come before the onset leave at the block's end. */
  private double beforeOnset(Stimulus stimulus, int onsetDay, int block) {
    Blocks blocks = parts.life.blocks;
    if (parts.life.firstDay(stimulus.antigen) >= onsetDay) {
      return 0;
    }
    double[] terms = stimulus.terms(block);
    double sum = 0;
    for (int time = 0, end = blocks.time(onsetDay) % Page.DAYS; time < end; time++) {
      sum += terms[Page.place(time)];
    }
    return sum;
  }
}
