package org.schistosweep.internal.observed;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.schistosweep.immunity.ImmunityParameters.EGGS_PER_WORM;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schistosweep.internal.observed.ObservedSurvey.PrintedGroup;
import org.schistosweep.model.Values;
import org.schistosweep.survey.FieldPerson;

class ObservedSurveyTest {
  /** Of the counts 0, 0, 3 and 15, five times over. */
  @ParameterizedTest
  @CsvSource({
    "MEAN_EGGS, 4.5",
    "MEAN_EGGS_OF_INFECTED, 9",
    "GEOMETRIC_MEAN_EGGS, 1.8284",
    "GEOMETRIC_MEAN_EGGS_OF_INFECTED, 6.7082"
  })
  void aPrintedTableIsSimulatedWithItsOwnKindOfMean(Measure mean, double expected) {
    ObservedSurvey survey =
        ObservedSurvey.ofGroups(
            List.of(new PrintedGroup(5, 9, 20, 0.4, 2)), mean, 1, Counting.PLAIN);
    assertThat(survey.ages()).startsWith(5, 5, 5, 5, 6).endsWith(8, 9, 9, 9, 9);
    assertThat(survey.observed()).containsExactly(0.4, 2);
    double[] counts = new double[20];
    Arrays.setAll(counts, i -> new double[] {0, 0, 3, 15}[i % 4]);
    assertThat(survey.measure(new Readings(counts)))
        .containsExactly(new double[] {0.5, expected}, within(1e-4));
  }

  @Test
  void neitherTheOrderOfPeopleNorTheUnitsOfAntibodiesMatter() {
    List<FieldPerson> people =
        MadeSurveys.everything(Values.DEFAULTS, MadeSurveys.ages(60, 3, 22), 1);
    List<FieldPerson> other = new ArrayList<>();
    for (FieldPerson p : people) {
      other.add(
          new FieldPerson(
              p.age(),
              p.eggs(),
              Math.sqrt(p.a1()),
              8 * p.a2(),
              Math.sqrt(p.a1Week18()),
              8 * p.a2Week18(),
              Math.sqrt(p.a1Week36()),
              8 * p.a2Week36()));
    }
    Collections.shuffle(other, new Random(1));
    ObservedSurvey survey = MadeSurveys.of(people, 3);
    assertThat(MadeSurveys.of(other, 3).observed())
        .containsExactly(survey.observed(), within(1e-9));
    assertThat(survey.treatedAges()).containsExactly(6, 15);
    assertThat(survey.statistics()).map(Statistic::key).doesNotHaveDuplicates();
  }

  @Test
  void simulatedReadingsAreTiedAndMissingWhereTheRealOnesAre() {
    assertThat(new RankScale(new double[] {0, 0, NaN, 5, 9}).ranks(new double[] {4, 3, 0, 2, 1}))
        .containsExactly(0.875, 0.625, NaN, 0.25, 0.25);
  }

  @Test
  void simulatedCountsHaveTheFilesStepAndCeilingAndEggsPerWormItsUnits() {
    Values set = MadeSurveys.NO_IMMUNITY.with(EGGS_PER_WORM, 2);
    double plain = Arrays.stream(counts(set, Counting.PLAIN)).average().orElseThrow();
    double[] stepped = counts(set, new Counting(24, Double.POSITIVE_INFINITY));
    assertThat(Arrays.stream(stepped)).allMatch(count -> count % 8 == 0);
    assertThat(Arrays.stream(stepped).average().orElseThrow() / plain).isBetween(0.8, 1.25);
    assertThat(Arrays.stream(counts(set, new Counting(1, 50))).max()).hasValue(50);
  }

  private static double[] counts(Values set, Counting counting) {
    List<FieldPerson> people = MadeSurveys.withEggs(MadeSurveys.ages(400, 5, 9), i -> 1);
    return MadeSurveys.simulator(
            ObservedSurvey.ofPeople(people, Collections.nCopies(400, 3), counting))
        .readings(set, 1)
        .eggs();
  }
}
