package org.schistosweep.models.community;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schistosweep.config.SweepReader;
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
          people = 500                                 | ages 5–14, 75%, yearly, 5 rounds
          rounds = 0                                   | no treatment
          child_coverage = 0, transmission_cut = 0.5   | no treatment, transmission cut by 50%
          coverage = [0.8, 0.8, 0.8], rounds = 1       | all ages, 80%, 1 round
          adult_coverage = 0.4, interval = 0.5         | ages 5–14, 75% and ages 15 and over, 40%, twice a year, 5 rounds
          interval = 2, stop_below = 0.1               | ages 5–14, 75%, every 2 years, 5 rounds, until prevalence is under 10%
          """)
  void aProgrammeIsNamedInWords(String parameters, String label) {
    Sweep sweep = sweep("parameters { " + parameters + " }");
    assertThat(new SetLabels(sweep).programme(sweep.design().set(0))).isEqualTo(label);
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
