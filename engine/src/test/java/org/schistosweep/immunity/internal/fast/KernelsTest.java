package org.schistosweep.immunity.internal.fast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.schistosweep.immunity.ImmunityParameters.A1_DECAY;
import static org.schistosweep.immunity.ImmunityParameters.PROTECTION;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.schistosweep.immunity.Sets;
import org.schistosweep.immunity.internal.Engine;
import org.schistosweep.immunity.internal.Outcome;
import org.schistosweep.immunity.internal.Visits;
import org.schistosweep.internal.host.ParameterSet;
import org.schistosweep.model.Values;
import org.schistosweep.survey.Population;

/** The slow profile runs this again at 128 and at 512 bits, emulated if the CPU lacks them. */
class KernelsTest {
  @Property(seed = "1")
  void theExponentialIsRightToRounding(
      @ForAll @DoubleRange(min = -1020, max = 0) @Scale(12) double power) {
    assertThat(Halving.of(-power, 1)).isCloseTo(StrictMath.pow(2, power), withinPercentage(2e-13));
  }

  @Test
  void theExponentialIsExactlyOneAtZeroAndNeverSubnormal() {
    assertThat(Halving.of(0, 1)).isEqualTo(1);
    assertThat(Halving.of(1e300, 1)).isEqualTo(0x1p-1020);
  }

  @Test
  void thisVectorWidthGivesTheScalarKernelsBits() {
    Integer bits = Integer.getInteger("schistosweep.vectorBits");
    if (bits != null) {
      assertThat(Kernels.best().lanes().width() * Double.SIZE).isEqualTo(bits);
    }
    List<Values> sets = Sets.inEveryStructure(Values.DEFAULTS);
    sets =
        Sets.cross(
            sets, PROTECTION, List.of(0.00025, 0.001, 0.004, 0.016, 0.064, 0.256, 1.024, 0.1, 5));
    sets = Sets.cross(sets, A1_DECAY, List.of(0.08, 80));
    assertVectorEqualsScalar(sets, new Population(Sets.people(3, 9, 14)), 1);
  }

  @Provide
  Arbitrary<Values> sets() {
    return Sets.generated();
  }

  @Property(tries = 6, seed = "2")
  void vectorAndScalarKernelsGiveTheSameBits(@ForAll("sets") Values base, @ForAll long seed) {
    assertVectorEqualsScalar(
        Sets.gridAround(base), new Population(Sets.people(2, 6, 7, 10, 12, 15, 20, 30)), seed);
  }

  private static void assertVectorEqualsScalar(List<Values> sets, Population people, long seed) {
    assertThat(Kernels.best().lanes().width()).as("lanes of the vector kernels").isGreaterThan(1);
    List<ParameterSet> typed = sets.stream().map(ParameterSet::of).toList();
    Visits visits = Visits.judged(people);
    Engine vector = new FastEngine(typed, new Workspace(visits, Kernels.best()), Streams.NEWEST);
    Engine scalar = new FastEngine(typed, new Workspace(visits, Kernels.scalar()), Streams.NEWEST);
    vector.run(seed);
    scalar.run(seed);
    for (int set = 0; set < sets.size(); set++) {
      assertThat(readings(vector, visits, set))
          .as("%s", sets.get(set))
          .isEqualTo(readings(scalar, visits, set));
    }
  }

  private static double[] readings(Engine engine, Visits visits, int set) {
    Outcome outcome = engine.outcomes().get(set);
    DoubleStream.Builder all = DoubleStream.builder();
    for (int slot : List.of(outcome.worms(), outcome.eggs(), outcome.a1(), outcome.a2())) {
      for (int visit = 0; visit < visits.count(); visit++) {
        Arrays.stream(engine.readings().read(slot, visit, new double[visits.people.size()]))
            .forEach(all);
      }
    }
    return all.build().toArray();
  }
}
