package org.schistosweep.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.schistosweep.config.SweepReader;
import org.schistosweep.design.VariedDesign;
import org.schistosweep.immunity.ImmunityParameters;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;
import org.schistosweep.sweep.Label;
import org.schistosweep.sweep.Sweep;

/** A sampled design under a posterior, in which the draw is one more factor. */
class SampledPosteriorTest {
  @TempDir Path temp;

  /** Sixteen draws of two structures, whose contact rates run from 5 to 80. */
  private static String design(String method, int samples, String vary) {
    return """
        design { method = %s, samples = %s, vary { %s }, posterior = gone, draws = 16
          columns = [a2_antigen, contact_rate], rows = [%s] }
        analysis.resamples = 100
        """
        .formatted(
            method,
            samples,
            vary,
            IntStream.rangeClosed(1, 16)
                .mapToObj(
                    i -> "[%s, %s]".formatted(i % 2 == 0 ? "live_worms" : "dying_worms", 5 * i))
                .collect(joining(", ")));
  }

  @Test
  void aSobolBlockChangesOneFactorAtATimeAndADrawWhole() {
    Sweep sweep =
        SweepReader.fromResolved(
            design("sobol", 16, "egg_shape { from = 1, to = 2 }")
                + "parameters.protection = [0, 1]");
    VariedDesign design = (VariedDesign) sweep.design();
    assertThat(SweepReader.fromResolved(sweep.resolvedConfig())).isEqualTo(sweep);
    assertThat(design.size()).isEqualTo(2 * 16 * 4);

    Values[][] sets = new Values[2][64];
    for (int setId = 0; setId < design.size(); setId++) {
      Values set = design.set(setId);
      sets[design.base(setId)][design.point(setId)] = set;
      int draw = (Integer) requireNonNull(design.label(setId, Label.DRAW));
      assertThat(set.real(ImmunityParameters.CONTACT_RATE)).isEqualTo(5 * (draw + 1));
      assertThat(set.choice(ImmunityParameters.A2_ANTIGEN))
          .isEqualTo(draw % 2 == 1 ? "live_worms" : "dying_worms");
      assertThat(set.real(ImmunityParameters.PROTECTION)).isEqualTo(design.base(setId));
      assertThat(sweep.seed(setId, 0)).isEqualTo(sweep.seed(0, 0));
    }
    Parameter shape = ImmunityParameters.EGG_SHAPE;
    for (int start = 0; start < 64; start += 4) {
      Values a = sets[1][start];
      Values b = sets[1][start + 3];
      assertThat(sets[1][start + 1]).isEqualTo(a.with(shape, b.get(shape)));
      assertThat(sets[1][start + 2]).isEqualTo(b.with(shape, a.get(shape)));
    }
  }

  @Test
  void whatCannotMeasureTheDrawIsRefused() {
    String vary = "egg_shape { from = 1, to = 2 }";
    assertThatThrownBy(() -> SweepReader.fromResolved(design("morris", 32, vary)))
        .hasMessageContainingAll("draws have no order", "sobol or latin_hypercube");
    assertThatThrownBy(() -> SweepReader.fromResolved(design("latin_hypercube", 31, vary)))
        .hasMessageContainingAll("each draw needs two", "at least 32");
    assertThatThrownBy(
            () ->
                SweepReader.fromResolved(
                    design("latin_hypercube", 32, vary)
                        + "constraints = [\"contact_rate > threshold\"]"))
        .hasMessageContaining("rule out some of the posterior's draws");
  }

  /** Contact cannot move the doses, and a drug that kills nothing cannot move the eggs. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"sobol", "latin_hypercube"})
  void dosesFollowCoverageAndEggsFollowTheDraw(String method) throws IOException {
    String config =
        design(method, 64, "child_coverage { from = 0.1, to = 0.9 }")
            + """
            model = community, replicates = 2, output.years = 1, analysis.outcomes = [doses, final_eggs]
            parameters { people = 400, rounds = 1, treatment_efficacy = 0, protection = 0, imported_share = 1 }
            """;
    String answer = run(config);

    assertThat(answer)
        .contains(
            "child_coverage matters most for the number of doses",
            "which of 16 draws from the posterior");
    Map<String, Double> sizes = sizes(method);
    assertThat(sizes).hasSize(4);
    assertThat(List.of(sizes.get("doses child_coverage"), sizes.get("final_eggs draw")))
        .allMatch(size -> size > 0.75);
    assertThat(List.of(sizes.get("doses draw"), sizes.get("final_eggs child_coverage")))
        .allMatch(size -> size < 0.4);
  }

  @Tag("slow")
  @Test
  void theImmunityModelsAnswerNamesWhatTheSurveyLeftOpen() throws IOException {
    String answer =
        run(
            design("sobol", 32, "a1_decay { from = 1, to = 100 }")
                + "replicates = 2, parameters.protection = 0, analysis.outcomes = [mean_eggs]");

    assertThat(answer).contains("What the survey left open matters most for");
    assertThat(sizes("sobol").get("mean_eggs a1_decay")).isLessThan(0.01);
    assertThat(
            SparkCommand.succeed(
                    "judge", temp.resolve("out"), "--name=a1", "--set=analysis.outcomes=[mean_a1]")
                .out())
        .contains("mean_a1", "draw");
  }

  private String run(String config) throws IOException {
    Path conf = Files.writeString(temp.resolve("sweep.conf"), config);
    String said = SparkCommand.succeed("run", conf, "--out", temp.resolve("out")).err();
    assertThat(Files.readString(temp.resolve("out/report.html")))
        .contains("Draw from the posterior");
    return said.replaceAll("\\s+", " ");
  }

  private Map<String, Double> sizes(String method) throws IOException {
    String query =
        "SELECT outcome, parameter, "
            + (method.equals("sobol")
                ? "total AS size FROM sobol_indices"
                : "abs(prcc) AS size FROM partial_correlations");
    Map<String, Double> sizes = new HashMap<>();
    for (JsonNode row :
        new ObjectMapper()
            .readTree(
                SparkCommand.succeed("sql", temp.resolve("out"), query, "--format=json").out())) {
      sizes.put(
          row.get("outcome").asText() + " " + row.get("parameter").asText(),
          row.get("size").asDouble());
    }
    return sizes;
  }
}
