package org.schistosweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schistosweep.config.SweepReader;
import org.schistosweep.job.Cutter;
import org.schistosweep.report.DrawnPage;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.StoredRows;
import org.schistosweep.sweep.Sweep;

/** The community model, through the same commands as any other. */
class CommunityCommandsTest {
  private static final String SCHOOL = "../conf/community/school.conf";

  @TempDir private Path folder;

  private SparkCommand run(String... keys) {
    Stream<String> sets = Stream.of(keys).map(key -> "--set=" + key);
    SparkCommand run =
        SparkCommand.run(
            Stream.concat(Stream.of("run", SCHOOL, "--out=" + folder), sets).toArray());
    assertThat(run.code()).as(run.err()).isZero();
    return run;
  }

  @Test
  @Tag("slow")
  void aSweepIsAnsweredDrawnResumedAndAgreesWithSimulate() throws IOException {
    String[] keys = {
      "replicates=12",
      "output.years=8",
      "parameters { people = 100, rounds = [1, 3], child_coverage = [0.5, 1], adult_coverage = 1 }"
    };
    assertThat(run(keys).out()).contains("ages 5 and over, 100%, yearly, 3 rounds");
    DrawnPage page = DrawnPage.in(folder);
    assertThat(page.headline()).contains("of 4 programmes", "WHO's goal");
    assertThat(page.points()).hasSize(4).allMatch(point -> point.contains("doses a village"));
    assertThat(page.titles()).contains("Age profiles", "Chance of WHO's goal", "Overshoot");
    // Each programme is drawn with the others and alone, and all start from the same villages.
    List<Double> starts =
        page.chart("Infection and immunity").stream()
            .filter(row -> row.get("measure").asText().startsWith("Mean egg"))
            .filter(row -> row.get("year").asDouble() == 0 && !row.get("round").asBoolean())
            .map(row -> row.get("mean").asDouble())
            .toList();
    assertThat(starts).hasSize(4 + 4).containsOnly(starts.get(0));
    assertThat(page.chart("Infection and immunity"))
        .filteredOn(row -> row.get("round").asBoolean())
        .filteredOn(
            row -> row.get("view").asText().equals("ages 5 and over, 100%, yearly, 3 rounds"))
        .extracting(row -> row.get("year").asDouble())
        .containsOnly(0.0, 1.0, 2.0);

    Folder stored = Folder.at(folder.toString());
    List<String> verdicts = StoredRows.text(stored, "programmes");
    Files.delete(StoredRows.files(folder, "by_year").get(0));
    assertThat(run(keys).err()).contains("Resuming");
    assertThat(StoredRows.text(stored, "programmes")).isEqualTo(verdicts);

    String query = "SELECT mean_eggs FROM by_year WHERE set_id = 3 AND replicate = 5 AND year = 2";
    String mean =
        SparkCommand.run("sql", folder, query, "--format=csv").out().lines().toList().get(1);
    List<String> people =
        Ending.of("simulate", folder.toString(), "--set-id=3", "--replicate=5", "--year=2")
            .output()
            .lines()
            .skip(1)
            .toList();
    assertThat(people).hasSize(100);
    assertThat(
            people.stream().mapToDouble(line -> Double.parseDouble(line.split(",", -1)[5])).sum())
        .isCloseTo(100 * Double.parseDouble(mean), within(1e-6));
  }

  /** One setting has no worms, and in the other a perfect round also clears the water. */
  @Test
  @Tag("slow")
  void theAnswerTellsTreatmentsWorkFromWhatHappensUntreated() throws IOException {
    run(
        "replicates=8",
        "output.years=2",
        "parameters { people = 150, contact_rate = [0, 25], rounds = [0, 1, 2], imported_share = 0 }",
        "parameters { coverage = [1, 1, 1], treatment_efficacy = 1, reservoir_decay = 100 }");
    DrawnPage page = DrawnPage.in(folder);
    assertThat(page.headline())
        .contains("at least once in 2 of 2 settings (1 even untreated), and at year 2 in 2");
    assertThat(page.points())
        .hasSize(3)
        .startsWith(
            "All ages, 100%, 1 round: most villages meet the goal at least once in 2 of 2 settings, half by year 0 to 1, and at year 2 in 2. 150 doses a village. Eggs clearly overshoot in none.")
        .endsWith(
            "No treatment: most villages meet the goal at least once in 1 of 2 settings, half by year 0, and at year 2 in 1.");
  }

  @Test
  @Tag("slow")
  void aSampleGetsIndicesAndAnUnstableVillageAWarningFirst() {
    String err =
        run(
                "replicates=3",
                "output.years=3",
                "parameters { people = 60, rounds = 2, protection = 0, imported_share = 0 }",
                "design { method = latin_hypercube, samples = 40, vary.child_coverage { from = 0, to = 1 } }")
            .err();
    assertThat(err)
        .containsSubsequence("nothing limits the worms", "Simulated", "child_coverage matters");
  }

  @Test
  void aPieceHoldsAtMostAMillionRowsHoweverCheapTheyAre() {
    Sweep sweep =
        SweepReader.read(
            Path.of(SCHOOL),
            List.of(
                "replicates=100000",
                "parameters.people=1",
                "output { years = 200, rows_per_year = 12 }"));
    long rows = sweep.model().rowsPerReplicate(sweep.settings());
    assertThat(Cutter.cut(sweep)).allMatch(work -> work.piece().tuples() * rows <= 1_000_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --set=parameters.people=20001                    | give a whole number from 1 to 20000
          --set=engine=fast,parameters.contact_rate=9000   | the limit is 10,000,000
          --set=output.rows_per_year=5                     | give 1, 2, 3, 4, 6 or 12
          --set=parameters.contact_rates=[1]               | give both contact_bands and contact_rates
          --set=parameters.post_treatment_transmission=0.5 | post_treatment_transmission
          --year=20.5                                      | 21 evenly spaced times, from 0 to 20
          """)
  void badInputIsRefusedWithItsRemedy(String option, String message) {
    assertThat(Ending.of("simulate", SCHOOL, "--set-id=0", option).refusal()).contains(message);
  }

  @Test
  void aSurveyHasNoYears() {
    assertThat(Ending.of("simulate", "../conf/quickstart.conf", "--set-id=0", "--year=1").refusal())
        .contains("leave --year out");
  }
}
