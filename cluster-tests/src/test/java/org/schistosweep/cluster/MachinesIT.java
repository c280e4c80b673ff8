package org.schistosweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.schistosweep.cluster.SampleSweep.SHORT;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * {@code bin/schisto} on other JDKs, as a user without a name, and on a hardened machine. The other
 * JDKs run as a user's would, with their optimising compiler and their vectors.
 */
class MachinesIT {
  /** 127.0.0.1 as /proc/net/tcp and /proc/net/tcp6 write it. */
  private static final String LOOPBACK = "(0000000000000000FFFF0000)?0100007F";

  private static void assertRanQuietly(Child run, Path dir, int jdk) {
    SHORT.assertIsIn(dir);
    assertThat(dir.resolve("manifest.json")).content().contains("\"java_version\" : \"" + jdk);
    assertThat(run.err()).doesNotContain("WARNING", "Warning:", "vector module", "\033");
  }

  @Test
  void aCheckoutIsBuiltAndRunOnJdk25() {
    Path checkout = ScratchFolder.folder("checkout");
    String copy = "git -C \"$0\" ls-files -z | tar -c -C \"$0\" --null -T - | tar -x -C \"$1\"";
    new Command(Path.of("sh")).with("-c", copy, Tools.ROOT, checkout).succeed();
    Path dir = ScratchFolder.folder("jdk-25");

    Child run =
        new Command(checkout.resolve("bin/schisto"))
            .with(SHORT.into(dir))
            .env("JAVA_HOME", Tools.jdk(25))
            .env("SCHISTO_PREPARE", "off")
            .succeed();

    assertThat(run.err()).startsWith("schisto: building");
    assertRanQuietly(run, dir, 25);
  }

  @Test
  void aRunOnJdk21ShowsItsWebPageOnlyOnLoopback() throws IOException {
    Path dir = ScratchFolder.folder("jdk-21");
    int port = MinioServer.freePort();
    String page = "-Dspark.ui.enabled=true -Dspark.ui.port=" + port;
    List<String> addresses = new ArrayList<>();

    try (Child run =
        Tools.schisto(SHORT.into(dir))
            .env("JAVA_HOME", Tools.jdk(21))
            .env("SCHISTO_JAVA_OPTS", page)
            .without("SPARK_LOCAL_IP")
            .start()) {
      run.await("its page is served", () -> addresses.addAll(listeningOn(port)));
      assertRanQuietly(run.succeed(), dir, 21);
    }

    assertThat(addresses).allMatch(address -> address.matches(LOOPBACK));
  }

  private static List<String> listeningOn(int port) {
    return Stream.of("/proc/net/tcp", "/proc/net/tcp6")
        .flatMap(table -> ScratchFolder.text(Path.of(table)).lines())
        .map(line -> line.strip().split("[ :]+", -1))
        .filter(row -> row[2].equals("%04X".formatted(port)) && row[5].equals("0A"))
        .map(row -> row[1])
        .toList();
  }

  @Test
  void aUserIdWithoutANameStartsSpark() {
    // With no list of users, the user is as nameless as under docker run --user.
    String hide = "for f in passwd nsswitch.conf; do mount --bind /dev/null /etc/$f; done";
    String query = "SELECT count(*) n FROM replicates";

    Child sql =
        Tools.schisto("sql", SHORT.localRun(), query, "--format=csv")
            .under(after(hide + " && ! id -un >/dev/null 2>&1", "sh"))
            .without("USER")
            .succeed();

    assertThat(sql.out() + sql.err()).isEqualTo("n\n" + SHORT.rows + "\n");
  }

  @Test
  void aTemporaryFolderThatIsMissingOrNoexecGetsOneLineAndNothingIsWritten() {
    Path temporary = ScratchFolder.folder("noexec");

    assertRefused(temporary.resolve("missing"), "does not exist");
    assertRefused(
        temporary, "noexec (", after("mount -t tmpfs -o noexec tmpfs \"$0\"", "" + temporary));
  }

  /**
   * The words that start a program in its own mount namespace, after a line of shell with its $0.
   */
  private static String[] after(String line, String argument) {
    String flags = System.getProperty("user.name").equals("root") ? "-m" : "-rm";
    String[] words = {"unshare", flags, "sh", "-c", line + " && exec \"$@\"", argument};
    try (Child trial = new Command(Path.of("true")).under(words).start()) {
      assumeTrue(trial.exitCode() == 0, () -> "this machine cannot " + line + ": " + trial.err());
    }
    return words;
  }

  private static void assertRefused(Path temporary, String cause, String... wrapper) {
    Path dir = ScratchFolder.folder("refused");
    try (Child run =
        Tools.schisto(SHORT.into(dir))
            .env("SCHISTO_JAVA_OPTS", "-Djava.io.tmpdir=" + temporary)
            .under(wrapper)
            .start()) {
      assertThat(run.exitCode()).isOne();
      assertThat(run.err().lines().filter(line -> !line.startsWith("WARNING: java.io.tmpdir")))
          .singleElement()
          .asString()
          .contains(temporary.toString(), cause, "-Djava.io.tmpdir=DIR");
    }
    assertThat(dir).isEmptyDirectory();
  }
}
