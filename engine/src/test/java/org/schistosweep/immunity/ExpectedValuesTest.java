package org.schistosweep.immunity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Seeds;
import org.schistosweep.model.Simulator;
import org.schistosweep.model.Values;

/**
 * Each engine against the means of 1,000 replicates of an independent day-by-day program in C++.
 * With 160 comparisons at 4.5 standard errors, a right engine fails about one seed in a thousand.
 */
class ExpectedValuesTest {
  private static final double STANDARD_ERRORS = 4.5;

  /** A share seen at 0 or 1 has a standard error of 0, so shares get this in quadrature. */
  private static final double SHARE_ERROR = 0.002;

  record Case(String name, Values set) {}

  static Stream<Named<Case>> cases() throws IOException {
    List<String[]> lines = read("immunity-cases.csv");
    return lines.stream()
        .skip(1)
        .map(line -> Named.of(line[0], new Case(line[0], set(lines.get(0), line))));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theFastEngineMatches(Case example) throws IOException {
    compare(example, "fast", 200);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theSteppedEngineMatches(Case example) throws IOException {
    compare(example, "stepped", 400);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("cases")
  void theReferenceEngineMatches(Case example) throws IOException {
    compare(example, "reference", 300);
  }

  private static void compare(Case example, String engine, int replicates) throws IOException {
    SummaryStatistics[] ours =
        Stream.generate(SummaryStatistics::new)
            .limit(ReplicateRows.TABLE.columns().size())
            .toArray(SummaryStatistics[]::new);
    Simulator simulator =
        ReplicateRows.MODEL.simulator(
            List.of(example.set()), Values.DEFAULTS.with(ImmunityParameters.ENGINE, engine));
    for (int replicate = 0; replicate < replicates; replicate++) {
      simulator.run(
          Seeds.replicate(1, replicate),
          (table, set, row) -> {
            for (int column = 0; column < row.length; column++) {
              if (!Double.isNaN(row[column])) {
                ours[column].addValue(row[column]);
              }
            }
          });
    }
    List<String[]> expected =
        read("immunity-expected.csv").stream()
            .filter(line -> line[0].equals(example.name()))
            .toList();
    assertThat(expected).hasSize(20);
    SoftAssertions softly = new SoftAssertions();
    double worst = 0;
    for (String[] line : expected) {
      SummaryStatistics statistic = ours[ReplicateRows.TABLE.indexOf(line[1])];
      boolean share = line[1].startsWith("pass_") || line[1].startsWith("prevalence_");
      double theirError = Math.hypot(Double.parseDouble(line[3]), share ? SHARE_ERROR : 0);
      double error =
          Math.hypot(theirError, Math.sqrt(statistic.getVariance() / (double) statistic.getN()));
      double distance = Math.abs(statistic.getMean() - Double.parseDouble(line[2])) / error;
      softly
          .assertThat(distance)
          .as("%s: %s against %s, in standard errors", line[1], statistic.getMean(), line[2])
          .isLessThan(STANDARD_ERRORS);
      worst = Math.max(worst, distance);
    }
    System.out.printf(
        "%s engine, %s: at most %.2f standard errors%n", engine, example.name(), worst);
    softly.assertAll();
  }

  private static Values set(String[] header, String[] line) {
    Values set = Values.DEFAULTS;
    for (Parameter parameter :
        Stream.concat(
                ReplicateRows.MODEL.structure().stream(), ReplicateRows.MODEL.parameters().stream())
            .toList()) {
      int column = List.of(header).indexOf(parameter.name());
      if (column >= 0 && !line[column].isEmpty()) {
        set = set.with(parameter, value(parameter.domain(), line[column]));
      }
    }
    return set;
  }

  private static Object value(Domain domain, String text) {
    if (domain instanceof Domain.Real) {
      return Double.valueOf(text.replace("inf", "Infinity"));
    }
    return domain instanceof Domain.Whole ? Integer.valueOf(text) : text;
  }

  private static List<String[]> read(String name) throws IOException {
    try (InputStream in = ExpectedValuesTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8).lines().map(line -> line.split(",", -1)).toList();
    }
  }
}
