package org.schistosweep.cli;

import static org.schistosweep.cli.PeopleOptions.given;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.schistosweep.field.FieldData;
import org.schistosweep.field.MeanKind;
import org.schistosweep.field.Request;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to read a survey's file, with a row a person or a row an age group. */
final class SurveyFileOptions {
  @Mixin private PeopleOptions people = new PeopleOptions();

  @Option(
      names = "--examined",
      paramLabel = "COLUMN",
      description = "The number examined in each age group.")
  private @Nullable String examined;

  @Option(
      names = "--infected",
      paramLabel = "COLUMN",
      description = "The number infected in each age group.")
  private @Nullable String infected;

  @Option(
      names = "--prevalence",
      paramLabel = "COLUMN",
      description = "The prevalence in each age group.")
  private @Nullable String prevalence;

  @Option(
      names = "--prevalence-unit",
      paramLabel = "percent|fraction",
      description = "How that prevalence is written.")
  private Request.@Nullable ShareUnit shareUnit;

  @Option(
      names = "--mean",
      paramLabel = "KIND",
      description = "Which mean count the age groups have: ${COMPLETION-CANDIDATES}.")
  private @Nullable MeanKind mean;

  /** The file's people or age groups, with an account of how they were read. */
  FieldData read(Path file) {
    return FieldData.read(request(file));
  }

  Request request(Path file) {
    return people.request(
        file,
        Map.of(
            "examined",
            given(examined),
            "infected",
            given(infected),
            "prevalence",
            given(prevalence)),
        shareUnit,
        mean);
  }
}
