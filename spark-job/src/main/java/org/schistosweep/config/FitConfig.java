package org.schistosweep.config;

import static java.util.stream.Collectors.joining;
import static org.schistosweep.config.CanonicalConfig.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.schistosweep.design.Constraint;
import org.schistosweep.internal.sampling.ScaledRange;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;

/**
 * A fit's config, checked and with its defaults filled in.
 *
 * @param structures each with the values that are held fixed
 * @param priors in the model's order
 * @param settings values of {@link #settingsOf}
 */
public record FitConfig(
    Model model,
    long seed,
    List<Values> structures,
    List<ScaledRange> priors,
    List<Constraint> constraints,
    Values settings) {
  public static final Parameter PARTICLES =
      new Parameter(
          "fit.particles",
          "draws in the posterior; a generation takes four simulations for each",
          new Domain.Whole(100, 10_000),
          500);
  public static final Parameter MAX_SIMULATIONS =
      new Parameter(
          "fit.max_simulations",
          "the most surveys to simulate, those that test the model's adequacy included",
          new Domain.Whole(1, 10_000_000),
          200_000);
  public static final Parameter COUNT_FACTOR =
      new Parameter(
          "fit.count_factor",
          "what one egg adds to a sample's count; read from the counts if not given",
          new Domain.Real(0.01, 10_000),
          Parameter.UNSET);
  public static final Parameter COUNT_CEILING =
      new Parameter(
          "fit.count_ceiling",
          "the count at which counting stopped; read from the counts if not given",
          new Domain.Real(1, 10_000_000, true),
          Parameter.UNSET);
  private static final String ENGINE = "engine";

  /** The fit's own settings, and the model's choice of engine. */
  static List<Parameter> settingsOf(Model model) {
    return Stream.concat(
            model.settings().stream().filter(setting -> setting.name().equals(ENGINE)),
            Stream.of(PARTICLES, MAX_SIMULATIONS, COUNT_FACTOR, COUNT_CEILING))
        .toList();
  }

  /** JSON that spells out every default, and reads back to the same fit. */
  public String resolved() {
    return CanonicalConfig.block(keys(true), "") + "\n";
  }

  /** The canonical text of each key that rows depend on. Fixed defaults are left out. */
  public SortedMap<String, String> rowKeys() {
    SortedMap<String, String> keys = new TreeMap<>(keys(false));
    keys.remove(MAX_SIMULATIONS.name());
    if (!settings.changed().containsKey(ENGINE)) {
      keys.remove(ENGINE); // The folders of release 0.2.0 have no such key.
    }
    return keys;
  }

  private Map<String, String> keys(boolean withDefaults) {
    Map<String, String> keys = new LinkedHashMap<>();
    keys.put(SweepReader.SEED, json(seed));
    List<String> listed = structures.stream().map(this::structure).toList();
    keys.put(
        GridReader.STRUCTURES,
        withDefaults ? "[\n    " + String.join(",\n    ", listed) + "\n  ]" : listed.toString());
    for (ScaledRange prior : priors) {
      keys.put(FitReader.PRIORS + "." + prior.parameter().name(), SpanReader.text(prior));
    }
    Values fixed = structures.get(0);
    for (Parameter parameter : model.parameters()) {
      if (priors.stream().noneMatch(prior -> prior.parameter().equals(parameter))
          && (withDefaults || fixed.changed().containsKey(parameter.name()))) {
        keys.put(GridReader.PARAMETERS + parameter.name(), json(fixed.get(parameter)));
      }
    }
    keys.put(GridReader.CONSTRAINTS, json(constraints.stream().map(Constraint::text).toList()));
    settingsOf(model).forEach(setting -> keys.put(setting.name(), json(settings.get(setting))));
    return keys;
  }

  private String structure(Values structure) {
    return model.structure().stream()
        .map(choice -> json(choice.name()) + ": " + json(structure.get(choice)))
        .collect(joining(", ", "{", "}"));
  }
}
