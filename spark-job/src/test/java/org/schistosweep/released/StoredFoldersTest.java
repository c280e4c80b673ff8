package org.schistosweep.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.schistosweep.cli.SparkCommand.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.schistosweep.cli.SparkCommand;
import org.schistosweep.config.OutdatedFit;
import org.schistosweep.released.PrintedTables.Remade;
import org.schistosweep.report.DrawnPage;
import org.schistosweep.report.Row;
import org.schistosweep.report.SmallTables;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.StoredRows;

/** Stored folders of the community model and of a fit are still queried, drawn and resumed. */
class StoredFoldersTest {
  record Fixture(String name, List<String> tables) {
    Path file(String file) {
      return Path.of("src/test/fixtures", name, file);
    }
  }

  private static final Fixture VILLAGES =
      new Fixture(
          "community-1", List.of("outcomes", "by_year", "by_age", "projections", "programmes"));
  private static final Fixture FIT =
      new Fixture(
          "fit-1",
          List.of(
              "simulations",
              "posterior",
              "posterior_summary",
              "structure_probabilities",
              "fit_summary"));

  private static final Fixture STEPPED_VILLAGES = new Fixture("stepped-villages", VILLAGES.tables);
  private static final Fixture STEPPED_FIT = new Fixture("stepped-fit", FIT.tables);

  @TempDir Path dir;

  private void copy(Fixture fixture) throws IOException {
    PathUtils.copyDirectory(fixture.file("results"), dir);
  }

  private void assertShowsTheStoredTables(Fixture fixture, Remade remade) throws IOException {
    PrintedTables then = PrintedTables.stored(fixture.file("stored.json.gz"));
    assertThat(then.names()).containsAll(fixture.tables());
    SparkCommand sql = succeed(ReleasedFolder.show(dir, then.names()).toArray());
    PrintedTables.parse(sql.out()).assertHold(then, remade);
  }

  @Test
  void villagesAreQueriedWholeAndDrawn() throws IOException {
    copy(VILLAGES);
    assertShowsTheStoredTables(VILLAGES, Remade.NOTHING);
    succeed("report", dir);
    assertThat(DrawnPage.in(dir).headline()).startsWith("Ages 5–14, 75%, yearly, 2 rounds: ");
  }

  @Test
  void aFitIsQueriedWholeAndDrawn() throws IOException {
    copy(FIT);
    assertShowsTheStoredTables(FIT, Remade.NOTHING);
    assertThat(succeed("report", dir).err()).containsIgnoringWhitespaces(OutdatedFit.WARNING);
    assertThat(DrawnPage.in(dir).headline()).contains("not settled", "survey.csv");
  }

  @Test
  @Tag("slow")
  void aFinishedFitIsFlaggedUntilItsCommandCorrectsItWithoutSimulating() throws IOException {
    copy(FIT);
    String query = "SELECT * FROM structure_probabilities";
    assertThat(succeed("sql", dir, query).err()).contains(OutdatedFit.WARNING);
    assertThat(
            succeed("fit", FIT.file("survey.csv"), "--config", FIT.file("fit.conf"), "--out", dir)
                .err())
        .contains("Simulated 0 surveys")
        .contains("by the fast engine")
        .doesNotContain("release 0.2.0");
    assertThat(succeed("sql", dir, query).err()).isEmpty();
    assertShowsTheStoredTables(FIT, Remade.VERDICTS);
  }

  @Test
  @Tag("slow")
  void aFitThatIsFinishedNowWeighsItsDrawsByTheAdjustedProbabilities() throws IOException {
    Path fit = ReleasedFolder.FIT.copyTo(dir.resolve("fit"));
    succeed(ReleasedFolder.FIT.run(fit).toArray());
    Folder folder = Folder.at("" + fit);
    SmallTables tables = new SmallTables(folder, Manifest.read(folder));
    List<Row> structures = tables.read("structure_probabilities");
    double[] sums = new double[structures.size()];
    tables
        .read("posterior")
        .forEach(draw -> sums[draw.whole("structure_id")] += draw.real("weight"));
    assertThat(sums)
        .containsExactly(
            structures.stream().mapToDouble(row -> row.real("probability")).toArray(),
            within(1e-9));
    assertThat(structures)
        .allMatch(row -> row.flag("adjusted"))
        .anyMatch(
            row -> Math.abs(row.real("probability") - row.real("unadjusted_probability")) > 0.01);
  }

  static List<Fixture> villages() {
    return List.of(VILLAGES, STEPPED_VILLAGES);
  }

  static List<Fixture> fits() {
    return List.of(FIT, STEPPED_FIT);
  }

  @ParameterizedTest
  @MethodSource("villages")
  @Tag("slow")
  void aLostPieceOfVillagesIsMadeAgainWithTheSameRowsAndVerdicts(Fixture villages)
      throws IOException {
    copy(villages);
    Files.delete(StoredRows.files(dir, "by_year").get(0));
    assertThat(succeed("run", villages.file("sweep.conf"), "--out", dir).err())
        .contains("Resuming");
    assertShowsTheStoredTables(villages, Remade.VERDICTS);
  }

  @ParameterizedTest
  @MethodSource("fits")
  @Tag("slow")
  void aLostPieceOfAFitIsMadeAgainWithTheSameRowsAndPosterior(Fixture fit) throws IOException {
    copy(fit);
    Path lost = StoredRows.files(dir, "simulations").get(0);
    Files.delete(lost);
    succeed("fit", fit.file("survey.csv"), "--config", fit.file("fit.conf"), "--out", dir);
    assertThat(lost).exists();
    assertShowsTheStoredTables(fit, Remade.VERDICTS);
  }
}
