package org.schistosweep.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schistosweep.config.SweepReader;
import org.schistosweep.job.Resumption;
import org.schistosweep.job.SweepFolder;
import org.schistosweep.job.SweepRun;
import org.schistosweep.spark.Master;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.StorageException;
import org.schistosweep.sweep.Sweep;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code schisto run}. */
@Command(
    name = "run",
    description = "Runs or resumes a sweep, prints its verdicts and draws its report.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class RunCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "CONF", description = "The sweep's config.")
  private String conf;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The result folder: a path, or any URI that Hadoop can open.")
  private String out;

  @Mixin private ConfigOverrides overrides;

  @Option(
      names = "--master",
      paramLabel = "URL",
      description =
          "Where Spark runs, as in local[4] or spark://HOST:7077. By default, on spark-submit's"
              + " master, or else on all local cores.")
  private @Nullable String master;

  @Override
  public void run() {
    List<String> notes = new ArrayList<>();
    Sweep sweep =
        SweepReader.readToRun(
            Path.of(conf), overrides.all(), () -> Resumption.stored(Folder.at(out)), notes::add);
    Master where = Master.of(master);
    CommandLine command = spec.commandLine();
    Folder folder = Folder.at(out);
    if (!notes.isEmpty()) {
      try {
        SweepFolder.check(sweep, folder); // A refusal comes alone.
      } catch (IOException e) {
        throw new StorageException(folder, e);
      }
      notes.forEach(command.getErr()::println);
    }
    SweepRun.run(sweep, folder, where, command.getOut(), command.getErr());
  }
}
