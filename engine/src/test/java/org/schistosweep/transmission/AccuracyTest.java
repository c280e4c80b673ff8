package org.schistosweep.transmission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.schistosweep.model.Values.DEFAULTS;
import static org.schistosweep.transmission.TransmissionParameters.ADULT_COVERAGE;
import static org.schistosweep.transmission.TransmissionParameters.AGGREGATION;
import static org.schistosweep.transmission.TransmissionParameters.CHILD_COVERAGE;
import static org.schistosweep.transmission.TransmissionParameters.CONTACT_BANDS;
import static org.schistosweep.transmission.TransmissionParameters.CONTACT_RATES;
import static org.schistosweep.transmission.TransmissionParameters.COVERAGE;
import static org.schistosweep.transmission.TransmissionParameters.DEATH_BANDS;
import static org.schistosweep.transmission.TransmissionParameters.DEATH_RATES;
import static org.schistosweep.transmission.TransmissionParameters.DENSITY_DEPENDENCE;
import static org.schistosweep.transmission.TransmissionParameters.MAX_ROUNDS;
import static org.schistosweep.transmission.TransmissionParameters.R0;
import static org.schistosweep.transmission.TransmissionParameters.RESERVOIR_DECAY;
import static org.schistosweep.transmission.TransmissionParameters.ROUNDS;
import static org.schistosweep.transmission.TransmissionParameters.SETTING;
import static org.schistosweep.transmission.TransmissionParameters.STEPS_PER_YEAR;
import static org.schistosweep.transmission.TransmissionParameters.TREATMENT_BANDS;
import static org.schistosweep.transmission.TransmissionParameters.TREATMENT_INTERVAL;
import static org.schistosweep.transmission.TransmissionParameters.WORM_LIFESPAN;
import static org.schistosweep.transmission.TransmissionParameters.YEARS;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.schistosweep.internal.ages.Bands;
import org.schistosweep.model.NamedRows;
import org.schistosweep.model.Values;

class AccuracyTest {
  private static final TransmissionModel MODEL = new TransmissionModel();
  private static final Values SHORT = DEFAULTS.with(YEARS, 10).with(MAX_ROUNDS, 1);

  @ParameterizedTest
  @CsvSource({"1.9, 0.375, 96.4, 17.5", "3, 0.122, 218.3, 49.7"})
  void burdensAgreeWithAnIndependentProgram(
      double r0, double breakpoint, double endemic, double atYear5) {
    NamedRows tables = NamedRows.of(MODEL, DEFAULTS.with(R0, r0), SHORT);
    assertThat(tables.outcome("breakpoint_burden")).isCloseTo(breakpoint, withinPercentage(0.5));
    assertThat(tables.outcome("endemic_burden")).isCloseTo(endemic, withinPercentage(0.1));
    assertThat(tables.outcome("final_burden"))
        .isCloseTo(atYear5, withinPercentage(0.5))
        .isEqualTo(tables.column("by_year", "burden")[5]);
  }

