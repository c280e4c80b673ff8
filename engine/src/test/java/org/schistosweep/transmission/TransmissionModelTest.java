package org.schistosweep.transmission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.schistosweep.model.Values.DEFAULTS;
import static org.schistosweep.transmission.TransmissionParameters.AGE_GROUPS;
import static org.schistosweep.transmission.TransmissionParameters.AGGREGATION;
import static org.schistosweep.transmission.TransmissionParameters.CHILD_COVERAGE;
import static org.schistosweep.transmission.TransmissionParameters.CONTACT_BANDS;
import static org.schistosweep.transmission.TransmissionParameters.CONTACT_RATES;
import static org.schistosweep.transmission.TransmissionParameters.COVERAGE;
import static org.schistosweep.transmission.TransmissionParameters.DEATH_BANDS;
import static org.schistosweep.transmission.TransmissionParameters.DEATH_RATES;
import static org.schistosweep.transmission.TransmissionParameters.DENSITY_DEPENDENCE;
import static org.schistosweep.transmission.TransmissionParameters.EGGS_PER_PAIR;
import static org.schistosweep.transmission.TransmissionParameters.MAX_ROUNDS;
import static org.schistosweep.transmission.TransmissionParameters.OBSERVED_AGES;
import static org.schistosweep.transmission.TransmissionParameters.OBSERVED_EGGS;
import static org.schistosweep.transmission.TransmissionParameters.OBSERVED_PREVALENCE;
import static org.schistosweep.transmission.TransmissionParameters.R0;
import static org.schistosweep.transmission.TransmissionParameters.RESERVOIR_DECAY;
import static org.schistosweep.transmission.TransmissionParameters.ROUNDS;
import static org.schistosweep.transmission.TransmissionParameters.SETTING;
import static org.schistosweep.transmission.TransmissionParameters.STEPS_PER_YEAR;
import static org.schistosweep.transmission.TransmissionParameters.TREATMENT_BANDS;
import static org.schistosweep.transmission.TransmissionParameters.TREATMENT_EFFICACY;
import static org.schistosweep.transmission.TransmissionParameters.TREATMENT_INTERVAL;
import static org.schistosweep.transmission.TransmissionParameters.WORM_LIFESPAN;
import static org.schistosweep.transmission.TransmissionParameters.YEARS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schistosweep.internal.ages.Bands;
import org.schistosweep.model.Domain;
import org.schistosweep.model.InvalidValueException;
import org.schistosweep.model.NamedRows;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;

class TransmissionModelTest {
  private static final TransmissionModel MODEL = new TransmissionModel();
  private static final Values SHORT = DEFAULTS.with(YEARS, 2).with(MAX_ROUNDS, 1);

  @Test
  void aSettingFillsInWhatIsNotGiven() {
    Values set = MODEL.complete(DEFAULTS.with(SETTING, "haematobium").with(AGGREGATION, 0.24));
    assertThat(
            List.of(
                AGGREGATION,
                DENSITY_DEPENDENCE,
                EGGS_PER_PAIR,
                WORM_LIFESPAN,
                TREATMENT_EFFICACY,
                R0))
        .map(set::real)
        .containsExactly(0.24, 0.0006, 3.6, 4.0, 0.94, 1.9);
    assertThat(set.get(CONTACT_BANDS)).isEqualTo(Bands.between(0, 5, 10, 80));
    assertThat(set.get(CONTACT_RATES)).isEqualTo(List.of(0.3, 1.0, 0.02));
    assertThat(set.get(COVERAGE)).isEqualTo(List.of(0.0, 0.75, 0.0));
    assertThat(set.has(OBSERVED_AGES)).isFalse();
  }

  @Test
  void bandsThatAreNotGivenReachTheOldestPeople() {
    Values set = MODEL.complete(DEFAULTS.with(DEATH_BANDS, Bands.between(0, 100)));
    assertThat(set.get(CONTACT_BANDS)).isEqualTo(Bands.between(0, 5, 10, 16, 100));
    assertThat(set.get(TREATMENT_BANDS)).isEqualTo(Bands.between(0, 5, 15, 100));
  }

