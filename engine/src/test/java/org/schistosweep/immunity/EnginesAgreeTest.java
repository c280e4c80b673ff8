package org.schistosweep.immunity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schistosweep.immunity.ImmunityParameters.A1_DECAY;
import static org.schistosweep.immunity.ImmunityParameters.ENGINE;
import static org.schistosweep.immunity.ImmunityParameters.PROTECTION;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.stat.inference.MannWhitneyUTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.schistosweep.model.Table;
import org.schistosweep.model.Values;

/**
 * The engines, each with its own random numbers, give people of the reference's distribution. With
 * 1,024 rank tests at one in a million, right engines fail for about one seed in 1,000. Everyone
 * has the same contact rate, so that a small shift shows.
 */
@Tag("slow")
class EnginesAgreeTest {
  private static final Values CHILDREN =
      Sets.people(Collections.nCopies(200, 12).toArray(Integer[]::new));
  private static final Table PEOPLE = new Table("people", ReplicateRows.MODEL.detailColumns());

  static List<Values> structures() {
    return Sets.inEveryStructure(
        Values.DEFAULTS
            .with(ImmunityParameters.CONTACT_SHAPE, Double.POSITIVE_INFINITY)
            .with(A1_DECAY, 2)
            .with(PROTECTION, 0.01));
  }

  @ParameterizedTest
  @MethodSource("structures")
  void wormsEggsAndAntibodiesAgreeBeforeAndAfterTreatment(Values set) {
    List<double[]> reference = people(set, "reference");
    for (String engine : List.of("fast", "stepped")) {
      List<double[]> people = people(set, engine);
      for (String reading : List.of("worms", "eggs", "a1", "a2")) {
        for (String name : List.of(reading, reading + "_week36")) {
          assertThat(
                  new MannWhitneyUTest()
                      .mannWhitneyUTest(column(people, name), column(reference, name)))
              .as("%s under %s", name, engine)
              .isGreaterThan(1e-6);
        }
      }
    }
  }

  private static List<double[]> people(Values set, String engine) {
    List<double[]> people = new ArrayList<>();
    ReplicateRows.MODEL.detail(
        set, CHILDREN.with(ENGINE, engine), 1, row -> people.add(row.clone()));
    return people;
  }

  private static double[] column(List<double[]> people, String name) {
    int column = PEOPLE.indexOf(name);
    return people.stream().mapToDouble(row -> row[column]).toArray();
  }
}
