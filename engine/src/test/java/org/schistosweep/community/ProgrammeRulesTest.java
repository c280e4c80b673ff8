package org.schistosweep.community;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schistosweep.community.CommunityParameters.*;
import static org.schistosweep.community.VillageRows.*;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_RATE;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schistosweep.community.internal.Months;
import org.schistosweep.community.internal.strategy.Strategy;
import org.schistosweep.model.Model;
import org.schistosweep.model.NamedRows;
import org.schistosweep.model.Values;
import org.schistosweep.transmission.TransmissionModel;

/** The days of rounds, the warnings about a programme, and surveys of nobody. */
class ProgrammeRulesTest {
  private static final Model RELEASED = MODEL.atStreamVersion(1).orElseThrow();
  private static final Model TRANSMISSION = new TransmissionModel();
  private static final Values EVERYONE =
      values(PEOPLE, 5, CONTACT_RATE, 1, COVERAGE, List.of(1.0, 1.0, 1.0));

  private static Strategy strategy(Values set) {
    return ControlPlan.of(set, Monitoring.of(Values.DEFAULTS, VillageRules.VERSION_2)).strategy();
  }

  @Test
  void roundsAndCutsOfWholeMonthsFallOnTheMonthsEnds() {
    for (int months = 1; months <= 120; months++) {
      Strategy rounds = strategy(values(TREATMENT_INTERVAL, months / 12.0, ROUNDS, 400));
      for (int round = 1, day = 0; round < 400; round++) {
        day = rounds.after(day);
        assertThat(day).isEqualTo(Months.lastDay(round * months));
        assertThat(rounds.round(day).get(0).when().year(day)).isEqualTo(round * months / 12.0);
      }
      Values cut = values(ROUNDS, 0, TRANSMISSION_CUT, 0.5, TRANSMISSION_CUT_YEARS, months / 12.0);
      assertThat(strategy(cut).after(0)).isEqualTo(Months.lastDay(months));
    }
  }

  @Test
  void aCutOfSoManyDaysLastsThem() {
    for (int days = 1; days < 365; days++) {
      Values cut = values(ROUNDS, 0, TRANSMISSION_CUT, 0.5, TRANSMISSION_CUT_YEARS, days / 365.0);
      assertThat(strategy(cut).after(0)).isEqualTo(days);
    }
  }

  @Test
  void aThirdAgreesWithALittleMoreAndTheReleaseKeepsItsDaysWithAWarning() {
    Values third = with(EVERYONE, ROUNDS, 6, TREATMENT_INTERVAL, 1 / 3.0);
    Values settings = values(YEARS, 2);
    NamedRows rows = NamedRows.of(MODEL, third, settings);
    assertThat(rows.column("by_year", "doses")).containsExactly(0, 15, 30);
    assertThat(rows.rows("by_year"))
        .isEqualTo(
            NamedRows.of(MODEL, third.with(TREATMENT_INTERVAL, 0.3334), settings).rows("by_year"));
    assertThat(MODEL.caution(third, settings)).isEmpty();
    assertThat(NamedRows.of(RELEASED, third, settings).column("by_year", "doses"))
        .containsExactly(0, 20, 30);
    assertThat(RELEASED.caution(third, settings).orElseThrow()).contains("stream version 1");
  }

  @ParameterizedTest
  @CsvSource({"0.7", "0.13", "1", "2.5", "0.3334"})
  void aDecimalIntervalHasTheRowsOfTheRelease(double interval) {
    Values set = with(EVERYONE, ROUNDS, 40, TREATMENT_INTERVAL, interval);
    Values settings = values(YEARS, 8, MONITORED_AGES, List.of(0.0, 80.0));
    assertThat(NamedRows.of(MODEL, set, settings)).isEqualTo(NamedRows.of(RELEASED, set, settings));
  }

