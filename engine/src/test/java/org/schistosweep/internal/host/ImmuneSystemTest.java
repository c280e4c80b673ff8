package org.schistosweep.internal.host;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.schistosweep.model.Values;

/**
 * The daily model's exponentials are StrictMath's, which are the same on every CPU. On x86, Math's
 * differ from them in the last bit for about one argument in ten.
 */
class ImmuneSystemTest {
  private static final ParameterSet SET =
      ParameterSet.of(
          Values.DEFAULTS
              .with(HostParameters.MECHANISM, "cross_regulation")
              .with(HostParameters.A1_ANTIGEN, "cercariae"));

  @Test
  void eggsAndRegulationHaveTheSameBitsOnEveryMachine() {
    for (int deaths = 1; deaths <= 300; deaths++) {
      ImmuneSystem immunity = new ImmuneSystem(SET);
      immunity.respond(1, 1, deaths);
      assertThat(immunity.a1()).isEqualTo(StrictMath.exp(-SET.a1().regulation() * deaths));
      immunity.respond(0, 1, 0);
      assertThat(immunity.eggs(1)).isEqualTo(StrictMath.exp(-SET.protection() * deaths));
    }
  }
}
