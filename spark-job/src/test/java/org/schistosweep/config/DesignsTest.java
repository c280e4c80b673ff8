package org.schistosweep.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schistosweep.immunity.ImmunityParameters.CERCARIAE_PER_CONTACT;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_RATE;
import static org.schistosweep.immunity.ImmunityParameters.EGGS_PER_WORM;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.schistosweep.sweep.Label;
import org.schistosweep.sweep.Sweep;

class DesignsTest extends ConfigFolder {
  private static final String SAMPLE =
      """
      design {
        method = latin_hypercube, samples = 40
        vary.epsilon = { from = 0.1, to = 1000, scale = log }
        vary.d = { from = 1, to = 4 }
      }
      """;
  private static final String FROM_FILE = "design.file = sets.csv";
  private static final String SETS = "contact_rate,eggs_per_worm\n25,0.5\n50,2\n";

  static List<Path> shipped() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("../conf"))) {
      return files.filter(file -> file.toString().endsWith(".conf")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("shipped")
  void everyShippedConfigReadsBackFromItsResolvedForm(Path conf) {
    Sweep sweep = SweepReader.read(conf, List.of());
    Sweep again = SweepReader.fromResolved(sweep.resolvedConfig());
    int last = sweep.design().size() - 1;
    assertThat(again.rowKeys()).isEqualTo(sweep.rowKeys());
    assertThat(again.design().set(last)).isEqualTo(sweep.design().set(last));
  }

  @Test
  void figureOneHasTenBarsForEachOfTwoWholeGrids() {
    Sweep sweep = SweepReader.read(Path.of("../conf/paper/sensitivity.conf"), List.of());
    assertThat(sweep.design().size()).isEqualTo(2 * 10 * 4725);
  }

  @Test
  void oneAtATimeChangesOneParameterOfEachSet() {
    Sweep sweep = read("design { method = one_at_a_time, vary { d = [10, 100], epsilon = 0.1 } }");
    assertThat(
            IntStream.range(0, sweep.design().size())
                .mapToObj(
                    id ->
                        sweep.design().label(id, Label.VARIED_PARAMETER)
                            + " "
                            + sweep.design().set(id).get(CERCARIAE_PER_CONTACT)
                            + " "
                            + sweep.design().set(id).get(EGGS_PER_WORM)))
        .containsExactlyInAnyOrder(
            "baseline 1 1.0",
            "cercariae_per_contact 10 1.0",
            "cercariae_per_contact 100 1.0",
            "eggs_per_worm 1 0.1");
  }

  @Test
  void aLatinHypercubeHasOnePointInEachStratumAndEachWholeNumberEquallyOften() {
    Sweep sweep = read(SAMPLE);
    assertThat(column(sweep, EGGS_PER_WORM))
        .map(value -> (int) (10 * (Math.log10((Double) value) + 1)))
        .containsExactlyInAnyOrderElementsOf(IntStream.range(0, 40).boxed().toList());
    assertThat(column(sweep, CERCARIAE_PER_CONTACT))
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(0, 40).mapToObj(i -> 1 + i % 4).toList());
  }

  @Test
  void aListIsCrossedWithTheSameSamples() {
    Sweep crossed = read(SAMPLE, "parameters.contact_rate=[25, 50]");
    assertThat(crossed.design().size()).isEqualTo(80);
    assertThat(column(crossed, EGGS_PER_WORM))
        .hasSameElementsAs(column(read(SAMPLE), EGGS_PER_WORM));
    assertThat(column(read(SAMPLE, "design.seed=2"), EGGS_PER_WORM))
        .doesNotContainAnyElementsOf(column(crossed, EGGS_PER_WORM));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "design.vary.epsilon.to=0.01|swap its ends",
        "design.vary.epsilon.from=0|a log scale never reaches",
        "design.vary.egg_shape={from=1, to=inf}|a finite number",
        "design.vary.rho={from=0.1, to=1}|none of the structures uses cross_regulation",
        "design.samples=5|give at least 12",
        "design.levels=4|give the method morris",
        "parameters.d=2|takes its values from the design",
        "analysis.outcomes=[mean_egs]|mean_eggs"
      })
  void aSampleThatCannotWorkIsRefused(String change, String message) {
    assertThat(refusal(SAMPLE, change)).contains(message);
  }

  static Stream<String> sameSets() {
    return Stream.of(
        SETS,
        "\uFEFF" + SETS.replace("\n", "\r\n"),
        SETS.replace(',', ';').replace('.', ','),
        SETS.replace(',', '\t'),
        SETS.replace("\n", ",Remarks\n"),
        "My sets\n\n" + SETS.replace("50,", "\n,\n50,"),
        "\"\",\"Contact.Rate\",\"EPSILON\"\n\"1\",25,0.5\n\"2\",50,2\n",
        "\"contact_rate\" \"eggs_per_worm\"\n\"1\" 25 0.5\n\"2\" 50 2\n",
        "# lambda epsilon\n2.5e+01 5.0e-01\n5.0e+01 2.0e+00\n");
  }

  @ParameterizedTest
  @MethodSource("sameSets")
  void aFileOfSetsIsReadAsProgramsSaveIt(String text) {
    write("sets.csv", text);
    assertAreTheSets(read(FROM_FILE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE"})
  void itsHeaderMayBeSymbolsInAnyEncoding(String encoding) throws IOException {
    Files.writeString(folder.resolve("sets.csv"), "Λ,ε\n25,0.5\n50,2\n", Charset.forName(encoding));
    assertAreTheSets(read(FROM_FILE));
  }

  @Test
  void theResolvedConfigCarriesTheSetsAndOtherSetsGiveOtherRows() throws IOException {
    Path file = write("sets.csv", SETS);
    Sweep sweep = read(FROM_FILE);
    write("sets.csv", SETS.replace("0.5", "0.6"));
    assertThat(read(FROM_FILE).rowKeys()).isNotEqualTo(sweep.rowKeys());
    Files.delete(file);
    assertAreTheSets(SweepReader.fromResolved(sweep.resolvedConfig()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"1,250\",1|row 4, column \"contact_rate\"",
        "25,NA|row 4, column \"eggs_per_worm\"",
        "-1,1|row 4, column \"contact_rate\"",
        "mean,1.25|row 4: \"mean\""
      })
  void aDoubtfulCellIsRefusedWithItsPlace(String row, String place) {
    write("sets.csv", SETS + row + "\n");
    assertThat(refusal(FROM_FILE)).contains("sets.csv", place);
  }

  @Test
  void aColumnThatIsNoParameterIsRefusedUnlessItIsIgnored() {
    write("sets.csv", "contact_rate,eggs_per_worm,protektion\n25,0.5,1\n50,2,1\n");
    assertThat(refusal(FROM_FILE)).contains("did you mean protection?");
    assertAreTheSets(read(FROM_FILE, "design.ignore=[protektion]"));
  }

  private static void assertAreTheSets(Sweep sweep) {
    assertThat(column(sweep, CONTACT_RATE)).containsExactly(25.0, 50.0);
    assertThat(column(sweep, EGGS_PER_WORM)).containsExactly(0.5, 2.0);
  }
}
