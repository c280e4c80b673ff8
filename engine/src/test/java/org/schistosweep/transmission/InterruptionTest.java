package org.schistosweep.transmission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.schistosweep.model.Values.DEFAULTS;
import static org.schistosweep.transmission.TransmissionParameters.ADULT_COVERAGE;
import static org.schistosweep.transmission.TransmissionParameters.CHILD_COVERAGE;
import static org.schistosweep.transmission.TransmissionParameters.COVERAGE;
import static org.schistosweep.transmission.TransmissionParameters.MAX_ROUNDS;
import static org.schistosweep.transmission.TransmissionParameters.R0;
import static org.schistosweep.transmission.TransmissionParameters.ROUNDS;
import static org.schistosweep.transmission.TransmissionParameters.SETTING;
import static org.schistosweep.transmission.TransmissionParameters.TREATMENT_EFFICACY;
import static org.schistosweep.transmission.TransmissionParameters.TREATMENT_INTERVAL;
import static org.schistosweep.transmission.TransmissionParameters.YEARS;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.schistosweep.model.NamedRows;
import org.schistosweep.model.Values;

class InterruptionTest {
  private static NamedRows run(Values set) {
    return NamedRows.of(new TransmissionModel(), set, DEFAULTS);
  }

  static Stream<Values> programmes() {
    return Stream.of(
        DEFAULTS,
        DEFAULTS.with(COVERAGE, List.of(1, 1, 1)).with(TREATMENT_EFFICACY, 1),
        DEFAULTS.with(SETTING, "mansoni_high_adult_burden").with(ADULT_COVERAGE, 0.5),
        DEFAULTS
            .with(SETTING, "haematobium")
            .with(COVERAGE, List.of(0.5, 0.8, 0.5))
            .with(TREATMENT_INTERVAL, 0.5));
  }

  @ParameterizedTest
  @MethodSource("programmes")
  void inThePlainSolverTheFewestRoundsEndInfectionAndOneFewerDoesNot(Values set) {
    NamedRows tables = run(set);
    int fewest = (int) tables.outcome("fewest_rounds");
    assertThat(burdenLongAfter(set, fewest)).isLessThan(1e-6);
    assertThat(burdenLongAfter(set, fewest - 1))
        .isCloseTo(tables.outcome("endemic_burden"), withinPercentage(1));
    assertThat(tables.outcome("years_to_interruption"))
        .isEqualTo((fewest - 1) * set.real(TREATMENT_INTERVAL));
    assertThat(run(set.with(ROUNDS, fewest)).outcome("interrupted")).isOne();
    assertThat(run(set.with(ROUNDS, fewest - 1)).outcome("interrupted")).isZero();
  }

  private static double burdenLongAfter(Values set, int rounds) {
    PlainSolver plain = new PlainSolver(set, 20);
    for (int round = 0; round < rounds; round++) {
      plain.treat();
      plain.advance(set.real(TREATMENT_INTERVAL));
    }
    plain.advance(400);
    return plain.mean(0, 120).burden();
  }

  @Test
  void infectionCanDieOutFromAMeanAboveTheBreakpoint() {
    Values set = DEFAULTS.with(CHILD_COVERAGE, 1);
    NamedRows tables = run(set.with(ROUNDS, (int) run(set).outcome("fewest_rounds")));
    assertThat(tables.outcome("interrupted")).isOne();
    assertThat(tables.outcome("final_burden")).isGreaterThan(tables.outcome("breakpoint_burden"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mansoni_low_adult_burden", "mansoni_high_adult_burden", "haematobium"})
  void theBreakpointDividesDyingOutFromComingBack(String setting) {
    Values set = Defaults.fill(DEFAULTS.with(SETTING, setting));
    Community community = Community.of(set);
    AgeGrid cells = new AgeGrid(community, Programme.of(set, community.hosts()), 12);
    State below = new State(cells, 0.998 * community.breakpointLevel());
    State above = new State(cells, 1.002 * community.breakpointLevel());
    assertThat(InterruptionSearch.diesOut(cells, below)).isTrue();
    assertThat(InterruptionSearch.diesOut(cells, above)).isFalse();
    below.advance(12 * 300);
    above.advance(12 * 300);
    assertThat(below.level()).isLessThan(1e-9);
    assertThat(above.level()).isCloseTo(community.endemicLevel(), withinPercentage(0.01));
  }

  @Test
  void aProgrammeThatIsNeverEnoughHasNoFewestRounds() {
    NamedRows tables = run(DEFAULTS.with(CHILD_COVERAGE, 0.05));
    assertThat(tables.outcome("interrupted")).isZero();
    assertThat(tables.outcome("fewest_rounds")).isNaN();
    assertThat(tables.outcome("years_to_interruption")).isNaN();
  }

  @Test
  void theSearchGoesToTheHigherOfRoundsAndItsLimit() {
    int fewest = (int) run(DEFAULTS).outcome("fewest_rounds");
    Values tooShort = DEFAULTS.with(MAX_ROUNDS, fewest - 1).with(YEARS, 0);
    TransmissionModel model = new TransmissionModel();
    assertThat(NamedRows.of(model, DEFAULTS, tooShort).outcome("fewest_rounds")).isNaN();
    assertThat(
            NamedRows.of(model, DEFAULTS.with(ROUNDS, fewest), tooShort).outcome("fewest_rounds"))
        .isEqualTo(fewest);
  }

  @Test
  void aPerfectRoundLeavesNoWormButTheReservoirInfectsAgain() {
    Values set = DEFAULTS.with(COVERAGE, List.of(1, 1, 1)).with(TREATMENT_EFFICACY, 1);
    NamedRows tables = run(set);
    assertThat(tables.column("by_year", "burden")[1]).isPositive();
    assertThat(tables.outcome("fewest_rounds")).isGreaterThan(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 1})
  void anR0TooLowToSustainInfectionIsAResult(double r0) {
    NamedRows tables = run(DEFAULTS.with(R0, r0));
    assertThat(List.of("sustained", "endemic_burden", "fewest_rounds", "years_to_interruption"))
        .allMatch(column -> tables.outcome(column) == 0);
    assertThat(tables.outcome("interrupted")).isOne();
    assertThat(tables.outcome("breakpoint_burden")).isNaN();
    assertThat(tables.column("by_age", "eggs")).containsOnly(0);
  }

  @Test
  void theEndemicStateAndTheBreakpointMeetAtTheCriticalR0() {
    double critical = run(DEFAULTS).outcome("critical_r0");
    assertThat(run(DEFAULTS.with(R0, critical * (1 - 1e-7))).outcome("sustained")).isZero();
    NamedRows barely = run(DEFAULTS.with(R0, critical * (1 + 1e-7)));
    assertThat(barely.outcome("breakpoint_burden"))
        .isLessThan(barely.outcome("endemic_burden"))
        .isCloseTo(barely.outcome("endemic_burden"), withinPercentage(2));
  }
}
