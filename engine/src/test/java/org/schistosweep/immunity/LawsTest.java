package org.schistosweep.immunity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.schistosweep.immunity.ImmunityParameters.A1_ANTIGEN;
import static org.schistosweep.immunity.ImmunityParameters.A1_DECAY;
import static org.schistosweep.immunity.ImmunityParameters.A2_ANTIGEN;
import static org.schistosweep.immunity.ImmunityParameters.ANTIGEN_ACCUMULATION;
import static org.schistosweep.immunity.ImmunityParameters.CERCARIAE_PER_CONTACT;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_CHANGE_RATE;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_PLATEAU_AGE;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_RATE;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_SHAPE;
import static org.schistosweep.immunity.ImmunityParameters.EGGS_PER_WORM;
import static org.schistosweep.immunity.ImmunityParameters.EGG_SHAPE;
import static org.schistosweep.immunity.ImmunityParameters.ENGINE;
import static org.schistosweep.immunity.ImmunityParameters.POST_TREATMENT_TRANSMISSION;
import static org.schistosweep.immunity.ImmunityParameters.PROTECTION;
import static org.schistosweep.immunity.ImmunityParameters.THRESHOLD;
import static org.schistosweep.immunity.ImmunityParameters.TREATMENT_EFFICACY;
import static org.schistosweep.immunity.ImmunityParameters.URINE_SAMPLES;
import static org.schistosweep.immunity.ImmunityParameters.WORM_LIFESPAN;
import static org.schistosweep.immunity.ImmunityParameters.WORM_STAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.schistosweep.internal.host.Days;
import org.schistosweep.internal.host.Exposure;
import org.schistosweep.internal.host.ImmuneSystem;
import org.schistosweep.internal.host.LifeSpans;
import org.schistosweep.internal.host.ParameterSet;
import org.schistosweep.model.Table;
import org.schistosweep.model.Values;
import org.schistosweep.survey.SurveySettings;

/**
 * What the model must do, worked out without simulating it. Each comparison allows 4.5 standard
 * errors, so it raises a false alarm about once in 150,000 seeds.
 */
class LawsTest {
  private static final Table PEOPLE = new Table("people", ReplicateRows.MODEL.detailColumns());
  private static final Values UNPROTECTED = Values.DEFAULTS.with(PROTECTION, 0);

  private static List<double[]> cohort(Values set, String engine, int age, int size) {
    Values settings =
        Values.DEFAULTS
            .with(ENGINE, engine)
            .with(SurveySettings.AGES, Collections.nCopies(size, age));
    List<double[]> people = new ArrayList<>();
    ReplicateRows.MODEL.detail(set, settings, 1, row -> people.add(row.clone()));
    return people;
  }

  private static ToDoubleFunction<double[]> column(String name) {
    int column = PEOPLE.indexOf(name);
    return row -> row[column];
  }

  private static void assertMean(
      List<double[]> people, ToDoubleFunction<double[]> value, double expected) {
    SummaryStatistics sample = new SummaryStatistics();
    people.stream().mapToDouble(value).forEach(sample::addValue);
    double error = Math.sqrt(sample.getVariance() / people.size());
    assertThat(4.5 * error).as("the test's power").isLessThan(0.2 * expected);
    assertThat(sample.getMean()).isCloseTo(expected, within(4.5 * error));
  }

  /** The worms that arrive on each day, times the chance that they are still alive. */
  private static double meanBurden(Values set, int day) {
    Exposure exposure = Exposure.of(set);
    int stages = exposure.wormStages();
    PascalDistribution waits = new PascalDistribution(stages, -Math.expm1(-exposure.stageHazard()));
    double burden = 0;
    for (int arrival = 1; arrival <= day; arrival++) {
      double rate =
          exposure.contactRate() / 365 * Math.min(1, arrival / (365 * exposure.plateauAge()));
      burden += rate * (1 - waits.cumulativeProbability(day - arrival - stages));
    }
    return burden;
  }

