package org.schistosweep.config;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.schistosweep.sheet.FileCase;
import org.schistosweep.sheet.Workbooks;
import org.schistosweep.sweep.Sweep;

/** A file gives its right sets, or a question whose answer does. */
class SetFilesTest extends ConfigFolder {
  static List<FileCase> cases() throws IOException {
    return FileCase.all(SetFilesTest.class, "set-files.txt");
  }

  private static String sets(Sweep sweep) {
    return IntStream.range(0, sweep.design().size())
        .mapToObj(
            set ->
                sweep.design().set(set).changed().entrySet().stream()
                    .map(Object::toString)
                    .sorted()
                    .collect(joining(",")))
        .collect(joining(" "));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aTextFileIsReadOrAskedAbout(FileCase each) {
    write("sets.csv", each.text());
    each.check(() -> sets(read("design.file = sets.csv", each.options().toArray(String[]::new))));
  }

  @Test
  void aWorkbookIsReadWithItsMergedCellsAndPercentages() throws IOException {
    String rows = "contact_rate,treatment_efficacy (%)\n25,0.8@9\n,0.5@9\n+A2:A3";
    Workbooks.write(folder.resolve("sets.xlsx"), Map.of("New", rows, "Old", "contact_rate\n1"), 0);
    assertThat(refusal("design.file = sets.xlsx")).contains("\"New\", \"Old\"", "design.sheet");
    assertThat(sets(read("design { file = sets.xlsx, sheet = New }")))
        .isEqualTo(
            "contact_rate=25.0,treatment_efficacy=0.8 contact_rate=25.0,treatment_efficacy=0.5");
  }

  @Test
  void theAccountShowsColumnsUnitsRangesAndTheFirstSets() {
    write("sets.csv", "name,lambda,worm_lifespan (months)\na,25,36\nb,100,78\n");
    List<String> lines = new ArrayList<>();
    SweepReader.read(write("sweep.conf", "design.file = sets.csv"), List.of(), lines::add);
    assertThat(lines)
        .containsExactly(
            folder.resolve("sets.csv") + ": 2 sets",
            "  \"lambda\" is contact_rate (/year): 25 to 100",
            "  \"worm_lifespan (months)\" is worm_lifespan (years), converted from \"months\": 3 to 6.5",
            "  Columns skipped: \"name\"",
            "  Row 2: contact_rate = 25, worm_lifespan = 3",
            "  Row 3: contact_rate = 100, worm_lifespan = 6.5");
  }
}
