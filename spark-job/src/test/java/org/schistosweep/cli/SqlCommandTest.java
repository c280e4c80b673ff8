package org.schistosweep.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.schistosweep.cli.SparkCommand.FIXTURE;
import static org.schistosweep.cli.SparkCommand.run;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.io.LocalInputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schistosweep.query.Format;
import org.schistosweep.query.Queries;
import org.schistosweep.spark.SharedSpark;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.StoredRows;

class SqlCommandTest {
  private static final String AWKWARD =
      """
      SELECT 'a,"b"\\nc' AS `x,y`, '' AS empty, NULL AS nothing, 0.00025D AS small, 1e-290D AS tiny,
        double('inf') AS inf, array(named_struct('n', 1)) AS nested""";

  @TempDir Path temp;

  private static long rows(Path folder) {
    return StoredRows.rows(Folder.at(folder.toString()), "replicates").size();
  }

  /** What the prompt prints for the lines, with its messages after the rows. */
  private static String type(Path folder, String lines) {
    SharedSpark.session();
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    new Queries(
            Folder.at(folder.toString()),
            null,
            Format.CSV,
            new PrintWriter(out),
            new PrintWriter(err))
        .prompt(new BufferedReader(new StringReader(lines)), true);
    return out + "\n" + err;
  }

  @Test
  void theFixtureOfFormat1IsQueriedFromAFileOfStatements() throws IOException {
    Path file = temp.resolve("q.sql");
    Files.writeString(
        file, "-- Two queries;\r\nSELECT count(*) n FROM replicates;\r\nSHOW TABLES;\r\n", UTF_16);
    SparkCommand sql = run("sql", FIXTURE, "--file", file);
    assertThat(sql.err()).isEmpty();
    assertThat(sql.out())
        .startsWith(" n\n--\n" + rows(FIXTURE) + "\n")
        .contains("parameter_sets", "pass_fractions", "structures", "criteria_failures");
  }

  @Test
  void csvAndJsonKeepTextAsTextAndNullApartFromEmpty() throws IOException {
    assertThat(run("sql", FIXTURE, AWKWARD, "--format", "CSV").out())
        .isEqualTo(
            """
            "x,y",empty,nothing,small,tiny,inf,nested
            "a,""b""
            c","",,0.00025,1.0E-290,Infinity,"[{""n"":1}]"
            """);
    ObjectMapper json = new ObjectMapper();
    assertThat(json.readTree(run("sql", FIXTURE, AWKWARD, "--format", "json").out()))
        .isEqualTo(
            json.readTree(
                """
                [{"x,y": "a,\\"b\\"\\nc", "empty": "", "nothing": null, "small": 0.00025,
                  "tiny": 1e-290, "inf": "Infinity", "nested": [{"n": 1}]}]"""));
  }

  @Test
  void aBadQueryGetsOnePlainSentence() {
    Map.of(
            "SELEKT 1", "not valid SQL at 'SELEKT', on its line 1",
            "SELECT (1", "it ends too soon",
            "SELECT spearmen FROM replicates", "no column spearmen; did you mean spearman?",
            "TABLE pass_fraction", "no table pass_fraction; did you mean pass_fractions?",
            "TABLE people", "the tables are criteria_failures, parameter_sets, pass_fractions, rep",
            "SELECT medain(1)", "no function medain; did you mean median?",
            "SELECT set_id, count(*) FROM replicates", "GROUP BY ALL",
            "SELECT 1 / set_id FROM parameter_sets", "it divides by zero",
            "SELECT sqrt(1, 2)", "requires 1 parameter",
            " -- nothing", "it is empty")
        .forEach(
            (query, reason) -> {
              SparkCommand sql = run("sql", FIXTURE, query);
              assertThat(sql.code()).as(query).isEqualTo(2);
              assertThat(sql.err())
                  .hasLineCount(1)
                  .contains(reason)
                  .doesNotContain("SQLSTATE", "[", ". ");
              assertThat(sql.out()).isEmpty();
            });
    assertThat(run("sql", temp, "SELECT 1").err()).contains("there is no manifest.json");
  }

  @Test
  void theWorkingViewsCanBeQueriedAndAreNotListed() {
    String listed = type(FIXTURE, "SHOW TABLES;").split("\n\n", -1)[0];
    assertThat(listed).contains("pass_fractions");
    assertThat(type(FIXTURE, "SELECT count(*) n FROM set_keys; SHOW TABLES;"))
        .startsWith("n\n4\n" + listed + "\n\n");
  }

