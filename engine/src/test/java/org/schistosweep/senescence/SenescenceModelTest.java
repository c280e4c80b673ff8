package org.schistosweep.senescence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.schistosweep.model.Values.DEFAULTS;
import static org.schistosweep.senescence.SenescenceParameters.ADULT_RATIO_BELOW;
import static org.schistosweep.senescence.SenescenceParameters.CONCOMITANT_IMMUNITY;
import static org.schistosweep.senescence.SenescenceParameters.FINAL_AGE;
import static org.schistosweep.senescence.SenescenceParameters.FIRST_EXPOSURE_AGE;
import static org.schistosweep.senescence.SenescenceParameters.FORCE_OF_INFECTION;
import static org.schistosweep.senescence.SenescenceParameters.MONTHS_PER_ROW;
import static org.schistosweep.senescence.SenescenceParameters.PEAK_AGES;
import static org.schistosweep.senescence.SenescenceParameters.SENESCENCE_AGE;
import static org.schistosweep.senescence.SenescenceParameters.TREATMENT_AGES;
import static org.schistosweep.senescence.SenescenceParameters.TREATMENT_EFFICACY;
import static org.schistosweep.senescence.SenescenceParameters.WORM_AGE_CLASSES;
import static org.schistosweep.senescence.SenescenceParameters.WORM_LIFESPAN;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schistosweep.model.InvalidValueException;
import org.schistosweep.model.NamedRows;
import org.schistosweep.model.Values;

class SenescenceModelTest {
  private static final SenescenceModel MODEL = new SenescenceModel();

  private static NamedRows run(Values set) {
    return NamedRows.of(MODEL, set, DEFAULTS);
  }

  @ParameterizedTest
  @CsvSource({
    "0.1, 3.316, 10.08, 3.064, 4.766, 1.073",
    "1, 17.814, 8.42, 13.549, 21.084, 1.310",
    "5, 37.674, 7.42, 25.905, 40.310, 1.454"
  })
  void outcomesAgreeWithAnIndependentProgram(
      double force, double peak, double age, double eggs, double worms, double overshoot) {
    NamedRows tables = run(DEFAULTS.with(FORCE_OF_INFECTION, force));
    assertThat(tables.outcome("peak_eggs")).isCloseTo(peak, withinPercentage(0.1));
    assertThat(tables.outcome("peak_age")).isCloseTo(age, withinPercentage(0.1));
    assertThat(tables.outcome("final_eggs")).isCloseTo(eggs, withinPercentage(0.1));
    assertThat(tables.outcome("final_worms")).isCloseTo(worms, withinPercentage(0.1));
    assertThat(tables.outcome("overshoot")).isCloseTo(overshoot, withinPercentage(0.1));
  }

  @Property(tries = 30, seed = "1")
  void theTreatedCurveIsThatOfTheLeslieMatrix(
      @ForAll @DoubleRange(min = 0.01, max = 20) double force,
      @ForAll @DoubleRange(min = 0, max = 1) double delta,
      @ForAll @DoubleRange(min = 0.5, max = 10) double lifespan,
      @ForAll @DoubleRange(min = 0, max = 1) double efficacy,
      @ForAll @IntRange(min = 1, max = 130) int classes) {
    NamedRows tables =
        run(
            DEFAULTS
                .with(FORCE_OF_INFECTION, force)
                .with(CONCOMITANT_IMMUNITY, delta)
                .with(WORM_LIFESPAN, lifespan)
                .with(WORM_AGE_CLASSES, classes)
                .with(FINAL_AGE, 14)
                .with(TREATMENT_AGES, List.of(9.5, 6))
                .with(TREATMENT_EFFICACY, efficacy));
    RealMatrix leslie = MatrixUtils.createRealMatrix(classes, classes);
    for (int x = 0; x < classes; x++) {
      leslie.setEntry(Math.min(x + 1, classes - 1), x, Math.exp(-1 / (12 * lifespan)));
    }
    double[] worms = new double[classes];
    double[] eggs = new double[121];
    for (int month = 1; month <= 120; month++) {
      double recruits = force * Math.exp(-delta * Arrays.stream(worms).sum());
      worms = leslie.operate(worms);
      worms[0] += recruits;
      for (int x = 1; x <= classes; x++) {
        eggs[month] += 0.9 * 350 / (1 + Math.exp((x - 60) / 10.0)) * worms[x - 1] / 2 / 150;
        worms[x - 1] *= month == 24 || month == 66 ? 1 - efficacy : 1;
      }
    }
    assertThat(tables.column("by_age", "treated_eggs")).containsExactly(eggs, within(1e-7));
  }

