package org.schistosweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schistosweep.cluster.SampleSweep.SHORT;

import java.io.IOException;
import java.nio.file.Path;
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
  void theJobGivesTheRowsOfALocalRun() throws IOException {
    Path dir = ScratchFolder.folder("slurm-results");

    Child job = job("shift; exec \"$@\"").with(SHORT.into(dir)).succeed();

    SHORT.assertIsIn(dir);
    assertThat(job.out()).contains("dying_worms");
  }

  @Test
  void theJobEndsAndSaysWhyWhenItsWorkersDoNotStart() throws IOException {
    try (Child job = job("exit 1").with(SHORT.into(ScratchFolder.folder("no-workers"))).start()) {
      assertThat(job.exitCode()).isOne();
      assertThat(job.err()).contains("workers have stopped", "workers.log");
    }
  }
}