  @ParameterizedTest
  @CsvSource({
    "fast, 12, 6.5, 9, 7.8, 1, 4000",
    "fast, 3, 0.5, 1, 0, 10, 4000",
    "fast, 0, 0.02, 3, 0.25, 1, 8000",
    "stepped, 12, 6.5, 9, 7.8, 1, 4000",
    "stepped, 3, 0.5, 1, 0, 10, 4000",
    "stepped, 0, 0.02, 3, 0.25, 1, 8000",
    "stepped, 5, 2, 200, 4, 1, 1000",
    "reference, 6, 2, 9, 4, 1, 400",
    "reference, 0, 0.02, 3, 0.25, 1, 8000"
  })
  void theMeanBurdenWithoutImmunityIsArrivalsTimesSurvival(
      String engine, int age, double lifespan, int stages, double plateau, int clump, int size) {
    Values set =
        UNPROTECTED
            .with(CONTACT_RATE, 200)
            .with(CONTACT_SHAPE, 20)
            .with(CONTACT_CHANGE_RATE, 2)
            .with(WORM_LIFESPAN, lifespan)
            .with(WORM_STAGES, stages)
            .with(CONTACT_PLATEAU_AGE, plateau)
            .with(CERCARIAE_PER_CONTACT, clump);
    assertMean(cohort(set, engine, age, size), column("worms"), meanBurden(set, Days.survey(age)));
  }

  @ParameterizedTest
  @CsvSource({
    "fast, 0, 1",
    "fast, 365, 10",
    "fast, 2, 1",
    "stepped, 0, 1",
    "stepped, 365, 10",
    "stepped, 2, 1",
    "reference, 0, 1",
    "reference, 365, 10",
    "reference, 2, 1"
  })
  void burdensVaryWithContactRatesAndClumps(String engine, double changeRate, int clump) {
    Values set =
        UNPROTECTED
            .with(CONTACT_SHAPE, 2)
            .with(CONTACT_CHANGE_RATE, changeRate)
            .with(CERCARIAE_PER_CONTACT, clump)
            .with(WORM_LIFESPAN, 1000)
            .with(CONTACT_PLATEAU_AGE, 0);
    int days = Days.survey(0);
    double daily = 50.0 / 365;
    double correlated = 0;
    for (int lag = 1 - days; lag < days; lag++) {
      correlated += (days - Math.abs(lag)) * Math.pow(1 - changeRate / 365, Math.abs(lag));
    }
    double variance = clump * daily * days + daily * daily / 2 * correlated;
    assertMean(
        cohort(set, engine, 0, 8000),
        row -> Math.pow(column("worms").applyAsDouble(row) - daily * days, 2),
        variance);
  }

