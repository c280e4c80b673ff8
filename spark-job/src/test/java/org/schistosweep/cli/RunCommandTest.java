package org.schistosweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schistosweep.cli.SparkCommand.FIXTURE_CONF;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.io.file.PathUtils;
import org.apache.parquet.example.data.Group;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schistosweep.spark.SharedSpark;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.StoredRows;
import org.schistosweep.storage.StoredTable;

/** The immunity model, end to end. */
class RunCommandTest {
  private static final String MORE = "--set=replicates=24";

  private static Path twoCores;
  private static SparkCommand run;
  @TempDir Path temp;

  @BeforeAll
  static void runOnTwoCores(@TempDir Path shared) {
    twoCores = shared.resolve("new/_a=1 [b]{c,d}*?%41#: results");
    run = SparkCommand.run("run", FIXTURE_CONF, "--out", twoCores, MORE);
    assertThat(run.code()).as(run.err()).isZero();
  }

  @Test
  void itPrintsTable2AndNothingElseOnStandardOutput() {
    assertThat(run.out().lines())
        .hasSize(3)
        .first()
        .asString()
        .matches(
            "mechanism +a2_antigen +a2_target +a1_antigen +sets +accepted_cross_s.* accepted_all +.95%.");
    Group stored = StoredRows.rows(Folder.at(twoCores.toString()), "structures").get(0);
    List<String> cells = new ArrayList<>(List.of("threshold", "dying_worms", "eggs", "eggs", "4"));
    for (String count : List.of("accepted_cross_sectional", "accepted_all")) {
      // Of the four sets, the two with protection fit the field in about 80% of their surveys.
      cells.add("2");
      cells.add(
          "(%d-%d)"
              .formatted(stored.getLong(count + "_low", 0), stored.getLong(count + "_high", 0)));
    }
    assertThat(run.out().lines().toList().get(2).split(" +")).containsExactlyElementsOf(cells);
  }

  @Test
  void anotherReleasesVerdictsAreMadeAgainFromItsRows() throws IOException {
    PathUtils.copyDirectory(twoCores, temp);
    Folder folder = Folder.at(temp.toString());
    Manifest now = Manifest.read(folder);
    SortedMap<String, StoredTable> fewer = new TreeMap<>(now.tables());
    assertThat(fewer.remove("criteria_failures")).isNotNull();
    PathUtils.deleteDirectory(temp.resolve("criteria_failures"));
    folder.touch(Folder.WORK + "/test"); // A folder takes files only while a run holds it.
    now.completed(fewer).write(folder);
    Path manifest = temp.resolve("manifest.json");
    String release = "\"release\" : \"" + now.software().release();
    assertThat(manifest).content().containsOnlyOnce(release);
    Files.writeString(
        manifest, Files.readString(manifest).replace(release, "\"release\" : \"0.0.1"));
    Map<String, String> pieces = StoredRows.snapshot(temp.resolve("replicates"));

    SparkCommand again = SparkCommand.run("run", FIXTURE_CONF, "--out", temp, MORE);

    assertThat(again.out()).as(again.err()).isEqualTo(run.out());
    assertThat(StoredRows.snapshot(temp.resolve("replicates"))).isEqualTo(pieces);
    assertThat(Manifest.read(folder).software()).isEqualTo(now.software());
    StoredRows.assertSame(temp, twoCores);
  }

  @Test
  void aParameterThatTheStructureDoesNotUseIsNull() {
    assertThat(StoredRows.text(Folder.at(twoCores.toString()), "parameter_sets"))
        .hasSize(4)
        .allMatch(set -> set.contains("\nthreshold: 25.0") && !set.contains("\ncross_regulation:"));
  }

  @Test
  void oneCoreGivesTheSameTablesAsTwo() {
    SharedSpark.stop();
    SparkCommand alone =
        SparkCommand.runAsIs("run", FIXTURE_CONF, "--out", temp, MORE, "--master", "local[1]");
    assertThat(alone.out()).as(alone.err()).isEqualTo(run.out());
    StoredRows.assertSame(temp, twoCores);
  }

  /** If this fails after a change to the engine, its streams have changed: raise their version. */
  @Test
  void theFixtureOfFormat1IsExtendedToWhatAFreshRunOfItsStreamsGives() throws IOException {
    Path old = SparkCommand.copyFixture(temp.resolve("old"));
    Map<String, String> before = StoredRows.snapshot(old.resolve("replicates"));

    SparkCommand extended =
        SparkCommand.run("run", FIXTURE_CONF, "--out", old, MORE, "--set=verdicts.count=pairs");
    Path repeated = temp.resolve("repeated");
    SparkCommand.run("run", FIXTURE_CONF, "--out", repeated, MORE, "--set=stream_version=1");

    assertThat(extended.out()).as(extended.err()).contains("pairs_all");
    assertThat(StoredRows.snapshot(old.resolve("replicates")))
        .hasSizeGreaterThan(before.size())
        .containsAllEntriesOf(before);
    assertThat(StoredRows.text(Folder.at(old.toString()), "pass_fractions"))
        .isEqualTo(StoredRows.text(Folder.at(repeated.toString()), "pass_fractions"))
        .isNotEqualTo(StoredRows.text(Folder.at(twoCores.toString()), "pass_fractions"));
  }

  @ParameterizedTest
  @CsvSource({
    "--master=lokal,      --master lokal",
    "--master=local[0],   local[N]",
    "--master=yarn,       spark-submit",
    "--set=replicate=3,   did you mean replicates"
  })
  void badInputIsRefusedBeforeTheFolderIsMade(String option, String phrase) {
    SparkCommand refused =
        SparkCommand.runAsIs("run", FIXTURE_CONF, "--out", temp.resolve("out"), option);
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).hasLineCount(1).contains(phrase);
    assertThat(temp).isEmptyDirectory();
  }

  @Test
  void theDocsNameEveryTableAndColumnAndNoOther() throws IOException {
    String docs = Files.readString(Path.of("../docs/results.md"));
    Manifest manifest = Manifest.read(Folder.at(twoCores.toString()));
    for (Map.Entry<String, StoredTable> table : manifest.tables().entrySet()) {
      assertThat(TableDocs.columns(docs, table.getKey()))
          .as(table.getKey())
          .containsExactlyElementsOf(table.getValue().columns());
    }
    assertThat(TableDocs.columns(docs, "sensitivity"))
        .isEqualTo(
            Manifest.read(Folder.at(SmallSweep.folder().toString()))
                .table("sensitivity")
                .columns());
  }
}
