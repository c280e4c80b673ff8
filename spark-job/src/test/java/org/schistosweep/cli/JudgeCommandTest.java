package org.schistosweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schistosweep.cli.SparkCommand.run;
import static org.schistosweep.cli.SparkCommand.runAsIs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.StoredRows;

class JudgeCommandTest {
  private static final List<String> LENIENT =
      List.of(
          "--set=criteria.spearman_below=-0.1",
          "--set=criteria.leave_out=[prevalence_younger]",
          "--set=verdicts.threshold=0.4");

  private static Path dir;
  private static Map<String, String> before;
  private static SparkCommand judged;
  @TempDir Path temp;

  @BeforeAll
  static void judge(@TempDir Path shared) throws IOException {
    dir = SmallSweep.copyTo(shared.resolve("a [b] results"));
    before = StoredRows.snapshot(dir);
    judged = lenient("judge", dir, "--name=lenient");
    assertThat(judged.code()).as(judged.err()).isZero();
  }

  private static SparkCommand lenient(Object... args) {
    return run(Stream.concat(Stream.of(args), LENIENT.stream()).toArray());
  }

  private static List<String> rows(Path folder, String table) {
    return StoredRows.text(Folder.at(folder.toString()), table);
  }

  private static void assertRefused(SparkCommand command, String... phrases) {
    assertThat(command.code()).as(command.err()).isEqualTo(2);
    assertThat(command.err()).hasLineCount(1).contains(phrases);
    assertThat(command.out()).isEmpty();
  }

  @Test
  void aJudgementIsWhatAFreshRunGives() {
    SparkCommand fresh = lenient("run", SmallSweep.CONF, "--out", temp);

    assertThat(judged.out()).as(fresh.err()).isEqualTo(fresh.out());
    for (String table : Manifest.read(Folder.at(temp.toString())).tables().keySet()) {
      if (!List.of("replicates", "parameter_sets").contains(table)) {
        assertThat(rows(dir.resolve("judgements/lenient"), table))
            .as(table)
            .isEqualTo(rows(temp, table))
            .isNotEqualTo(rows(dir, table));
      }
    }
    String query =
        "FROM replicates SELECT *, :verdicts_threshold ORDER BY set_id, replicate; TABLE structures";
    SparkCommand seen = run("sql", dir, query, "--judgement=lenient", "--format=csv");
    assertThat(seen.out()).as(seen.err()).contains(",0.4\n");
    assertThat(seen.out()).isEqualTo(run("sql", temp, query, "--format=csv").out());
  }

  @Test
  void theFirstVerdictsAreKeptAndSqlSeesBoth() throws IOException {
    Map<String, String> after = StoredRows.snapshot(dir);
    after.keySet().removeIf(name -> name.startsWith("judgements"));
    assertThat(after).isEqualTo(before);
    SparkCommand both =
        run(
            "sql",
            dir,
            """
            SELECT (SELECT sum(passing_alone_all) FROM lenient_structures)
              > (SELECT sum(passing_alone_all) FROM structures) AS more""",
            "--format=csv");
    assertThat(both.out() + both.err()).isEqualTo("more\ntrue\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          criteria.spearman_min_age=0          | x       | of criteria.spearman_min_age needs a new simulation
          criteria.adult_ages=[20,34]          | x       | of criteria.adult_ages needs a new simulation
          population.age_groups=[[0,9],[10,34]] | x      | of population.age_groups needs a new simulation
          parameters.worm_lifespan=3           | x       | of parameters.worm_lifespan needs a new simulation
          replicates=10                        | x       | of replicates needs a new simulation
          seed=2                               | x       | of seed needs a new simulation
          verdicts.treshold=0.9                | x       | did you mean
          verdicts.threshold=95                | x       | from 0 to 1
          verdicts.threshold=0.9               | ../x    | cannot name a judgement
          verdicts.threshold=0.9               | lenient | give another --name
          """)
  void whatCannotBeDoneIsRefusedByNameAndChangesNothing(String change, String name, String phrase)
      throws IOException {
    Map<String, String> files = StoredRows.snapshot(dir);
    assertRefused(runAsIs("judge", dir, "--set", change, "--name", name), phrase);
    assertThat(StoredRows.snapshot(dir)).isEqualTo(files);
  }

  @ParameterizedTest
  @CsvSource({"verdicts.threshold, 0.95", "criteria.spearman_below, 0"})
  void whatEarlyStoppingWentByCannotChange(String key, String value) throws IOException {
    Path stopped = SparkCommand.copyFixture(temp.resolve("out"));
    assertRefused(
        runAsIs("judge", stopped, "--set", key + "=" + value, "--name=x"), key, "early stopping");
  }

  @Test
  void anUnfinishedOrDamagedSweepIsNotJudged() throws IOException {
    Path copy = SmallSweep.copyTo(temp.resolve("out"));
    Files.delete(StoredRows.files(copy, "replicates").get(0));
    assertRefused(lenient("judge", copy, "--name=x"), "is missing 1 of its", "run the sweep again");

    Path manifest = copy.resolve("manifest.json");
    Files.writeString(
        manifest,
        Files.readString(manifest).replace("\"complete\" : true", "\"complete\" : false"));
    assertRefused(lenient("judge", copy, "--name=x"), "unfinished");
    assertThat(copy.resolve("judgements")).doesNotExist();
  }

  @Test
  void runPointsToJudgeAndSqlListsTheNames() {
    assertRefused(lenient("run", SmallSweep.CONF, "--out", dir), "with judge");
    assertRefused(runAsIs("sql", dir, "SELECT 1", "--judgement=lenint"), "give lenient");
  }

  @Test
  @Tag("slow")
  void aJudgementOfFewerReplicatesIsLeftOutUntilItIsMadeAgain() throws IOException {
    Path copy = SmallSweep.copyTo(temp.resolve("out"));
    assertThat(lenient("judge", copy, "--name=x").code()).isZero();
    assertThat(run("run", SmallSweep.CONF, "--out", copy, "--set=replicates=22").code()).isZero();

    assertThat(run("sql", copy, "SELECT 1").err()).contains("judgements/x", "have changed");
    assertRefused(run("sql", copy, "SELECT 1", "--judgement=x"), "make it again");

    assertThat(lenient("judge", copy, "--name=x").code()).isZero();
    String query = "SELECT min(replicates) n FROM x_pass_fractions";
    assertThat(run("sql", copy, query, "--format=csv").out()).isEqualTo("n\n22\n");

    Files.delete(copy.resolve("judgements/x/structures/structures.parquet"));
    assertRefused(run("sql", copy, "SELECT 1", "--judgement=x"), "structures is missing");
    assertThat(lenient("judge", copy, "--name=x").code()).isZero();
    assertThat(run("sql", copy, "TABLE x_structures").err()).isEmpty();
  }

  @Test
  @Tag("slow")
  void anEarlyStoppedSweepCanBeJudgedByAnotherContactRatio() throws IOException {
    Path stopped = SparkCommand.copyFixture(temp.resolve("out"));
    String ratio = "--set=verdicts.contact_ratio=4";
    SparkCommand again = run("judge", stopped, ratio, "--name=x");
    Path fresh = temp.resolve("fresh");
    assertThat(again.out())
        .as(again.err())
        .isNotEmpty()
        .isEqualTo(
            run("run", SparkCommand.FIXTURE_CONF, "--out", fresh, ratio, "--set=stream_version=1")
                .out());
    assertThat(rows(stopped.resolve("judgements/x"), "pass_fractions"))
        .isEqualTo(rows(fresh, "pass_fractions"));
  }
}
