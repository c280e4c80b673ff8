package org.schistosweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped survey, and the sweep against it in docs/survey.md. */
class SimulatedSurveyTest {
  private static final String SURVEY = "../data/simulated-survey.csv";

  @Test
  void theSurveyIsTheOneThatItsConfigGives() throws IOException {
    List<String> made =
        Ending.of("simulate", "../conf/tutorial-truth.conf").output().lines().skip(1).toList();
    List<String> kept = Files.readAllLines(Path.of(SURVEY));
    assertThat(kept.get(0)).contains("Simulated");
    assertThat(kept).hasSize(2 + made.size());
    for (int person = 0; person < made.size(); person++) {
      assertThat(Double.parseDouble(kept.get(2 + person).split(",", -1)[2]))
          .isCloseTo(Double.parseDouble(made.get(person).split(",", -1)[4]), within(0.005));
    }
  }

  @Test
  @Tag("slow")
  void theSetThatMadeTheSurveyFitsItAndDistantOnesAreRuledOut(@TempDir Path folder)
      throws IOException {
    String page = Files.readString(Path.of("../docs/survey.md"));
    Files.writeString(
        folder.resolve("survey.conf"), Ending.of("survey", SURVEY, "--format=config").output());
    Path conf =
        Files.writeString(
            folder.resolve("screen.conf"), page.split("```hocon\n", -1)[1].split("```", -1)[0]);
    Path dir = folder.resolve("results");
    SparkCommand run = SparkCommand.run("run", conf, "--out", dir);
    assertThat(run.code()).as(run.err()).isZero();

    String truth =
        "SELECT accepted_all FROM pass_fractions WHERE a2_antigen = 'dying_worms'"
            + " AND contact_rate = 40 AND protection = 1.024 AND threshold = 25";
    assertThat(SparkCommand.run("sql", dir, truth, "--format=csv").out())
        .isEqualTo("accepted_all\ntrue\n");
    String distant =
        "SELECT count(*) AS sets, count_if(accepted_all) AS accepted FROM pass_fractions"
            + " WHERE a2_antigen = 'live_worms' OR protection < 0.1 OR threshold > 100";
    assertThat(SparkCommand.run("sql", dir, distant, "--format=csv").out())
        .isEqualTo("sets,accepted\n64,0\n");
    assertThat(dir.resolve("report.html")).content().contains("observed");
  }
}
