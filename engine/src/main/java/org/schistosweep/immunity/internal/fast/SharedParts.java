package org.schistosweep.immunity.internal.fast;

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
  final Life life = new Life();
  final Visits visits;
  final Kernels kernels;
  final Timeline timeline;
  final Events events;
  final ReadingSlots readings;
  final StageBuffers scratch = new StageBuffers();

  private final Map<Double, Decay> decays = new HashMap<>();
  private final Map<List<?>, Onset> onsets = new HashMap<>();
  private final Map<List<?>, Regulation> regulations = new HashMap<>();
  private final Map<List<?>, Stimulus> stimuli = new HashMap<>();
  private final Map<List<?>, EventWeights> eventWeights = new HashMap<>();
  private final Map<List<?>, WormWeights> wormWeights = new HashMap<>();

  SharedParts(Visits visits, Kernels kernels) {
    this.visits = visits;
    this.kernels = kernels;
    timeline = new Timeline(life, visits.longestLife());
    events = new Events(timeline);
    readings = new ReadingSlots(visits);
  }

  Decay decay(double rate) {
    return decays.computeIfAbsent(rate, key -> new Decay(rate, timeline.arraySize));
  }

  Onset onset(A2Response a2) {
    Antigen antigen = a2.antigen().unprotected();
    return onsets.computeIfAbsent(
        List.of(antigen, a2.onsetCount()), key -> new Onset(timeline, antigen, a2.onsetCount()));
  }

  Regulation regulation(Antigen regulator, double strength) {
    Antigen antigen = strength == 0 ? Antigen.CERCARIAE : regulator.unprotected();
    return regulations.computeIfAbsent(
        List.of(antigen, strength), key -> new Regulation(timeline, antigen, strength));
  }

  Regulation noRegulation() {
    return regulation(Antigen.CERCARIAE, 0);
  }

  A1Sums newSums(A1Response a1, Regulation regulation) {
    Antigen antigen = a1.antigen().unprotected();
    Decay decay = decay(a1.decay());
    Stimulus stimulus =
        stimuli.computeIfAbsent(
            List.of(antigen, decay, regulation),
            key -> new Stimulus(timeline, kernels, antigen, decay, regulation));
    return new A1Sums(stimulus, a1.gain(), life, readings);
  }

  EventWeights eventWeights(Decay decay, EventWeights.Part part) {
    return eventWeights.computeIfAbsent(
        List.of(decay, part), key -> new EventWeights(timeline, events, decay, part));
  }

  WormWeights wormWeights(WormWeights.Kind kind, Decay decay, Regulation byCercariae) {
    return wormWeights.computeIfAbsent(
        List.of(kind, decay, byCercariae), key -> new WormWeights(this, kind, decay, byCercariae));
  }
}