  @ParameterizedTest
  @CsvSource({
    "mansoni_low_adult_burden, 1.3, 0, 80",
    "mansoni_high_adult_burden, 3, 5, 15",
    "haematobium, 2, 6.5, 120"
  })
  void r0IsRecoveredFromTheEggsOrThePrevalenceThatItGives(
      String setting, double r0, double from, double to) {
    Values place = DEFAULTS.with(SETTING, setting);
    Infection seen = new PlainSolver(place.with(R0, r0), 40).mean(from, to);
    Values observed = place.with(OBSERVED_AGES, List.of(from, to));
    assertThat(MODEL.complete(observed.with(OBSERVED_EGGS, seen.eggs())).real(R0))
        .isCloseTo(r0, withinPercentage(0.05));
    assertThat(MODEL.complete(observed.with(OBSERVED_PREVALENCE, seen.prevalence())).real(R0))
        .isCloseTo(r0, withinPercentage(0.05));
  }

  @Test
  void aCountThatFitsTwoValuesOfR0GivesTheLower() {
    Values children = DEFAULTS.with(OBSERVED_AGES, List.of(8, 15));
    double eggs = new PlainSolver(DEFAULTS.with(R0, 30), 40).mean(8, 15).eggs();
    double fitted = MODEL.complete(children.with(OBSERVED_EGGS, eggs)).real(R0);
    assertThat(fitted).isLessThan(10);
    assertThat(new PlainSolver(DEFAULTS.with(R0, fitted), 40).mean(8, 15).eggs())
        .isCloseTo(eggs, withinPercentage(0.05));
  }

  @Test
  void theAgeGroupsAndTheDetailAddUpToThePopulation() {
    Values set = DEFAULTS.with(TREATMENT_INTERVAL, 0.37);
    NamedRows tables = NamedRows.of(MODEL, set, SHORT);
    List<Map<String, Double>> detail = new ArrayList<>();
    MODEL.detail(set, SHORT, 0, row -> detail.add(NamedRows.named(MODEL.detailColumns(), row)));
    assertThat(detail).hasSize(3 * 80);
    for (String column : List.of("burden", "eggs", "prevalence")) {
      double mean = tables.column("by_year", column)[2];
      assertThat(detail.get(2 * 80).get("mean_" + column)).isEqualTo(mean);
      for (List<Map<String, Double>> rows : List.of(tables.rows("by_age"), detail)) {
        assertThat(
                rows.stream()
                    .filter(row -> row.get("year") == 2)
                    .mapToDouble(row -> row.get("population_share") * row.get(column))
                    .sum())
            .isCloseTo(mean, withinPercentage(1e-9));
      }
    }
  }

  @Property(tries = 40, seed = "1")
  void anyValuesInRangeGiveFiniteResults(
      @ForAll @Size(7) List<@DoubleRange(min = 0, max = 1) Double> positions) {
    Values set = DEFAULTS.with(ROUNDS, 1).with(DEATH_BANDS, Bands.between(0, 20));
    List<Parameter> varied =
        List.of(
            R0,
            AGGREGATION,
            DENSITY_DEPENDENCE,
            WORM_LIFESPAN,
            RESERVOIR_DECAY,
            TREATMENT_INTERVAL);
    for (int i = 0; i < varied.size(); i++) {
      Domain.Real range = (Domain.Real) varied.get(i).domain();
      double low = range.min() > 0 ? range.min() : 1;
      double value = low * Math.pow(range.max() / low, positions.get(i));
      set = set.with(varied.get(i), Math.min(range.max(), value));
    }
    set = set.with(DEATH_RATES, List.of(5 * positions.get(6)));
    NamedRows tables = NamedRows.of(MODEL, set, SHORT.with(STEPS_PER_YEAR, 4));
    assertThat(tables.rows("by_age"))
        .allSatisfy(row -> assertThat(row.values()).allMatch(x -> Double.isFinite(x) && x >= 0));
    assertThat(tables.outcome("sustained") == 1)
        .isEqualTo(set.real(R0) > tables.outcome("critical_r0"))
        .isEqualTo(tables.outcome("endemic_burden") > tables.outcome("breakpoint_burden"));
  }

