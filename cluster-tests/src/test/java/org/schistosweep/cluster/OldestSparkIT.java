package org.schistosweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.StoredRows;

/** The jar is built on a newer Spark than this one. */
class OldestSparkIT extends StockSparkChecks {
  private static final Path FIXTURES = Tools.ROOT.resolve("spark-job/src/test/fixtures");

  private @Nullable Path localFit;

  @Override
  SparkHome spark() {
    return Tools.oldestSpark();
  }

  @Test
  void twoWorkersGiveTheRowsOfALocalRun() throws IOException {
    assertTwoWorkersGiveTheRowsOfALocalRun(
        Folder.at(ScratchFolder.folder("submitted").toString()), command -> command);
  }

  @Test
  void twoWorkersFitASurveyOntoS3WithKeysThatOnlyTheDriverWasGiven() throws IOException {
    Path connector = Path.of("target/dependency/hadoop-aws-oldest.jar").toAbsolutePath();
    EventLog events = new EventLog();

    try (MinioServer server = new MinioServer("fitted")) {
      Command submit = cluster.submit(events, server.sparkSettings(connector));
      Child fit = server.withKeys(submit).with(fitInto(server.dir())).succeed();

      assertThat(fit.out()).contains("contact_rate");
      StoredRows.assertSame(server.folder(), Folder.at(localFit().toString()));
      assertThat(server.folder().find("report.html")).isPresent();
    }
    assertThat(events.hosts()).hasSize(2);
  }

  /** Under a posterior, the community model takes all of its SQL steps. */
  @Test
  void villagesDrawnFromAFitGiveTheRowsOfALocalRun() {
    Path local = ScratchFolder.folder("local-villages");
    Path submitted = ScratchFolder.folder("villages");
    Object[] run = {
      "run",
      Path.of("src/test/conf/villages.conf").toAbsolutePath(),
      "--set=design.posterior=\"" + localFit() + "\"",
      "--out"
    };

    Child expected = Tools.schisto(run).with(local).succeed();
    Child actual = spark().submit("--master", "local[1]").with(run).with(submitted).succeed();

    StoredRows.assertSame(submitted, local);
    assertThat(actual.out()).contains("2 rounds").isEqualTo(expected.out());
    assertThat(submitted.resolve("report.html")).isNotEmptyFile();
  }

  private static Object[] fitInto(Object dir) {
    Path survey = FIXTURES.resolve("small-survey.csv");
    return new Object[] {
      "fit", survey, "--config", FIXTURES.resolve("small-fit.conf"), "--out", dir
    };
  }

  private Path localFit() {
    if (localFit == null) {
      Path dir = ScratchFolder.folder("local-fit");
      Tools.schisto(fitInto(dir)).succeed();
      localFit = dir;
    }
    return localFit;
  }

  @Test
  void everyClassMethodAndFieldThatTheJarUsesIsThere() throws IOException {
    assertThat(Linkage.missing(Tools.JAR, spark().folder().resolve("jars"))).isEmpty();
  }

  @Test
  void aJdkThatItsHadoopCannotUseGetsOneLine() {
    // spark-submit itself fails there, so the jar is started beside Spark's jars.
    Command sql =
        new Command(Tools.jdk(25).resolve("bin/java"))
            .with(
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                Tools.JAR + ":" + spark().folder() + "/jars/*")
            .with("org.schistosweep.cli.Main", "sql", FIXTURES.resolve("format-1"), "SELECT 1");

    try (Child child = sql.start()) {
      assertThat(child.exitCode()).isOne();
      assertThat(child.err()).hasLineCount(1).contains("cannot run on Java 25", "JDK 17 or 21");
    }
  }
}
