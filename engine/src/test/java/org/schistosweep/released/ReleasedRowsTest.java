package org.schistosweep.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schistosweep.immunity.ImmunityParameters.MECHANISM;
import static org.schistosweep.immunity.ImmunityParameters.PROTECTION;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.schistosweep.immunity.ImmunityParameters;
import org.schistosweep.immunity.Sets;
import org.schistosweep.model.Column;
import org.schistosweep.model.Values;

/**
 * With version 1 of its streams, every model still gives the rows that release 0.1.0 gave, so that
 * a folder of that release can be extended. A change that fails here needs a new stream version,
 * beside the old one.
 */
class ReleasedRowsTest {
  private static final Map<String, List<String>> TABLES =
      Map.of(
          "immunity", List.of("replicates"),
          "senescence", List.of("outcomes", "by_age"),
          "transmission", List.of("outcomes", "by_year", "by_age"));

  static List<PinnedCase> cases() {
    return PinnedCase.all();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theRowsAreThoseOfTheRelease(PinnedCase pinned) throws IOException {
    assertThat(pinned.model().streamVersion()).isEqualTo(1);
    Map<String, PinnedTable> now = new LinkedHashMap<>();
    PinnedTable.simulate(pinned).forEach(table -> now.put(table.name(), table));
    for (String table : TABLES.get(pinned.model().name())) {
      String name = pinned.name() + "." + table;
      assertThat(now).containsKey(name);
      assertAsStored(pinned, now.get(name));
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void whatSimulatePrintsIsThatOfTheRelease(PinnedCase pinned) throws IOException {
    assertAsStored(pinned, PinnedTable.detail(pinned));
  }

  /** The fast engine's case again, with version 2 of the streams. */
  static PinnedCase version2() {
    PinnedCase first = PinnedCase.immunity("fast", 23);
    return new PinnedCase(
        "immunity-version-2",
        first.model().atStreamVersion(2).orElseThrow(),
        first.sets(),
        first.settings(),
        first.detailSettings());
  }

  @Test
  void version2GivesTheRowsThatItFirstGave() throws IOException {
    PinnedCase pinned = version2();
    assertAsStored(pinned, PinnedTable.simulate(pinned).get(0));
  }

  /** The stepped engine, with sets that take each of its rules for steps and pools. */
  static PinnedCase stepped() {
    PinnedCase plain = PinnedCase.immunity("stepped", 3);
    Map<String, Values> sets = new LinkedHashMap<>(plain.sets());
    for (Values set : Sets.inEveryStructure(Values.DEFAULTS.with(PROTECTION, 1.024))) {
      Values slowA1 = set.with(ImmunityParameters.A1_DECAY, 0.8);
      sets.put("fading-" + sets.size(), slowA1.with(ImmunityParameters.A2_DECAY, 8));
      sets.put("clumps-" + sets.size(), slowA1.with(ImmunityParameters.CERCARIAE_PER_CONTACT, 10));
      sets.put("alike-" + sets.size(), set.with(ImmunityParameters.CONTACT_SHAPE, 1000));
    }
    return plain.with(sets);
  }

  @Test
  void theSteppedEngineGivesTheRowsThatItFirstGave() throws IOException {
    PinnedCase pinned = stepped();
    assertAsStored(pinned, PinnedTable.simulate(pinned).get(0));
  }

  /** Otherwise a stage of the engine could change, and no pinned number with it. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"fast", "reference"})
  void protectionTreatmentAndTheThresholdActInAll64Structures(String engine) throws IOException {
    PinnedCase pinned = PinnedCase.immunity(engine, 1);
    Map<String, Values> unprotected = new LinkedHashMap<>();
    pinned.sets().forEach((name, set) -> unprotected.put(name, set.with(PROTECTION, 0)));
    PinnedTable without = PinnedTable.detail(pinned.with(unprotected));
    PinnedTable people = PinnedTable.stored(without.name());

    for (String set : pinned.sets().keySet()) {
      assertThat(sum(people.values(set, "eggs")))
          .as("eggs in %s, where protection is partial", set)
          .isStrictlyBetween(0.0, sum(without.values(set, "eggs")));
      List<Double> before = people.values(set, "worms");
      List<Double> after = people.values(set, "worms_week12");
      assertThat(IntStream.range(0, before.size()))
          .as("people in %s whom treatment halves", set)
          .anyMatch(person -> after.get(person) < before.get(person) / 2);
      List<Double> a2 = people.values(set, "a2");
      assertThat(sum(a2)).as("A2 in %s", set).isPositive();
      if (pinned.sets().get(set).choice(MECHANISM).equals("threshold")) {
        assertThat(IntStream.range(0, before.size()))
            .as("people in %s who have worms and are short of the threshold", set)
            .anyMatch(person -> before.get(person) > 0 && a2.get(person) == 0);
      }
    }
  }

  private static double sum(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).sum();
  }

  /**
   * The fast engine adds up an antibody's gains in another order than the release did, and the
   * reference engine's exponential is now the same on every CPU. So antibodies differ by rounding,
   * which an exponential of up to 700 magnifies. Worms, eggs and flags must be the same.
   *
   * <p>So must ranks, but for one case. Where protection has ended new infections, a short-lived A1
   * is a whole burden times a constant, so rounding alone orders people with equal burdens.
   *
   * <p>Version 2's rows are held to the bit.
   */
  private static boolean agree(PinnedCase pinned, String column, Double then, Double now) {
    if (pinned.model().streamVersion() > 1) {
      return then.equals(now);
    }
    if (pinned.name().equals("immunity-strong") && column.equals("spearman")) {
      return then.equals(now) || Math.abs(now - then) < 1e-3;
    }
    boolean antibody =
        pinned.model().name().equals("immunity") && column.matches("(mean_|treated_)?a[12](_.*)?");
    return then.equals(now) || (antibody && Math.abs(now - then) <= 1e-10 * then);
  }

  /** Columns are matched by name, so a later release may add some. */
  private static void assertAsStored(PinnedCase pinned, PinnedTable now) throws IOException {
    PinnedTable stored = PinnedTable.stored(now.name());
    List<String> moved = new ArrayList<>();
    for (String set : pinned.sets().keySet()) {
      for (Column column : stored.columns()) {
        List<Double> then = stored.values(set, column.name());
        List<Double> values = now.values(set, column.name());
        assertThat(values).as("the rows of %s", set).isNotEmpty().hasSameSizeAs(then);
        for (int row = 0; row < then.size(); row++) {
          if (!agree(pinned, column.name(), then.get(row), values.get(row))) {
            moved.add(
                "%s, row %d: %s was %s and is %s"
                    .formatted(set, row, column.name(), then.get(row), values.get(row)));
          }
        }
      }
    }
    assertThat(moved.stream().limit(10))
        .as("the first of %d values that have moved in %s", moved.size(), now.name())
        .isEmpty();
  }
}
