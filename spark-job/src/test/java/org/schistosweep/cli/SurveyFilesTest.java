package org.schistosweep.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.schistosweep.field.FieldData;
import org.schistosweep.sheet.FileCase;
import org.schistosweep.sheet.Workbooks;
import org.schistosweep.survey.FieldPerson;
import org.schistosweep.sweep.BadInputException;
import picocli.CommandLine;

/** A file gives its right people, or a question whose answer does. */
class SurveyFilesTest {
  @TempDir Path folder;

  static List<FileCase> cases() throws IOException {
    return FileCase.all(SurveyFilesTest.class, "survey-files.txt");
  }

  private static FieldData data(Path file, String... options) {
    SurveyFileOptions reading = new SurveyFileOptions();
    new CommandLine(reading).setCaseInsensitiveEnumValuesAllowed(true).parseArgs(options);
    return reading.read(file);
  }

  private static String read(Path file, String... options) {
    FieldData data = data(file, options);
    if (data instanceof FieldData.People people) {
      return people.people().stream()
          .map(one -> one.age() + ":" + number(one.eggs()))
          .collect(joining(" "));
    }
    return ((FieldData.AgeGroups) data)
        .groups().stream()
            .map(
                g ->
                    "%s-%s:%s:%s:%s"
                        .formatted(
                            g.fromAge(),
                            g.toAge(),
                            g.examined(),
                            number(g.prevalence()),
                            number(g.meanEggs())))
            .collect(joining(" "));
  }

  private static String number(double value) {
    return Double.isNaN(value)
        ? "NaN"
        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private Path workbook(String rows) throws IOException {
    return Workbooks.write(folder.resolve("a.xlsx"), Map.of("Data", rows), 0);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aTextFileIsReadOrAskedAbout(FileCase each) throws IOException {
    Path file = Files.writeString(folder.resolve("survey.csv"), each.text());
    each.check(() -> read(file, each.options().toArray(String[]::new)));
  }

  private static Path misread(String name) {
    return Path.of("src/test/resources/org/schistosweep/cli/misread", name);
  }

  @ParameterizedTest
  @CsvSource({
    "alternate-styles-refused.xlsx, --id=none, 8, 240",
    "relative-target.xlsx, --id=none, 8, 240",
    "escape-in-str.xlsx, --id=none, 9, 252",
    "point-zero-site.xlsx, --only-site=1, 4, 106",
    "point-zero-site.xlsx, --only-site=1.0, 4, 106",
    "date-round.xlsx, --round=2019-03-01, 4, 106",
    "date-round.xlsx, --round=43525, 4, 106",
    "accents.csv, --only-site=Mulagié, 12, 125",
    "repeated-people.csv, --id=id, 20, 200"
  })
  void anAwkwardFileGivesItsPeopleAndEggs(String name, String option, int people, double eggs) {
    for (Normalizer.Form form : List.of(Normalizer.Form.NFC, Normalizer.Form.NFD)) {
      List<FieldPerson> read =
          ((FieldData.People) data(misread(name), Normalizer.normalize(option, form))).people();
      assertThat(read).hasSize(people);
      assertThat(read.stream().mapToDouble(FieldPerson::eggs).sum()).isEqualTo(eggs);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "uncalculated-formulas.xlsx, every formula has the result 0, recalculate",
    "alternate-styles-date-as-count.xlsx, row 10, 2024-10-06",
    "elapsed-time.xlsx, row 10, 10:30:00",
    "date-round.xlsx, --round 2019-03-01, --round 2020-03-01",
    "repeated-people.csv, 6 ids repeat, --id none"
  })
  void anAwkwardFileIsAskedAbout(String name, String first, String second) {
    assertThatThrownBy(() -> data(misread(name)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(first, second);
  }

  @Test
  void aSiteThatDiffersOnlyInItsAccentIsNamedWhenLeftOut() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.csv"), "site,age,eggs\nMulagié,7,0\nMulagie,8,2\n");
    assertThat(data(file, "--only-site", "Mulagié").account())
        .contains("1 (another site)", "nearly alike: \"Mulagie\"");
  }

  @Test
  void theAccountShowsColumnsUnitsRangesAndTheFirstPeople() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"),
            "id,age_mths,sh eggs/5ml,al_epg\nP1,30,4,9\nP2,100,0,9\nP3,,1,9\nTotal,130,5,27\n");
    assertThat(data(file).account())
        .contains(
            "a.csv: 2 people",
            "Age: \"age_mths\", in months; from 2 to 8 completed years",
            "Eggs: \"sh eggs/5ml\", converted to 10 mL from 5 mL",
            "Counts: from 0 to 8, with mean 4; 1 with eggs",
            "Not read as counts: \"al_epg\"",
            "First people: age 2 with 8 eggs (row 2), age 8 with 0 eggs (row 3)",
            "1 (no age)",
            "Passed over: row 5 \"Total\"");
  }

  @Test
  void aMergedCellHoldsForEachRowThatItCovers() throws IOException {
    Path file = workbook("Village,Age,Eggs\nNorth,7,0\n,8,2\nSouth,9,4\nNorth,10,6\n+A2:A3");
    assertThat(read(file, "--only-site", "North")).isEqualTo("7:0 8:2 10:6");
    file = workbook("ID,Age,Eggs\nP1,7,0\n,,2\nP2,9,4\n,,8\n+A2:A3\n+B2:B3\n+A4:A5\n+B4:B5");
    assertThat(read(file, "--id", "ID")).isEqualTo("7:1 9:6");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ID,Age,Eggs,\n1,7,0,4\n2,8,6,0\n+C1:D1",
        "ID,Age,Urine,\n,,egg1,egg2\n1,7,0,4\n2,8,6,0\n+A1:A2\n+B1:B2\n+C1:D1",
        "ID,Age,S. mansoni,,Ascaris,\n,,1,2,1,2\n1,7,0,4,9,9\n2,8,6,0,9,9\n+A1:A2\n+B1:B2\n+C1:D1\n+E1:F1",
        "Egg counts by age,,\nID,Age,Eggs\n1,7,2\n2,8,3\n+A1:C1"
      })
  void aMergedHeaderNamesEachColumnThatItCovers(String rows) throws IOException {
    assertThat(read(workbook(rows))).isEqualTo("7:2 8:3");
  }

