package org.schistosweep.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.schistosweep.community.CommunityParameters.AGE_GROUPS;
import static org.schistosweep.community.CommunityParameters.ATTENDANCE_CORRELATION;
import static org.schistosweep.community.CommunityParameters.COVERAGE;
import static org.schistosweep.community.CommunityParameters.DEATH_BANDS;
import static org.schistosweep.community.CommunityParameters.DENSITY_DEPENDENCE;
import static org.schistosweep.community.CommunityParameters.ENGINE;
import static org.schistosweep.community.CommunityParameters.IMPORTED_SHARE;
import static org.schistosweep.community.CommunityParameters.MATING;
import static org.schistosweep.community.CommunityParameters.NEVER_TREATED;
import static org.schistosweep.community.CommunityParameters.PEOPLE;
import static org.schistosweep.community.CommunityParameters.REFERENCE_VILLAGES;
import static org.schistosweep.community.CommunityParameters.SNAIL_SATURATION;
import static org.schistosweep.community.CommunityParameters.TRANSMISSION_CUT;
import static org.schistosweep.community.CommunityParameters.TRANSMISSION_CUT_YEARS;
import static org.schistosweep.community.CommunityParameters.TREATMENT_INTERVAL;
import static org.schistosweep.community.CommunityParameters.YEARS;
import static org.schistosweep.immunity.ImmunityParameters.A2_ANTIGEN;
import static org.schistosweep.immunity.ImmunityParameters.A2_TARGET;
import static org.schistosweep.immunity.ImmunityParameters.CERCARIAE_PER_CONTACT;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_CHANGE_RATE;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_SHAPE;
import static org.schistosweep.immunity.ImmunityParameters.MECHANISM;
import static org.schistosweep.immunity.ImmunityParameters.PROTECTION;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.schistosweep.community.CommunityModel;
import org.schistosweep.model.Column;
import org.schistosweep.model.Model;
import org.schistosweep.model.Values;

/**
 * Version 1 of the community model's streams keeps its rows, so that a stored folder can be
 * extended. A change that fails here needs a new stream version, beside the old one.
 */
class PinnedVillagesTest {
  /** Between them the sets take each path of the fast engine, and draw from each stream. */
  static PinnedCase villages(String engine) {
    Values small =
        Values.DEFAULTS
            .with(PEOPLE, 30)
            .with(DEATH_BANDS, List.of(List.of(0.0, 20.0)))
            .with(CONTACT_SHAPE, 2)
            .with(PROTECTION, 0.016);
    Map<String, Values> sets = new LinkedHashMap<>();
    sets.put("school", small);
    sets.put(
        "patchy",
        small
            .with(COVERAGE, List.of(0.3, 0.7, 0.4))
            .with(TREATMENT_INTERVAL, 0.7)
            .with(NEVER_TREATED, 0.1)
            .with(ATTENDANCE_CORRELATION, 0.4)
            .with(TRANSMISSION_CUT, 0.5)
            .with(TRANSMISSION_CUT_YEARS, 1.3)
            .with(IMPORTED_SHARE, 0.2)
            .with(SNAIL_SATURATION, 1)
            .with(REFERENCE_VILLAGES, 2));
    sets.put(
        "paired",
        small
            .with(MECHANISM, "cross_regulation")
            .with(A2_ANTIGEN, "live_worms")
            .with(MATING, "monogamous")
            .with(DENSITY_DEPENDENCE, 0.002));
    sets.put(
        "sieved",
        small
            .with(A2_TARGET, "cercariae")
            .with(CERCARIAE_PER_CONTACT, 3)
            .with(CONTACT_CHANGE_RATE, 2));
    Values settings =
        Values.DEFAULTS
            .with(ENGINE, engine)
            .with(YEARS, 3)
            .with(AGE_GROUPS, List.of(List.of(0.0, 10.0), List.of(10.0, 20.0)));
    Model model = new CommunityModel().atStreamVersion(1).orElseThrow();
    return new PinnedCase("community-" + engine, model, sets, settings, settings);
  }

  /** The margin allows for the last bits of a JVM's logarithm, and for no other random number. */
  @ParameterizedTest
  @ValueSource(strings = {"fast", "reference", "stepped"})
  void theRowsAreThoseThatWereStored(String engine) throws IOException {
    PinnedCase pinned = villages(engine);
    for (PinnedTable now : PinnedTable.simulate(pinned)) {
      PinnedTable stored = PinnedTable.stored(now.name());
      for (String set : pinned.sets().keySet()) {
        for (Column column : stored.columns()) {
          List<Double> then = stored.values(set, column.name());
          List<Double> values = now.values(set, column.name());
          assertThat(values).isNotEmpty().hasSameSizeAs(then);
          for (int row = 0; row < then.size(); row++) {
            double margin = then.get(row).isNaN() ? 0 : 1e-10 * then.get(row);
            assertThat(values.get(row))
                .as("%s of %s in %s, row %d", column.name(), set, now.name(), row)
                .isCloseTo(then.get(row), within(margin));
          }
        }
      }
    }
  }
}
