package org.schistosweep.config;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.schistosweep.design.GridAxis;
import org.schistosweep.design.OneAtATimePoints;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.setfile.FileRows;

/** Reads the {@code design} block. */
final class DesignReader {
  static final String METHOD = "design.method";
  static final String VARY = "design.vary";
  static final String SAMPLES = "design.samples";
  static final String SEED = "design.seed";
  static final String SEEDS = "design.seeds";
  static final String LEVELS = "design.levels";
  static final String FILE = "design.file";
  static final String IGNORE = FileRows.IGNORE;
  static final String DECIMAL_MARK = "design.decimal_mark";
  static final String SHEET = "design.sheet";
  static final String ROW_NAMES = "design.row_names";
  static final String KEEP = FileRows.KEEP;
  static final String COLUMNS = FileRows.COLUMNS;
  static final String ROWS = "design.rows";
  static final String POSTERIOR = "design.posterior";
  static final String CAVEAT = "design.caveat";
  static final String OVERRIDDEN = "design.overridden";
  static final String DRAWS = "design.draws";

  private static final List<Method> METHODS = List.of(Method.values());

  private final Model model;
  private final Map<String, Entry> entries;
  private final Beginning beginning;

  DesignReader(Model model, Map<String, Entry> entries, Beginning beginning) {
    this.beginning = beginning;
    this.model = model;
    this.entries = entries;
  }

  /** The keys that any method takes. */
  static String[] keys() {
    return METHODS.stream().flatMap(each -> each.keys().stream()).distinct().toArray(String[]::new);
  }

  /** The design, unless it is the plain grid. */
  Optional<Variation> read(long sweepSeed) {
    Entry named = entries.getOrDefault(METHOD, entries.getOrDefault(FILE, entries.get(ROWS)));
    Method method = method();
    checkKeys(method);
    if (method == Method.POSTERIOR) {
      Entry cause = requireNonNull(entries.getOrDefault(POSTERIOR, named));
      return Optional.of(
          new PosteriorReader(model, entries, cause, beginning, List.of())
              .read(sweepSeed, PosteriorReader.USUAL_DRAWS));
    }
    if (named == null || method == Method.GRID) {
      return Optional.empty();
    }
    if (method == Method.TABLE) {
      return Optional.of(new TableReader(model, entries).read(named));
    }
    Entry vary = entries.getOrDefault(VARY, named);
    Map<Parameter, Entry> varied = varied();
    if (varied.isEmpty()) {
      throw vary.refusal(
          "the design varies no parameter; write design.vary { NAME = %s }"
              .formatted(method == Method.ONE_AT_A_TIME ? "[1, 10]" : "{ from = 1, to = 10 }"));
    }
    return Optional.of(
        method == Method.ONE_AT_A_TIME
            ? oneAtATime(varied, vary)
            : new SampleReader(model, method, named, entries, beginning)
                .read(varied, vary, sweepSeed));
  }

  private Method method() {
    Entry entry = entries.get(METHOD);
    if (entry == null && entries.containsKey(POSTERIOR)) {
      return Method.POSTERIOR;
    }
    if (entry == null) {
      return entries.containsKey(FILE) || entries.containsKey(ROWS) ? Method.TABLE : Method.GRID;
    }
    List<String> names = METHODS.stream().map(Method::text).toList();
    return METHODS.get(names.indexOf(ValueReader.choice(entry, names)));
  }

  private void checkKeys(Method method) {
    Entry posterior = entries.get(POSTERIOR);
    if (posterior != null && (method == Method.MORRIS || method == Method.ONE_AT_A_TIME)) {
      throw posterior.refusal(
          "the method %s steps along each factor, and a posterior's draws have no order; give the method sobol or latin_hypercube, or remove %s"
              .formatted(method.text(), POSTERIOR));
    }
    List<Method> sampling = List.of(Method.LATIN_HYPERCUBE, Method.SOBOL);
    Set<String> allowed = new HashSet<>(method.keys());
    if (posterior != null && sampling.contains(method)) {
      allowed.addAll(Method.POSTERIOR.keys());
    }
    for (String key : keys()) {
      Entry entry = entries.get(key);
      if (entry != null && !allowed.contains(key)) {
        throw entry.refusal(
            "%s has no use when %s is %s; set it to null, or give the method %s"
                .formatted(
                    key,
                    METHOD,
                    method.text(),
                    Arrays.stream(Method.values())
                        .filter(other -> other.keys().contains(key))
                        .filter(
                            other ->
                                method != Method.POSTERIOR
                                    || !Method.SOBOL.keys().contains(key)
                                    || sampling.contains(other))
                        .map(Method::text)
                        .collect(joining(" or "))));
      }
    }
  }

  /** The entries of {@code design.vary}, in the model's order. */
  private Map<Parameter, Entry> varied() {
    Map<Parameter, Entry> varied = new LinkedHashMap<>();
    Entry block = entries.get(VARY);
    if (block != null) {
      Map<String, Entry> found =
          new Keys()
              .add("", model.parameters())
              .withOwner(name -> Models.owners(model, GridReader.PARAMETERS + name))
              .find(block);
      for (Parameter parameter : model.parameters()) {
        Entry entry = found.get(parameter.name());
        if (entry != null) {
          varied.put(parameter, entry);
        }
      }
    }
    return varied;
  }

  private static Variation oneAtATime(Map<Parameter, Entry> varied, Entry vary) {
    List<GridAxis> axes = new ArrayList<>();
    Map<String, String> keys = new LinkedHashMap<>();
    varied.forEach(
        (parameter, entry) -> {
          List<Object> values = GridReader.values(entry, parameter.domain());
          axes.add(new GridAxis(parameter, values));
          keys.put(VARY + "." + parameter.name(), CanonicalConfig.json(values));
        });
    return new Variation(Method.ONE_AT_A_TIME, new OneAtATimePoints(axes), keys, vary);
  }
}
