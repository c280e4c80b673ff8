package org.schistosweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schistosweep.report.DrawnPage;

class SampledSweepTest {
  /** The cohort's worms depend on the force of infection, and not at all on their fecundity. */
  private static final String CONFIG =
      """
      model = senescence
      design {
        samples = 32
        vary.force_of_infection = { from = 0.1, to = 5, scale = log }
        vary.fmax = { from = 100, to = 500 }
      }
      analysis.outcomes = [final_worms, pass_adult_reduction]
      """;

  @ParameterizedTest
  @CsvSource({
    "sobol, sobol_indices, total",
    "morris, morris_effects, mu_star",
    "latin_hypercube, partial_correlations, prcc"
  })
  void theIndicesFindTheParameterThatMatters(
      String method, String table, String index, @TempDir Path folder) throws IOException {
    Path conf = Files.writeString(folder.resolve("sweep.conf"), CONFIG);
    Path dir = folder.resolve("results");
    SparkCommand run = SparkCommand.run("run", conf, "--out", dir, "--set=design.method=" + method);
    assertThat(run.out()).as(run.err()).contains(index + " (95% interval)").doesNotContain("NaN");
    assertThat(run.err())
        .containsSubsequence(
            "force_of_infection matters most for final_worms.",
            "little or no clear effect of max_fecundity",
            "no answer, because it never varies",
            "Done in")
        .doesNotContain("Warning");

    String matters = "SELECT parameter FROM %s WHERE abs(%s) > 1e-6".formatted(table, index);
    assertThat(SparkCommand.run("sql", dir, matters, "--format=csv").out())
        .isEqualTo("parameter\nforce_of_infection\n");
    DrawnPage page = DrawnPage.in(dir);
    assertThat(page.headline()).isEqualTo("force_of_infection matters most for final_worms");
    assertThat(page.titles()).first().asString().containsPattern("indices|effects|correlations");
  }
}
