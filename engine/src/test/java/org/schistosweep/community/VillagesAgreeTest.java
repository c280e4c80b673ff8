package org.schistosweep.community;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schistosweep.community.CommunityParameters.*;
import static org.schistosweep.community.VillageRows.*;
import static org.schistosweep.immunity.ImmunityParameters.A2_ANTIGEN;
import static org.schistosweep.immunity.ImmunityParameters.A2_DECAY;
import static org.schistosweep.immunity.ImmunityParameters.A2_TARGET;
import static org.schistosweep.immunity.ImmunityParameters.CERCARIAE_PER_CONTACT;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_CHANGE_RATE;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_PLATEAU_AGE;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_RATE;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_SHAPE;
import static org.schistosweep.immunity.ImmunityParameters.CROSS_REGULATION;
import static org.schistosweep.immunity.ImmunityParameters.PROTECTION;
import static org.schistosweep.immunity.ImmunityParameters.THRESHOLD;
import static org.schistosweep.immunity.ImmunityParameters.WORM_LIFESPAN;
import static org.schistosweep.immunity.ImmunityParameters.WORM_STAGES;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.schistosweep.community.EngineComparison.Gap;
import org.schistosweep.community.EngineComparison.Sample;
import org.schistosweep.model.Values;

/**
 * Every engine against the reference, by {@link EngineComparison}. An engine meets 69 comparisons,
 * so one that has the reference's distribution fails at most once in 140.
 */
