package org.schistosweep.cli;

import static java.util.Comparator.comparingDouble;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.parquet.example.data.Group;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schistosweep.report.DrawnPage;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.StoredRows;

/** A sweep of the immunity model leads with the answer to what its config asked. */
@Tag("slow")
class ImmunityAnswersTest {
  @TempDir Path folder;
  private String said;

  private DrawnPage run(String config) throws IOException {
    Path conf = Files.writeString(folder.resolve("sweep.conf"), config);
    SparkCommand run = SparkCommand.run("run", conf, "--out", folder.resolve("results"));
    assertThat(run.code()).as(run.err()).isZero();
    said = run.err();
    DrawnPage page = DrawnPage.in(folder.resolve("results"));
    assertThat(said).contains(page.headline());
    page.points().forEach(point -> assertThat(said).contains(point));
    return page;
  }

  private List<Group> rows(String table) {
    return StoredRows.rows(Folder.at(folder.resolve("results").toString()), table);
  }

  @Test
  void aHypercubeSaysWhatMattersWarnsOfNoiseAndIsSilentOnWhatIsLeftOut() throws IOException {
    DrawnPage page =
        run(
            """
            replicates = 2
            population.people_per_group = 5
            criteria.leave_out = [post_treatment]
            design { method = latin_hypercube, samples = 24
              vary.eggs_per_worm = { from = 0.01, to = 100, scale = log }
              vary.a1_decay = { from = 1, to = 80 } }
            analysis { outcomes = [pass_post_treatment, mean_eggs, sv_all], resamples = 200 }
            """);

    assertThat(page.headline()).isEqualTo("eggs_per_worm matters most for the mean egg count");
    assertThat(page.titles()).first().isEqualTo("Partial rank correlations");
    assertThat(said).doesNotContain("pass_post_treatment");
    double noise =
        rows("partial_correlations").stream()
            .filter(row -> row.getString("outcome", 0).equals("sv_all"))
            .findFirst()
            .orElseThrow()
            .getDouble("noise_share", 0);
    assertThat(page.notices())
        .singleElement()
        .asString()
        .contains(
            "noise_share", Math.round(100 * Math.min(1, noise)) + "% of the variance of sv_all");
  }

  @Test
  void aSweepAgainstASurveyNamesItShowsItFirstAndListsTheAcceptedSets() throws IOException {
    Path survey =
        Files.copy(Path.of("../data/simulated-survey.csv"), folder.resolve("Kwale <b>.csv"));
    DrawnPage page =
        run(
            Ending.of("survey", survey.toString(), "--format=config").output()
                + """
                replicates = 20
                parameters { contact_rate = 40, worm_lifespan = 10, a2_decay = 0.08
                  protection = [0.001, 1.024], threshold = 25 }
                """);

    assertThat(page.headline()).isEqualTo("1 of 2 sets fits Kwale <b>.csv");
    assertThat(page.html()).doesNotContain("Kwale <b>");
    assertThat(page.points()).singleElement().asString().startsWith("Set 1: protection 1.024; ");
    assertThat(page.titles())
        .startsWith("Egg output by age", "The accepted sets")
        .doesNotContain("Accepted sets by decay rate");
    assertThat(page.chart("Egg output by age"))
        .anyMatch(row -> row.get("observed").isNumber())
        .filteredOn(row -> row.get("mean_eggs").isNumber())
        .isNotEmpty()
        .allMatch(row -> row.get("best").asBoolean());
  }

  @Test
  void aPosteriorsPortraitIsOfAStoredRow() throws IOException {
    DrawnPage page =
        run(
            """
            replicates = 2
            design { posterior = fit, draws = 2
              columns = [mechanism, a2_antigen, a2_target, a1_antigen, contact_rate]
              rows = [[threshold, dying_worms, eggs, eggs, 30], [threshold, dying_worms, eggs, eggs, 45]] }
            """);

    var people = page.chart("person by person");
    int set = Integer.parseInt(people.get(0).get("setting").asText().split("[ :]", -1)[1]);
    Group stored =
        rows("replicates").stream()
            .filter(row -> row.getInteger("set_id", 0) == set)
            .min(comparingDouble(row -> row.getInteger("replicate", 0)))
            .orElseThrow();
    assertThat(people.stream().mapToDouble(one -> one.get("a1").asDouble()).average().orElseThrow())
        .isCloseTo(stored.getDouble("mean_a1", 0), withinPercentage(0.01));
  }
}
