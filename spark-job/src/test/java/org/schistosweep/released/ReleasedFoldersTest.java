package org.schistosweep.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.schistosweep.cli.SparkCommand;
import org.schistosweep.released.PrintedTables.Remade;
import org.schistosweep.report.DrawnPage;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.StoredRows;

/** On the folders of each release, each command gives the numbers that the release gave. */
class ReleasedFoldersTest {
  private Path dir;

  @BeforeEach
  void nameTheCopy(@TempDir Path temp) {
    dir = temp.resolve("results");
  }

  private static SparkCommand succeed(List<String> command) {
    return SparkCommand.succeed(command.toArray());
  }

  /** Compares the tables that {@code sql} shows with a stored file, and returns its messages. */
  private String assertShows(Path file, Remade remade) throws IOException {
    PrintedTables then = PrintedTables.stored(file);
    SparkCommand sql = succeed(ReleasedFolder.show(dir, then.names()));
    PrintedTables.parse(sql.out()).assertHold(then, remade);
    return sql.err();
  }

  @ParameterizedTest
  @EnumSource
  void everyTableIsQueriedWholeAndNoFileChanges(ReleasedFolder folder) throws IOException {
    Map<String, String> before = StoredRows.snapshot(folder.copyTo(dir));

    String warnings = assertShows(folder.file("stored.json.gz"), Remade.NOTHING);

    if (folder == ReleasedFolder.UNFINISHED || folder == ReleasedFolder.FIT) {
      assertThat(warnings).hasLineCount(1).contains("unfinished");
    } else {
      assertThat(warnings).isEmpty();
    }
    assertThat(StoredRows.snapshot(dir)).isEqualTo(before);
  }

  /** Labels may be reworded. "Egg output by age" is simulated again, by the folder's streams. */
  @ParameterizedTest
  @EnumSource(to = "SENESCENCE")
  void theReportDrawsTheSameNumbers(ReleasedFolder folder) throws IOException {
    succeed(List.of("report", folder.copyTo(dir).toString()));

    assertDraws(folder);
  }

  /** The fit has no report until it is finished. */
  @Tag("slow")
  @ParameterizedTest
  @EnumSource(from = "POSTERIOR")
  void soDoesThatOfALaterRelease(ReleasedFolder folder) throws IOException {
    theReportDrawsTheSameNumbers(folder);
  }

  /** Release 0.2.0 also drew, for a village, rounds and an untreated line that no table holds. */
  private static List<Map<String, JsonNode>> stored(List<Map<String, JsonNode>> chart) {
    return chart.stream()
        .filter(
            row ->
                !row.containsKey("untreated")
                    || !(row.get("round").asBoolean()
                        || row.get("programme").asText().endsWith("run for this figure)")))
        .toList();
  }

  private void assertDraws(ReleasedFolder folder) throws IOException {
    List<Map<String, JsonNode>> then =
        stored(new DrawnPage(Files.readString(folder.file("chart.html"))).chart(folder.chart));
    List<Map<String, JsonNode>> now = stored(DrawnPage.in(dir).chart(folder.chart));
    assertThat(now).isNotEmpty().hasSameSizeAs(then);
    for (int row = 0; row < then.size(); row++) {
      for (Map.Entry<String, JsonNode> cell : then.get(row).entrySet()) {
        if (cell.getValue().isNumber()) {
          double value = cell.getValue().asDouble();
          // A page keeps seven digits.
          assertThat(now.get(row).get(cell.getKey()).asDouble())
              .as("%s in %s", cell.getKey(), then.get(row))
              .isCloseTo(value, within(1e-6 * Math.abs(value)));
        }
      }
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource(
      names = {"FIT", "POSTERIOR", "VILLAGE"},
      mode = EnumSource.Mode.EXCLUDE)
  void aNewJudgementIsThatOfTheRelease(ReleasedFolder folder) throws IOException {
    folder.copyTo(dir);
    if (folder == ReleasedFolder.UNFINISHED) {
      assertThat(SparkCommand.run(folder.judge(dir).toArray()).err()).contains("unfinished");
      assertThat(succeed(folder.run(dir)).err()).contains("Resuming");
    }

    succeed(folder.judge(dir));

    assertShows(folder.file("judged.json.gz"), Remade.VERDICTS);
    if (folder.isImmunity() && folder != ReleasedFolder.UNFINISHED) {
      assertThat(assertShows(folder.file("stored.json.gz"), Remade.NOTHING)).isEmpty();
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource
  void anExtensionIsThatOfTheReleaseAndReplacesNoPiece(ReleasedFolder folder) throws IOException {
    List<String> extend = folder.prepareToExtend(folder.copyTo(dir));
    Map<String, String> pieces = StoredRows.snapshot(dir);
    pieces.keySet().removeIf(name -> !name.matches("(replicates|by_age|simulations)/sets-.*"));

    assertThat(succeed(extend).err()).contains("Resuming");

    assertShows(folder.file("extended.json.gz"), Remade.ROWS_AND_VERDICTS);
    assertThat(StoredRows.snapshot(dir).entrySet()).containsAll(pieces.entrySet());
    if (folder == ReleasedFolder.FIT) {
      assertDraws(folder);
    }
  }

  /** Its rows may differ, since a new sweep takes the newest random streams. */
  @Tag("slow")
  @ParameterizedTest
  @EnumSource(
      names = {"UNFINISHED", "FIT"},
      mode = EnumSource.Mode.EXCLUDE)
  void aNewSweepHasEveryReleasedTableAndColumnWithItsType(ReleasedFolder folder) {
    succeed(folder.run(dir));

    Manifest then = Manifest.read(Folder.at(folder.file("results").toString()));
    Manifest now = Manifest.read(Folder.at(dir.toString()));
    assertThat(now.tables().keySet()).containsAll(then.tables().keySet());
    then.tables()
        .forEach(
            (name, table) ->
                assertThat(now.table(name).columns()).as(name).containsAll(table.columns()));
    assertThat(now.sets()).isEqualTo(then.sets());
  }
}
