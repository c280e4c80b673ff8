package org.schistosweep.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schistosweep.released.StoredFolder.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schistosweep.report.DrawnPage;
import org.schistosweep.storage.StoredRows;

/** A stored folder of the community model is still queried, drawn and resumed. */
class StoredVillagesTest {
  private static final Path FIXTURE = Path.of("src/test/fixtures/community-1");
  private static final String[] TABLES = {
    "outcomes", "by_year", "by_age", "projections", "programmes"
  };

  private StoredFolder stored;

  @BeforeEach
  void copyTheFolder(@TempDir Path temp) throws IOException {
    stored = StoredFolder.copy(FIXTURE, temp);
  }

  @Test
  void everyTableIsQueriedWholeAndTheReportIsDrawn() throws IOException {
    stored.assertShowsTheStoredTables(TABLES);
    succeed("report", stored.dir());
    assertThat(DrawnPage.in(stored.dir()).headline())
        .startsWith("Ages 5–14, 75%, yearly, 2 rounds: ");
  }

  @Test
  @Tag("slow")
  void aLostPieceIsMadeAgainWithTheSameRowsAndVerdicts() throws IOException {
    Files.delete(StoredRows.files(stored.dir(), "by_year").get(0));
    assertThat(succeed("run", FIXTURE.resolve("sweep.conf"), "--out", stored.dir()).err())
        .contains("Resuming");
    stored.assertShowsTheStoredTables(TABLES);
  }
}
