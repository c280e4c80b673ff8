package org.schistosweep.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schistosweep.job.RejudgeRun;
import org.schistosweep.spark.Master;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.JudgementFolder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code schisto judge}. */
@Command(
    name = "judge",
    description = "Judges a finished sweep by other bounds or thresholds, without simulating.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class JudgeCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The result folder. Its own verdicts are kept.")
  private String dir;

  @Option(
      names = "--set",
      required = true,
      paramLabel = "KEY=VALUE",
      description =
          "Replaces a key of the sweep's config, as in --set verdicts.threshold=0.95. May be"
              + " repeated.")
  private List<String> overrides;

  @Option(
      names = "--name",
      required = true,
      paramLabel = "NAME",
      description = "What to call this judgement. Its tables go to DIR/judgements/NAME.")
  private String name;

  @Option(names = "--master", paramLabel = "URL", description = "Where Spark runs, as for run.")
  private @Nullable String master;

  @Override
  public void run() {
    CommandLine command = spec.commandLine();
    RejudgeRun.run(
        new JudgementFolder(Folder.at(dir), name),
        overrides,
        Master.of(master),
        command.getOut(),
        command.getErr());
  }
}
