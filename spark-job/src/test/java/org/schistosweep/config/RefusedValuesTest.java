package org.schistosweep.config;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.schistosweep.spelling.Names;

class RefusedValuesTest extends ConfigFolder {
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "refused.txt", delimiterString = " | ", quoteCharacter = '`')
  void aMistakeGetsItsPlaceCauseAndRemedyWhereverItIsWritten(
      String mistake, String cause, String remedy) {
    assertThat(refusal("# A comment\n\n" + mistake + "\n"))
        .startsWith("sweep.conf:3: ")
        .containsSubsequence(cause, remedy);

    write("parts/grid.conf", "\r\n" + mistake + "\r\n");
    assertThat(refusal("include \"parts/grid.conf\""))
        .startsWith("parts/grid.conf:2: ")
        .containsSubsequence(cause, remedy);

    assertThat(refusal("", mistake))
        .startsWith("--set " + Names.shorten(mistake) + ": ")
        .containsSubsequence(cause, remedy);
  }

  @Test
  void anItemOfAListIsBlamedAtItsOwnLine() {
    assertThat(refusal("parameters {\n contact_rate = [\n  25\n  -50\n ]\n}"))
        .isEqualTo("sweep.conf:4: contact_rate is -50; give a number from 0 to 10000");
  }

  @Test
  void aNameAndItsSymbolAreBothPlaced() {
    write("base.conf", "parameters.contact_rate = 25");
    assertThat(refusal("include \"base.conf\"\nparameters.Λ = 50"))
        .isEqualTo(
            "sweep.conf:2: parameters.contact_rate is given twice,"
                + " as Λ here and as contact_rate at base.conf:1; keep one");
  }

  @Test
  void anOpenBracketIsBlamedWhereItOpens() {
    assertThat(refusal("seed = 1\nparameters {\n contact_rate = [1, 2]\n\n"))
        .isEqualTo("sweep.conf:2: this { is never closed; add the missing }");
  }

  @Test
  void aKeyWithoutAValueIsBlamedAtItsOwnLine() {
    for (String rest : new String[] {"", "# none\n\nreplicates = 3", "\nparameters { d = 1 }"}) {
      assertThat(refusal("seed = " + rest)).startsWith("sweep.conf:1: this key has no value");
    }
    assertThat(read("seed = # below\n 3\nreplicates = 2").seed()).isEqualTo(3);
  }

  @Test
  void aConstraintThatLeavesNoSetIsRefused() {
    assertThat(refusal("parameters.a1_decay = 0.008\nconstraints = [\"a1_decay >= a2_decay\"]"))
        .startsWith("sweep.conf:2: no set meets the constraints");
  }

  @Test
  void theModelChecksEveryCombinationOfSharedParameters() {
    assertThat(refusal("parameters {\n k1 = [1, 0.01]\n lambda = [1, 1000]\n}"))
        .startsWith("sweep.conf:3: with contact_rate 1000.0 and contact_shape 0.01");
  }

  @Test
  void anOverrideNeedsAKeyAndAValue() {
    for (String override : new String[] {"replicates", "replicates=", "=3", ""}) {
      assertThat(refusal("", override)).contains("this is not KEY=VALUE; write it like");
    }
  }
}
