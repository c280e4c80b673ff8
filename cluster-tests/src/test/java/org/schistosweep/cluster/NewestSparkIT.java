package org.schistosweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schistosweep.cluster.SampleSweep.LONG;
import static org.schistosweep.cluster.SampleSweep.SHORT;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Beyond the common checks: S3, cluster mode, and executors that die, stall or lack vectors. */
class NewestSparkIT extends StockSparkChecks {
  @Override
  SparkHome spark() {
    return Tools.newestSpark();
  }

  @Test
  void twoWorkersWriteToS3WithKeysThatOnlyTheDriverWasGiven() throws IOException {
    Path connector = Path.of(Tools.launcherJars("/hadoop-aws/").get(0));
    try (MinioServer server = new MinioServer("submitted")) {
      assertTwoWorkersGiveTheRowsOfALocalRun(
          server.folder(), server::withKeys, server.sparkSettings(connector));
    }
  }

  @Test
  void aDriverInClusterModeReadsItsConfigFromASharedDisk() {
    Path dir = ScratchFolder.folder("cluster-mode");

    Child submit =
        spark()
            .submit(
                "--master=" + cluster.url(),
                "--deploy-mode=cluster",
                "--conf=spark.standalone.submit.waitAppCompletion=true")
            .with(SHORT.into(dir))
            .succeed();

    SHORT.assertIsIn(dir);
    String driver =
        Pattern.compile("driver-\\d+-\\d+")
            .matcher(submit.err())
            .results()
            .findFirst()
            .orElseThrow()
            .group();
    assertThat(submit.err()).contains(driver + " is FINISHED");
    assertThat(cluster.outputOf(driver)).contains("dying_worms");
  }

  @Test
  void executorsWithoutTheVectorModuleSaySoOnceAndGiveTheSameRows() throws IOException {
    Path dir = ScratchFolder.folder("scalar");
    EventLog events = new EventLog();
    // Spark adds the module to every executor's command, so this Java takes it out again.
    Path jdk = ScratchFolder.folder("jdk");
    ScratchFolder.script(
        jdk.resolve("bin/java"),
        """
        #!/usr/bin/env bash
        for word; do [[ $word == *jdk.incubator.vector ]] || kept+=("$word"); done
        exec "$REAL_JAVA_HOME/bin/java" "${kept[@]}"
        """);

    Child run =
        cluster
            .submit(
                events,
                "spark.executorEnv.JAVA_HOME=" + jdk,
                "spark.executorEnv.REAL_JAVA_HOME=" + System.getProperty("java.home"))
            .with(SHORT.into(dir))
            .succeed();

    assertThat(events.hosts()).hasSize(2);
    assertThat(run.err()).containsOnlyOnce("vector module is missing");
    SHORT.assertIsIn(dir);
  }

  @Test
  void killingAnExecutorInMidPieceChangesNoRow() throws IOException {
    Path dir = ScratchFolder.folder("killed-executor");
    EventLog events = new EventLog();

    try (Child driver = cluster.submit(events).with(LONG.into(dir)).start()) {
      cluster.awaitBusyExecutor(driver, events).destroyForcibly();
      driver.succeed();
    }

    assertThat(events.attempts()).anyMatch(one -> one.ending().equals("ExecutorLostFailure"));
    LONG.assertIsIn(dir);
  }

  @Test
  void aSpeculativeCopyOfAStalledPieceChangesNoRow() throws IOException {
    Path dir = ScratchFolder.folder("speculation");
    EventLog events = new EventLog();
    Command submit =
        cluster.submit(
            events,
            "spark.speculation=true",
            // Or the stalled executor could be given up for dead, and its piece merely retried.
            "spark.network.timeout=" + Child.DEADLINE.toSeconds() + "s");

    try (Child driver = submit.with(LONG.into(dir)).start()) {
      ProcessHandle executor = cluster.awaitBusyExecutor(driver, events);
      signal("STOP", executor);
      try {
        driver.await("the other executor has made every piece", events::simulationEnded);
      } finally {
        signal("CONT", executor); // Its own attempt at the piece now goes on, too late.
      }
      driver.succeed();
    }

    assertThat(events.attempts()).anyMatch(one -> one.speculative() && one.succeeded());
    LONG.assertIsIn(dir);
  }

  private static void signal(String name, ProcessHandle process) {
    new Command(Path.of("sh")).with("-c", "kill -s \"$0\" \"$1\"", name, process.pid()).succeed();
  }
}
