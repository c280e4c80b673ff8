package org.schistosweep.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schistosweep.config.SweepReader;
import org.schistosweep.field.Findings;
import org.schistosweep.survey.SurveySettings;
import org.schistosweep.sweep.BadInputException;
import org.schistosweep.sweep.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code schisto survey}. */
@Command(
    name = "survey",
    description = "Judges a field survey by the criteria that judge a replicate, without Spark.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class SurveyCommand implements Runnable {
  private enum Format {
    TABLE,
    JSON,
    CONFIG
  }

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "CSV, TSV or xlsx, with a row a person.")
  private Path file;

  @Option(
      names = "--format",
      paramLabel = "table|json|config",
      description = "config gives the survey's ages and bounds, for a sweep to include.")
  private Format format = Format.TABLE;

  @Mixin private PeopleOptions reading;

  @Option(
      names = "--config",
      paramLabel = "CONF",
      description = "A config whose age groups, criteria and seed replace the defaults.")
  private @Nullable Path config;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "Replaces one of those, as in --set criteria.adult_ages=[24,60]. May be repeated.")
  private List<String> overrides = new ArrayList<>();

  @Override
  public void run() {
    Sweep sweep =
        config == null ? SweepReader.defaults(overrides) : SweepReader.read(config, overrides);
    if (!sweep.model().settings().containsAll(SurveySettings.ALL)) {
      throw new BadInputException(
          "the %s model has no criteria for a survey; give model = immunity"
              .formatted(sweep.model().name()));
    }
    Findings findings = new Findings(reading.request(file), sweep.settings(), sweep.seed());
    String output =
        switch (format) {
          case TABLE -> findings.tables();
          case JSON -> findings.json();
          case CONFIG -> findings.config();
        };
    if (format != Format.TABLE) {
      spec.commandLine().getErr().print(findings.account());
    }
    spec.commandLine().getOut().print(output);
  }
}
