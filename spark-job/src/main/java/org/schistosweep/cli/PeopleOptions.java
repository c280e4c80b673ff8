package org.schistosweep.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.schistosweep.field.AgeUnit;
import org.schistosweep.field.MeanKind;
import org.schistosweep.field.Request;
import org.schistosweep.sheet.Notation;
import org.schistosweep.sheet.RowNames;
import picocli.CommandLine.Option;

/** The options that say how to read a survey's file with a row a person. */
final class PeopleOptions {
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
      names = "--round",
      paramLabel = "ROUND",
      description = "Keeps one round: its name or number, COLUMN=VALUE, or all to pool them.")
  private @Nullable String round;

  @Option(
      names = "--id",
      paramLabel = "COLUMN",
      description =
          "Rows with the same value here are copies or samples of one person; none for a row a person.")
  private @Nullable String id;

  @Option(
      names = "--age-unit",
      paramLabel = "years|months|weeks|days",
      description = "The unit of the ages.")
  private @Nullable AgeUnit ageUnit;

  @Option(
      names = "--egg-volume",
      paramLabel = "ML|COLUMN",
      description = "The urine behind each count, which is then converted to 10 mL.")
  private @Nullable String eggVolume;

  @Option(
      names = "--missing",
      paramLabel = "VALUE",
      description = "A further value that means missing, such as 999. May be repeated.")
  private List<String> missing = new ArrayList<>();

  @Option(
      names = "--zero",
      paramLabel = "VALUE",
      description = "A mark that means no eggs, such as - or blank. May be repeated.")
  private List<String> zero = new ArrayList<>();

  @Option(
      names = "--real",
      paramLabel = "VALUE",
      description = "A number that is real, though it looks like a code. May be repeated.")
  private List<String> real = new ArrayList<>();

  @Option(
      names = "--decimal-mark",
      paramLabel = "detect|point|comma",
      description = "Settles values such as 1,234.")
  private Notation notation = Notation.DETECT;

  @Option(
      names = "--row-names",
      paramLabel = "detect|yes|no",
      description = "Whether each row starts with a name that the header lacks, as R writes it.")
  private RowNames rowNames = RowNames.DETECT;

  Request request(Path file) {
    return request(file, Map.of(), null, null);
  }

  /** The same, with what the user says of a table of age groups. */
  Request request(
      Path file,
      Map<String, List<String>> more,
      Request.@Nullable ShareUnit share,
      @Nullable MeanKind mean) {
    Map<String, List<String>> columns = new HashMap<>(more);
    columns.putAll(
        Map.of(
            "age",
            given(age),
            "eggs",
            eggs,
            "a1",
            given(a1),
            "a2",
            given(a2),
            "site",
            given(site),
            "id",
            given(id)));
    return new Request(
        file,
        new Request.Layout(sheet, rowNames, notation),
        columns,
        new Request.Marks(missing, zero, real),
        new Request.Units(ageUnit, eggVolume, share, mean),
        onlySite,
        round);
  }

  static List<String> given(@Nullable String column) {
    return column == null ? List.of() : List.of(column);
  }
}
