package org.schistosweep.config;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest extends ConfigFolder {
  private static String thousandValues(String... parameters) {
    return String.join(" { from = 1, to = 1000, step = 1 }\n", parameters) + " = 1";
  }

  private static String lines(int count, String pattern) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> pattern.replace("THIS", "" + i).replace("LAST", "" + (i - 1)))
        .collect(joining("\n", "\n", "\n"));
  }

  @Test
  void includesCountTowardTheSize() {
    write("big.conf", " ".repeat((int) Limit.BYTES.most()));
    assertThat(refusal("include \"big.conf\"")).contains("big.conf is " + Limit.BYTES.exceeded());
  }

  @ParameterizedTest
  @ValueSource(strings = {"7,", "7\n"})
  void aHugeListIsRefusedBeforeItIsParsed(String item) {
    assertThat(refusal("# [\npopulation.ages = [" + item.repeat(3_000_000) + "]"))
        .startsWith("sweep.conf:2: population.ages is " + Limit.LIST.exceeded());
  }

  @Test
  void soAreManyListsThatAreHugeTogether() {
    assertThat(refusal(lines(30, "aTHIS = [" + "7,".repeat(100_000) + "]")))
        .contains(Limit.ITEMS.exceeded());
  }

  @Test
  void includesThatMultiplyAreStopped() {
    write("0.conf", "seed = 1");
    for (int i = 1; i <= 30; i++) {
      write(i + ".conf", ("include \"" + (i - 1) + ".conf\"\n").repeat(2));
    }
    assertThat(refusal("include \"30.conf\"")).contains(Limit.FILES.exceeded());
  }

  @ParameterizedTest
  @ValueSource(strings = {"[", "{ a = ", "a."})
  void deepNestingIsStopped(String level) {
    assertThat(refusal("\na { " + level.repeat(100_000)))
        .startsWith("sweep.conf:2: this is " + Limit.NESTING.exceeded());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "aTHIS = ${aLAST} ${aLAST}",
        "aTHIS = [${aLAST}, ${aLAST}]",
        "a0 = ${?a0} ${?a0}",
        "b.aTHIS = ${?b.aLAST} ${?b.aLAST} ${a0}"
      })
  void substitutionsThatMultiplyAreStopped(String line) {
    assertThat(refusal("a0 = [1]" + lines(50, line)))
        .matches("sweep.conf:\\d+: .*")
        .contains(Limit.EXPANSION.exceeded());
  }

  @Test
  void substitutionsAndAppendsWorkUpToTheirLimit() {
    int most = (int) Limit.SUBSTITUTIONS.most();
    assertThat(
            read("a0 = 7" + lines(most - 1, "aTHIS = ${aLAST}") + "seed = ${a" + (most - 1) + "}")
                .seed())
        .isEqualTo(7);
    assertThat(read(lines(most, "parameters.T += THIS")).design().size()).isEqualTo(most);
    assertThat(refusal(lines(most + 1, "parameters.T += THIS")))
        .contains(Limit.SUBSTITUTIONS.exceeded());
  }

  @Test
  void aGridThatOverflowsALongIsCountedAndRefused() {
    String grid = thousandValues("T", "d", "n", "gamma1", "gamma2", "eta", "lambda", "x");
    assertThat(refusal("parameters {\n" + grid + "\n}"))
        .matches("sweep.conf:\\d+: the grid has 1(,000){7} sets.*")
        .contains(Limit.SETS.exceeded());
  }

  @Test
  void tooManyRowsAreBlamedOnTheReplicates() {
    assertThat(refusal("replicates = 1e5\nparameters {" + thousandValues("T", "eta", "x") + "}"))
        .startsWith("sweep.conf:1: 1,000,000 sets with 100,000 replicates each")
        .contains(Limit.ROWS.exceeded());
  }
}
