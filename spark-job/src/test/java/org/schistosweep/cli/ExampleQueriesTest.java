package org.schistosweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.parquet.example.data.Group;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.StoredRows;

/** Each file of queries/, against the same answer worked out from the Parquet files. */
class ExampleQueriesTest {
  private static final Path QUERIES = Path.of("../queries");
  private static final List<String> CRITERIA =
      List.of(
          "adult_reduction",
          "aggregation",
          "antibody_switch",
          "peak_age",
          "post_treatment",
          "prevalence",
          "switch_age");

  private static List<Group> sets;
  private static List<Group> accepted;
  private static List<Group> replicates;

  @BeforeAll
  static void read() throws IOException {
    Folder folder = Folder.at(SmallSweep.folder().toString());
    sets = StoredRows.rows(folder, "pass_fractions");
    replicates = StoredRows.rows(folder, "replicates");
    accepted = sets.stream().filter(set -> set.getBoolean("accepted_all", 0)).toList();
    assertThat(accepted).isNotEmpty().hasSizeLessThan(sets.size());
  }

  private static List<JsonNode> answer(String query) throws IOException {
    SparkCommand sql =
        SparkCommand.run(
            "sql", SmallSweep.folder(), "--file", QUERIES.resolve(query), "--format=json");
    assertThat(sql.err()).isEmpty();
    List<JsonNode> rows = new ArrayList<>();
    new ObjectMapper().readTree(sql.out()).forEach(rows::add);
    return rows;
  }

  private static long count(List<Group> rows, Predicate<Group> condition) {
    return rows.stream().filter(condition).count();
  }

  private static boolean has(Group set, String column, JsonNode value) {
    return set.getDouble(column, 0) == value.asDouble();
  }

  private static Stream<Group> bestFirst(List<Group> rows) {
    return rows.stream().sorted(Comparator.comparingDouble(set -> -set.getDouble("pass_all", 0)));
  }

  @Test
  void everyQueryIsTestedHereAndListedInTheManual() throws IOException {
    String docs = Files.readString(Path.of("../docs/results.md"));
    try (Stream<Path> files = Files.list(QUERIES)) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .containsExactlyInAnyOrder(
              "accepted_sets.sql",
              "decay_rates.sql",
              "figure2.sql",
              "nearest_to_passing.sql",
              "ruled_out.sql")
          .allMatch(docs::contains);
    }
  }

  @Test
  void theAcceptedSetsComeBestFirst() throws IOException {
    assertThat(answer("accepted_sets.sql"))
        .extracting(row -> row.get("set_id").asInt())
        .isEqualTo(bestFirst(accepted).map(set -> set.getInteger("set_id", 0)).toList());
  }

  @Test
  void figure2HasEveryPairOfRatesEvenWithNoAcceptedSet() throws IOException {
    List<JsonNode> bars = answer("figure2.sql");
    assertThat(bars).hasSize(4).anyMatch(bar -> bar.get("accepted_all").asInt() == 0);
    for (JsonNode bar : bars) {
      Predicate<Group> in =
          set ->
              has(set, "a1_decay", bar.get("a1_decay"))
                  && has(set, "a2_decay", bar.get("a2_decay"));
      assertThat(bar.get("sets").asLong()).isEqualTo(count(sets, in));
      assertThat(bar.get("accepted_all").asLong()).isEqualTo(count(accepted, in));
    }
  }

  @Test
  void eachDecayRateHasItsAcceptedSetsAndHalfLife() throws IOException {
    List<JsonNode> rates = answer("decay_rates.sql");
    assertThat(rates)
        .extracting(rate -> rate.get("half_life_days").asDouble())
        .containsExactly(316.2, 3.2, 3162.5, 316.2);
    for (JsonNode rate : rates) {
      String column = rate.get("antibody").asText().equals("A1") ? "a1_decay" : "a2_decay";
      assertThat(rate.get("accepted_all").asLong())
          .isEqualTo(count(accepted, set -> has(set, column, rate.get("decay"))));
    }
  }

  @Test
  void eachCriterionHasTheSharesThatItRulesOut() throws IOException {
    List<JsonNode> rows = answer("ruled_out.sql");
    assertThat(rows)
        .extracting(row -> row.get("criterion").asText())
        .containsExactlyInAnyOrderElementsOf(CRITERIA);
    for (JsonNode row : rows) {
      String name = row.get("criterion").asText();
      assertShare(row.get("replicates_failing"), replicates, r -> failed(r).contains(name));
      assertShare(
          row.get("replicates_failing_alone"), replicates, r -> failed(r).equals(List.of(name)));
      assertShare(row.get("sets_failing"), sets, set -> set.getDouble("pass_" + name, 0) < 0.5);
    }
  }

  private static List<String> failed(Group replicate) {
    return CRITERIA.stream().filter(name -> !replicate.getBoolean("pass_" + name, 0)).toList();
  }

  private static void assertShare(JsonNode share, List<Group> rows, Predicate<Group> condition) {
    assertThat(share.asDouble())
        .isCloseTo((double) count(rows, condition) / rows.size(), within(1e-4));
  }

  @Test
  void theNearestSetsAreTheBestThatFailAndNameTheirWeakestCriterion() throws IOException {
    List<JsonNode> nearest = answer("nearest_to_passing.sql");
    assertThat(nearest)
        .extracting(row -> row.get("pass_all").asDouble())
        .isEqualTo(
            bestFirst(sets)
                .map(set -> set.getDouble("pass_all", 0))
                .filter(fraction -> fraction < 0.5)
                .limit(3)
                .toList());
    for (JsonNode row : nearest) {
      Group set = sets.get(row.get("set_id").asInt());
      assertThat(CRITERIA.stream().min(Comparator.comparing(c -> set.getDouble("pass_" + c, 0))))
          .contains(row.get("weakest_criterion").asText());
    }
  }
}
