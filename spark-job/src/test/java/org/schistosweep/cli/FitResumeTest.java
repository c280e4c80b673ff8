package org.schistosweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schistosweep.cli.SmallFit.SURVEY;
import static org.schistosweep.cli.SmallFit.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schistosweep.report.DrawnPage;
import org.schistosweep.spark.SharedSpark;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.StoredRows;

/** A fit ends with the same rows however it got there. */
@Tag("slow")
class FitResumeTest {
  private static final String[] UNLIMITED = {"--set", "fit.max_simulations=100000"};

  @TempDir static Path scratch;
  private static Path whole;

  @BeforeAll
  static void fitInOneGo() {
    whole = scratch.resolve("whole");
    SmallFit.run(SURVEY, whole, UNLIMITED);
    assertThat(table(whole, "fit_summary").get(0).text("stopped")).isEqualTo("settled");
  }

  @Test
  void aHigherLimitGoesOnFromTheLowerOne() {
    Path fit = scratch.resolve("raised");
    SmallFit.run(SURVEY, fit);
    int left = table(whole, "fit_summary").get(0).whole("simulations") - 800;
    assertThat(SmallFit.run(SURVEY, fit, UNLIMITED).err())
        .contains("Simulated %,d surveys".formatted(left));
    StoredRows.assertSame(fit, whole);
    assertThat(SmallFit.run(SURVEY, fit, UNLIMITED).err()).contains("nothing is left to do");
  }

  @Test
  void aFitThatStoppedWithinAGenerationKeepsItsFinishedPieces() throws IOException {
    Path fit = scratch.resolve("stopped");
    Manifest done = Manifest.read(Folder.at("" + whole));
    Files.createDirectories(fit.resolve("simulations"));
    Files.writeString(
        fit.resolve("manifest.json"),
        Files.readString(whole.resolve("manifest.json"))
            .replaceFirst("(\"complete\" *: *)true", "$1false"));
    // All of generation 0, and every other piece of generation 1.
    List<Path> files =
        StoredRows.files(whole, "simulations").stream()
            .filter(file -> file.toString().contains("replicates-00000"))
            .toList();
    for (int i = 0; i < 16; i += i < 8 ? 1 : 2) {
      Files.copy(
          files.get(i),
          fit.resolve(whole.relativize(files.get(i))),
          StandardCopyOption.COPY_ATTRIBUTES);
    }
    Map<String, String> kept = StoredRows.snapshot(fit.resolve("simulations"));
    int stored = StoredRows.rows(Folder.at("" + fit), "simulations").size();
    assertThat(stored).isBetween(401, 799);
    Ending.of("report", "" + fit).output();
    assertThat(DrawnPage.in(fit).headline()).contains("unfinished");

    int all = table(whole, "fit_summary").get(0).whole("simulations");
    assertThat(SmallFit.run(SURVEY, fit, UNLIMITED).err())
        .contains("Simulated %,d surveys".formatted(all - stored));
    kept.keySet().removeIf(name -> !name.endsWith(".parquet"));
    assertThat(StoredRows.snapshot(fit.resolve("simulations"))).containsAllEntriesOf(kept);
    assertThat(Manifest.read(Folder.at("" + fit)).tables()).isEqualTo(done.tables());
    StoredRows.assertSame(fit, whole);
  }

  @Test
  void aDamagedFitIsMended() throws IOException {
    Path fit = scratch.resolve("damaged");
    SmallFit.run(SURVEY, fit, UNLIMITED);
    Files.writeString(StoredRows.files(fit, "simulations").get(3), "cut short");
    Files.delete(StoredRows.files(fit, "posterior").get(0));
    assertThat(SmallFit.run(SURVEY, fit, UNLIMITED).err()).contains("Removing simulations/");
    StoredRows.assertSame(fit, whole);
  }

  @Test
  void oneCoreGivesTheRowsOfTwo() {
    Path fit = scratch.resolve("one-core");
    SharedSpark.stop();
    SparkCommand ended =
        SparkCommand.runAsIs(
            "fit",
            SURVEY,
            "--config",
            SmallFit.CONF,
            "--out",
            fit,
            "--master",
            "local[1]",
            UNLIMITED[0],
            UNLIMITED[1]);
    assertThat(ended.code()).as(ended.err()).isZero();
    StoredRows.assertSame(fit, whole);
  }
}
