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

/** A stored fit is still queried, drawn and resumed. */
class StoredFitTest {
  private static final Path FIXTURE = Path.of("src/test/fixtures/fit-1");
  private static final String[] TABLES = {
    "simulations", "posterior", "posterior_summary", "structure_probabilities", "fit_summary"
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
    assertThat(DrawnPage.in(stored.dir()).headline()).contains("not settled", "survey.csv");
  }

  @Test
  @Tag("slow")
  void aLostPieceIsMadeAgainWithTheSameRowsAndPosterior() throws IOException {
    Path lost = StoredRows.files(stored.dir(), "simulations").get(0);
    Files.delete(lost);
    succeed(
        "fit",
        FIXTURE.resolve("survey.csv"),
        "--config",
        FIXTURE.resolve("fit.conf"),
        "--out",
        stored.dir());
    assertThat(lost).exists();
    stored.assertShowsTheStoredTables(TABLES);
  }
}
