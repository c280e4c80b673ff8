package org.schistosweep.immunity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_RATE;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_SHAPE;
import static org.schistosweep.immunity.ImmunityParameters.MECHANISM;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.schistosweep.internal.host.ParameterSet;
import org.schistosweep.model.Domain;
import org.schistosweep.model.InvalidValueException;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;

class ImmunityModelTest {
  @Provide
  Arbitrary<Values> sets() {
    return Sets.generated();
  }

  @Property(tries = 10, seed = "1")
  void aParameterThatAStructureDoesNotUseChangesNoRow(@ForAll("sets") Values values) {
    for (Values set : List.of(values, values.with(MECHANISM, "cross_regulation"))) {
      List<Parameter> unused =
          ReplicateRows.MODEL.parameters().stream()
              .filter(parameter -> !ReplicateRows.MODEL.uses(set, parameter))
              .toList();
      assertThat(unused).isNotEmpty();
      for (Parameter parameter : unused) {
        double[][] rows =
            ReplicateRows.of(List.of(set, set.with(parameter, 3)), Sets.people(7, 12, 25), 1);
        assertThat(rows[1]).isEqualTo(rows[0]);
      }
    }
  }

  @Test
  void bothEndsOfEveryRangeGiveFiniteRowsInEveryStructure() {
    Values base = Values.DEFAULTS.with(CONTACT_SHAPE, 5);
    for (Parameter parameter : ReplicateRows.MODEL.parameters()) {
      List<?> ends =
          parameter.domain() instanceof Domain.Real real
              ? List.of(real.min(), Math.max(real.min(), Double.MIN_VALUE), real.max())
              : List.of(
                  ((Domain.Whole) parameter.domain()).min(),
                  ((Domain.Whole) parameter.domain()).max());
      for (Object end : ends) {
        for (double[] row :
            ReplicateRows.of(
                Sets.inEveryStructure(base.with(parameter, end)), Sets.people(0, 6, 9), 1)) {
          for (String column :
              List.of(
                  "mean_worms",
                  "mean_eggs",
                  "mean_a1",
                  "mean_a2",
                  "treated_a1_week36",
                  "treated_a2_week36")) {
            assertThat(row[ReplicateRows.TABLE.indexOf(column)])
                .as("%s with %s = %s", column, parameter.name(), end)
                .isFinite()
                .isNotNegative();
          }
        }
      }
    }
  }

  @Test
  void aValueOutsideItsDomainIsRefusedWithTheRemedy() {
    assertThatThrownBy(() -> Values.DEFAULTS.with(CONTACT_RATE, Double.NaN))
        .isInstanceOf(InvalidValueException.class)
        .hasMessage("contact_rate is NaN; give a number from 0 to 10000");
  }

  @Test
  void aLifeTooLargeToHoldIsRefusedBeforeAnyWork() {
    Values set = Values.DEFAULTS.with(CONTACT_RATE, 5000).with(CONTACT_SHAPE, 0.1);
    assertThatThrownBy(() -> ReplicateRows.MODEL.simulator(List.of(set), Values.DEFAULTS))
        .isInstanceOf(InvalidValueException.class)
        .hasMessageContaining("lower contact_rate, raise contact_shape, or give engine = stepped");
  }

  @Test
  void thousandsOfDecayRatesAreCutIntoRunsThatFitInMemory() {
    List<Double> rates = IntStream.range(0, 8000).mapToObj(i -> i / 100.0).toList();
    List<Values> sets = Sets.cross(List.of(Values.DEFAULTS), ImmunityParameters.A1_DECAY, rates);
    List<ParameterSet> typed = sets.stream().map(ParameterSet::of).toList();
    assertThat(ImmunitySimulator.runs(typed, 8192)).allMatch(run -> run.size() <= 125);
    Values people = Sets.people(7, 34);
    assertThat(ReplicateRows.of(sets, people, 1)[7000])
        .isEqualTo(ReplicateRows.of(sets.subList(7000, 7001), people, 1)[0]);
  }

  @Test
  void thePapersGridInEveryStructureSharesOneRun() {
    List<Values> sets = Sets.inEveryStructure(Values.DEFAULTS);
    sets = Sets.cross(sets, ImmunityParameters.A1_DECAY, List.of(0.008, 0.08, 0.8, 8, 80));
    sets = Sets.cross(sets, ImmunityParameters.CROSS_REGULATION, List.of(0.001, 0.1, 1));
    assertThat(ImmunitySimulator.runs(sets.stream().map(ParameterSet::of).toList(), 8192))
        .hasSize(1);
  }
}
