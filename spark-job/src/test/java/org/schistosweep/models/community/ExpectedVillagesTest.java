package org.schistosweep.models.community;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.schistosweep.community.CommunityParameters;
import org.schistosweep.config.SweepReader;
import org.schistosweep.model.Column;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Simulator;
import org.schistosweep.model.Table;
import org.schistosweep.sweep.Sweep;

/**
 * The engines against other programs' means, year by year. An engine's 600 comparisons allow 4.5
 * standard errors each, so chance gives a false alarm about once in 200. The reference engine is
 * too slow to tell much here, and {@code VillagesAgreeTest} ties it to the others.
 */
@Tag("slow")
class ExpectedVillagesTest {
  private static final Path FOLDER =
      Path.of("src/test/resources/org/schistosweep/models/community");

  static Stream<Arguments> villages() {
    return ((Domain.Choice) CommunityParameters.ENGINE.domain())
        .names().stream()
            .filter(engine -> !engine.equals("reference"))
            .flatMap(
                engine ->
                    Stream.of(
                        arguments("school", engine, 200),
                        arguments("constant_transmission", engine, 200),
                        arguments("no_immunity", engine, 400),
                        arguments("poor_attendance", engine, 200),
                        arguments("peer", engine, 24)));
  }

  @ParameterizedTest
  @MethodSource("villages")
  void aVillageHasTheExpectedMeans(String village, String engine, int replicates)
      throws IOException {
    Map<String, SummaryStatistics> ours = simulate(village, engine, replicates);
    boolean isPeer = village.equals("peer");
    List<String[]> expected =
        Files.readAllLines(FOLDER.resolve(isPeer ? "peer.csv" : "expected.csv")).stream()
            .skip(1)
            .map(line -> ((isPeer ? "peer," : "") + line).split(",", -1))
            .filter(row -> row[0].equals(village))
            .toList();
    assertThat(expected).hasSizeGreaterThan(60);
    double worst = 0;
    for (String[] row : expected) {
      SummaryStatistics found = ours.get(row[1] + " " + row[2]);
      double theirs = Math.pow(Double.parseDouble(row[4]), 2);
      // Few replicates of a skewed column can show too little of its spread.
      double spread = Math.max(found.getVariance(), theirs * Integer.parseInt(row[5]));
      double floor = row[1].matches(".*(prevalence|heavy|goal|eliminated).*") ? 0.002 : 1e-9;
      double errors =
          Math.abs(found.getMean() - Double.parseDouble(row[3]))
              / Math.sqrt(theirs + spread / found.getN() + floor * floor);
      assertThat(errors).as("%s against %s", found.getMean(), List.of(row)).isLessThan(4.5);
      worst = Math.max(worst, errors);
    }
    System.out.printf("%s, %s: at most %.2f standard errors apart%n", village, engine, worst);
  }

  /** Each column, under its name and whole year. */
  private static Map<String, SummaryStatistics> simulate(
      String village, String engine, int replicates) {
    Sweep sweep = SweepReader.read(FOLDER.resolve(village + ".conf"), List.of("engine=" + engine));
    Simulator simulator = sweep.model().simulator(List.of(sweep.design().set(0)), sweep.settings());
    Map<String, SummaryStatistics> columns = new HashMap<>();
    for (int replicate = 0; replicate < replicates; replicate++) {
      simulator.run(
          sweep.seed(0, replicate),
          (index, set, row) -> {
            Table table = sweep.model().tables().get(index);
            if (table.name().equals("by_age")) {
              return;
            }
            String year = table.name().equals("by_year") ? " " + (int) row[0] : " ";
            List<Column> names = table.columns();
            for (int i = 0; i < row.length; i++) {
              if (!Double.isNaN(row[i])) {
                columns
                    .computeIfAbsent(names.get(i).name() + year, key -> new SummaryStatistics())
                    .addValue(row[i]);
              }
            }
          });
    }
    return columns;
  }
}
