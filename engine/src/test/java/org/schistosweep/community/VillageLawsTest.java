package org.schistosweep.community;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.schistosweep.community.CommunityParameters.*;
import static org.schistosweep.community.VillageRows.*;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_RATE;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_SHAPE;
import static org.schistosweep.immunity.ImmunityParameters.PROTECTION;
import static org.schistosweep.immunity.ImmunityParameters.TREATMENT_EFFICACY;
import static org.schistosweep.immunity.ImmunityParameters.WORM_LIFESPAN;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.schistosweep.immunity.ImmunityModel;
import org.schistosweep.model.InvalidValueException;
import org.schistosweep.model.NamedRows;
import org.schistosweep.model.Values;

/** Statistical checks allow 4.5 standard errors, which chance exceeds once in 150,000. */
class VillageLawsTest {
  private static final double ERRORS = 4.5;
  private static final List<Double> EVERYONE = List.of(1.0, 1.0, 1.0);

  @Test
  @Tag("slow")
  void yearZeroHasTheImmunityModelsWormsAndEggCountsAtEachAge() {
    Values set = values(CONTACT_SHAPE, 4, CONTACT_RATE, 25);
    List<Map<String, Double>> surveyed = new ArrayList<>();
    for (int seed = 0; seed < 25; seed++) {
      surveyed.addAll(people(new ImmunityModel(), set, Values.DEFAULTS, seed));
    }
    List<Map<String, Double>> villagers =
        people(MODEL, set.with(PEOPLE, 20_000), values(YEARS, 0), 1);
    for (int age = 1; age < 35; age++) {
      int years = age;
      for (String column : List.of("worms", "eggs", "a2")) {
        SummaryStatistics survey = summary(surveyed, row -> row.get("age") == years, column);
        // The survey sees people in the middle of their year of age.
        SummaryStatistics village =
            summary(villagers, row -> Math.abs(row.get("age") - years - 0.5) < 0.25, column);
        if (!column.equals("a2") || age > 10) {
          assertThat(errorsApart(survey, village)).as("%s at %s", column, age).isLessThan(ERRORS);
        }
      }
    }
  }

  @Test
  @Tag("slow")
  void withAllInfectionImportedAndNoRoundsTheMeansDoNotDrift() {
    Values set = values(PEOPLE, 200, CONTACT_RATE, 25, IMPORTED_SHARE, 1, ROUNDS, 0);
    Map<String, SummaryStatistics> rows = byYear(set, values(YEARS, 24), 1, 60);
    for (String column :
        List.of("reservoir", "mean_worms", "mean_eggs", "prevalence", "monitored_a2")) {
      for (int year = 4; year <= 24; year += 4) {
        assertThat(errorsApart(rows.get(column + " 0.0"), rows.get(column + " " + year + ".0")))
            .as("%s at %s", column, year)
            .isLessThan(ERRORS);
      }
    }
  }

  /** Lives are short and rounds fall within months, so places often change hands around one. */
  @ParameterizedTest
  @MethodSource("org.schistosweep.community.VillageRows#engines")
  void aFullRoundTreatsEachLivingPersonOnce(String engine) {
    Values set =
        values(
            PEOPLE,
            50,
            DEATH_RATES,
            List.of(3.0),
            COVERAGE,
            EVERYONE,
            TREATMENT_INTERVAL,
            0.13,
            ROUNDS,
            20);
    Values settings = values(ENGINE, engine, YEARS, 3, ROWS_PER_YEAR, 12);
    assertThat(one(set, settings, 1).outcome("doses")).isEqualTo(50 * 20);
    assertThat(people(MODEL, set, settings, 1))
        .allSatisfy(
            row -> {
              long today = Math.round(row.get("year") * 12) * 365 / 12;
              long birthDay = today - Math.round(row.get("age") * 365);
              assertThat(row.get("doses"))
                  .isEqualTo(
                      (double)
                          IntStream.range(0, 20)
                              .map(round -> 365 * 13 * round / 100 + 1)
                              .filter(day -> day > birthDay && day <= today)
                              .count());
            });
  }