  @Test
  void bandsThatOverlapOrLeaveGapsAreRefusedByName() {
    for (Parameter bands : List.of(CONTACT_BANDS, DEATH_BANDS, TREATMENT_BANDS)) {
      Values set = DEFAULTS.with(COVERAGE, List.of(0, 1, 0));
      refuses(set.with(bands, pairs(0, 5, 4, 80)), bands, "has an overlap from age 4 to 5");
      refuses(set.with(bands, pairs(0, 4, 5, 80)), bands, "leaves a gap from age 4 to 5");
      refuses(set.with(bands, pairs(1, 5, 5, 80)), bands, "leaves a gap from age 0 to 1");
      refuses(set.with(bands, pairs(5, 80, 0, 5)), bands, "is out of order at [0, 5]");
      refuses(set.with(bands, pairs(0, 0, 0, 80)), bands, "has [0, 0], which holds nobody");
    }
    refuses(
        DEFAULTS.with(TREATMENT_BANDS, Bands.between(0, 5, 15, 60)),
        TREATMENT_BANDS,
        "leaves a gap from age 60 to 80");
  }

  @Test
  void valuesThatDoNotFitTogetherAreRefusedByName() {
    refuses(
        DEFAULTS.with(COVERAGE, List.of(1)), COVERAGE, "has 1 value, and treatment_bands has 3");
    refuses(DEFAULTS.with(TREATMENT_BANDS, Bands.between(0, 80)), TREATMENT_BANDS, "has 1 band,");
    refuses(DEFAULTS.with(CONTACT_RATES, List.of(0, 0, 0, 0)), CONTACT_RATES, "is 0 for everyone");
    refuses(
        DEFAULTS.with(COVERAGE, List.of(0, 1, 0)).with(CHILD_COVERAGE, 0.75),
        CHILD_COVERAGE,
        "and coverage are both given");
    Values observed = DEFAULTS.with(OBSERVED_EGGS, 10);
    refuses(observed.with(R0, 1.9), OBSERVED_EGGS, "and r0 are both given");
    refuses(observed.with(OBSERVED_PREVALENCE, 0.5), OBSERVED_PREVALENCE, "and observed_eggs");
    refuses(observed.with(OBSERVED_AGES, List.of(80, 90)), OBSERVED_AGES, "holds nobody");
    refuses(DEFAULTS.with(OBSERVED_AGES, List.of(5, 15)), OBSERVED_AGES, "has no observation");
    refuses(DEFAULTS.with(OBSERVED_EGGS, 500), OBSERVED_EGGS, "is 500, and with");
    refuses(DEFAULTS.with(OBSERVED_PREVALENCE, 0), OBSERVED_PREVALENCE, "is 0, and with");
    assertThatThrownBy(() -> MODEL.check(DEFAULTS, DEFAULTS.with(AGE_GROUPS, pairs(0, 5, 7, 7))))
        .hasMessageStartingWith("output.age_groups has [7, 7]");
  }

  private static List<List<Integer>> pairs(int a, int b, int c, int d) {
    return List.of(List.of(a, b), List.of(c, d));
  }

  private static void refuses(Values set, Parameter blamed, String cause) {
    assertThatThrownBy(() -> MODEL.check(set, DEFAULTS))
        .isInstanceOfSatisfying(
            InvalidValueException.class, e -> assertThat(e.parameter()).isEqualTo(blamed.name()))
        .hasMessageStartingWith(blamed.name() + " " + cause);
  }
}
