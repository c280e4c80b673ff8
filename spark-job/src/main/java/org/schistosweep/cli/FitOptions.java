package org.schistosweep.cli;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.schistosweep.config.ShippedFiles;
import org.schistosweep.field.Request;
import org.schistosweep.fit.FitProblem;
import picocli.CommandLine.Option;

/** The {@code --config} option, as a mixin for the commands that take a fit's survey. */
final class FitOptions {
  @Option(
      names = "--config",
      paramLabel = "CONF",
      description = "The fit's priors, structures and settings. Without it, the defaults.")
  private @Nullable String conf;

  /** Whether a file that might be a sweep's config is meant as a survey. */
  boolean isSurvey(String file) {
    return conf != null || file.toLowerCase(Locale.ROOT).matches(".*\\.(csv|tsv|xlsx?|xlsm)");
  }

  FitProblem problem(Path given, SurveyFileOptions reading, ConfigOverrides overrides) {
    Path file = ShippedFiles.instead(given);
    Request request = reading.request(file);
    String name =
        file.getFileName()
            + (request.sheet() == null ? "" : ", sheet " + request.sheet())
            + (request.onlySite() == null ? "" : ", site " + request.onlySite());
    return FitProblem.of(name, reading.read(file), conf == null ? null : Path.of(conf), overrides.all());
  }
}