  @ParameterizedTest
  @MethodSource("org.schistosweep.community.VillageRows#engines")
  void programmesShareTheirYearZeroAndNoRowDependsOnTheSetsBesideIt(String engine) {
    Values village = values(PEOPLE, 30, MATING, "monogamous");
    List<Values> sets =
        List.of(
            village.with(ROUNDS, 0),
            with(village, CHILD_COVERAGE, 1, TREATMENT_INTERVAL, 0.3, TREATMENT_EFFICACY, 0.5),
            with(village, TRANSMISSION_CUT, 0.5, TRANSMISSION_CUT_YEARS, 1.1),
            with(village, SNAIL_SATURATION, 1, REFERENCE_VILLAGES, 2));
    Values settings = values(ENGINE, engine, YEARS, 3);
    List<NamedRows> together = run(MODEL.simulator(sets, settings), sets.size(), 7);
    for (int set = 0; set < sets.size(); set++) {
      assertThat(together.get(set)).isEqualTo(one(sets.get(set), settings, 7));
      assertThat(together.get(set).rows("by_year").get(0))
          .isEqualTo(together.get(0).rows("by_year").get(0));
    }
    assertThat(together.stream().map(rows -> rows.rows("by_year").get(3))).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @MethodSource("org.schistosweep.community.VillageRows#engines")
  void aPerfectRoundInCleanWaterEliminates(String engine) {
    Values set =
        values(
            PEOPLE, 40, COVERAGE, EVERYONE, TREATMENT_EFFICACY, 1, TRANSMISSION_CUT, 1, ROUNDS, 1);
    NamedRows rows = one(set, values(ENGINE, engine, YEARS, 2), 1);
    assertThat(rows.column("by_year", "mean_worms")[0]).isGreaterThan(10);
    assertThat(rows.column("by_year", "mean_worms")).endsWith(0, 0);
    assertThat(rows.outcome("eliminated")).isOne();
    assertThat(rows.outcome("years_to_goal")).isOne();
    assertThat(rows.column("by_year", "reservoir")[2]).isCloseTo(Math.exp(-10), within(1e-12));
  }

  @Test
  void treatmentStopsForGoodAtTheFirstYearBelowTheBound() {
    Values set = values(PEOPLE, 300, CHILD_COVERAGE, 1, ROUNDS, 20, STOP_BELOW, 0.45);
    NamedRows rows = one(set, values(YEARS, 20), 1);
    double[] prevalence = rows.column("by_year", "monitored_prevalence");
    int first = IntStream.range(0, 21).filter(year -> prevalence[year] < 0.45).min().orElseThrow();
    assertThat(first).isPositive();
    assertThat(rows.outcome("rounds_given")).isEqualTo(first);
    assertThat(prevalence[20]).isGreaterThan(0.45);
  }

  /** Ten rounds at 60%: a person's number of doses is beta-binomial, unless never treated. */
  @ParameterizedTest
  @CsvSource({"0, 0", "0, 0.4", "0.25, 0.4", "0, 1"})
  void attendanceHasItsMeanAndItsCorrelation(double never, double correlation) {
    Values set =
        values(
            PEOPLE,
            4000,
            CONTACT_RATE,
            0,
            COVERAGE,
            List.of(0.6, 0.6, 0.6),
            ROUNDS,
            10,
            TREATMENT_INTERVAL,
            0.1,
            NEVER_TREATED,
            never,
            ATTENDANCE_CORRELATION,
            correlation);
    SummaryStatistics doses =
        summary(
            people(MODEL, set, values(YEARS, 1), 1),
            row -> row.get("year") == 1 && row.get("age") > 1,
            "doses");
    double chance = 0.6 / (1 - never);
    double square = 10 * chance * (1 - chance) * (1 + 9 * correlation) + 100 * chance * chance;
    double variance = (1 - never) * square - 36;
    assertThat(doses.getMean()).isCloseTo(6, within(ERRORS * Math.sqrt(variance / doses.getN())));
    assertThat(doses.getVariance()).isCloseTo(variance, within(0.1 * variance));
  }

  @Test
  void aVillageThatNothingLimitsIsWarnedOfAndItsWaterIsCapped() {
    Values unlimited = values(PEOPLE, 10, PROTECTION, 0, WORM_LIFESPAN, 0.05, ROUNDS, 0);
    Values settings = values(YEARS, 60);
    assertThat(MODEL.caution(unlimited, settings)).isPresent();
    assertThat(MODEL.caution(unlimited.with(SNAIL_SATURATION, 1), settings)).isEmpty();
    assertThat(MODEL.caution(Values.DEFAULTS, settings)).isEmpty();
    double cap = Workload.of(VillageSpec.of(unlimited)).reservoirCap(true);
    List<NamedRows> runs =
        IntStream.range(0, 4).mapToObj(i -> one(unlimited, settings, i)).toList();
    assertThat(runs).anyMatch(rows -> rows.outcome("capped") == 1);
    assertThat(runs)
        .allSatisfy(
            rows -> assertThat(rows.rows("by_year")).allMatch(r -> r.get("reservoir") <= cap));
  }

  @Test
  void aVillageWithTooManyWormsIsRefused() {
    MODEL.check(values(PEOPLE, 20_000), values(YEARS, 200));
    assertThatThrownBy(() -> MODEL.check(values(PEOPLE, 5000, CONTACT_RATE, 1000), Values.DEFAULTS))
        .isInstanceOf(InvalidValueException.class)
        .hasMessageContaining("the limit is 10,000,000");
  }
}
