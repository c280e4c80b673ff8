package org.schistosweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.file.PathUtils;
import org.apache.parquet.example.data.Group;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.StoredRows;
import org.schistosweep.sweep.Release;

/** Uses the archive through two symlinks, among spaces and accents, in the C locale. */
class ArchiveIT {
  @TempDir static Path temporary;
  private static Path work;
  private static Path home;
  private static String table2;

  @BeforeAll
  static void unpackAndRunASweep() throws Exception {
    String name = "schistosweep-" + Release.version();
    Path unpacked = Files.createDirectory(temporary.resolve("déballé ici"));
    Path archive = Path.of("target", name + ".tar.gz").toAbsolutePath();
    Ending.ofShell(unpacked, "tar -xzf \"$1\"", archive).output();
    home = unpacked.resolve(name);
    Path link = Files.createSymbolicLink(temporary.resolve("link"), home.resolve("bin/schisto"));
    work = Files.createDirectory(temporary.resolve("mes enquêtes"));
    Files.createSymbolicLink(work.resolve("schisto"), work.relativize(link));
    Files.writeString(
        work.resolve("été 1.conf"), "include \"../déballé ici/" + name + "/conf/quickstart.conf\"");
    Files.writeString(
        work.resolve("petit.conf"),
        "include \"été 1.conf\"\nreplicates = 4, population.people_per_group = 5\n"
            + "parameters { contact_rate = [10, 20], threshold = [250, 2500] }");
    // So small a sweep ends before the optimising compiler could repay its work. Without that
    // compiler vectors crawl, so they are turned off too.
    String quickly = "SCHISTO_JAVA_OPTS='-XX:TieredStopAtLevel=1 -XX:MaxVectorSize=8' ";
    table2 = shell(quickly + "./schisto run petit.conf --out 'résultats 1'").output();
  }

  private static Ending shell(String line) throws IOException, InterruptedException {
    return Ending.ofShell(work, line);
  }

  @Test
  void aRunPrintsItsVerdictsAndNothingElse() {
    assertThat(table2).hasLineCount(5).startsWith("mechanism ");
  }

  @Test
  @Tag("slow")
  void theQuickStartShowsThatOnlyDyingWormsSurviveTreatment() throws Exception {
    assertThat(
            shell("./schisto run 'été 1.conf' --out results").output().replaceAll("\\(\\S+\\)", ""))
        .containsPattern("threshold +live_worms +eggs +eggs +8 +[1-9]\\d* +0\\b")
        .containsPattern("threshold +dying_worms +eggs +eggs +8 +[1-9]\\d* +[1-9]")
        .containsPattern("threshold +eggs +eggs +eggs +8 +0 +0\\b");
  }

  @Test
  @Tag("slow")
  void sparkIsPreparedOnceAndItsClassesThenComeFromThatArchive() throws Exception {
    // Java archives no class from a jar whose path has a space or an accent.
    Ending.ofShell(temporary, "cp -al \"$1\" plain", home).output();
    String query =
        "SCHISTO_PREPARE=on SCHISTO_JAVA_OPTS=-Xlog:class+load:file=loaded.txt"
            + " ../plain/bin/schisto sql 'résultats 1' 'SELECT count(*) AS sets FROM parameter_sets' --format csv";

    Ending first = shell(query);

    assertThat(first.output()).isEqualTo("sets\n24\n");
    assertThat(first.err()).hasLineCount(1).contains("preparing Spark");
    assertThat(shell(query)).isEqualTo(new Ending(0, first.out(), ""));
    assertThat(Files.readAllLines(work.resolve("loaded.txt")))
        .filteredOn(line -> line.contains(" org.apache.spark.SparkContext source:"))
        .singleElement()
        .asString()
        .contains("shared objects file");
  }

  @Test
  void theArchiveHoldsItsManualAndLicence() {
    assertThat(home.resolve("docs/commands.md")).isNotEmptyFile();
    assertThat(home.resolve("LICENSE")).content().contains("Apache License");
  }

