package org.schistosweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schistosweep.config.SweepReader;
import org.schistosweep.console.Progress;
import org.schistosweep.job.plan.QuickerEngine;
import org.schistosweep.job.plan.SweepPlan;
import org.schistosweep.storage.StoredRows;

class PlanCommandTest {
  /** Cheap to simulate, and with enough rows by age that they are most of the folder. */
  private static final String MANY_ROWS =
      """
      model = senescence
      parameters.force_of_infection = { from = 1, to = 5, step = 0.02 }
      output.months_per_row = 1
      """;

  private static String figure(String plan, String pattern) {
    Matcher line = Pattern.compile(pattern).matcher(plan);
    assertThat(line.find()).as("%s in %s", pattern, plan).isTrue();
    return line.group(1);
  }

  private static void assertForetold(String plan, Path folder, String table) throws IOException {
    double unit = figure(plan, "disk +about \\S+ ([kM])B").equals("k") ? 1e3 : 1e6;
    double bytes = unit * Double.parseDouble(figure(plan, "disk +about (\\S+)"));
    assertThat(bytes / (double) PathUtils.sizeOfDirectory(folder)).isBetween(1 / 1.5, 1.5);
    assertThat(StoredRows.files(folder, table))
        .hasSize(Integer.parseInt(figure(plan, "pieces +(\\d+)")));
  }

  @Test
  void aPlanCountsTheSweep() {
    assertThat(Ending.of("plan", "../conf/quickstart.conf", "--set", "replicates=2").output())
        .containsSubsequence("sets        24\n", "replicates  2\n", "rows        48\n", "time");
  }

  @Test
  void aSmallSweepHasThePiecesAndAboutTheDiskOfItsPlan() throws IOException {
    String plan = Ending.of("plan", SmallSweep.CONF.toString()).output();
    assertForetold(plan, SmallSweep.folder(), "replicates");
  }

  @Test
  void soHasOneWhoseRowsAreMostOfItsDisk(@TempDir Path temp) throws IOException {
    Path conf = Files.writeString(temp.resolve("sweep.conf"), MANY_ROWS);
    Path folder = temp.resolve("results");
    SparkCommand run = SparkCommand.run("run", conf, "--out", folder);
    assertThat(run.code()).as(run.err()).isZero();

    assertThat(PathUtils.sizeOfDirectory(folder.resolve("by_age")))
        .isGreaterThan(PathUtils.sizeOfDirectory(folder) / 2);
    assertForetold(Ending.of("plan", conf.toString()).output(), folder, "by_age");
  }

  @Test
  void onlyThePiecesShareOutOverCores() {
    SweepPlan plan = new SweepPlan(4, 1200, 30, 1.94e9);
    assertThat(IntStream.of(1, 2, 4, 64).mapToObj(plan::time))
        .containsExactlyElementsOf(
            DoubleStream.of(1230, 630, 330, 330).mapToObj(Progress::time).toList());
    assertThat(plan.disk()).isEqualTo("1.9 GB");
  }

  private static Optional<String> advice(String conf, String... overrides) {
    return QuickerEngine.advice(SweepReader.read(Path.of("../conf", conf), List.of(overrides)));
  }

  @Test
  void theOtherEngineIsAdvisedWhereItIsMuchQuickerAndTheSweepIsLong() {
    String village = "community/school.conf";
    assertThat(advice(village, "replicates=9000", "engine=fast").orElseThrow())
        .startsWith("engine = stepped");
    assertThat(advice(village, "replicates=9000")).isEmpty();
    assertThat(advice(village, "replicates=2", "engine=fast")).isEmpty();
  }

  @Test
  void theResolvedConfigStandsForTheConfigWithItsOverrides() {
    String conf = "../conf/quickstart.conf";
    String resolved = Ending.of("plan", conf, "--set", "seed=9", "--resolved").output();
    assertThat(SweepReader.fromResolved(resolved))
        .isEqualTo(SweepReader.read(Path.of(conf), List.of("seed=9")));
  }
}