  @Test
  void noStatementChangesTheFolder() throws IOException {
    Path dir = SparkCommand.copyFixture(temp.resolve("out"));
    Map<String, String> before = StoredRows.snapshot(dir);
    List<String> writes =
        List.of(
            "INSERT OVERWRITE structures SELECT * FROM structures LIMIT 0",
            "WITH t AS (TABLE replicates) INSERT INTO replicates TABLE t",
            "FROM replicates INSERT INTO replicates SELECT * INSERT INTO replicates SELECT *",
            "INSERT INTO IDENTIFIER('repli' || 'cates') TABLE replicates",
            "INSERT OVERWRITE DIRECTORY '" + dir + "' USING parquet SELECT 1",
            "CREATE TABLE t USING parquet LOCATION '" + dir + "/t' AS SELECT 1",
            "CREATE DATABASE d LOCATION '" + dir + "/d'",
            "EXECUTE IMMEDIATE 'INSERT INTO replicates TABLE replicates'",
            "TRUNCATE TABLE replicates");

    String shown = type(dir, String.join(";\n", writes));

    assertThat(shown.split("sql only reads", -1)).as(shown).hasSize(writes.size() + 1);
    assertThat(StoredRows.snapshot(dir)).isEqualTo(before);
  }

  @Test
  void thePromptJoinsLinesOutlivesAMistakeAndKeepsViews() {
    assertThat(
            type(
                FIXTURE,
                "oops;\nCREATE TEMP VIEW v AS\nSELECT 41 + 1 AS n; TABLE v;\nexit\nSELECT 'late';"))
        .startsWith("n\n42\n\n")
        .contains("not valid SQL at 'oops'");
  }

  @Test
  void filesThatAreCutShortOrDeletedAreReportedAndLeftOut() throws IOException {
    Path dir = SparkCommand.copyFixture(temp.resolve("out"));
    List<Path> files = StoredRows.files(dir, "replicates");
    Files.delete(files.get(0));
    Files.delete(files.get(1));
    long left = rows(dir);
    Files.write(files.get(1), "PAR1 and no more than that".getBytes(UTF_8));
    Files.delete(dir.resolve("structures/structures.parquet"));

    SparkCommand sql = run("sql", dir, "SELECT count(*) n FROM replicates", "--format=csv");

    assertThat(sql.out()).isEqualTo("n\n" + left + "\n");
    assertThat(sql.err())
        .contains(files.get(1).getFileName() + " is cut short", "replicates is missing 1 of its")
        .contains("structures.parquet is missing", "Run the sweep again");
  }

  @Test
  void aFlippedBitInAPageFailsTheQueryAndNamesTheFile() throws IOException {
    Path dir = SparkCommand.copyFixture(temp.resolve("out"));
    Path file = StoredRows.files(dir, "replicates").get(0);
    byte[] bytes = Files.readAllBytes(file);
    try (ParquetFileReader reader = ParquetFileReader.open(new LocalInputFile(file))) {
      ColumnChunkMetaData seeds = reader.getRowGroups().get(0).getColumns().get(2);
      bytes[(int) (seeds.getStartingPos() + seeds.getTotalSize() - 20)] ^= 1;
    }
    Files.write(file, bytes);

    SparkCommand sql = run("sql", dir, "SELECT max(seed) FROM replicates");

    assertThat(sql.code()).isEqualTo(1);
    assertThat(sql.err()).hasLineCount(1).contains(file.getFileName() + " cannot be read");
  }

  @Test
  void aVerdictThatIsNotStoredIsWorkedOutFromTheRows() throws IOException {
    Path dir = SparkCommand.copyFixture(temp.resolve("out"));
    Files.delete(dir.resolve("pass_fractions/pass_fractions.parquet"));
    assertThat(
            run("sql", dir, "SELECT sum(replicates) n FROM pass_fractions", "--format=csv").out())
        .isEqualTo("n\n" + rows(dir) + "\n");
  }

  @Test
  void anUnfinishedSweepIsSaidToBePartial() throws IOException {
    Path dir = SparkCommand.copyFixture(temp.resolve("out"));
    Path manifest = dir.resolve("manifest.json");
    Files.writeString(
        manifest,
        Files.readString(manifest).replace("\"complete\" : true", "\"complete\" : false"));
    for (Path file : StoredRows.files(dir, "replicates")) {
      Files.delete(file);
    }
    SparkCommand sql = run("sql", dir, "SELECT seed FROM replicates", "--format=json");
    assertThat(sql.out()).isEqualTo("[\n]\n");
    assertThat(sql.err()).hasLineCount(1).contains("unfinished", "partial");
  }

  @Test
  void aVerdictsOwnSqlCanBeRunAgain() {
    String file = "src/main/resources/org/schistosweep/models/immunity/structures.sql";
    SparkCommand again = run("sql", FIXTURE, "--file", file);
    assertThat(again.out()).as(again.err()).contains("dying_worms");
    assertThat(again.out()).isEqualTo(run("sql", FIXTURE, "TABLE structures").out());
  }
}
