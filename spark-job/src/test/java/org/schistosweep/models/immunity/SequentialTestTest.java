package org.schistosweep.models.immunity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schistosweep.config.SweepReader;
import org.schistosweep.models.immunity.MadeUpTables.Survey;
import org.schistosweep.sweep.Sweep;
import org.schistosweep.verdicts.Script;

/** The immunity model's early_stopping.sql. */
class SequentialTestTest {
  /** For each set that may go on, whether it is close. */
  private static Map<Integer, Boolean> look(
      MadeUpTables tables, double threshold, int look, int seen) {
    Sweep sweep = SweepReader.fromResolved("verdicts.threshold = " + threshold);
    Map<String, Object> arguments = Script.arguments(sweep);
    arguments.putAll(Map.of("look", look, "seen", seen));
    String sql = Script.find(sweep.model(), "early_stopping.sql").orElseThrow().text();
    Map<Integer, Boolean> sets = new HashMap<>();
    tables
        .show(1)
        .sql(sql, arguments)
        .collectAsList()
        .forEach(row -> sets.put(row.getInt(0), row.getBoolean(1)));
    return sets;
  }

  /** Set k passes in k replicates. */
  private static MadeUpTables everyCount(int seen) {
    MadeUpTables tables = new MadeUpTables();
    IntStream.rangeClosed(0, seen).forEach(passes -> tables.set("", 1, passes, seen, 1, 3));
    return tables;
  }

  @ParameterizedTest
  @CsvSource({"0.5, 1, 25", "0.5, 3, 100", "0.95, 4, 200"})
  void aSetAtTheThresholdIsSettledEitherWayWithinTheLooksShareOfTheErrorRate(
      double threshold, int look, int seen) {
    Map<Integer, Boolean> goOn = look(everyCount(seen), threshold, look, seen);
    BinomialDistribution passes = new BinomialDistribution(null, seen, threshold);
    double failed = 0;
    double passed = 0;
    for (int k = 0; k <= seen; k++) {
      failed += goOn.containsKey(k) ? 0 : passes.probability(k);
      passed += goOn.getOrDefault(k, true) ? 0 : passes.probability(k);
    }
    double share = 0.001 / (look * (look + 1));
    // The lower bound shows that the test does settle sets.
    assertThat(failed).isBetween(share / 100, share);
    assertThat(passed).isLessThan(share);
  }

  @Test
  void bothVerdictsMustBeSettledByTheReplicatesBeforeTheLook() {
    MadeUpTables tables = new MadeUpTables();
    Survey untreatable = new Survey(1, 3, "post_treatment");
    int passing = tables.set("", 1, 25, 25, 1, 3);
    int onlyBefore = tables.set("", 1, null, 25, r -> untreatable);
    int closeAfter = tables.set("", 1, null, 25, r -> r % 2 == 0 ? untreatable : new Survey(1, 3));
    int laterRowsUnseen = tables.set("", 1, 25, 50, 1, 3);
    tables.set("hopeless", 1, 0, 25, 1, 3);
    tables.set("stopped before", 1, 6, 12, 1, 3);

    assertThat(look(tables, 0.5, 1, 25))
        .isEqualTo(
            Map.of(passing, false, onlyBefore, false, closeAfter, true, laterRowsUnseen, false));
  }

  @Test
  void aThresholdOfNothingPassesAllAndOneOfEverythingFailsAtTheFirstMiss() {
    assertThat(look(everyCount(2), 0, 1, 2)).isEqualTo(Map.of(0, false, 1, false, 2, false));
    assertThat(look(everyCount(2), 1, 1, 2)).isEqualTo(Map.of(2, true));
  }
}
