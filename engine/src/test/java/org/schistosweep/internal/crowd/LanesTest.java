package org.schistosweep.internal.crowd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.schistosweep.immunity.ImmunityParameters;
import org.schistosweep.immunity.Sets;
import org.schistosweep.internal.host.ContactByAge;
import org.schistosweep.internal.host.ParameterSet;
import org.schistosweep.model.Seeds;
import org.schistosweep.model.Values;

/** A person's bits depend neither on the vectors nor on who else is in them. */
class LanesTest {
  private static final int PEOPLE = 21;

  @Provide
  Arbitrary<Values> sets() {
    return Sets.generated()
        .filter(set -> set.whole(ImmunityParameters.WORM_STAGES) < 100)
        .flatMap(set -> Arbitraries.of(Sets.inEveryStructure(set)));
  }

  @Test
  void theTestsHaveVectors() {
    assertThat(Lanes.best()).isNotInstanceOf(ScalarLanes.class);
  }

  @Property(tries = 200, seed = "1")
  void vectorsGiveTheScalarBitsAndEveryReadingIsFiniteAndNotNegative(
      @ForAll("sets") Values set, @ForAll boolean inPairs, @ForAll long seed) {
    List<List<Double>> scalar = lives(set, inPairs, Lanes.scalar(), seed, 0);
    assertThat(lives(set, inPairs, Lanes.best(), seed, 0)).isEqualTo(scalar);
    assertThat(scalar.stream().flatMap(List::stream))
        .allMatch(reading -> Double.isFinite(reading) && reading >= 0);
  }

  @Property(tries = 50, seed = "2")
  void otherNeighboursChangeNobody(@ForAll("sets") Values set, @ForAll long seed) {
    assertThat(lives(set, true, Lanes.best(), seed, 5))
        .isEqualTo(lives(set, true, Lanes.best(), seed, 0).subList(5, PEOPLE));
  }

  /** The readings of the people from one on, who are born 50 days apart and treated once. */
  private static List<List<Double>> lives(
      Values values, boolean inPairs, Lanes lanes, long seed, int from) {
    ParameterSet set = ParameterSet.of(values);
    ContactByAge contact = ContactByAge.risingTo(set.exposure().plateauAge() / 8);
    CrowdKind kind = new CrowdKind(set, contact, inPairs, inPairs ? 0.002 : 0, lanes);
    int people = PEOPLE - from;
    Crowd crowd = new Crowd(kind, people);
    for (int place = 0; place < people; place++) {
      crowd.born(place, Seeds.derive(seed, from + place), 50 * (from + place));
    }
    List<List<Double>> readings = new ArrayList<>();
    IntStream.range(0, people).forEach(place -> readings.add(new ArrayList<>()));
    for (int step = 0; step < 30; step++) {
      if (step == 25) {
        crowd.treat(IntStream.range(from, PEOPLE).mapToDouble(i -> i / 20.0).toArray(), 1, people);
      }
      int days = step % 4 == 3 ? 1 + step / 8 : StepLengths.LONGEST - step;
      int born = (int) Math.ceil((crowd.day() + days) / 50.0) - from;
      crowd.live(days, 1.5, Math.max(0, Math.min(people, born)));
      for (int place = 0; place < people; place++) {
        readings
            .get(place)
            .addAll(
                List.of(
                    crowd.worms(place),
                    (double) crowd.eggs()[place],
                    crowd.a1(place),
                    crowd.a2(place)));
      }
    }
    return readings;
  }
}
