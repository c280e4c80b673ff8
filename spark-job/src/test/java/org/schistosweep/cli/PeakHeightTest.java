package org.schistosweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The set that made the tutorial's survey, but with six times the eggs: right only in shape. */
@Tag("slow")
class PeakHeightTest {
  private static final String SIX_TIMES =
      """
      include "survey.conf"
      replicates = 10
      structures = [{ mechanism = threshold, a2_antigen = dying_worms, a2_target = eggs, a1_antigen = eggs }]
      parameters { contact_rate = 40, worm_lifespan = 10, protection = 1.024, threshold = 25, eggs_per_worm = 6 }
      """;
  private static final String SHAPE_ONLY =
      "prevalence, aggregation, antibody_switch, switch_age, post_treatment, peak_shift";

  @TempDir Path folder;

  private Path run(String name, String leftOut) throws IOException {
    Files.writeString(
        folder.resolve("survey.conf"),
        Ending.of("survey", "../data/simulated-survey.csv", "--format=config").output());
    Path conf =
        Files.writeString(
            folder.resolve("sweep.conf"), SIX_TIMES + "criteria.leave_out = [" + leftOut + "]");
    SparkCommand run = SparkCommand.run("run", conf, "--out", folder.resolve(name));
    assertThat(run.code()).as(run.err()).isZero();
    return folder.resolve(name);
  }

  @Test
  void theBoundsFromASurveyRuleItOutByItsHeight() throws IOException {
    Path dir = run("with", SHAPE_ONLY);
    assertThat(dir.resolve("report.html"))
        .content()
        .contains("No set fits", "in its way is peak height");
    String query =
        "SELECT pass_peak_level, pass_all, fail_either, fail_alone > 0.5 AS alone FROM pass_fractions, criteria_failures"
            + " WHERE criterion = 'peak_level' AND other_criterion = criterion";
    assertThat(SparkCommand.run("sql", dir, query, "--format=csv").out())
        .endsWith("\n0.0,0.0,1.0,true\n");
  }

  @Test
  void withoutThatCriterionTheHeadlineSaysThatItMissesTheCurve() throws IOException {
    assertThat(run("without", SHAPE_ONLY + ", peak_level").resolve("report.html"))
        .content()
        .contains("This structure meets the criteria, but the best set misses the observed curve")
        .doesNotContain("fits the field patterns");
  }
}
