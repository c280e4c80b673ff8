package org.schistosweep.community;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.schistosweep.community.CommunityParameters.*;
import static org.schistosweep.community.VillageRows.*;
import static org.schistosweep.immunity.ImmunityParameters.A2_DECAY;
import static org.schistosweep.immunity.ImmunityParameters.CERCARIAE_PER_CONTACT;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_CHANGE_RATE;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_PLATEAU_AGE;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_SHAPE;
import static org.schistosweep.immunity.ImmunityParameters.CROSS_REGULATION;
import static org.schistosweep.immunity.ImmunityParameters.PROTECTION;
import static org.schistosweep.immunity.ImmunityParameters.THRESHOLD;
import static org.schistosweep.immunity.ImmunityParameters.WORM_LIFESPAN;
import static org.schistosweep.immunity.ImmunityParameters.WORM_STAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.schistosweep.community.internal.Demography;
import org.schistosweep.community.internal.VillageKind;
import org.schistosweep.community.internal.fast.VillageTables;
import org.schistosweep.model.NamedRows;
import org.schistosweep.model.Values;

/** The fast engine against itself without its short cuts. */
class FastVillageTest {
  /** Short lives and rounds within months bring every kind of event, at little cost. */
  private static final Values BUSY =
      values(
          PEOPLE,
          40,
          DEATH_BANDS,
          List.of(List.of(0.0, 7.0)),
          DEATH_RATES,
          List.of(0.1),
          CONTACT_PLATEAU_AGE,
          2,
          CONTACT_SHAPE,
          3,
          WORM_LIFESPAN,
          1,
          WORM_STAGES,
          3,
          THRESHOLD,
          40,
          A2_DECAY,
          0.8,
          PROTECTION,
          0.02,
          CROSS_REGULATION,
          1,
          COVERAGE,
          List.of(0.5, 0.8, 0.0),
          TREATMENT_INTERVAL,
          0.8,
          ROUNDS,
          3,
          IMPORTED_SHARE,
          0.3);

  private static final Values AWKWARD =
      with(
          BUSY,
          MATING,
          "monogamous",
          DENSITY_DEPENDENCE,
          0.01,
          CERCARIAE_PER_CONTACT,
          5,
          CONTACT_CHANGE_RATE,
          20,
          TRANSMISSION_CUT,
          0.6,
          TRANSMISSION_CUT_YEARS,
          1.3,
          CONTACT_BANDS,
          List.of(List.of(0.0, 1.3), List.of(1.3, 4.0), List.of(4.0, 7.0)),
          CONTACT_RATES,
          List.of(0.2, 2.0, 0.5),
          SNAIL_SATURATION,
          1);

  private static final Values SETTINGS = values(YEARS, 3, MONITORED_AGES, List.of(1.0, 7.0));

  private static List<Map<String, Double>> rows(Values set, boolean skipsDays) {
    VillageSpec spec = VillageSpec.of(set);
    Demography lives = new Demography(spec.deathRates(), spec.biology().longestLife());
    VillageTables tables = new VillageTables(spec.biology(), lives::successor, skipsDays);
    VillageKind kind = new VillageKind(spec.people(), spec.biology(), lives, tables::found);
    NamedRows rows = new NamedRows(new HashMap<>());
    start(kind, set, SETTINGS, 1)
        .runTo(3 * 365, now -> CommunityTables.send(now, spec.oldest(), 0, into(List.of(rows))));
    return rows.rows("by_year");
  }

  /** A1's bound is far below a tenth of its standard error over 400 villages, about 0.1%. */
  @Test
  void skippingDaysMovesA1ByUnderATenThousandthAndAllElseOnlyByRounding() {
    List<Values> sets = new ArrayList<>(structures(BUSY));
    sets.addAll(structures(AWKWARD.with(PROTECTION, 0)));
    sets.add(values(PEOPLE, 200));
    for (Values set : sets) {
      List<Map<String, Double>> plain = rows(set, false);
      List<Map<String, Double>> skipped = rows(set, true);
      for (int year = 0; year < plain.size(); year++) {
        for (Map.Entry<String, Double> cell : plain.get(year).entrySet()) {
          double share = cell.getKey().equals("monitored_a1") ? 1e-4 : 1e-9;
          assertThat(skipped.get(year).get(cell.getKey()))
              .as("%s at %s in %s", cell.getKey(), year, set)
              .isCloseTo(cell.getValue(), within(share * cell.getValue()));
        }
      }
    }
  }
}