  @Test
  void datesAndSharedFormulasMayStandBesideTheCounts() throws IOException {
    assertThat(
            read(
                workbook(
                    "age,eggs,seen,check\n7,2,2024-03-05T00:00:00,=SURVEY2019!A1:1\n8,3,45585@14,=:1")))
        .isEqualTo("7:2 8:3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"45585@14", "45585@31", "45585@56", "2024-03-05T00:00:00"})
  void aDateIsNoCount(String date) throws IOException {
    Path file = workbook("age,eggs\n7,2\n8," + date);
    assertThatThrownBy(() -> read(file)).hasMessageContainingAll("row 3", "shown as a date");
  }

  @Test
  void aPrevalenceThatIsShownAsAPercentageIsNotDividedAgain() throws IOException {
    assertThat(read(workbook("age group,examined,prevalence (%)\n5-9,20,0.45@9")))
        .isEqualTo("5-9:20:0.45:NaN");
  }

  @Test
  void aSheetOfNotesIsNoRival() throws IOException {
    Map<String, String> sheets =
        Map.of("Codes", "column,meaning\nage,in years\neggs,in urine", "Data", "age,eggs\n7,2");
    assertThat(read(Workbooks.write(folder.resolve("a.xlsx"), sheets, 0))).isEqualTo("7:2");
  }

  @Test
  void surveyPointsATableOfAgeGroupsToTheFit() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.csv"), "age,examined,mean eggs\n5,20,4\n6,30,9\n");
    assertThat(Ending.of("survey", file.toString()).refusal()).contains("schisto fit");
  }
}