  @Test
  void apparentFecundityIsExcretedEggsForEachFemaleAndFallsWithHostAge() {
    NamedRows tables = run(DEFAULTS);
    double[] fecundity = tables.column("by_age", "apparent_fecundity");
    assertThat(fecundity[0]).isNaN();
    assertThat(fecundity[1]).isCloseTo(0.9 * 350 / (1 + Math.exp(-5.9)), within(1e-9));
    assertThat(tables.outcome("final_fecundity"))
        .isCloseTo(13.549 * 150 / (21.084 / 2), withinPercentage(0.1))
        .isLessThan(tables.outcome("peak_fecundity"));
  }

  @Test
  void theDefaultsPeakInChildhoodAndShiftButDoNotFallEnoughInAdults() {
    NamedRows tables = run(DEFAULTS);
    double adults =
        Arrays.stream(tables.column("by_age", "eggs"), 240, 372).average().orElseThrow();
    assertThat(tables.outcome("adult_ratio")).isCloseTo(adults / 17.814, withinPercentage(0.01));
    assertThat(tables.outcome("peak_shift"))
        .isCloseTo(
            tables.outcome("peak_age")
                - run(DEFAULTS.with(FORCE_OF_INFECTION, 2)).outcome("peak_age"),
            within(1e-9))
        .isPositive();
    assertThat(flags(tables)).containsExactly(1, 0, 1, 0);
    Values lenient = DEFAULTS.with(ADULT_RATIO_BELOW, 0.8);
    assertThat(flags(NamedRows.of(MODEL, DEFAULTS, lenient))).containsExactly(1, 1, 1, 1);
    assertThat(flags(NamedRows.of(MODEL, DEFAULTS, lenient.with(PEAK_AGES, List.of(8, 8)))))
        .containsExactly(1, 1, 1, 1);
    assertThat(flags(NamedRows.of(MODEL, DEFAULTS, lenient.with(PEAK_AGES, List.of(9, 23)))))
        .containsExactly(0, 1, 1, 0);
  }

  @Test
  void withoutSenescenceOutputOnlyLevelsOffAndShowsNoPattern() {
    NamedRows tables = run(DEFAULTS.with(SENESCENCE_AGE, 100_000).with(WORM_LIFESPAN, 0.3));
    assertThat(flags(tables)).containsOnly(0);
    assertThat(tables.outcome("peak_shift")).isNaN();
  }

  @Test
  void whatDoesNotExistIsNull() {
    NamedRows none = run(DEFAULTS.with(FORCE_OF_INFECTION, 0));
    assertThat(none.outcome("peak_eggs")).isZero();
    assertThat(List.of("peak_age", "overshoot", "adult_ratio", "final_fecundity"))
        .allMatch(column -> Double.isNaN(none.outcome(column)));
    assertThat(flags(none)).containsOnly(0);
    NamedRows young = run(DEFAULTS.with(FINAL_AGE, 15));
    assertThat(List.of("overshoot", "overshoot_age", "adult_ratio"))
        .allMatch(column -> Double.isNaN(young.outcome(column)));
  }

  @Test
  void rowsCanBeThinned() {
    assertThat(
            NamedRows.of(MODEL, DEFAULTS, DEFAULTS.with(MONTHS_PER_ROW, 144))
                .column("by_age", "age"))
        .containsExactly(4, 16, 28, 40);
  }

  @Test
  void agesThatDoNotFitTogetherAreRefusedByName() {
    refuses(DEFAULTS.with(FIRST_EXPOSURE_AGE, 40), "final_age is 40, and first_exposure_age is 40");
    refuses(DEFAULTS.with(TREATMENT_AGES, List.of(3)), "treatment_ages has 3; give ages after");
    refuses(DEFAULTS.with(TREATMENT_AGES, List.of(40)), "treatment_ages has 40; give ages after");
    refuses(DEFAULTS.with(TREATMENT_AGES, List.of(9, 9.01)), "treatment_ages has two treatments");
  }

  private static void refuses(Values set, String message) {
    assertThatThrownBy(() -> MODEL.check(set, DEFAULTS))
        .isInstanceOf(InvalidValueException.class)
        .hasMessageStartingWith(message);
  }

  private static double[] flags(NamedRows tables) {
    return List.of("pass_peak_age", "pass_adult_reduction", "pass_peak_shift", "pass_all").stream()
        .mapToDouble(tables::outcome)
        .toArray();
  }
}
