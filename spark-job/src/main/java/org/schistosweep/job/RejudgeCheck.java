package org.schistosweep.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.schistosweep.model.Parameter;
import org.schistosweep.sweep.BadInputException;
import org.schistosweep.sweep.Sweep;
import org.schistosweep.verdicts.CriteriaBounds;

/** Decides whether one sweep's stored statistics give the verdicts of a fresh run of another. */
final class RejudgeCheck {
  private RejudgeCheck() {}

  /**
   * Returns if they do.
   *
   * @param place what a message calls the stored sweep
   * @throws BadInputException naming each key that needs a new simulation
   */
  static void check(String place, Sweep stored, Sweep judged) {
    List<String> bounds = CriteriaBounds.of(stored.model());
    if (bounds.isEmpty()) {
      throw new BadInputException(
          "%s: the %s model has no criteria to judge by; query its tables with sql"
              .formatted(place, stored.model().name()));
    }
    List<String> changed = between(stored.rowKeys(), judged.rowKeys());
    if (stored.replicates() != judged.replicates()) {
      changed.add("replicates");
    }
    if (stored.model().streamVersion() != judged.model().streamVersion()) {
      changed.add("stream_version");
    }
    List<String> simulated = changed.stream().filter(key -> !bounds.contains(key)).toList();
    if (!simulated.isEmpty()) {
      throw new BadInputException(
          "%s: a change of %s needs a new simulation; give that to run. judge can change the verdicts block and %s"
              .formatted(place, String.join(", ", simulated), String.join(", ", bounds)));
    }
    Optional<EarlyStopping> stopping = EarlyStopping.of(stored);
    if (stopping.isPresent()) {
      stopping.get().verdictSettings().stream()
          .filter(key -> !stored.settings().get(key).equals(judged.settings().get(key)))
          .map(Parameter::name)
          .forEach(changed::add);
      if (!changed.isEmpty()) {
        throw new BadInputException(
            "%s: a change of %s needs a new simulation, since early stopping chose the stored replicates by the first verdicts; run it with another --out, or judge a sweep made without early stopping"
                .formatted(place, String.join(", ", changed)));
      }
    }
  }

  /** The keys that differ, in order. */
  static List<String> between(Map<String, String> one, Map<String, String> other) {
    TreeSet<String> keys = new TreeSet<>(one.keySet());
    keys.addAll(other.keySet());
    keys.removeIf(key -> Objects.equals(one.get(key), other.get(key)));
    return new ArrayList<>(keys);
  }
}
