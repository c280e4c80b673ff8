package org.schistosweep.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.schistosweep.field.FieldData;
import org.schistosweep.field.Request;
import org.schistosweep.sheet.Notation;
import picocli.CommandLine.Option;

/** The options that say how to read a survey's file, for each command that takes one. */
final class SurveyFileOptions {
  @Option(names = "--sheet", paramLabel = "NAME", description = "Which sheet of a workbook.")
  private @Nullable String sheet;

  @Option(
      names = "--age",
      paramLabel = "COLUMN",
      description = "The ages. A column is given by its name, or its number from 1.")
  private @Nullable String age;

  @Option(
      names = "--eggs",
      paramLabel = "COLUMN,...",
      description = "The egg counts, or one column for each sample.")
  private List<String> eggs = new ArrayList<>();

  @Option(names = "--a1", paramLabel = "COLUMN", description = "The antibody that falls with age.")
  private @Nullable String a1;

  @Option(names = "--a2", paramLabel = "COLUMN", description = "The antibody that rises with age.")
  private @Nullable String a2;

  @Option(names = "--site", paramLabel = "COLUMN", description = "The sites.")
  private @Nullable String site;

  @Option(names = "--only-site", paramLabel = "NAME", description = "Keeps the people of one site.")
  private @Nullable String onlySite;

  @Option(
      names = "--missing",
      paramLabel = "VALUE",
      description = "A further value that means missing, such as 999. May be repeated.")
  private List<String> missing = new ArrayList<>();

  @Option(
      names = "--decimal-mark",
      paramLabel = "detect|point|comma",
      description = "Settles values such as 1,234.")
  private Notation notation = Notation.DETECT;

  /** The file's people or age groups, with an account of how they were read. */
  FieldData read(Path file) {
    return FieldData.read(request(file));
  }

  Request request(Path file) {
    Map<String, List<String>> columns =
        Map.of(
            "age", given(age), "eggs", eggs, "a1", given(a1), "a2", given(a2), "site", given(site));
    return new Request(file, sheet, columns, missing, notation, onlySite);
  }

  private static List<String> given(@Nullable String column) {
    return column == null ? List.of() : List.of(column);
  }
}
