package org.schistosweep.models.community;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schistosweep.config.SweepReader;
import org.schistosweep.models.ProgrammeWords.Held;
import org.schistosweep.sweep.Sweep;

class SetLabelsTest {
  private static Sweep sweep(String keys) {
    return SweepReader.fromResolved("model = community\n" + keys);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          people = 500                                 | 5   | false | ages 5–14, 75%, yearly, 5 rounds
          rounds = 0                                   | 0   | false | no treatment
          child_coverage = 0, transmission_cut = 0.5   | 5   | false | no treatment, transmission cut by 50%
          rounds = 0, transmission_cut = 0.5, transmission_cut_years = 40 | 0 | false | no treatment, transmission cut by 50%
          never_treated = 1                            | 5   | false | no treatment
          coverage = [0.8, 0.8, 0.8], rounds = 1       | 1   | false | all ages, 80%, 1 round
          coverage = [0.8, 0.9, 1], never_treated = 0.3 | 5  | false | all ages, 70%, yearly, 5 rounds, 30% never treated
          adult_coverage = 0.4, interval = 0.5         | 5   | false | ages 5–14, 75% and ages 15 and over, 40%, twice a year, 5 rounds
          rounds = 50                                  | 30  | true  | ages 5–14, 75%, yearly, 30 rounds so far
          interval = 2, stop_below = 0.1               | 5   | false | ages 5–14, 75%, every 2 years, 5 rounds, until prevalence is under 10%
          stop_below = 0.1                             | 1.93 | false | ages 5–14, 75%, yearly, 1.9 rounds on average, until prevalence is under 10%
          stop_below = 0.1                             | 0   | false | ages 5–14, 75%, yearly, 0 rounds, until prevalence is under 10%
          """)
  void aProgrammeIsNamedByWhatWasDone(
      String parameters, double rounds, boolean goesOn, String label) {
    Sweep sweep = sweep("parameters { " + parameters + " }");
    Held held = new Held(rounds, rounds, goesOn, rounds > 0, 30);
    assertThat(new SetLabels(sweep).programme(sweep.design().set(0), held)).isEqualTo(label);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "heavy_eggs = 50 | WHO's goal",
        "monitored_ages = [79, 80] | the goal",
        "heavy_eggs = 40 | the goal",
        "heavy_goal = 0.05 | the goal"
      })
  void onlyWhosAgesAndBoundsBearItsName(String setting, String name) {
    assertThat(ProgrammeAnswer.goal(sweep(setting).settings())).isEqualTo(name);
  }

  @Test
  void aSettingNamesOnlyWhatDiffersAndIsNoPartOfAProgramme() {
    Sweep sweep =
        sweep(
            """
            structures = [{ a2_antigen = [live_worms, dying_worms] }]
            parameters { people = 90, protection = [0, 0.1], rounds = [0, 5] }
            """);
    SetLabels labels = new SetLabels(sweep);
    assertThat(IntStream.range(0, 8).mapToObj(sweep.design()::set).map(labels::setting).distinct())
        .containsExactlyElementsOf(
            List.of(
                "A2 antigen live worms, no immunity",
                "A2 antigen dying worms, no immunity",
                "A2 antigen live worms, with immunity",
                "A2 antigen dying worms, with immunity"));
  }
}
