package org.schistosweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schistosweep.cli.SmallFit.SURVEY;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a fit makes of its survey and its config, before it simulates. */
class FitInputTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          priors {}                                           | priors is empty
          priors.contact_rate {}                              | the range of contact_rate is not complete
          priors.contact_rate { from = 9, to = 9 }            | runs from 9 to 9; widen it
          priors.contact_rate { from = 9, to = 2 }            | runs from 9 to 2; swap its ends
          priors.contact_rate = [1, 9]                        | give the range to sample
          priors.protection { from = 0, to = 1, scale = log } | which a log scale never reaches
          priors.contact_rat { from = 1, to = 9 }             | did you mean contact_rate?
          priors.cross_regulation { from = 0, to = 1 }        | none of the structures uses cross_regulation
          extra_priors.urine_samples { from = 1, to = 3 }     | a fact of the survey
          extra_priors.T { from = 1, to = 9 }, parameters.T = 2 | has a prior here and is held fixed at
          priors.T { from = 1, to = 9 }, extra_priors.T { from = 1, to = 5 } | a prior here and another at
          fit.count_ceiling = 10                              | is 10, but the survey has a count of
          priors.urine_samples { from = 1, to = 3 }           | a fact of the survey
          priors.T { from = 1, to = 9 }, parameters.T = 2     | has a prior here and is held fixed at
          parameters.contact_rate = [1, 9]                    | a fit holds contact_rate at one value
          constraints = ["protection > contact_rate"]         | the constraints rule out nearly all
          fit.max_simulations = 2000                          | at least 2,500 simulations
          model = transmission                                | only the immunity model can be fitted
          replicates = 5                                      | unknown key replicates
          engine = steped                                     | stepped
          engine = fast, priors { lambda { from = 1, to = 9000 }, k1 { from = 0.01, to = 1 } } | cercariae, and the limit is
          """)
  void aBadConfigGetsOneMessageAndMakesNoFolder(String text, String message) throws IOException {
    Path conf = SmallFit.write(scratch, "priors.conf", text);
    assertThat(refusal(SURVEY, "--config", "" + conf)).contains("priors.conf:1: ", message);
  }

  @Test
  void aSurveyThatCannotBeFittedGetsOneMessageAndMakesNoFolder() throws IOException {
    assertThat(refusal(survey("age,eggs", 19, i -> "" + i)))
        .contains("survey.csv", "19 people, who are too few");
    assertThat(refusal(survey("age,eggs", 50, i -> "0")))
        .contains("survey.csv", "nobody in it has any eggs");
    assertThat(
            refusal(
                survey("age,egg1,egg2", 50, i -> i + "," + (49 - i)),
                "--set",
                "parameters.urine_samples=3"))
        .contains("columns for 2 samples");
  }

  @Test
  void aCeilingMayReachTheHighestCountOrPrintedMeanButNotLieUnderIt() throws IOException {
    Path people = survey("age,eggs", 50, i -> "" + i);
    assertThat(resolved(people, "fit.count_ceiling=49").getInt("fit.count_ceiling")).isEqualTo(49);
    assertThat(refusal(people, "--set", "fit.count_ceiling=48"))
        .contains("give at least 49, or inf");
    Path groups =
        SmallFit.write(scratch, "groups.csv", "age,examined,mean_eggs\n5-9,40,80.5\n10-14,40,30\n");
    assertThat(refusal(groups, "--mean=arithmetic", "--set", "fit.count_ceiling=50"))
        .contains("a mean count of 80.5", "give at least 81");
  }

  @Test
  void aBlockOfPriorsSaysWhatItDropsAndExtraPriorsDropNothing() {
    String range = "priors.egg_shape={from=0.5,to=2}";
    assertThat(
            SmallFit.unwrapped(Ending.of("plan", "" + SURVEY, "--resolved", "--set", range).err()))
        .contains(
            "held fixed and not fitted: contact_rate = ", "worm_lifespan = 6.5", "extra_priors")
        .doesNotContain("a1_decay", "cross_regulation");
    assertThat(Ending.of("plan", "" + SURVEY, "--resolved", "--set", "extra_" + range).err())
        .isEmpty();
    assertThat(priors(SURVEY, "extra_" + range))
        .containsAll(priors(SURVEY))
        .contains("egg_shape")
        .hasSize(7);
    Config wider = resolved(SURVEY, "extra_priors.k1={from=0.05,to=2}");
    assertThat(wider.getDouble("priors.contact_shape.from")).isEqualTo(0.05);
    assertThat(wider.getObject("priors")).hasSize(6);
  }

  @Test
  void theWayOfCountingIsReadFromTheCountsUnlessItIsGiven() throws IOException {
    Path perGram = survey("age,eggs", 50, i -> "" + 24 * i);
    assertThat(resolved(perGram).getDouble("fit.count_factor")).isEqualTo(24);
    assertThat(resolved(perGram).getInt("parameters.urine_samples")).isEqualTo(1);
    assertThat(resolved(perGram, "fit.count_factor=48").getInt("parameters.urine_samples"))
        .isEqualTo(2);
    assertThat(resolved(perGram, "parameters.urine_samples=2").getDouble("fit.count_factor"))
        .isEqualTo(48);
    Path capped = survey("age,eggs", 50, i -> "" + Math.min(50, 1.5 * i));
    assertThat(resolved(capped).getDouble("fit.count_ceiling")).isEqualTo(50);
    assertThat(resolved(capped).getInt("parameters.urine_samples")).isEqualTo(2);
    assertThat(resolved(capped, "fit.count_ceiling=inf").getString("fit.count_ceiling"))
        .isEqualTo("inf");
  }

  @Test
  void defaultPriorsCoverWhatTheSurveyMeasuresAndTheConfigLeavesFree() {
    assertThat(priors(Path.of("../data/simulated-survey.csv")))
        .contains("a1_decay", "worm_lifespan");
    assertThat(priors(SURVEY, "parameters.worm_lifespan=3"))
        .contains("contact_rate")
        .doesNotContain("a1_decay", "worm_lifespan", "cross_regulation");
    assertThat(priors(SURVEY, "priors.k1={from=1,to=2}")).containsExactly("contact_shape");
  }

  @Test
  void theResolvedConfigReadsBackAsItself() throws IOException {
    String resolved = Ending.of("plan", "" + SURVEY, "--resolved").output();
    Path conf = SmallFit.write(scratch, "resolved.conf", resolved);
    assertThat(Ending.of("plan", "" + SURVEY, "--config", "" + conf, "--resolved").output())
        .isEqualTo(resolved);
    assertThat(Ending.of("plan", "" + conf).err()).contains("belongs to a fit");
  }

  private Path survey(String header, int people, IntFunction<String> counts) throws IOException {
    return SmallFit.write(
        scratch,
        "survey.csv",
        IntStream.range(0, people)
            .mapToObj(i -> (5 + i % 20) + "," + counts.apply(i) + "\n")
            .collect(Collectors.joining("", header + "\n", "")));
  }

  private String refusal(Path survey, String... more) {
    Path out = scratch.resolve("out");
    String[] args = {"fit", "" + survey, "--out", "" + out};
    String refusal =
        Ending.of(Stream.of(args, more).flatMap(Arrays::stream).toArray(String[]::new)).refusal();
    assertThat(out).doesNotExist();
    return refusal;
  }

  private static Config resolved(Path survey, String... set) {
    return ConfigFactory.parseString(
        Ending.of("plan", "" + survey, "--resolved", "--set", set.length == 0 ? "seed=1" : set[0])
            .output());
  }

  private static Iterable<String> priors(Path survey, String... set) {
    return resolved(survey, set).getObject("priors").keySet();
  }
}
