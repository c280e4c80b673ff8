package org.schistosweep.config;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schistosweep.sweep.BadInputException;
import org.schistosweep.sweep.SurveyName;
import org.schistosweep.sweep.Sweep;

class MistakesTest extends ConfigFolder {
  private List<String> lines(String text, String... overrides) {
    return catchThrowableOfType(BadInputException.class, () -> read(text, overrides))
        .getMessage()
        .replace(folder + "/", "")
        .lines()
        .toList();
  }

  @Test
  void everyMistakeIsReportedInTheOrderOfItsLine() {
    List<String> lines =
        lines(
            """
            parameters.contact_rate = -5
            replicats = 10
            structures = [{ mechanism = treshold, a2_antigen = worms }]
            design { method = sobol, samples = 2
              vary.protection = { from = 2, to = 1 }
              vary.threshold = 5 }
            constraints = ["a1_decy > a2_decay"]
            criteria.spearman_below = 7
            seed = soon
            parameters.worm_lifespan = []
            """,
            "verdicts.threshold=3");

    assertThat(lines.get(0)).isEqualTo("the config has 12 mistakes:");
    assertThat(lines.stream().skip(1).map(line -> line.strip().split(": ", -1)[0]))
        .containsExactly(
            "--set verdicts.threshold=3",
            "sweep.conf:1",
            "sweep.conf:2",
            "sweep.conf:3",
            "sweep.conf:3",
            "sweep.conf:4",
            "sweep.conf:5",
            "sweep.conf:6",
            "sweep.conf:7",
            "sweep.conf:8",
            "sweep.conf:9",
            "sweep.conf:10");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "design { methd = sobol, samples = 16, vary.protection { from = 0, to = 1 } } | design.methd",
        "model = transmission, parameters { death_bands = 3, death_rates = [1, 1] } | death_bands is 3",
        "model = senescence, replicates = 0 | replicates is 0"
      })
  void oneMistakeIsNotBlamedForWhatFollowsFromIt(String config, String cause) {
    assertThat(refusal(config)).contains(cause);
  }

  @Test
  void aFileOfNothingButMistakesGetsAShortAnswer() {
    List<String> lines =
        lines(IntStream.range(0, 500).mapToObj(n -> "key" + n + " = 1\n").collect(joining()));
    assertThat(lines).hasSize(21).first().asString().contains("100 or more");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "parameters.r0 = 2 | transmission | immunity",
        "max_rounds = 9 | transmission | immunity",
        "fmax = 9 | senescence | immunity",
        "model = senescence, parameters.contact_rate = 5 | immunity | senescence",
        "design { method = morris, samples = 4, vary.fmax { from = 1, to = 2 } } | senescence | immunity"
      })
  void aKeyOfAnotherModelNamesThatModel(String config, String owner, String own) {
    assertThat(refusal(config))
        .containsPattern("it belongs to the [a-z ]*" + owner)
        .contains("this config's is " + own);
  }

  @Test
  void aSurveysNameIsStoredAsTextAndChangesNoRow() {
    Sweep named = read("observed.name = \"Kwale \\\"2019\\\" ${x}.csv\"");
    assertThat(SurveyName.in(named.settings())).contains("Kwale \"2019\" ${x}.csv");
    assertThat(SweepReader.fromResolved(named.resolvedConfig())).isEqualTo(named);
    assertThat(named.rowKeys()).isEqualTo(read("").rowKeys());
    assertThat(refusal("observed.name = [a]")).contains("give a text in quotes");
  }
}