  @ParameterizedTest
  @CsvSource({"6.5, 9", "3, 1", "0.05, 9", "10, 1000"})
  void lifeSpansHaveTheMeanAndVarianceOfSummedGeometricWaits(double years, int stages) {
    Exposure exposure =
        Exposure.of(Values.DEFAULTS.with(WORM_LIFESPAN, years).with(WORM_STAGES, stages));
    int[] lives = new int[400_000];
    new LifeSpans(exposure, 16).draw(1, new int[lives.length], lives, lives.length);
    List<double[]> worms = Arrays.stream(lives).mapToObj(life -> new double[] {life}).toList();
    double leave = -Math.expm1(-stages / years / 365);
    assertMean(worms, life -> life[0], stages / leave);
    assertMean(
        worms,
        life -> Math.pow(life[0] - stages / leave, 2),
        stages * (1 - leave) / (leave * leave));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "reference", "stepped"})
  void anAntibodySettlesAtItsDailyGainOverItsDailyLoss(String engine) {
    Values set =
        UNPROTECTED
            .with(A1_ANTIGEN, "cercariae")
            .with(A1_DECAY, 20)
            .with(CONTACT_RATE, 365)
            .with(CONTACT_SHAPE, Double.POSITIVE_INFINITY)
            .with(CONTACT_PLATEAU_AGE, 0);
    assertMean(cohort(set, engine, 1, 4000), column("a1"), 1 / -Math.expm1(-20.0 / 365));
  }

  @Test
  void aSteadyBurdenGivesThatLevelExactly() {
    ImmuneSystem immunity = new ImmuneSystem(ParameterSet.of(UNPROTECTED.with(A1_DECAY, 8)));
    for (int day = 0; day < 3000; day++) {
      immunity.respond(0, 73, 0);
    }
    assertThat(immunity.a1()).isCloseTo(0.2 / -Math.expm1(-8.0 / 365), withinPercentage(1e-10));
  }

  @ParameterizedTest
  @CsvSource({
    "live_worms, 25, 1, 9125",
    "dying_worms, 2.1, 0.7, 3",
    "cercariae, 2.5, 1, 3",
    "eggs, 0, 0, 1",
    "eggs, 1, 0, Infinity"
  })
  void theThresholdIsReachedAtAWholeCountWhateverTheRounding(
      String antigen, double threshold, double beta, double count) {
    Values set =
        Values.DEFAULTS
            .with(A2_ANTIGEN, antigen)
            .with(THRESHOLD, threshold)
            .with(ANTIGEN_ACCUMULATION, beta);
    assertThat(ParameterSet.of(set).a2().onsetCount()).isEqualTo(count);
  }

  @ParameterizedTest
  @CsvSource({"1, 3", "0.2, 2", "Infinity, 3"})
  void eggCountsAreMeansOfNegativeBinomialSamples(double shape, int samples) {
    Values set =
        UNPROTECTED
            .with(EGG_SHAPE, shape)
            .with(URINE_SAMPLES, samples)
            .with(EGGS_PER_WORM, 0.5)
            .with(CONTACT_SHAPE, 50);
    List<double[]> people = cohort(set, "fast", 4, 20_000);
    ToDoubleFunction<double[]> expected = row -> 0.5 * column("worms").applyAsDouble(row);
    assertMean(people, row -> column("eggs").applyAsDouble(row) / expected.applyAsDouble(row), 1);
    assertMean(
        people,
        row -> {
          double mean = expected.applyAsDouble(row);
          return Math.pow(column("eggs").applyAsDouble(row) - mean, 2)
              / ((mean + mean * mean / shape) / samples);
        },
        1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "reference", "stepped"})
  void treatmentKillsItsShareAndLeavesItsShareOfTransmission(String engine) {
    Values set =
        UNPROTECTED
            .with(CONTACT_SHAPE, Double.POSITIVE_INFINITY)
            .with(WORM_LIFESPAN, 1000)
            .with(CONTACT_PLATEAU_AGE, 0)
            .with(TREATMENT_EFFICACY, 0.8)
            .with(POST_TREATMENT_TRANSMISSION, 0.25);
    double days = 0.2 * Days.survey(6) + 1 + 0.25 * 7 * 36;
    assertMean(cohort(set, engine, 6, 500), column("worms_week36"), 50 * days / 365);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "reference", "stepped"})
  void aFullCureWithoutTransmissionLeavesOnlyTheWormsOfTheTreatmentDay(String engine) {
    Values set =
        UNPROTECTED
            .with(CONTACT_SHAPE, Double.POSITIVE_INFINITY)
            .with(CONTACT_RATE, 730)
            .with(CONTACT_PLATEAU_AGE, 0)
            .with(WORM_LIFESPAN, 1000)
            .with(TREATMENT_EFFICACY, 1)
            .with(POST_TREATMENT_TRANSMISSION, 0);
    List<double[]> people = cohort(set, engine, 6, 600);
    assertMean(people, column("worms_week12"), 2);
    assertThat(people)
        .allMatch(
            row ->
                column("worms_week36").applyAsDouble(row)
                    == column("worms_week12").applyAsDouble(row));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "reference", "stepped"})
  void withoutContactNothingPassesAndWhatDoesNotExistIsMissing(String engine) {
    List<Values> sets = Sets.inEveryStructure(Values.DEFAULTS.with(CONTACT_RATE, 0));
    List<String> missing =
        List.of(
            "peak_group",
            "adult_ratio",
            "sv_all",
            "sv_younger",
            "sv_older",
            "spearman",
            "switch_group");
    double[] expected =
        ReplicateRows.TABLE.columns().stream()
            .mapToDouble(column -> missing.contains(column.name()) ? Double.NaN : 0)
            .toArray();
    for (double[] row :
        ReplicateRows.of(sets, Sets.people(1, 7, 8, 20, 25).with(ENGINE, engine), 1)) {
      assertThat(row).isEqualTo(expected);
    }
  }
}
