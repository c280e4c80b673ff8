package org.schistosweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.schistosweep.cli.SmallFit.SURVEY;
import static org.schistosweep.cli.SmallFit.table;
import static org.schistosweep.cli.SmallFit.unwrapped;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schistosweep.config.SweepReader;
import org.schistosweep.immunity.ImmunityParameters;
import org.schistosweep.report.DrawnPage;
import org.schistosweep.report.Row;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.StoredRows;
import org.schistosweep.sweep.Sweep;

class FitCommandTest {
  @TempDir static Path scratch;
  private static Path fit;
  private static SparkCommand ended;

  @BeforeAll
  static void fitOnce() {
    fit = scratch.resolve("fit");
    ended = SmallFit.run(SURVEY, fit);
  }

  @Test
  void thePosteriorHoldsTheTruthAndIsNarrowerThanThePrior() {
    Row rate = table(fit, "posterior_summary").get(0);
    assertThat(rate.text("parameter")).isEqualTo("contact_rate");
    assertThat(12.0).isBetween(rate.real("q025"), rate.real("q975"));
    assertThat(rate.real("sd_ratio")).isLessThan(0.5);
    List<Row> draws = table(fit, "posterior");
    assertThat(draws.stream().mapToDouble(d -> d.real("weight")).sum()).isCloseTo(1, within(1e-9));
    assertThat(draws.stream().mapToDouble(d -> d.real("weight") * d.real("contact_rate")).sum())
        .isCloseTo(rate.real("mean"), within(1e-9));
    assertThat(draws).hasSize(100).allMatch(draw -> draw.get("cross_regulation") == null);
    assertThat(ended.out()).containsPattern("contact_rate .* informed it");
  }

  @Test
  void everySimulationHasItsOwnSeed() {
    assertThat(
            StoredRows.rows(Folder.at("" + fit), "simulations").stream()
                .map(row -> row.getLong("seed", 0)))
        .hasSize(1200)
        .doesNotHaveDuplicates();
  }

  @Test
  void aBudgetThatEndsEarlyIsSaidWithTheWayToGoOn() {
    assertThat(table(fit, "fit_summary").get(0).text("stopped")).isEqualTo("max_simulations");
    assertThat(unwrapped(ended.err()))
        .contains("The fit has not settled", "with --set fit.max_simulations=3600")
        .contains("steps of 1/3 of an egg, so each person is taken to have given 3 samples");
  }

  @Test
  void theReportNamesTheSurveyAndDrawsNoAntibodiesWhereThereAreNone() throws IOException {
    DrawnPage page = DrawnPage.in(fit);
    assertThat(page.headline()).contains("small-survey.csv");
    assertThat(page.chart("Eggs by age").get(0).get("observed").asDouble())
        .isCloseTo(100 * table(fit, "predictive").get(0).real("observed"), within(1e-4));
    assertThat(page.chart("probability of each structure")).hasSize(2);
    assertThat(page.html()).doesNotContain("Antibodies", "rank of A1", "After treatment");
    Files.delete(fit.resolve("report.html"));
    Ending.of("report", "" + fit).output();
    assertThat(DrawnPage.in(fit)).isEqualTo(page);
  }

  @Test
  void theManualListsEveryColumn() throws IOException {
    String docs = Files.readString(Path.of("../docs/fit.md"));
    Manifest.read(Folder.at("" + fit))
        .tables()
        .forEach(
            (name, stored) -> {
              List<String> listed = TableDocs.columns(docs, name);
              boolean hasMore = name.equals("posterior") || name.equals("simulations");
              assertThat(hasMore ? stored.columns().subList(0, listed.size()) : stored.columns())
                  .isNotEmpty()
                  .isEqualTo(listed);
            });
  }

  @Test
  void aSweepDrawsFromThePosteriorByWeight() {
    Sweep sweep =
        SweepReader.defaults(List.of("design.posterior=\"" + fit + "\"", "design.draws=2000"));
    double mean =
        IntStream.range(0, sweep.design().size())
            .mapToDouble(set -> sweep.design().set(set).real(ImmunityParameters.CONTACT_RATE))
            .average()
            .orElseThrow();
    Row rate = table(fit, "posterior_summary").get(0);
    assertThat(mean).isCloseTo(rate.real("mean"), within(0.02 * rate.real("sd")));
    assertThat(sweep.resolvedConfig()).contains("stopped before it had settled");
    assertThat(SweepReader.fromResolved(sweep.resolvedConfig()).resolvedConfig())
        .isEqualTo(sweep.resolvedConfig());
  }

  @Test
  void aFolderThatHoldsAnotherFitIsRefusedAndUntouched() throws IOException {
    Map<String, String> before = StoredRows.snapshot(fit);
    Path other = SmallFit.write(scratch, "other.csv", Files.readString(SURVEY) + "9,5\n");
    assertThat(refusal(SURVEY, "priors.contact_rate.to=50"))
        .contains("holds another fit, which differs in priors.contact_rate");
    assertThat(refusal(SURVEY, "engine=fast")).contains("engine (stepped there, fast here)");
    assertThat(refusal(other, "seed=1")).contains("holds a fit of another survey");
    assertThat(refusal(SURVEY, "fit.max_simulations=800"))
        .contains("2 generations", "at least 1200");
    assertThat(Ending.of("run", "../conf/quickstart.conf", "--out", "" + fit).refusal())
        .contains("holds a fit, not a sweep");
    assertThat(Ending.of("simulate", "" + fit).refusal()).contains("design.posterior");
    assertThat(StoredRows.snapshot(fit)).isEqualTo(before);
  }

  private static String refusal(Path survey, String set) {
    return Ending.of(
            "fit", "" + survey, "--config", "" + SmallFit.CONF, "--out", "" + fit, "--set", set)
        .refusal();
  }
}
