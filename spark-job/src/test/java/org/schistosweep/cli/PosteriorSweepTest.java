package org.schistosweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schistosweep.config.SweepReader;
import org.schistosweep.immunity.ImmunityParameters;
import org.schistosweep.internal.observed.DefaultPriors;
import org.schistosweep.internal.sampling.ScaledRange;
import org.schistosweep.spark.SharedSpark;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.RowWriter;
import org.schistosweep.sweep.Sweep;

/** A sweep from a posterior owes its fit nothing once it has begun, and may override it. */
class PosteriorSweepTest {
  private static final Path FIXTURES = Path.of("src/test/fixtures");

  @TempDir Path temp;
  private Path conf;
  private Path out;

  /** Lays out release 0.2.0's sweep, whose config names a fit that is not there. */
  @BeforeEach
  void copyTheReleasedSweep() throws IOException {
    Path sweep = Files.createDirectories(temp.resolve("a/b"));
    PathUtils.copyDirectory(FIXTURES.resolve("release-0.2.0/posterior"), sweep);
    conf = sweep.resolve("sweep.conf");
    out = sweep.resolve("results");
  }

  private Path putFit(String fixture, String where) throws IOException {
    Path fit = Files.createDirectories(temp.resolve(where));
    PathUtils.copyDirectory(FIXTURES.resolve(fixture), fit);
    return fit;
  }

  private Sweep read(Path folder, List<String> notes, String... overrides) {
    return SweepReader.readToRun(
        conf, List.of(overrides), () -> Manifest.find(Folder.at("" + folder)), notes::add);
  }

  private void assertGoesOn(List<String> notes, String... overrides) {
    assertThat(read(out, notes, overrides).rowKeys())
        .isEqualTo(Manifest.read(Folder.at("" + out)).rowKeys());
  }

  @Test
  void theStoredDrawsOutliveTheirFitAndAChangeOfItIsWarnedOf() throws IOException {
    List<String> notes = new ArrayList<>();
    assertGoesOn(notes);
    assertThat(notes)
        .singleElement()
        .asString()
        .contains("no finished fit", "draws that it stored");

    notes.clear();
    assertGoesOn(notes, "design.posterior=\"%s\"".formatted(putFit("fit-1/results", "moved")));
    assertThat(notes).isEmpty();

    Path other = putFit("fit-1/results", "fit-1/results");
    reverse(other);
    assertGoesOn(notes);
    assertThat(notes)
        .singleElement()
        .asString()
        .startsWith("Warning")
        .contains("now gives other draws");
    assertThatThrownBy(() -> read(out, notes, "design.posterior=\"" + other + "\""))
        .hasMessageContainingAll("gives others", "design.posterior = \"../../fit-1/results\"");
  }

  /** Stands for a fit that went on: the same columns, with other rows where the draws fell. */
  private static void reverse(Path fit) throws IOException {
    Dataset<Row> table = SharedSpark.session().read().parquet("" + fit.resolve("posterior"));
    List<Row> rows = new ArrayList<>(table.collectAsList());
    Collections.reverse(rows);
    Files.createDirectory(fit.resolve(Folder.WORK));
    RowWriter.write(Folder.at("" + fit), "posterior", table.schema(), rows.iterator());
  }

  @Test
  void aValueUnderParametersOverridesThePosteriorsAndNothingElseMoves() throws IOException {
    putFit("fit-1/results", "fit-1/results");
    Path fresh = temp.resolve("fresh");
    List<String> notes = new ArrayList<>();
    Sweep plain = read(fresh, notes);
    Sweep changed =
        read(fresh, notes, "parameters.contact_shape=[0.4]", "parameters.protection=[0]");

    assertThat(notes)
        .containsExactly("The fit held protection at 0.256, and this sweep gives its own.");
    assertThat(changed.resolvedConfig())
        .contains(
            "the config's contact_shape takes the place of the posterior's",
            "those of release 0.2.0");
    assertThat(SweepReader.fromResolved(changed.resolvedConfig())).isEqualTo(changed);
    assertThat(changed.design().size()).isEqualTo(8);
    for (int set = 0; set < 8; set++) {
      assertThat(changed.design().set(set))
          .isEqualTo(
              plain
                  .design()
                  .set(set)
                  .with(ImmunityParameters.CONTACT_SHAPE, 0.4)
                  .with(ImmunityParameters.PROTECTION, 0));
      assertThat(changed.seed(set, 1)).isEqualTo(plain.seed(set, 1));
    }
    assertThatThrownBy(
            () ->
                SweepReader.fromResolved(
                    changed.resolvedConfig(), List.of("parameters.contact_shape=null")))
        .hasMessageContaining("the stored draws have no contact_shape");
    assertThat(
            Ending.of("run", "" + conf, "--out", "" + out, "--set=parameters.contact_shape=0.4")
                .refusal())
        .contains("design.columns");
  }

  /**
   * The worst corner of the default priors is past the limit of the engines that hold each worm.
   */
  @Test
  void everyDrawOfTheDefaultPriorsIsAcceptedAndNoneIsEverDropped() {
    Map<String, ScaledRange> priors = new HashMap<>();
    DefaultPriors.parameters(true).forEach(prior -> priors.put(prior.parameter().name(), prior));
    String design =
        """
        design { posterior = fit, draws = 2, columns = [mechanism, contact_rate, worm_lifespan, contact_shape]
          rows = [[threshold, 5, 2, 1], [threshold, %s, %s, %s]] }
        """
            .formatted(
                priors.get("contact_rate").to(),
                priors.get("worm_lifespan").to(),
                priors.get("contact_shape").from());
    for (String model :
        List.of("model = immunity", "model = community, parameters.people = 5000")) {
      assertThat(SweepReader.fromResolved(design + model).design().size()).isEqualTo(2);
      assertThatThrownBy(() -> SweepReader.fromResolved(design + model, List.of("engine=fast")))
          .hasMessageContainingAll("would bias the rest", "in draw 1", "engine = stepped");
    }
  }

  @Tag("slow")
  @Test
  void aSweepIsExtendedWithoutItsFit() {
    assertThat(SparkCommand.succeed("run", conf, "--out", out, "--set=replicates=3").err())
        .contains("draws that it stored", "Simulated 8 replicates", "before it had settled");
  }
}
