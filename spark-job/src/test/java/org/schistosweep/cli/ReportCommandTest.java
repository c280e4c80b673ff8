package org.schistosweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.DOUBLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.parquet.example.data.Group;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schistosweep.report.DrawnPage;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.StoredRows;

/** The page's words. The module cluster-tests opens it in a browser. */
class ReportCommandTest {
  @TempDir Path folder;

  private static DrawnPage page(Path dir) throws IOException {
    Files.deleteIfExists(dir.resolve("report.html"));
    Ending.of("report", dir.toString()).output();
    return DrawnPage.in(dir);
  }

  private static List<Group> rows(Path dir, String table) {
    return StoredRows.rows(Folder.at(dir.toString()), table);
  }

  @Test
  void aOneAtATimeSweepLeadsWithItsChanges() throws IOException {
    DrawnPage page = page(SmallSweep.copyTo(folder));
    List<Group> bars = rows(folder, "sensitivity");

    assertThat(page.finding())
        .endsWith("the number of accepted sets is " + bars.get(0).getLong("accepted_all", 0) + ".");
    assertThat(page.points().get(0)).startsWith("egg_shape = ∞: ");
    assertThat(page.points().get(1)).contains("This structure fits the field patterns");
    assertThat(page.titles()).first().isEqualTo("Accepted sets after each change");
    assertThat(page.chart("after each change"))
        .filteredOn(bar -> bar.values().stream().anyMatch(v -> v.asText().equals("all criteria")))
        .extracting(bar -> bar.get("change").asText(), bar -> bar.get("count").asLong())
        .containsExactly(
            tuple("baseline", bars.get(0).getLong("accepted_all", 0)),
            tuple("egg_shape = ∞", bars.get(1).getLong("accepted_all", 0)));
  }

  @Test
  void anUnfinishedSweepSaysSoAndShowsWhatItHolds() throws IOException {
    Path dir = SparkCommand.copyFixture(folder.resolve("a"));
    Path manifest = dir.resolve("manifest.json");
    Files.writeString(
        manifest, Files.readString(manifest).replaceFirst("(\"complete\" ?: ?)true", "$1false"));
    List<Group> surveys = rows(dir, "replicates");
    long passes = surveys.stream().filter(row -> row.getBoolean("pass_all", 0)).count();

    DrawnPage page = page(dir);

    assertThat(page.headline()).isEqualTo("This sweep is unfinished");
    assertThat(page.finding()).contains(surveys.size() + " replicates so far");
    assertThat(
            page.chart("Stored surveys").stream().map(row -> row.get("pass_fraction").asDouble()))
        .last(DOUBLE)
        .isPositive()
        .isCloseTo((double) passes / surveys.size(), within(1e-6));
  }

  @Test
  void aFolderWithoutASweepIsRefusedAndLeftEmpty() {
    assertThat(Ending.of("report", folder.toString()).refusal()).contains(folder.toString());
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvSource(
      delimiter = '|',
      value = {
        "parameters.contact_rate=0|<h1>No survey found any infection",
        "parameters.protection=0|What stood most in its way is"
      })
  void aLoneSetThatFailsSaysWhy(String change, String words) throws IOException {
    Path conf = Files.writeString(folder.resolve("sweep.conf"), "replicates = 5");
    Path dir = folder.resolve("results");
    SparkCommand.run("run", conf, "--out", dir, "--set", change);
    assertThat(dir.resolve("report.html")).content().contains(words);
  }

  @Test
  void aPageThatCannotBeWrittenCostsNoResult() throws IOException {
    Path dir = SparkCommand.copyFixture(folder.resolve("a"));
    Files.createDirectories(dir.resolve("report.html/in the way"));
    SparkCommand run = SparkCommand.run("run", SparkCommand.FIXTURE_CONF, "--out", dir);
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(run.out()).contains("dying_worms");
    assertThat(run.err()).contains("report.html was not drawn");
  }
}
