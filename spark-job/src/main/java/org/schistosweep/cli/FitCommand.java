package org.schistosweep.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.schistosweep.fit.FitEdition;
import org.schistosweep.fit.FitProblem;
import org.schistosweep.fit.FitRun;
import org.schistosweep.spark.Master;
import org.schistosweep.storage.Folder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code schisto fit}. */
@Command(
    name = "fit",
    description = "Finds which parameters and structures could have produced a field survey.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class FitCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description =
          "The survey: a CSV file or workbook, with a row a person or a row an age group.")
  private String file;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The result folder: a path, or any URI that Hadoop can open.")
  private String out;

  @Mixin private FitOptions fitting;
  @Mixin private ConfigOverrides overrides;
  @Mixin private SurveyFileOptions reading;

  @Option(names = "--master", paramLabel = "URL", description = "Where Spark runs, as for run.")
  private @Nullable String master;

  @Override
  public void run() {
    Master where = Master.of(master);
    Folder folder = Folder.at(out);
    FitProblem problem = fitting.problem(Path.of(file), reading, overrides, FitEdition.of(folder));
    CommandLine command = spec.commandLine();
    FitRun.run(problem, folder, where, command.getOut(), command.getErr());
  }
}
