package org.schistosweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schistosweep.sweep.Release;

/** Uses a fresh clone of what is committed, as a new user would. */
@Tag("slow")
class CheckoutIT {
  @TempDir static Path work;

  @BeforeAll
  static void cloneTheRepository() throws Exception {
    Path root = Path.of("..").toRealPath();
    assumeTrue(Files.exists(root.resolve(".git")), "this tree is not a git repository");
    Ending.ofShell(work, "git clone --quiet \"$1\" 'mon dépôt'", root.toUri()).output();
  }

  @Test
  void theLauncherBuildsOnFirstUseAndAfterAChangeAndOnlyThen() throws Exception {
    String version = "'mon dépôt/bin/schisto' --version";
    String expected = "schistosweep " + Release.version() + "\n";

    Ending twoAtOnce = Ending.ofShell(work, version + " & " + version + " && wait $!");
    assertThat(twoAtOnce.output()).isEqualTo(expected + expected);
    assertThat(twoAtOnce.err()).hasLineCount(1).contains("building").doesNotContain("\033");
    assertThat(Ending.ofShell(work, version)).isEqualTo(new Ending(0, expected, ""));

    Files.writeString(
        work.resolve("mon dépôt/spark-job/src/main/filtered/org/schistosweep/sweep/release.txt"),
        "edited");
    assertThat(Ending.ofShell(work, version).output()).isEqualTo("schistosweep edited\n");
  }

  /** Installs into a repository of its own, which copies what it can from the usual one. */
  @Test
  void anotherProjectRunsASurveyOnTheInstalledEngine() throws Exception {
    String usual =
        "<id>usual</id><url>%s</url><releases><checksumPolicy>ignore</checksumPolicy></releases>"
            .formatted(Path.of(System.getProperty("maven.repository")).toUri());
    Path settings =
        Files.writeString(
            work.resolve("settings.xml"),
            """
            <settings><profiles><profile>
              <id>usual</id>
              <repositories><repository>%s</repository></repositories>
              <pluginRepositories><pluginRepository>%s</pluginRepository></pluginRepositories>
            </profile></profiles></settings>
            """
                .formatted(usual, usual));
    String maven = "LC_ALL=C.UTF-8 mvn -B -q -s \"$1\" -Pusual -Dmaven.repo.local=\"$2\" ";
    String line =
        "cd 'mon dépôt' && %s -pl engine -am install -DskipTests && cd examples/one-survey && %s compile exec:java"
            .formatted(maven, maven);
    assertThat(Ending.ofShell(work, line, settings, work.resolve("repository")).output())
        .containsPattern("mean_worms = [1-9]")
        .containsPattern("pass_all = [01]");
  }
}
