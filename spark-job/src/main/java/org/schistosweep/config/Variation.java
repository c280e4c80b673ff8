package org.schistosweep.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.schistosweep.design.Points;
import org.schistosweep.design.Sample;
import org.schistosweep.model.Parameter;
import org.schistosweep.storage.Manifest;

/**
 * A checked {@code design} block other than the plain grid.
 *
 * @param keys the canonical text of each of its keys but the method
 * @param entry what a message blames for its points
 */
record Variation(Method method, Points points, Map<String, String> keys, Entry entry) {
  /** The parameters and choices of structure that take all their values from the design. */
  List<Parameter> supplied() {
    return method == Method.ONE_AT_A_TIME ? List.of() : points.parameters();
  }

  /** The parameters that it samples from ranges. */
  List<Parameter> sampled() {
    return points instanceof Sample sample ? sample.ranged() : List.of();
  }

  /** Its part of the resolved config. */
  Map<String, String> resolved() {
    Map<String, String> all = new LinkedHashMap<>();
    all.put(DesignReader.METHOD, CanonicalConfig.json(method.text()));
    all.putAll(keys);
    return all;
  }

  /** Its part of the row keys, where a digest stands for the rows of a table. */
  Map<String, String> rowKeys() {
    Map<String, String> all = resolved();
    all.computeIfPresent(
        DesignReader.ROWS,
        (key, rows) -> "digest " + Manifest.digest(rows.getBytes(UTF_8)).substring(0, 32));
    all.remove(DesignReader.SEEDS, CanonicalConfig.json(SampleReader.SHARED));
    all.remove(DesignReader.CAVEAT);
    all.remove(DesignReader.OVERRIDDEN);
    all.remove(DesignReader.POSTERIOR); // The draws decide the rows, wherever the fit is kept.
    return all;
  }

  /** Opens a message about one of its points. */
  String within(int point) {
    if (points instanceof Sample sample && sample.draws().isPresent()) {
      return "in a sample with draw %s of the posterior, ".formatted(sample.draw(point));
    }
    return switch (method) {
      case TABLE -> "in set %s of the table, ".formatted(point + 1);
      case POSTERIOR ->
          "every draw is needed, since leaving some out would bias the rest, but in draw %s of the posterior, "
              .formatted(point);
      case LATIN_HYPERCUBE, SOBOL, MORRIS -> "in one of the samples, ";
      case GRID, ONE_AT_A_TIME -> "";
    };
  }
}
