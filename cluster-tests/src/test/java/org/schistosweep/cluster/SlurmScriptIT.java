package org.schistosweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schistosweep.cluster.SampleSweep.SHORT;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** {@code deploy/slurm.sh} with a real Spark, and a stand-in for Slurm that has one node. */
class SlurmScriptIT {
  private static Command job(String srun) throws IOException {
    Path bin = ScratchFolder.folder("slurm");
    ScratchFolder.script(bin.resolve("srun"), "#!/bin/sh\n" + srun + "\n");
    return new Command(Tools.ROOT.resolve("deploy/slurm.sh"))
        .with(Tools.JAR)
        .env("PATH", bin + ":" + System.getenv("PATH"))
        .env("SPARK_HOME", Tools.newestSpark().folder())
        .env("JAVA_TOOL_OPTIONS", Command.QUICK_START)
        .env("SLURM_JOB_ID", 1)
        .env("SLURM_CPUS_PER_TASK", 1);
  }

  @Test
  void theJobGivesTheRowsOfALocalRunAndShowsNobodyItsPages() throws IOException {
    Path dir = ScratchFolder.folder("slurm-results");

    try (Child job = job("shift; exec \"$@\"").with(SHORT.into(dir)).start()) {
      for (String log : List.of("master.log", "workers.log")) {
        Matcher page = Pattern.compile("started at http://\\S+:(\\d+)\\s").matcher("");
        job.await("its page starts", () -> page.reset(log(job, log)).find());
        URL url = URI.create("http://127.0.0.1:" + page.group(1) + "/json/").toURL();
        assertThat(((HttpURLConnection) url.openConnection(Proxy.NO_PROXY)).getResponseCode())
            .as(log)
            .isEqualTo(HttpURLConnection.HTTP_FORBIDDEN);
      }
      assertThat(job.succeed().out()).contains("dying_worms");
    }

    SHORT.assertIsIn(dir);
  }

  private static String log(Child job, String name) throws IOException {
    try (Stream<Path> files = Files.list(job.folder())) {
      return files
          .filter(file -> file.getFileName().toString().startsWith("spark-1-"))
          .map(settings -> ScratchFolder.text(settings.resolve(name)))
          .findFirst()
          .orElse("");
    }
  }

  @Test
  void theJobEndsAndSaysWhyWhenItsWorkersDoNotStart() throws IOException {
    try (Child job = job("exit 1").with(SHORT.into(ScratchFolder.folder("no-workers"))).start()) {
      assertThat(job.exitCode()).isOne();
      assertThat(job.err()).contains("workers have stopped", "workers.log");
    }
  }
}
