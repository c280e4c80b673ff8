package org.schistosweep.job.plan;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.schistosweep.job.Cutter;
import org.schistosweep.model.InvalidValueException;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;
import org.schistosweep.sweep.Sweep;

/**
 * Finds whether the engine that a sweep does not use would be much quicker, by the model's cost.
 */
public final class QuickerEngine {
  private static final Map<String, String> OTHER = Map.of("fast", "stepped", "stepped", "fast");
  private static final double LEAST_GAIN = 2;

  /** Under this cost, in microseconds, most of a run is not simulation. */
  private static final double LEAST_COST = 20e6;

  private QuickerEngine() {}

  /** What to tell the user, if anything. */
  public static Optional<String> advice(Sweep sweep) {
    return sweep.model().settings().stream()
        .filter(setting -> setting.name().equals("engine"))
        .findFirst()
        .flatMap(engine -> advice(sweep, engine));
  }

  private static Optional<String> advice(Sweep sweep, Parameter engine) {
    String other = OTHER.get(sweep.settings().choice(engine));
    int[] sets = IntStream.range(0, sweep.design().size()).toArray();
    double cost = Cutter.cost(sweep, sets);
    if (other == null || cost * sweep.replicates() < LEAST_COST) {
      return Optional.empty();
    }
    Values settings = sweep.settings().with(engine, other);
    try {
      IntStream.of(sets).forEach(set -> sweep.model().check(sweep.design().set(set), settings));
    } catch (InvalidValueException beyondItsLimits) {
      return Optional.empty();
    }
    Sweep changed =
        new Sweep(
            sweep.model(),
            sweep.seed(),
            sweep.replicates(),
            settings,
            sweep.design(),
            sweep.resolvedConfig(),
            sweep.rowKeys());
    double gain = cost / Cutter.cost(changed, sets);
    return gain < LEAST_GAIN
        ? Optional.empty()
        : Optional.of(
            "engine = %s should simulate this sweep about %s times as quickly, in a new folder."
                .formatted(other, Math.round(gain)));
  }
}