  @ParameterizedTest
  @CsvSource({
    "0.33, 1/3",
    "0.333, 1/3",
    "0.33333333, 1/3",
    "0.666, 2/3",
    "0.166, 1/6",
    "0.08, 1/12",
    "0.0833, 1/12",
    "0.583, 7/12",
    "1.33, 4/3",
    "0.1428, 1/7",
    "0.3334,",
    "0.667,",
    "0.7,",
    "0.3,",
    "0.25,",
    "0.45,",
    "0.125,",
    "1,",
    "0.333333333333333,"
  })
  void aFractionThatIsCutShortIsWarnedOfInBothModels(double interval, String meant) {
    Values set = values(TREATMENT_INTERVAL, interval, ROUNDS, 13);
    for (Model model : List.of(MODEL, TRANSMISSION)) {
      String caution = model.caution(set, Values.DEFAULTS).orElse("");
      if (meant == null) {
        assertThat(caution).isEmpty();
      } else {
        assertThat(caution).contains("write \"" + meant + "\"");
        assertThat(model.caution(set.with(ROUNDS, 3), Values.DEFAULTS)).isEmpty();
      }
    }
  }

  /** A survey just after a round would find a fraction of the worms. */
  @ParameterizedTest
  @CsvSource({"4", "8", "2", "1", "7"})
  void theTransmissionModelSurveysBeforeARoundOfTheSameTime(int months) {
    Values set = values(TREATMENT_INTERVAL, months / 12.0, ROUNDS, 12);
    Values settings = values(YEARS, months);
    double burden = NamedRows.of(TRANSMISSION, set, settings).column("by_year", "burden")[months];
    assertThat(
            NamedRows.of(TRANSMISSION, set.with(ROUNDS, 13), settings).column("by_year", "burden"))
        .endsWith(burden);
  }

  @Test
  void coverageThatCannotBeReachedAndRoundsThatAreNeverHeldAreWarnedOf() {
    Values settings = values(YEARS, 6);
    Values set = values(NEVER_TREATED, 0.3, CHILD_COVERAGE, 0.7, ROUNDS, 6);
    assertThat(MODEL.caution(set, settings)).isEmpty();
    Values both = with(set, ADULT_COVERAGE, 0.71, ROUNDS, 7);
    assertThat(MODEL.caution(both, settings).orElseThrow())
        .contains("only 1 - never_treated", "planned for year 6 or later");
    assertThat(MODEL.caution(both.with(ROUNDS, 0), settings)).isEmpty();
    assertThat(one(both.with(PEOPLE, 5), settings, 1).outcome("rounds_given")).isEqualTo(6);
  }

  @Test
  void aSurveyOfNobodyIsNotJudgedAndStopsNothing() {
    Values set = with(EVERYONE, STOP_BELOW, 1, ROUNDS, 3);
    Values settings = values(YEARS, 3, MONITORED_AGES, List.of(79.99, 80.0));
    NamedRows rows = NamedRows.of(MODEL, set, settings);
    assertThat(rows.column("by_year", "monitored_heavy")).hasSize(4).containsOnly(Double.NaN);
    assertThat(rows.outcome("goal_at_end")).isNaN();
    assertThat(rows.outcome("goal_reached")).isNaN();
    assertThat(rows.outcome("rounds_given")).isEqualTo(3);
    assertThat(NamedRows.of(RELEASED, set, settings).outcome("goal_at_end")).isZero();
  }

  @Test
  void aGoalThatWasReachedStaysReachedThroughSurveysOfNobody() {
    Values set = values(PEOPLE, 10, CONTACT_RATE, 0);
    Values settings = values(YEARS, 20, MONITORED_AGES, List.of(5.0, 6.0));
    assertThat(IntStream.range(0, 5).mapToObj(seed -> one(set, settings, seed)))
        .anyMatch(
            rows -> rows.outcome("goal_reached") == 1 && Double.isNaN(rows.outcome("goal_at_end")));
  }
}
