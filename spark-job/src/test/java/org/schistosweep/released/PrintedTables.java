package org.schistosweep.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** The rows that {@link ReleasedFolder#show} printed, by table. */
record PrintedTables(Map<String, List<JsonNode>> tables) {
  /**
   * The columns that a release got wrong, or that are words. Where today's code works one out
   * again, it must be there, and may differ.
   */
  private static final Pattern CORRECTED =
      Pattern.compile(
          String.join(
              "|",
              ".*\\.noise_share",
              "(pooled_)?programmes\\.programme",
              "fit_summary\\.reading",
              // What follows from the weights of a fit's structures.
              "posterior\\.weight",
              "structure_probabilities\\.probability(_se)?",
              "posterior_summary\\.(mean|sd|q\\d+|sd_ratio|informed|at_bound)",
              "densities\\.posterior",
              "(fit_summary|generations)\\.effective_sample_size"));

  /** What today's code has made of the rows that are compared. */
  enum Remade {
    NOTHING,
    VERDICTS,
    ROWS_AND_VERDICTS
  }

  static PrintedTables stored(Path file) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      return parse(new String(in.readAllBytes(), UTF_8));
    }
  }

  static PrintedTables parse(String json) throws IOException {
    Map<String, List<JsonNode>> tables = new LinkedHashMap<>();
    ObjectMapper mapper = new ObjectMapper();
    for (JsonNode table : mapper.readValues(mapper.createParser(json), JsonNode.class).readAll()) {
      for (JsonNode row : table) {
        tables.computeIfAbsent(row.get("table_name").asText(), name -> new ArrayList<>()).add(row);
      }
    }
    return new PrintedTables(tables);
  }

  Set<String> names() {
    return tables.keySet();
  }

  /** Asserts that these have all the release's values. They may have more columns and criteria. */
  void assertHold(PrintedTables released, Remade remade) {
    assertThat(names()).isNotEmpty().isEqualTo(released.names());
    List<String> moved = new ArrayList<>();
    released.tables.forEach(
        (name, then) -> {
          List<JsonNode> now = withoutNewCriteria(tables.get(name), then);
          assertThat(now.size()).as("the rows of %s", name).isEqualTo(then.size());
          for (int row = 0; row < then.size(); row++) {
            for (Map.Entry<String, JsonNode> cell : then.get(row).properties()) {
              JsonNode value = now.get(row).get(cell.getKey());
              if (value == null
                  || !(agree(cell.getKey(), cell.getValue(), value)
                      || (remade != Remade.NOTHING
                          && CORRECTED.matcher(name + "." + cell.getKey()).matches())
                      || (remade == Remade.ROWS_AND_VERDICTS
                          && agreeButForRounding(cell.getKey(), cell.getValue(), value)))) {
                moved.add(
                    "%s, row %d: %s was %s and is %s"
                        .formatted(
                            name,
                            row,
                            cell.getKey(),
                            cell.getValue(),
                            value == null ? "gone" : value));
              }
            }
          }
        });
    assertThat(moved.stream().limit(10))
        .as("the first of %d values that have moved", moved.size())
        .isEmpty();
  }

  /** Values must be equal to the last bit, but a note may be reworded. */
  private static boolean agree(String column, JsonNode then, JsonNode now) {
    return column.equals("note") ? then.isNull() == now.isNull() : then.equals(now);
  }

  /**
   * The fast engine adds up an antibody's gains in another order than release 0.1.0 did. So means
   * of A1 and A2 differ by rounding, and people whose levels are all but tied can swap ranks.
   */
  private static boolean agreeButForRounding(String column, JsonNode then, JsonNode now) {
    if (!then.isNumber() || !now.isNumber()) {
      return false;
    }
    double gap = Math.abs(now.asDouble() - then.asDouble());
    return column.matches("(mean|treated)_a[12].*")
        ? gap <= 1e-10 * then.asDouble()
        : column.equals("spearman") && gap <= 1e-4;
  }

  /** Only criteria_failures has these two columns, so other tables keep all their rows. */
  private static List<JsonNode> withoutNewCriteria(List<JsonNode> now, List<JsonNode> then) {
    Set<JsonNode> criteria = then.stream().map(row -> row.path("criterion")).collect(toSet());
    return now.stream()
        .filter(row -> criteria.contains(row.path("criterion")))
        .filter(row -> criteria.contains(row.path("other_criterion")))
        .toList();
  }
}
