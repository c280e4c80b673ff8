package org.schistosweep.internal.crowd;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schistosweep.internal.host.ContactByAge;
import org.schistosweep.internal.host.ParameterSet;

/** One set's biology, with the tables that its crowds share. It serves one thread. */
public final class CrowdKind {
  /** All that depends on a step's length. */
  record Step(int days, List<StageTable> pools, Fading a1, Fading a2) {
    /** The last day's weight in a sum over the days of something that changes evenly. */
    float late() {
      return (days + 1) / 2f;
    }

    /** The weight of the day before the first. */
    float early() {
      return (days - 1) / 2f;
    }
  }

  final ParameterSet set;
  final ContactRamps contact;
  final boolean inPairs;
  final float crowding;
  final Lanes lanes;

  /** The stages in each pool of a chain. */
  final int[] poolSizes;

  private final StepLengths lengths;
  private final @Nullable Step[] steps = new Step[StepLengths.LONGEST + 1];

  /**
   * Builds the tables as they are needed.
   *
   * @param inPairs whether only pairs of worms lay
   * @param crowding γ, the fall in egg output with each pair
   */
  public CrowdKind(
      ParameterSet set, ContactByAge contact, boolean inPairs, double crowding, Lanes lanes) {
    this.set = set;
    this.contact = new ContactRamps(contact);
    this.inPairs = inPairs;
    this.crowding = (float) crowding;
    this.lanes = lanes;
    int pools = Pooling.of(set);
    int stages = set.exposure().wormStages();
    poolSizes = IntStream.range(0, pools).map(pool -> (stages + pool) / pools).toArray();
    lengths = StepLengths.of(set);
  }

  public StepLengths lengths() {
    return lengths;
  }

  Step step(int days) {
    Step step = steps[days];
    if (step == null) {
      step =
          new Step(
              days,
              IntStream.of(poolSizes)
                  .mapToObj(size -> new StageTable(set.exposure(), size, days))
                  .toList(),
              Fading.of(set.a1().decay(), days),
              Fading.of(set.a2().decay(), days));
      steps[days] = step;
    }
    return step;
  }
}
