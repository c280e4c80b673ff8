package org.schistosweep.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.schistosweep.config.FitReader;
import org.schistosweep.field.Request;
import org.schistosweep.fit.FitEdition;
import org.schistosweep.fit.FitProblem;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The {@code --config} option, as a mixin for the commands that take a fit's survey. */
final class FitOptions {
  @Option(
      names = "--config",
      paramLabel = "CONF",
      description = "The fit's priors, structures and settings. Without it, the defaults.")
  private @Nullable String conf;

  /** Whether the command's file is a survey. For plan, its name or the fit's options tell. */
  static boolean apply(ParseResult command) {
    String name = command.commandSpec().name();
    return name.equals("fit")
        || (name.equals("plan")
            && (command.matchedPositionalValue(0, "").matches("(?i).*\\.(csv|tsv|xlsx?|xlsm)")
                || command.matchedOptions().stream()
                    .anyMatch(option -> !option.longestName().matches("--set|--resolved"))));
  }

  FitProblem problem(
      Path given, SurveyFileOptions reading, ConfigOverrides overrides, FitEdition edition) {
    Path file = FitReader.locate(given);
    Request request = reading.request(file);
    String name =
        file.getFileName()
            + (request.layout().sheet() == null ? "" : ", sheet " + request.layout().sheet())
            + (request.onlySite() == null ? "" : ", site " + request.onlySite());
    return FitProblem.of(
        name, reading.read(file), conf == null ? null : Path.of(conf), overrides.all(), edition);
  }
}
