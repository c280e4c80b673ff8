package org.schistosweep.sweep;

import java.util.List;
import java.util.stream.Stream;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;

/** The settings that belong to the job, whichever model it runs. */
public final class JobSettings {
  public static final Parameter EARLY_STOPPING =
      new Parameter(
          "early_stopping.enabled",
          "whether a set stops once its verdicts are settled, and goes on while they are close",
          new Domain.Choice(List.of("off", "on")),
          "off");
  public static final Parameter ERROR_RATE =
      new Parameter(
          "early_stopping.error_rate",
          "the highest chance that a verdict is settled on the wrong side of the pass mark",
          new Domain.Real(1e-12, 0.25),
          0.001);
  public static final Parameter FIRST_LOOK =
      new Parameter(
          "early_stopping.first_look",
          "replicates before the first decision; each later one comes after twice as many",
          new Domain.Whole(1, 1_000_000),
          25);
  public static final Parameter MAX_REPLICATES =
      new Parameter(
          "early_stopping.max_replicates",
          "the most replicates that a close set gets, unless replicates is higher",
          new Domain.Whole(1, 1_000_000),
          1600);

  /** Those that rows depend on. */
  public static final List<Parameter> ROWS =
      List.of(EARLY_STOPPING, ERROR_RATE, FIRST_LOOK, MAX_REPLICATES);

  private JobSettings() {}

  /** Every setting of a sweep of this model: its own, and then these. */
  public static List<Parameter> with(Model model) {
    return Stream.of(model.settings(), model.verdictSettings(), ROWS)
        .flatMap(List::stream)
        .toList();
  }
}
