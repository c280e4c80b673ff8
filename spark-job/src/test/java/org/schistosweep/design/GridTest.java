package org.schistosweep.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schistosweep.immunity.ImmunityParameters.A1_DECAY;
import static org.schistosweep.immunity.ImmunityParameters.A2_DECAY;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_RATE;
import static org.schistosweep.immunity.ImmunityParameters.CROSS_REGULATION;
import static org.schistosweep.immunity.ImmunityParameters.MECHANISM;
import static org.schistosweep.immunity.ImmunityParameters.THRESHOLD;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;
import org.schistosweep.design.Constraint.Relation;
import org.schistosweep.immunity.ImmunityModel;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;
import org.schistosweep.sweep.Design;

class GridTest {
  private static final Model MODEL = new ImmunityModel();
  private static final List<Values> STRUCTURES =
      List.of(Values.DEFAULTS, Values.DEFAULTS.with(MECHANISM, "cross_regulation"));

  private static GridAxis upTo(Parameter parameter, int last) {
    return new GridAxis(
        parameter, IntStream.rangeClosed(1, last).<Object>mapToObj(i -> (double) i).toList());
  }

  private static List<Values> sets(Design design) {
    return IntStream.range(0, design.size()).mapToObj(design::set).toList();
  }

  @Property(seed = "1", tries = 40)
  void aGridListsWhatNestedLoopsWould(
      @ForAll @Size(5) List<@IntRange(min = 1, max = 5) Integer> sizes, @ForAll Relation relation) {
    List<GridAxis> axes =
        List.of(
            upTo(CONTACT_RATE, sizes.get(0)),
            upTo(A1_DECAY, sizes.get(1)),
            upTo(A2_DECAY, sizes.get(2)),
            upTo(THRESHOLD, sizes.get(3)),
            upTo(CROSS_REGULATION, sizes.get(4)));
    List<Constraint> constraints =
        List.of(
            new Constraint(A1_DECAY, relation, A2_DECAY),
            new Constraint(THRESHOLD, Relation.AT_MOST, CONTACT_RATE));

    List<Values> expected = new ArrayList<>();
    for (int rate = 1; rate <= sizes.get(0); rate++) {
      for (Values structure : STRUCTURES) {
        boolean threshold = structure.equals(Values.DEFAULTS);
        int last = threshold ? Math.min(sizes.get(3), rate) : sizes.get(4);
        for (int a1 = 1; a1 <= sizes.get(1); a1++) {
          for (int a2 = 1; a2 <= sizes.get(2); a2++) {
            Values set = structure.with(CONTACT_RATE, rate).with(A1_DECAY, a1).with(A2_DECAY, a2);
            for (int own = 1; own <= last && relation.holds(a1, a2); own++) {
              expected.add(set.with(threshold ? THRESHOLD : CROSS_REGULATION, own));
            }
          }
        }
      }
    }
    assertThat(sets(new Grid(MODEL, STRUCTURES, axes, constraints).design())).isEqualTo(expected);
  }

  @Test
  void aSharedParameterThatAStructureDoesNotUseDoesNotMultiplyItsSets() {
    Model sharingTheThreshold =
        (Model)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Model.class},
                (proxy, method, arguments) ->
                    method.getName().equals("sharedParameters")
                        ? List.of(THRESHOLD)
                        : method.invoke(MODEL, arguments));
    Grid grid = new Grid(sharingTheThreshold, STRUCTURES, List.of(upTo(THRESHOLD, 2)), List.of());
    assertThat(sets(grid.design()))
        .containsExactly(
            Values.DEFAULTS.with(THRESHOLD, 1),
            STRUCTURES.get(1),
            Values.DEFAULTS.with(THRESHOLD, 2));
  }

  @Test
  void aMillionSetsTravelInAQuarterOfAMegabyte() {
    List<GridAxis> axes = List.of(upTo(CONTACT_RATE, 100), upTo(A1_DECAY, 100), upTo(A2_DECAY, 50));
    byte[] bytes =
        SerializationUtils.serialize(new Grid(MODEL, STRUCTURES, axes, List.of()).design());
    Design arrived = SerializationUtils.deserialize(bytes);
    assertThat(bytes).hasSizeLessThan(250_000);
    assertThat(arrived.set(999_999))
        .isEqualTo(
            STRUCTURES.get(1).with(CONTACT_RATE, 100).with(A1_DECAY, 100).with(A2_DECAY, 50));
  }
}
