package org.schistosweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.apache.parquet.example.data.Group;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schistosweep.report.DrawnPage;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.StoredRows;

/** An answer tells what was simulated, where that is not what the config asked for. */
@Tag("slow")
class WhatHappenedTest {
  private static final String CONFS = "src/test/resources/org/schistosweep/misread/";
  private static final Path SPARSE = Path.of("src/test/fixtures/sparse-village");

  @TempDir private Path folder;
  @TempDir private Path inputs;

  private DrawnPage runText(String conf) throws IOException {
    return run(Files.writeString(inputs.resolve("sweep.conf"), conf));
  }

  private DrawnPage run(Object conf) throws IOException {
    SparkCommand.succeed("run", conf, "--out", folder);
    return DrawnPage.in(folder);
  }

  private List<Group> rows(String table) {
    return StoredRows.rows(Folder.at(folder.toString()), table);
  }

  private Group index(String table, String outcome, String parameter) {
    return rows(table).stream()
        .filter(row -> row.getString("outcome", 0).equals(outcome))
        .filter(row -> row.getString("parameter", 0).equals(parameter))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void labelsGiveTheCoverageReachedAndTheRoundsHeld() throws IOException {
    DrawnPage page =
        runText(
            Files.readString(Path.of(CONFS, "rounds-past-the-end.conf"))
                + "\nparameters { never_treated = 0.3, child_coverage = [0, 0.9] }");
    List<Group> sets = rows("programmes");
    assertThat(sets)
        .extracting(
            row ->
                row.getString("programme", 0)
                    + ": "
                    + row.getDouble("mean_rounds", 0)
                    + ", "
                    + row.getFieldRepetitionCount("overshoot"))
        .containsExactlyInAnyOrder(
            "no treatment: 0.0, 0",
            "no treatment: 0.0, 0",
            "ages 5–14, 70%, yearly, 6 rounds, 30% never treated: 6.0, 1",
            "ages 5–14, 70%, yearly, 6 rounds so far, 30% never treated: 6.0, 0");
    assertThat(page.points())
        .filteredOn(point -> point.contains("so far"))
        .singleElement()
        .asString()
        .endsWith("doses a village.");
    assertThat(page.notices())
        .anyMatch(notice -> notice.contains("in 10 of the 30 villages, rounds were still to come"));
  }

  @Test
  void surveysOfNobodyAreCountedAndNotJudged() throws IOException {
    DrawnPage page = run(CONFS + "nobody-monitored.conf");
    long empty =
        rows("by_year").stream()
            .filter(row -> row.getFieldRepetitionCount("monitored_heavy") == 0)
            .count();
    assertThat(page.headline())
        .contains("100% of the 1 village that could be judged meet the goal");
    assertThat(page.notices())
        .anyMatch(
            notice -> notice.contains(empty + " of the 246 yearly surveys had nobody of age 79"));
    assertThat(rows("programmes").get(0).getDouble("chance_of_goal_at_end", 0)).isEqualTo(1);
  }

  /** Only a chance's interval needs the verdicts to be worked out again. */
  @Test
  void theLastReleasesVerdictsGiveTheSameAnswerAsTodays() throws IOException {
    PathUtils.copyDirectory(SPARSE.resolve("results"), folder);
    SparkCommand.succeed("report", folder);
    DrawnPage stored = DrawnPage.in(folder);
    PathUtils.deleteDirectory(folder.resolve("programmes"));
    DrawnPage anew = run(SPARSE.resolve("sweep.conf"));
    String interval = " \\([0-9.]+–[0-9.]+%\\)";
    assertThat(stored.headline()).isEqualTo(anew.headline());
    assertThat(stored.notices())
        .isEqualTo(anew.notices())
        .anyMatch(notice -> notice.contains("had nobody"));
    assertThat(stored.points().toString().replaceAll(interval, ""))
        .isEqualTo(anew.points().toString().replaceAll(interval, ""))
        .contains("that could be judged", "6 rounds so far", "on average");
  }

  @Test
  void noiseIsWhatIsLeftBetweenSetsAndNeverIsLaterThanAnyYear() throws IOException {
    // The expected shares were worked out from these very rows.
    SparkCommand.succeed("run", CONFS + "village-sobol.conf", "--out", folder, "--set=engine=fast");
    DrawnPage page = DrawnPage.in(folder);
    assertThat(
            index("sobol_indices", "final_prevalence", "child_coverage")
                .getDouble("noise_share", 0))
        .isCloseTo(0.28, within(0.01));
    assertThat(index("sobol_indices", "final_eggs", "child_coverage").getDouble("noise_share", 0))
        .isCloseTo(0.18, within(0.01));
    Group years = index("partial_correlations", "years_to_goal", "child_coverage");

    assertThat(years.getDouble("prcc_high", 0)).isNegative();
    assertThat(years.getInteger("samples", 0)).isEqualTo(64);
    assertThat(years.getString("note", 0)).contains("never comes, it counts as 11");
    assertThat(page.points()).anyMatch(point -> point.contains("never comes, it counts as 11"));
  }

  /** The size of a village has next to no effect on its prevalence, but changes who is in it. */
  @Test
  void whereChanceDominatesNoParameterIsRanked() throws IOException {
    DrawnPage page =
        runText(
            """
        model = community, replicates = 3, output { years = 2, age_groups = [] }
        parameters { contact_rate = 20, rounds = 0 }
        design { method = latin_hypercube, samples = 30, vary.people { from = 10, to = 300 } }
        analysis.outcomes = [final_prevalence]
        """);
    assertThat(
            index("partial_correlations", "final_prevalence", "people").getDouble("noise_share", 0))
        .isBetween(0.5, 1.0);
    assertThat(page.headline()).isEqualTo("This sweep cannot tell which parameters matter");
    assertThat(page.points().get(0)).endsWith("chance makes up most of its variance.");
  }

  @Test
  void aTransmissionProgrammeThatTreatsNobodyHasNoRounds() throws IOException {
    DrawnPage page =
        runText("model = transmission, parameters { child_coverage = 0, rounds = 10 }");
    assertThat(page.headline()).isEqualTo("The programme does not interrupt transmission");
    assertThat(page.finding()).isEqualTo("With no treatment, infection stays as it is.");
    assertThat(page.chart("Infection over time")).noneMatch(row -> row.get("round").asBoolean());
  }

  @Test
  void roundsThatAreNeverEnoughCountAsMoreThanAny() throws IOException {
    runText(
        """
        model = transmission, parameters { setting = haematobium, r0 = 1.5 }
        design { method = latin_hypercube, samples = 16, vary.child_coverage { from = 0, to = 1 } }
        """);
    Group rounds = index("partial_correlations", "fewest_rounds", "child_coverage");
    assertThat(rounds.getInteger("samples", 0)).isEqualTo(16);
    assertThat(rounds.getDouble("never_counts_as", 0)).isEqualTo(51);
    assertThat(rounds.getDouble("prcc", 0)).isNegative();
  }
}
