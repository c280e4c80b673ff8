package org.schistosweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.StoredRows;

/** Real drivers, each in its own JVM, that are killed, interrupted or left without room. */
@Tag("slow")
@Timeout(900)
@EnabledOnOs(OS.LINUX)
class InterruptedRunTest {
  private static Path conf;
  private static Path undisturbed;

  @TempDir Path temp;
  private Path running = conf;
  private Path out;
  private Path log;
  private Process driver;

  @BeforeAll
  static void runUndisturbed(@TempDir Path shared) throws IOException {
    conf =
        Files.writeString(
            shared.resolve("sweep.conf"),
            """
            replicates = 150
            parameters { contact_rate = [25, 50, 100], protection = [0.064, 0.256, 1.024] }
            """);
    undisturbed = shared.resolve("undisturbed");
    assertThat(SparkCommand.run("run", conf, "--out", undisturbed).code()).isZero();
  }

  @BeforeEach
  void nameFiles() {
    out = temp.resolve("out");
    log = temp.resolve("stderr");
  }

  @AfterEach
  void leaveNoDriver() throws InterruptedException {
    if (driver != null) {
      driver.descendants().forEach(ProcessHandle::destroyForcibly);
      driver.destroyForcibly().waitFor();
    }
  }

  /** Starts a run, as the last words of the given command if there is one. */
  private void start(String... wrapper) throws IOException {
    List<String> command = new ArrayList<>(List.of(wrapper));
    command.addAll(
        List.of(
            System.getProperty("java.home") + "/bin/java",
            "@src/main/jvm/spark.options",
            "-XX:TieredStopAtLevel=1",
            "-Djava.io.tmpdir=" + temp,
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName()));
    command.addAll(
        List.of("run", running.toString(), "--out", out.toString(), "--master=local[1]"));
    driver =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(log.toFile())
            .start();
  }

  private void await(Callable<Boolean> moment) throws Exception {
    while (!moment.call()) {
      assertThat(driver.isAlive()).as(Files.readString(log)).isTrue();
      Thread.sleep(5);
    }
  }

  private void killAt(Callable<Boolean> moment) throws Exception {
    start();
    await(moment);
    assertThat(driver.destroyForcibly().waitFor()).as("the exit code of kill -9").isEqualTo(137);
  }

  private int files() throws IOException {
    return Folder.at(out.toString()).list("replicates").size();
  }

  private void assertFinishesAsIfUndisturbed() {
    SparkCommand last = SparkCommand.run("run", conf, "--out", out);
    assertThat(last.err()).contains("Resuming").doesNotContain("Waiting for the lock");
    StoredRows.assertSame(out, undisturbed);
    assertThat(out.resolve(Folder.WORK)).doesNotExist();
  }

  @Test
  void aDriverThatIsKilledAtAnyStageLosesAndDoublesNothing() throws Exception {
    killAt(() -> Files.exists(out));
    killAt(() -> Files.exists(out.resolve("manifest.json")));
    killAt(() -> files() >= 2);
    assertThat(files()).isLessThan(StoredRows.files(undisturbed, "replicates").size());
    killAt(() -> Files.exists(out.resolve("pass_fractions")));
    assertThat(Manifest.read(Folder.at(out.toString())).complete()).isFalse();

    assertFinishesAsIfUndisturbed();
  }

  @Test
  void aSecondRunIsRefusedAndAnInterruptedOneSaysHowToGoOn() throws Exception {
    start();
    await(() -> Files.exists(out.resolve("manifest.json")));
    SparkCommand second = SparkCommand.run("run", conf, "--out", out, "--set=replicates=151");
    assertThat(second.code()).isEqualTo(2);
    assertThat(second.err()).contains("another run is writing");

    await(() -> files() >= 1);
    driver.destroy(); // The JVM treats SIGTERM and Ctrl-C alike.
    assertThat(driver.waitFor()).isEqualTo(143);
    assertThat(Files.readString(log))
        .endsWith("run the same command to go on.\n")
        .doesNotContain("Exception", "schisto:");

    assertFinishesAsIfUndisturbed();
  }

  @Test
  void aTaskThatRunsOutOfMemoryEndsTheRunWithTheRemedy() throws Exception {
    running = Path.of("src/test/resources/org/schistosweep/misread/out-of-memory.conf");
    start("env", "JAVA_TOOL_OPTIONS=-Xmx512m -XX:+UseParallelGC");
    assertThat(driver.waitFor()).as(Files.readString(log)).isEqualTo(1);
    assertThat(Files.readString(log))
        .contains("schisto: out of memory", "SCHISTO_HEAP")
        .doesNotContain("Stopped", "Exception");
  }

  @Test
  void aFullDiskGetsOneMessageAndTheSweepGoesOnOnceThereIsRoom() throws Exception {
    Files.createDirectory(out);
    Path kept = temp.resolve("kept");
    // The small disk exists only in the driver's own mount namespace, so its files are copied out.
    String onSmallDisk =
        """
        out=$1 kept=$2; shift 2
        mount -t tmpfs -o size=120k tmpfs "$out" || exit
        "$@"; code=$?
        cp -r "$out" "$kept"; exit $code
        """;
    // Root needs no user namespace, which some machines forbid.
    String flags = System.getProperty("user.name").equals("root") ? "-m" : "-rm";
    start("unshare", flags, "sh", "-c", onSmallDisk, "sh", "" + out, "" + kept);
    int code = driver.waitFor();
    assumeTrue(Files.exists(kept), "no small disk can be mounted here: " + Files.readString(log));

    assertThat(code).isEqualTo(1);
    assertThat(Files.readString(log))
        .containsOnlyOnce("the disk is full")
        .doesNotContain("Exception", "\tat ");
    out = kept;
    assertThat(files()).isPositive();
    assertFinishesAsIfUndisturbed();
  }
}
