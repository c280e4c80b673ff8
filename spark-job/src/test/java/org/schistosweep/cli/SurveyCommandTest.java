package org.schistosweep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.schistosweep.config.SweepReader;
import org.schistosweep.sheet.Workbooks;
import org.schistosweep.survey.Survey;
import org.schistosweep.survey.SurveySettings;
import org.schistosweep.sweep.Sweep;

class SurveyCommandTest {
  private static final String CLEAN = "age,eggs\n7,0\n9,12.5\n10,30\n20,0\n30,2.5\n";

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("survey.csv"), text);
  }

  private static Ending survey(Path file, String... options) {
    List<String> arguments = new ArrayList<>(List.of("survey", file.toString()));
    arguments.addAll(List.of(options));
    return Ending.of(arguments.toArray(String[]::new));
  }

  private static JsonNode json(Path file, String... options) throws IOException {
    String[] all =
        Stream.concat(Stream.of(options), Stream.of("--format=json")).toArray(String[]::new);
    return new ObjectMapper().readTree(survey(file, all).output());
  }

  private static void assertIsClean(JsonNode json) {
    assertThat(json.get("people").asInt()).isEqualTo(5);
    assertThat(json.get("mean_eggs").asDouble()).isEqualTo(9);
    assertThat(json.get("prevalence_younger").asDouble()).isCloseTo(2 / 3.0, within(1e-12));
    assertThat(json.get("peak_level").asDouble()).isEqualTo(21.25);
    assertThat(json.get("adult_ratio").asDouble()).isCloseTo(2.5 / 21.25, within(1e-12));
  }

  @Test
  void theJsonHasEveryColumnOfAReplicateWithNullForWhatTheFileCannotShow() throws IOException {
    JsonNode json = json(file(CLEAN));
    assertIsClean(json);
    assertThat(Survey.COLUMNS).allMatch(column -> json.has(column.name()));
    assertThat(json.get("pass_adult_reduction").asBoolean()).isTrue();
    assertThat(List.of("spearman", "pass_antibody_switch", "pass_post_treatment", "mean_worms"))
        .allMatch(name -> json.get(name).isNull());
    assertThat(json.at("/not_judged/pass_antibody_switch").asText()).contains("antibodies");
  }

  static Stream<String> sameSurveys() {
    return Stream.of(
        "\uFEFF" + CLEAN.replace("\n", "\r\n"),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', ';').replace('.', ','),
        "Baseline survey, 2024\n\n" + CLEAN.replace("10,", ",\n\n10,"),
        CLEAN.replace("age,eggs", "AGE (years),Egg count (per 10 mL)"),
        CLEAN.replaceAll("([0-9.]+)", "\"$1\""),
        CLEAN.replace("\n10,", "\n10.9,"),
        CLEAN + "Total,45\n",
        "Age_months,epg\n84,0\n108,12.5\n120,30\n240,0\n360,2.5\n",
        "age,egg1,egg2\n7,0,0\n9,10,15\n10,30,NA\n20,,0\n30,5,0\n");
  }

  @ParameterizedTest
  @MethodSource("sameSurveys")
  void aFileAsPeopleKeepItGivesTheCleanResult(String text) throws IOException {
    assertIsClean(json(file(text)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1252"})
  void anyUsualEncodingIsRead(String encoding) throws IOException {
    byte[] bytes = CLEAN.replace("age,eggs", "Âge,Œufs").getBytes(Charset.forName(encoding));
    JsonNode json = json(Files.write(folder.resolve("survey.csv"), bytes));
    assertIsClean(json);
    assertThat(json.at("/columns/eggs/0").asText()).isEqualTo("Œufs");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NA", "n/a", "#N/A", "NaN", ".", "-", "?", "missing", "NULL", "-99"})
  void missingIsNeverZero(String mark) throws IOException {
    JsonNode json = json(file(CLEAN + "8," + mark + "\n"));
    assertIsClean(json);
    assertThat(json.at("/rows_left_out/no egg count").asInt()).isOne();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"1,234\"|could be 1234",
        ">50|a limit or a range",
        "10-20|a limit or a range",
        "lots|is not a number",
        "-3|is negative"
      })
  void aDoubtfulValueIsRefusedWithItsRowAndColumn(String value, String cause) throws IOException {
    assertThat(survey(file(CLEAN + "8," + value + "\n")).refusal())
        .contains("survey.csv: row 7, column \"eggs\"", cause);
  }

  @Test
  void itAsksWhenTwoColumnsCouldServeAndAnOptionSettlesIt() throws IOException {
    Path file = file(CLEAN.replace("\n", ",1\n").replace("eggs,1", "urine eggs,stool eggs"));
    assertThat(survey(file).refusal()).contains("\"urine eggs\"", "\"stool eggs\"", "--eggs");
    assertIsClean(json(file, "--eggs", "urine eggs"));
  }

  @Test
  void eachSiteIsShownAndOneCanBeKept() throws IOException {
    Path file =
        file(
            CLEAN.replace("\n", ",North\n").replace("eggs,North", "eggs,Village")
                + "9,900,South\n");
    assertThat(json(file).at("/sites/South/mean_eggs").asDouble()).isEqualTo(900);
    assertIsClean(json(file, "--only-site", "north"));
  }

  @Test
  void aWorkbookMayHaveTitlesFormulasAndNumbersAsText() throws IOException {
    String rows = "Survey\n\n" + CLEAN.replace("12.5", "=25/2:12.5").replace("10,30", "'10,'30");
    Path file =
        Workbooks.write(
            folder.resolve("a.xlsx"), Map.of("Year 2000", rows, "Year 2003", "age,eggs\n7,1"), 0);
    assertThat(survey(file).refusal()).contains("\"Year 2000\", \"Year 2003\"", "--sheet");
    assertThat(survey(file, "--sheet", "Year").refusal()).contains("no sheet \"Year\"");
    assertIsClean(json(file, "--sheet", "year 2000"));
    assertIsClean(json(file, "--sheet", "2000"));
  }

  @Test
  void whatIsTooLargeIsRefusedEvenWhenPacked() throws IOException {
    Path packed = Workbooks.write(folder.resolve("a.xlsx"), Map.of("a", CLEAN), 751);
    assertThat(survey(packed).refusal()).contains("750,000,000 bytes once unpacked");
    try (RandomAccessFile sparse = new RandomAccessFile(file(CLEAN).toFile(), "rw")) {
      sparse.setLength(250_000_001);
    }
    assertThat(survey(folder.resolve("survey.csv")).refusal()).contains("250,000,000 bytes");
  }

  @Test
  void whatIsNoSurveyIsRefused() throws IOException {
    assertThat(survey(folder.resolve("none.csv")).refusal()).contains("does not exist");
    assertThat(survey(file("")).refusal()).contains("is empty");
    assertThat(survey(file("a,b\n1,2\n")).refusal()).contains("--age");
    Path cut = Files.write(folder.resolve("a.xlsx"), "PK\3\4 and no more".getBytes(UTF_8));
    assertThat(survey(cut).refusal()).contains("damaged");
  }

  @Test
  void theFilesOwnTextCannotSetAKeyOfTheFragment() throws IOException {
    String rows = "7,0\n7,9\n8,4\n".repeat(10);
    Path file = file("age,\"eggs\nseed = 7 ${x}\"\n" + rows);
    Sweep sweep = SweepReader.fromResolved(survey(file, "--format=config").output());
    assertThat(sweep.seed()).isOne();
    assertThat(sweep.settings().list(SurveySettings.AGES)).hasSize(30);
  }
}