@Tag("slow")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class VillagesAgreeTest {
  /**
   * Few people, short lives and even contact make a replicate cheap and its noise small. It still
   * has births, the onset of A2, rounds within a month, and water that follows the eggs.
   */
  private static final Values SMALL =
      values(
          PEOPLE, 12,
          DEATH_BANDS, List.of(List.of(0.0, 4.0)),
          DEATH_RATES, List.of(0.1),
          CONTACT_PLATEAU_AGE, 1,
          CONTACT_RATE, 100,
          CONTACT_SHAPE, 20,
          WORM_LIFESPAN, 1,
          WORM_STAGES, 3,
          THRESHOLD, 40,
          A2_DECAY, 0.8,
          PROTECTION, 0.005,
          CROSS_REGULATION, 1,
          TREATMENT_BANDS, List.of(List.of(0.0, 2.0), List.of(2.0, 4.0)),
          COVERAGE, List.of(0.4, 0.8),
          TREATMENT_INTERVAL, 0.7,
          ROUNDS, 2,
          IMPORTED_SHARE, 0.5);

  private static final Values AWKWARD =
      with(
          SMALL,
          MATING,
          "monogamous",
          DENSITY_DEPENDENCE,
          0.005,
          CERCARIAE_PER_CONTACT,
          3,
          CONTACT_CHANGE_RATE,
          20,
          CONTACT_SHAPE,
          3,
          TRANSMISSION_CUT,
          0.4,
          TRANSMISSION_CUT_YEARS,
          1.3,
          CONTACT_BANDS,
          List.of(List.of(0.0, 0.7), List.of(0.7, 2.5), List.of(2.5, 4.0)),
          CONTACT_RATES,
          List.of(0.4, 2.0, 0.7),
          SNAIL_SATURATION,
          1);

  private static final Values SETTINGS =
      values(
          YEARS, 2,
          MONITORED_AGES, List.of(1.0, 4.0),
          AGE_GROUPS, List.of(List.of(0.0, 3.0), List.of(1.5, 4.0)));

  private static final int REPLICATES = 14_000;

  private Sample reference;
  private Sample fast;

  @BeforeAll
  void simulate() {
    reference = Sample.of("reference", SMALL, SETTINGS, REPLICATES);
    fast = Sample.of("fast", SMALL, SETTINGS, REPLICATES);
  }

  private static List<String> others() {
    return engines().stream().filter(engine -> !engine.equals("reference")).toList();
  }

  private static List<Gap> failures(Sample standard, Sample other) {
    return EngineComparison.gaps(standard, other).stream().filter(Gap::fails).toList();
  }

  private static void assertAgreement(Values set, int replicates) {
    Sample standard = Sample.of("reference", set, SETTINGS, replicates);
    for (String engine : others()) {
      assertThat(failures(standard, Sample.of(engine, set, SETTINGS, replicates)))
          .as("%s in %s", engine, set)
          .isEmpty();
    }
  }

  /** The cells that must be sharp. Others are nearly constant, or rest on the few with any A2. */
  private static boolean matters(Gap gap) {
    return gap.cell()
        .matches(
            "by_.*(worms|eggs|heavy|heavy_prevalence|a1|monitored_a2)|by_year [12].0 reservoir");
  }

  @Test
  void theyAgreeToOnePercentInTheMeansAndFiveInTheSpreads() {
    for (String engine : others()) {
      Sample sample = engine.equals("fast") ? fast : Sample.of(engine, SMALL, SETTINGS, REPLICATES);
      List<Gap> gaps = EngineComparison.gaps(reference, sample);
      assertThat(gaps.stream().filter(Gap::fails)).as(engine).isEmpty();
      List<Gap> main = gaps.stream().filter(VillagesAgreeTest::matters).toList();
      assertThat(main).hasSize(2 * 44);
      assertThat(main.stream().filter(gap -> !gap.isSharp())).as(engine).isEmpty();
    }
  }

  @Test
  void eachOfThoseCellsFailsIfItsMeanIsTwoPercentOffOrItsSpreadTen() {
    for (int sign : new int[] {-1, 1}) {
      Map<String, double[]> shifted = new LinkedHashMap<>();
      Map<String, double[]> stretched = new LinkedHashMap<>();
      fast.cells()
          .forEach(
              (cell, values) -> {
                double mean =
                    Arrays.stream(values).filter(x -> !Double.isNaN(x)).average().orElse(0);
                double shift =
                    sign * 2 * EngineComparison.MEAN * (EngineComparison.isShare(cell) ? 1 : mean);
                double stretch = 1 + sign * 2 * EngineComparison.SPREAD;
                shifted.put(cell, Arrays.stream(values).map(x -> x + shift).toArray());
                stretched.put(
                    cell, Arrays.stream(values).map(x -> mean + stretch * (x - mean)).toArray());
              });
      assertThat(
              failures(reference, new Sample(shifted)).stream().filter(VillagesAgreeTest::matters))
          .hasSize(44)
          .noneMatch(Gap::isSpread);
      assertThat(
              failures(reference, new Sample(stretched)).stream()
                  .filter(VillagesAgreeTest::matters))
          .hasSize(44)
          .allMatch(Gap::isSpread);
    }
  }

  /** A shape of 8 for 20 leaves the mean burden as it is, and widens its spread by about 10%. */
  @Test
  void anEngineWithTwoPercentMoreContactOrWithContactLessEvenFails() {
    Values start = SETTINGS.with(YEARS, 0);
    String worms = "by_year 0.0 mean_worms";
    Sample standard = new Sample(new LinkedHashMap<>(reference.cells()));
    standard.cells().keySet().removeIf(cell -> !cell.matches("by_\\w+ 0\\.0 .*"));
    Sample more = Sample.of("fast", SMALL.with(CONTACT_RATE, 102), start, REPLICATES);
    assertThat(failures(standard, more))
        .anyMatch(gap -> gap.cell().equals(worms) && !gap.isSpread());
    Sample uneven = Sample.of("fast", SMALL.with(CONTACT_SHAPE, 8), start, REPLICATES);
    assertThat(failures(standard, uneven).stream().filter(gap -> gap.cell().equals(worms)))
        .singleElement()
        .matches(gap -> gap.isSpread() && gap.size() < 0.125);
  }

  /** With so few replicates, this sees about 8% in a typical mean. */
  @Test
  void theyAgreeInEveryStructure() {
    structures(SMALL).forEach(set -> assertAgreement(set, 120));
  }

  /** In a typical cell, this sees about 3% in the mean and 10% in the spread. */
  @Test
  void theyAgreeWithMatingCrowdingBandsClumpsAndACutInTransmission() {
    assertAgreement(AWKWARD, 800);
    assertAgreement(with(AWKWARD, A2_ANTIGEN, "eggs"), 800);
    assertAgreement(with(AWKWARD, A2_TARGET, "cercariae", WORM_LIFESPAN, 0.05), 800);
    assertAgreement(with(SMALL, DEATH_RATES, List.of(1.0)), 2000);
  }
}
