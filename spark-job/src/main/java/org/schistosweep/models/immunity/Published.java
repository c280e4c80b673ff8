package org.schistosweep.models.immunity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.schistosweep.config.SweepReader;
import org.schistosweep.sweep.Sweep;

/** Table 2 of Mitchell et al. 2012. The build copies its two files in from the project. */
final class Published {
  private Published() {}

  /**
   * The paper's counts for each structure, by the name of their column; none unless the sweep has
   * the paper's grid, people and rules. It may have other structures, another seed or engine, and
   * another number of replicates.
   */
  static Map<Structure, Map<String, Integer>> counts(Sweep sweep, List<Structure> structures) {
    Sweep paper = SweepReader.fromResolved(resource("conf/paper/baseline.conf"));
    Map<Structure, Map<String, Integer>> counts = new HashMap<>();
    if (Rules.of(sweep).equals(Rules.of(paper))
        && design(sweep, structures).equals(design(paper, structures))) {
      List<List<String>> lines =
          resource("data/published-table2.csv")
              .lines()
              .map(line -> List.of(line.split(",", -1)))
              .toList();
      List<String> header = lines.get(0);
      for (List<String> line : lines.subList(1, lines.size())) {
        counts.put(
            new Structure(line.get(0), line.get(1), line.get(2), line.get(3)),
            Map.of(
                header.get(4), Integer.parseInt(line.get(4)),
                header.get(5), Integer.parseInt(line.get(5))));
      }
    }
    counts.keySet().retainAll(structures);
    return counts;
  }

  private static Map<String, String> design(Sweep sweep, List<Structure> structures) {
    Map<String, String> keys = new TreeMap<>(sweep.rowKeys());
    keys.keySet().removeIf(key -> key.matches("seed|engine|structures|early_stopping\\..*"));
    for (String mechanism : List.of("threshold", "cross_regulation")) {
      if (structures.stream().noneMatch(structure -> structure.mechanism().equals(mechanism))) {
        keys.remove("parameters." + mechanism);
      }
    }
    return keys;
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(Published.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
