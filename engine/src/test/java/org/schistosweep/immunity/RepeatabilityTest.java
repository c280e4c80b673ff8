package org.schistosweep.immunity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_RATE;
import static org.schistosweep.immunity.ImmunityParameters.EGGS_PER_WORM;
import static org.schistosweep.immunity.ImmunityParameters.ENGINE;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.schistosweep.model.Model;
import org.schistosweep.model.Simulator;
import org.schistosweep.model.Table;
import org.schistosweep.model.Values;
import org.schistosweep.survey.Survey;

/** A row's bits depend on its set, the settings and the seed, and on nothing else. */
class RepeatabilityTest {
  private static final Values PEOPLE = Sets.people(2, 6, 7, 10, 12, 15, 20, 30);

  @Provide
  Arbitrary<Values> sets() {
    return Sets.generated();
  }

  @Property(tries = 6, seed = "1")
  void aSetGivesTheSameRowAloneAsInsideAGrid(@ForAll("sets") Values base, @ForAll long seed) {
    List<Values> grid = Sets.gridAround(base);
    double[][] together = ReplicateRows.of(grid, PEOPLE, seed);
    new Random(seed)
        .ints(200, 0, grid.size())
        .forEach(
            set ->
                assertThat(ReplicateRows.of(List.of(grid.get(set)), PEOPLE, seed)[0])
                    .as("%s", grid.get(set))
                    .isEqualTo(together[set]));
  }

  @Test
  void neitherTheOrderOfSetsNorEarlierReplicatesMatter() {
    List<Values> sets =
        Sets.cross(Sets.inEveryStructure(Values.DEFAULTS), EGGS_PER_WORM, List.of(1, 10));
    sets = Sets.cross(sets, CONTACT_RATE, List.of(25, 50));
    double[][] expected = ReplicateRows.of(sets, PEOPLE, 7);
    List<Integer> order = new ArrayList<>(IntStream.range(0, sets.size()).boxed().toList());
    Collections.shuffle(order, new Random(1));
    Simulator shuffled =
        ReplicateRows.MODEL.simulator(order.stream().map(sets::get).toList(), PEOPLE);
    shuffled.run(6, (table, set, row) -> {});
    double[][] actual = new double[sets.size()][];
    shuffled.run(7, (table, set, row) -> actual[order.get(set)] = row.clone());
    assertThat(Arrays.deepEquals(actual, expected)).isTrue();
  }

  @Test
  void aSteppedSetGivesTheSameRowAloneAsBesideOthers() {
    Values settings = PEOPLE.with(ENGINE, "stepped");
    List<Values> sets = Sets.inEveryStructure(Values.DEFAULTS);
    double[][] together = ReplicateRows.of(sets, settings, 7);
    for (int set = 0; set < sets.size(); set++) {
      assertThat(ReplicateRows.of(List.of(sets.get(set)), settings, 7)[0]).isEqualTo(together[set]);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "reference", "stepped"})
  void addingAPersonChangesNobodyElse(String engine) {
    List<double[]> few = detail(Values.DEFAULTS, Sets.people(7, 12).with(ENGINE, engine), 3);
    List<double[]> more = detail(Values.DEFAULTS, Sets.people(7, 12, 90).with(ENGINE, engine), 3);
    assertThat(more.subList(0, 2)).containsExactlyElementsOf(few);
  }

  /** When eggs feed the A2 that acts on them, people share vectors, in batches of up to 256. */
  @ParameterizedTest
  @ValueSource(strings = {"threshold", "cross_regulation"})
  void norDoesItWherePeopleAreFollowedTogether(String mechanism) {
    Values set =
        Values.DEFAULTS
            .with(ImmunityParameters.MECHANISM, mechanism)
            .with(ImmunityParameters.A2_ANTIGEN, "eggs")
            .with(ImmunityParameters.THRESHOLD, 0.5)
            .with(ImmunityParameters.A1_DECAY, 1);
    Integer[] ages = IntStream.range(0, 400).mapToObj(i -> 3 + i * 5 % 7).toArray(Integer[]::new);
    List<double[]> all = detail(set, Sets.people(ages), 3);
    for (int count : new int[] {3, 330}) {
      assertThat(all.subList(0, count))
          .containsExactlyElementsOf(detail(set, Sets.people(Arrays.copyOf(ages, count)), 3));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "reference", "stepped"})
  void thePeopleBehindARowGiveThatRow(String engine) {
    Values settings = PEOPLE.with(ENGINE, engine);
    for (Values set : Sets.inEveryStructure(Values.DEFAULTS)) {
      List<double[]> people = detail(set, settings, 5);
      Survey survey = new Survey(settings);
      double[] totals =
          Arrays.stream(column(people, "eggs")).map(mean -> Math.rint(3 * mean)).toArray();
      double[] row = new double[Survey.COLUMNS.size()];
      survey.judge(
          survey.infection(column(people, "worms"), totals, 3),
          survey.a1(visits(people, "a1")),
          survey.a2(visits(people, "a2")),
          row);
      assertThat(row).as("%s", set).isEqualTo(ReplicateRows.of(List.of(set), settings, 5)[0]);
    }
  }

  private static List<double[]> detail(Values set, Values settings, long seed) {
    List<double[]> people = new ArrayList<>();
    ReplicateRows.MODEL.detail(set, settings, seed, row -> people.add(row.clone()));
    return people;
  }

  private static double[][] visits(List<double[]> people, String name) {
    return new double[][] {
      column(people, name), column(people, name + "_week18"), column(people, name + "_week36")
    };
  }

  private static double[] column(List<double[]> people, String name) {
    int column = new Table("people", ReplicateRows.MODEL.detailColumns()).indexOf(name);
    return people.stream().mapToDouble(row -> row[column]).toArray();
  }

  @Test
  void aModelAndItsValuesSurviveSerialization() throws Exception {
    Values set = Values.DEFAULTS.with(CONTACT_RATE, 100);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(List.of(ReplicateRows.MODEL, set, PEOPLE));
    }
    List<?> copy =
        (List<?>) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    List<double[]> rows = new ArrayList<>();
    ((Model) copy.get(0))
        .simulator(List.of((Values) copy.get(1)), (Values) copy.get(2))
        .run(1, (table, index, row) -> rows.add(row.clone()));
    assertThat(rows).containsExactly(ReplicateRows.of(List.of(set), PEOPLE, 1));
  }
}
