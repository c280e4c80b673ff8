package org.schistosweep.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schistosweep.cli.SparkCommand;
import org.schistosweep.report.DrawnPage;
import org.schistosweep.storage.StoredRows;

/** A stored folder of the community model is still queried, drawn and resumed. */
class StoredVillagesTest {
  private static final Path FIXTURE = Path.of("src/test/fixtures/community-1");

  private Path dir;

  @BeforeEach
  void copyTheFolder(@TempDir Path temp) throws IOException {
    dir = temp.resolve("results");
    Path from = FIXTURE.resolve("results");
    try (Stream<Path> paths = Files.walk(from)) {
      for (Path path : paths.toList()) {
        Files.copy(path, dir.resolve(from.relativize(path)));
      }
    }
  }

  private static SparkCommand succeed(Object... command) {
    SparkCommand done = SparkCommand.run(command);
    assertThat(done.code()).as(done.err()).isZero();
    return done;
  }

  private void assertShowsTheStoredTables() throws IOException {
    PrintedTables then = PrintedTables.stored(FIXTURE.resolve("stored.json.gz"));
    assertThat(then.names()).contains("outcomes", "by_year", "by_age", "projections", "programmes");
    SparkCommand sql = succeed(ReleasedFolder.show(dir, then.names()).toArray());
    PrintedTables.parse(sql.out()).assertHold(then, /* simulatedAnew= */ false);
  }

  @Test
  void everyTableIsQueriedWholeAndTheReportIsDrawn() throws IOException {
    assertShowsTheStoredTables();
    succeed("report", dir);
    assertThat(DrawnPage.in(dir).headline()).startsWith("Ages 5–14, 75%, yearly, 2 rounds: ");
  }

  @Test
  @Tag("slow")
  void aLostPieceIsMadeAgainWithTheSameRowsAndVerdicts() throws IOException {
    Files.delete(StoredRows.files(dir, "by_year").get(0));
    assertThat(succeed("run", FIXTURE.resolve("sweep.conf"), "--out", dir).err())
        .contains("Resuming");
    assertShowsTheStoredTables();
  }
}
