package org.schistosweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schistosweep.config.SweepReader;
import org.schistosweep.report.DrawnPage;
import org.schistosweep.sweep.Sweep;

/** The senescence and transmission models, through the same commands as any other. */
class OtherModelsTest {
  private static final String SENESCENCE = "../conf/senescence/supplement.conf";
  private static final String COVERAGE = "../conf/transmission/coverage.conf";
  private static final String DISTRICT = "../conf/transmission/district.conf";

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({SENESCENCE + ", 20", COVERAGE + ", 726", DISTRICT + ", 4"})
  void aShippedConfigHasOneReplicateAndItsResolvedFormReadsBack(Path conf, int sets) {
    Sweep sweep = SweepReader.read(conf, List.of());
    assertThat(sweep.design().size()).isEqualTo(sets);
    assertThat(sweep.replicates()).isOne();
    assertThat(SweepReader.fromResolved(sweep.resolvedConfig())).isEqualTo(sweep);
  }

  @Test
  void theSupplementsSweepIsStoredJudgedAndReported() throws IOException {
    assertThat(run(SENESCENCE).out())
        .containsPattern("peak_age .* met by 20 of 20")
        .containsPattern("adult_ratio .* met by 0 of 20");
    double[] row =
        numbers(
            "SELECT peak_eggs, peak_age, overshoot, treatment_ages[0] FROM set_outcomes"
                + " WHERE force_of_infection = 5 AND concomitant_immunity = 0.05 AND worm_lifespan = 5");
    assertThat(row[0]).isCloseTo(37.674, withinPercentage(0.1));
    assertThat(row[1]).isCloseTo(7.42, withinPercentage(0.1));
    assertThat(row[2]).isCloseTo(1.454, withinPercentage(0.1));
    assertThat(row[3]).isEqualTo(20);
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains(
            "give the early peak and the peak shift here, but not the fall in adults",
            "met by 0 of 20",
            "Overshoot by force of infection");
  }

  @Test
  void aTransmissionSweepIsResumedAndAgreesWithSimulate() throws IOException {
    String[] run = {
      COVERAGE,
      "--set=parameters.setting=mansoni_low_adult_burden",
      "--set=parameters.r0=[0.8, 3]",
      "--set=parameters.child_coverage=[0.75, 1]",
      "--set=parameters.adult_coverage=0",
      "--set=parameters.rounds=5"
    };
    String summary = run(run).out();
    assertThat(summary)
        .containsPattern("mansoni_low_adult_burden +3.0 +218\\.\\d+ +0\\.12\\d+ +2 +0 ");
    try (Stream<Path> files = Files.list(folder.resolve("by_year"))) {
      Files.delete(
          files.filter(file -> file.toString().endsWith(".parquet")).findFirst().orElseThrow());
    }
    SparkCommand again = run(run);
    assertThat(again.err()).contains("Resuming");
    assertThat(again.out()).isEqualTo(summary);

    double[] row =
        numbers(
            "SELECT burden, aggregation, contact_bands[3][0] FROM by_year JOIN parameter_sets"
                + " USING (set_id) WHERE set_id = 2 AND year = 5");
    assertThat(row[0]).isCloseTo(49.7, withinPercentage(0.5));
    assertThat(row).endsWith(0.24, 16);
    assertThat(Ending.of("simulate", folder.toString(), "--set-id=2").output().lines())
        .hasSize(1 + 31 * 80)
        .filteredOn(line -> line.startsWith("5.0,"))
        .hasSize(80)
        .allMatch(line -> Double.parseDouble(line.split(",", -1)[7]) == row[0]);
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("None of 2 programmes interrupts transmission", "Years to interruption");
  }

  @Test
  void aDistrictsProgrammesAreNamedWithTheirOutcomesAndDrawnOverOneAnother() throws IOException {
    String said = run(DISTRICT).err();
    DrawnPage page = DrawnPage.in(folder);

    String wide = "50% of ages 2–4, 75% of ages 5–14 and 40% of ages 15+, ";
    assertThat(page.headline()).startsWith("2 of 4 programmes interrupt transmission");
    assertThat(page.points())
        .containsExactly(
            wide + "twice a year: interrupts; it takes 11 rounds, the last at year 5.",
            wide + "yearly: interrupts; it takes 11 rounds, the last at year 10.",
            "75% of ages 5–14, yearly: does not interrupt; it would take 40 rounds, the last at year 39.",
            "75% of ages 5–14, twice a year: does not interrupt; even 50 rounds would not be enough.");
    assertThat(said).containsSubsequence(page.points());
    assertThat(said.lines()).last().asString().startsWith("Done in");
    assertThat(page.chart("Infection over time"))
        .filteredOn(row -> row.get("last_round").asBoolean())
        .filteredOn(row -> row.get("measure").asText().startsWith("Female"))
        .extracting(row -> row.get("year").asDouble(), row -> row.get("best").asBoolean())
        .containsExactly(
            tuple(19.0, false), tuple(9.5, false), tuple(19.0, false), tuple(9.5, true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "parameters.child_coverage=75 | child_coverage is 75; give a number from 0 to 1",
        "parameters.coverage=[0, 1.2, 0] | coverage is 1.2; give a number from 0 to 1",
        "parameters.treatment_bands=[[0, 4], [5, 90]] | treatment_bands leaves a gap from age 4 to 5",
        "parameters.death_bands=[[0, 9], [5, 90]] | death_bands has an overlap from age 5 to 9",
        "parameters.observed_prevalence=0.99 | an endemic state shows only from",
        "parameters.setting=hematobium | did you mean haematobium?",
        "replicates=400 | draws no random numbers",
        "early_stopping.enabled=on | draws no random numbers"
      })
  void badInputIsRefusedByName(String override, String message) {
    assertThat(Ending.of("plan", DISTRICT, "--set", override).refusal()).contains("--set", message);
  }

  @Test
  void simulateHasNoSecondReplicate() {
    assertThat(Ending.of("simulate", SENESCENCE, "--set-id=0", "--replicate=1").refusal())
        .contains("draws no random numbers");
  }

  private SparkCommand run(String... args) {
    SparkCommand run =
        SparkCommand.run(
            Stream.concat(Stream.of("run", "--out=" + folder), Stream.of(args)).toArray());
    assertThat(run.code()).as(run.err()).isZero();
    return run;
  }

  private double[] numbers(String query) {
    SparkCommand sql = SparkCommand.run("sql", folder, query, "--format=csv");
    assertThat(sql.out()).as(sql.err()).hasLineCount(2);
    return Arrays.stream(sql.out().lines().toList().get(1).split(",", -1))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
