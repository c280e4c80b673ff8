package org.schistosweep.config;

import static java.util.stream.Collectors.joining;

import com.typesafe.config.ConfigUtil;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.schistosweep.design.Constraint;
import org.schistosweep.design.Grid;
import org.schistosweep.design.GridAxis;
import org.schistosweep.model.Definition;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;
import org.schistosweep.spelling.Numbers;
import org.schistosweep.sweep.Analysis;
import org.schistosweep.sweep.JobSettings;
import org.schistosweep.sweep.SurveyName;

/**
 * Writes a checked config in the one way that depends only on its meaning. Stored sweeps are
 * compared by {@link #rowKeys()}, so that text must never change.
 */
record CanonicalConfig(
    Grid grid,
    @Nullable Variation variation,
    long seed,
    int streamVersion,
    int replicates,
    Values settings,
    Beginning beginning) {
  /** JSON with every default spelt out. */
  String resolved() {
    Model model = grid.model();
    Map<String, String> keys = new LinkedHashMap<>();
    keys.put(SweepReader.MODEL, json(model.name()));
    keys.put(SweepReader.SEED, json(seed));
    keys.put(SweepReader.STREAM_VERSION, json(streamVersion));
    keys.put(SweepReader.REPLICATES.name(), json(replicates));
    List<Parameter> supplied = variation == null ? List.of() : variation.supplied();
    if (!model.structure().isEmpty() && Collections.disjoint(supplied, model.structure())) {
      keys.put(
          GridReader.STRUCTURES,
          grid.structures().stream()
              .map(structure -> structure(structure, true))
              .collect(joining(",\n    ", "[\n    ", "\n  ]")));
    }
    List<GridAxis> axes =
        grid.axes().stream()
            .filter(
                axis -> !(axis.parameter().domain() instanceof Domain.Defined && axis.isDefault()))
            .filter(axis -> !supplied.contains(axis.parameter()))
            .toList();
    Set<String> present = axes.stream().map(CanonicalConfig::key).collect(Collectors.toSet());
    axes.stream()
        .filter(axis -> !GridReader.isReplaced(axis.parameter(), model, present))
        .forEach(axis -> keys.put(key(axis), values(axis)));
    keys.put(GridReader.CONSTRAINTS, constraints());
    List<Parameter> spelt = new ArrayList<>(JobSettings.with(model));
    if (variation != null) {
      keys.putAll(variation.resolved());
      if (variation.method().keys().contains(Analysis.OUTCOMES)) {
        spelt.addAll(List.of(Analysis.outcomes(model), Analysis.RESAMPLES));
      }
    }
    for (Parameter setting : spelt) {
      keys.put(setting.name(), json(settings.get(setting)));
    }
    SurveyName.in(settings).ifPresent(name -> keys.put(SurveyName.KEY, json(name)));
    return block(keys, "") + "\n";
  }

  /**
   * The keys that rows depend on, less those at their default. A manifest has the streams apart.
   */
  SortedMap<String, String> rowKeys() {
    Model model = grid.model();
    SortedMap<String, String> keys = new TreeMap<>();
    if (!model.name().equals(Models.DEFAULT)) {
      keys.put(SweepReader.MODEL, json(model.name()));
    }
    if (seed != SweepReader.DEFAULT_SEED) {
      keys.put(SweepReader.SEED, json(seed));
    }
    if (!grid.structures().equals(List.of(Values.DEFAULTS))) {
      keys.put(
          GridReader.STRUCTURES,
          grid.structures().stream()
              .map(structure -> structure(structure, false))
              .collect(joining(", ", "[", "]")));
    }
    for (GridAxis axis : grid.axes()) {
      if (grid.uses(axis.parameter()) && beginning.isRowKey(axis.parameter(), axis.values())) {
        keys.put(key(axis), values(axis));
      }
    }
    if (!grid.constraints().isEmpty()) {
      keys.put(GridReader.CONSTRAINTS, constraints());
    }
    if (variation != null) {
      keys.putAll(variation.rowKeys());
    }
    for (Parameter setting : model.settings()) {
      if (beginning.isRowKey(setting, List.of(settings.get(setting)))) {
        keys.put(setting.name(), json(settings.get(setting)));
      }
    }
    for (Parameter setting : JobSettings.ROWS) {
      if (settings.changed().containsKey(setting.name())) {
        keys.put(setting.name(), json(settings.get(setting)));
      }
    }
    return keys;
  }

  private String structure(Values structure, boolean withDefaults) {
    return grid.model().structure().stream()
        .filter(choice -> withDefaults || structure.changed().containsKey(choice.name()))
        .map(choice -> json(choice.name()) + ": " + json(structure.get(choice)))
        .collect(joining(", ", "{", "}"));
  }

  private String constraints() {
    return json(grid.constraints().stream().map(Constraint::text).toList());
  }

  private static String key(GridAxis axis) {
    return GridReader.key(axis.parameter());
  }

  private static String values(GridAxis axis) {
    if (axis.values().get(0) instanceof Definition) {
      return json(
          axis.values().stream()
              .map(Definition.class::cast)
              .collect(Collectors.toMap(Definition::name, Definition::written)));
    }
    return json(axis.values().size() == 1 ? axis.values().get(0) : axis.values());
  }

  /** Nests dotted keys, each block where its first key stood. */
  static String block(Map<String, String> keys, String indent) {
    Map<String, Map<String, String>> groups = new LinkedHashMap<>();
    keys.forEach(
        (key, text) -> {
          String[] parts = key.split("\\.", 2);
          groups
              .computeIfAbsent(parts[0], first -> new LinkedHashMap<>())
              .put(parts.length == 2 ? parts[1] : "", text);
        });
    String inner = indent + "  ";
    List<String> lines = new ArrayList<>();
    groups.forEach(
        (name, group) ->
            lines.add(
                inner
                    + json(name)
                    + ": "
                    + (group.containsKey("") ? group.get("") : block(group, inner))));
    return "{\n" + String.join(",\n", lines) + "\n" + indent + "}";
  }

  /** A value of any domain, or null. */
  static String json(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(CanonicalConfig::json).collect(joining(", ", "[", "]"));
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(field -> json(field.getKey()) + ": " + json(field.getValue()))
          .sorted()
          .collect(joining(", ", "{", "}"));
    }
    if (value instanceof Double number) {
      return number.isInfinite() ? "\"inf\"" : Numbers.canonical(number);
    }
    return value instanceof String text ? ConfigUtil.quoteString(text) : String.valueOf(value);
  }
}
