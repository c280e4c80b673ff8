package org.schistosweep.immunity.internal.fast;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.schistosweep.immunity.internal.ReadingSlots;
import org.schistosweep.immunity.internal.Visits;
import org.schistosweep.internal.host.A1Response;
import org.schistosweep.internal.host.A2Response;
import org.schistosweep.internal.host.Antigen;

/**
 * Makes each table and series of an engine once, for all the stages that need it. Each is a pure
 * function of its key and the current life, so it cannot matter who else uses it.
 */
final class SharedParts {
  final Workspace workspace;
  final Life life;
  final Kernels kernels;
  final Timeline timeline;
  final Events events;
  final ReadingSlots readings;

  private final Map<Double, Decay> decays = new HashMap<>();
  private final Map<List<?>, Onset> onsets = new HashMap<>();
  private final Map<List<?>, SegmentSums> segmentSums = new HashMap<>();
  private final Map<List<?>, Regulation> regulations = new HashMap<>();
  private final Map<List<?>, RegulatedCounts> regulatedCounts = new HashMap<>();
  private final Map<List<?>, Stimulus> stimuli = new HashMap<>();
  private final Map<List<?>, EventWeights> eventWeights = new HashMap<>();
  private final Map<List<?>, WormWeights> wormWeights = new HashMap<>();
  private final Buffer[] alive = new Buffer[Visits.MAX_COUNT];
  private final long[] aliveStamps = new long[Visits.MAX_COUNT];
  private int buffers;

  SharedParts(Workspace workspace) {
    this.workspace = workspace;
    life = workspace.life;
    kernels = workspace.kernels;
    timeline = workspace.timeline;
    events = workspace.events;
    readings = new ReadingSlots(workspace.visits);
    Arrays.setAll(alive, visit -> newBuffer());
  }

  /** A buffer that nothing else in this engine has. */
  Buffer newBuffer() {
    return workspace.owned(buffers++);
  }

  Decay decay(double rate) {
    return decays.computeIfAbsent(rate, key -> new Decay(rate, timeline.arraySize / Page.DAYS));
  }

  Onset onset(A2Response a2) {
    Antigen antigen = a2.antigen().unprotected();
    return onsets.computeIfAbsent(
        List.of(antigen, a2.onsetCount()), key -> new Onset(timeline, antigen, a2.onsetCount()));
  }

  SegmentSums segmentSums(Antigen antigen, Decay decay) {
    return segmentSums.computeIfAbsent(
        List.of(antigen, decay), key -> new SegmentSums(timeline, antigen, decay.byRow));
  }

  Regulation regulation(Antigen regulator, double strength) {
    Antigen antigen = strength == 0 ? Antigen.CERCARIAE : regulator.unprotected();
    return regulations.computeIfAbsent(
        List.of(antigen, strength),
        key -> new Regulation(timeline, antigen, strength, newBuffer()));
  }

  Stimulus stimulus(A1Response a1, Regulation regulation) {
    Antigen antigen = a1.antigen().unprotected();
    Decay decay = decay(a1.decay());
    RegulatedCounts counts =
        regulatedCounts.computeIfAbsent(
            List.of(antigen, regulation),
            key -> new RegulatedCounts(timeline, antigen, regulation));
    return stimuli.computeIfAbsent(
        List.of(counts, decay), key -> new Stimulus(timeline, kernels, counts, decay));
  }

  /**
   * What feeds an A1 before the onset. Nothing regulates it then, since under cross-regulation the
   * onset is the first day of the regulating antigen.
   */
  Stimulus earlyStimulus(A1Response a1) {
    return stimulus(a1, regulation(Antigen.CERCARIAE, 0));
  }

  A1Sums newSums(A1Response a1) {
    return new A1Sums(earlyStimulus(a1), a1.gain(), life, readings);
  }

  EventWeights eventWeights(Decay decay, EventWeights.Part part) {
    return eventWeights.computeIfAbsent(
        List.of(decay, part), key -> new EventWeights(timeline, events, decay, part, newBuffer()));
  }

  WormWeights wormWeights(Decay decay, Regulation byCercariae) {
    return wormWeights.computeIfAbsent(
        List.of(decay, byCercariae), key -> new WormWeights(this, decay, byCercariae));
  }

  /** For each cercaria, 1 if it would be a live worm at a visit, and otherwise 0. */
  double[] aliveAt(int visit) {
    int padded = Kernels.padded(life.cercariae);
    double[] weights = alive[visit].atLeast(padded);
    if (aliveStamps[visit] != life.stamp) {
      aliveStamps[visit] = life.stamp;
      kernels
          .worms()
          .markAlive(life.arrivalDay, life.deathDay, life.blocks.visitDay(visit), weights, padded);
    }
    return weights;
  }
}