  /** Each setting, and the corners: fast and slow rates, and ages and times off the usual grid. */
  static Stream<Values> sets() {
    Values high = DEFAULTS.with(SETTING, "mansoni_high_adult_burden");
    Values haematobium = DEFAULTS.with(SETTING, "haematobium");
    return Stream.of(
        DEFAULTS,
        high.with(R0, 3).with(ADULT_COVERAGE, 0.4).with(ROUNDS, 8),
        haematobium.with(R0, 2.5).with(TREATMENT_INTERVAL, 0.5).with(ROUNDS, 10),
        haematobium.with(R0, 12).with(COVERAGE, List.of(1, 1, 1)).with(TREATMENT_INTERVAL, 2),
        high.with(AGGREGATION, 3).with(DENSITY_DEPENDENCE, 0.08).with(R0, 5),
        DEFAULTS.with(RESERVOIR_DECAY, 50).with(WORM_LIFESPAN, 1).with(R0, 4),
        DEFAULTS.with(RESERVOIR_DECAY, 0.3).with(AGGREGATION, 0.01).with(CHILD_COVERAGE, 1),
        DEFAULTS
            .with(R0, 2.2)
            .with(DEATH_BANDS, Bands.between(0, 0.7, 4.9, 33.3, 61.1))
            .with(DEATH_RATES, List.of(0.3, 0.04, 0, 0.1))
            .with(CONTACT_BANDS, Bands.between(0, 2.1, 13.3, 40, 70))
            .with(CONTACT_RATES, List.of(0, 3, 0.5, 0))
            .with(TREATMENT_BANDS, Bands.between(0, 4.4, 11.1, 17.7, 90))
            .with(COVERAGE, List.of(0.1, 0.9, 0.5, 0.2))
            .with(TREATMENT_INTERVAL, 0.7)
            .with(ROUNDS, 9));
  }

  @ParameterizedTest
  @MethodSource("sets")
  void everyRowAgreesWithThePlainSolver(Values set) {
    NamedRows tables = NamedRows.of(MODEL, set, SHORT);
    PlainSolver plain = new PlainSolver(set, 100);
    assertThat(tables.outcome("endemic_burden"))
        .isCloseTo(plain.mean(0, 120).burden(), withinPercentage(0.01));
    long tenthsPerRound = Math.round(10 * set.real(TREATMENT_INTERVAL));
    for (int tenth = 0; tenth <= 100; tenth++) {
      double year = tenth / 10.0;
      Stream.of("by_year", "by_age")
          .flatMap(table -> tables.rows(table).stream())
          .filter(row -> row.get("year") == year)
          .forEach(row -> agrees(row, plain));
      if (tenth % tenthsPerRound == 0 && tenth / tenthsPerRound < set.whole(ROUNDS)) {
        plain.treat();
      }
      plain.advance(0.1);
    }
  }

  private static void agrees(Map<String, Double> row, PlainSolver plain) {
    Infection expected =
        plain.mean(row.getOrDefault("age_from", 0.0), row.getOrDefault("age_to", 120.0));
    Map.of(
            "burden",
            expected.burden(),
            "eggs",
            expected.eggs(),
            "prevalence",
            expected.prevalence())
        .forEach(
            (column, value) ->
                assertThat(row.get(column))
                    .as("%s in %s", column, row)
                    .isCloseTo(value, withinPercentage(0.5)));
  }

  @ParameterizedTest
  @MethodSource("sets")
  void halvingTheStepMovesNoResultByHalfAPercent(Values set) {
    Values settings = DEFAULTS.with(MAX_ROUNDS, 1);
    NamedRows usual = NamedRows.of(MODEL, set, settings);
    NamedRows finer = NamedRows.of(MODEL, set, settings.with(STEPS_PER_YEAR, 24));
    for (String table : List.of("by_year", "by_age")) {
      for (String column : List.of("burden", "eggs", "prevalence")) {
        double[] expected = finer.column(table, column);
        double[] values = usual.column(table, column);
        assertThat(values).isNotEqualTo(expected);
        for (int i = 0; i < values.length; i++) {
          assertThat(values[i])
              .as("%s in %s", column, usual.rows(table).get(i))
              .isCloseTo(expected[i], withinPercentage(0.5));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("sets")
  void theEndemicStateStaysPut(Values set) {
    NamedRows tables = NamedRows.of(MODEL, set.with(ROUNDS, 0), SHORT.with(YEARS, 100));
    for (String column : List.of("burden", "eggs", "prevalence")) {
      double[] values = tables.column("by_year", column);
      assertThat(values[0]).isCloseTo(tables.outcome("endemic_" + column), withinPercentage(0.1));
      assertThat(values[100]).isCloseTo(values[0], withinPercentage(1e-8));
    }
  }
}