  @Test
  void aStoredRowIsSimulatedAsItsConfigWouldBe() {
    String results = "" + work.resolve("résultats 1");
    assertThat(Ending.of("simulate", results, "--set-id", "7", "--replicate", "3").output())
        .isEqualTo(
            Ending.of(
                    "simulate",
                    "" + work.resolve("petit.conf"),
                    "--set-id",
                    "7",
                    "--replicate",
                    "3")
                .output());
    assertThat(Ending.of("simulate", results, "--set-id", "7", "--replicate", "9999").refusal())
        .contains("it has no replicate 9999");
    assertThat(Ending.of("simulate", results, "--set", "seed=2").refusal())
        .contains("--set cannot change a stored row");
  }

  @Test
  void rowsOfOtherRandomStreamsAreNotSimulatedAgain(@TempDir Path old) throws IOException {
    String manifest = Files.readString(work.resolve("résultats 1/manifest.json"));
    Files.writeString(
        old.resolve("manifest.json"),
        manifest.replaceAll("(\"stream_version\" *: *)\\d+", "$1 99"));
    assertThat(Ending.of("simulate", "" + old, "--set-id", "0").refusal())
        .contains("other random streams");
  }

  @Test
  void aMistakeGetsOneMessageInUtf8() throws Exception {
    assertThat(shell("./schisto run 'été 1.conf' --out new --set parameters.Λ=-1").refusal())
        .isEqualTo("schisto: --set parameters.Λ=-1: Λ is -1; give a number from 0 to 10000");
    assertThat(work.resolve("new")).doesNotExist();
  }

  @Test
  void aClosedPipeEndsTheCommandQuietly() throws Exception {
    String many = "--set-id 1 --set population.people_per_group=300";
    assertThat(shell("./schisto simulate petit.conf " + many + " | head -c 6"))
        .isEqualTo(new Ending(0, "person", ""));
  }

  @Test
  void outputToAFullDiskIsAFailure() throws Exception {
    assumeTrue(Files.exists(Path.of("/dev/full")), "only Linux has /dev/full");
    Ending ending = shell("./schisto --version >/dev/full");
    assertThat(ending.code()).isEqualTo(1);
    assertThat(ending.err()).hasLineCount(1).contains("cannot write the output");
  }

  @Test
  @Tag("slow")
  void planCountsTheSweepAndPredictsItsDisk() throws Exception {
    String plan = shell("./schisto plan petit.conf").output();
    assertThat(plan).containsSubsequence("sets        24\n", "rows        96\n", "time  ");
    Matcher disk = Pattern.compile("disk +about ([\\d.]+) (kB|MB)").matcher(plan);
    assertThat(disk.find()).as(plan).isTrue();
    double predicted = Double.parseDouble(disk.group(1)) * (disk.group(2).equals("kB") ? 1e3 : 1e6);
    double stored = (double) PathUtils.sizeOfDirectory(work.resolve("résultats 1"));
    assertThat(predicted / stored).isBetween(0.5, 2.0);
  }

  @Test
  void aSimulatedSurveyHasItsStoredRowsStatistics() throws Exception {
    Group stored =
        StoredRows.rows(Folder.at("" + work.resolve("résultats 1")), "replicates").stream()
            .filter(row -> row.getInteger("set_id", 0) == 7 && row.getInteger("replicate", 0) == 3)
            .findFirst()
            .orElseThrow();
    List<List<String>> csv =
        shell("./schisto simulate 'résultats 1' --set-id 7 --replicate 3")
            .output()
            .lines()
            .map(line -> List.of(line.split(",", -1)))
            .toList();
    for (String column : List.of("worms", "eggs", "a1", "a2")) {
      int at = csv.get(0).indexOf(column);
      assertThat(csv.stream().skip(1).mapToDouble(row -> Double.parseDouble(row.get(at))).average())
          .as(column)
          .hasValueCloseTo(stored.getDouble("mean_" + column, 0), withinPercentage(1e-10));
    }
  }
}
