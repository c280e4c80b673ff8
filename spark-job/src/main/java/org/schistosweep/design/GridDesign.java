package org.schistosweep.design;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;
import org.schistosweep.sweep.Design;

/** A grid's sets, held as its axes and the combinations of them that are kept. */
public final class GridDesign implements Design {
  private static final long serialVersionUID = 1L;

  /** One structure, with the axes that it crosses besides the shared ones. */
  record Block(Values structure, Crossing own, List<Parameter> unusedShared)
      implements Serializable {}

  private final Crossing shared;
  private final Block[] blocks;
  private final KeptCombinations kept;

  /** Where each block starts within one combination of the shared axes, and where the last ends. */
  private final int[] starts;

  GridDesign(Crossing shared, List<Block> blocks, BitSet kept) {
    this.shared = shared;
    this.blocks = blocks.toArray(Block[]::new);
    this.kept = new KeptCombinations(kept);
    starts = new int[blocks.size() + 1];
    for (int i = 0; i < blocks.size(); i++) {
      starts[i + 1] = starts[i] + (int) blocks.get(i).own().count();
    }
  }

  @Override
  public int size() {
    return kept.size();
  }

  @Override
  public Values set(int setId) {
    return decode(kept.combination(setId));
  }

  private Values decode(int combination) {
    int perShared = starts[blocks.length];
    int within = combination % perShared;
    int found = Arrays.binarySearch(starts, within);
    int index = found >= 0 ? found : -found - 2;
    Block block = blocks[index];
    Values set = shared.addTo(block.structure(), combination / perShared);
    for (Parameter unused : block.unusedShared()) {
      set = set.with(unused, unused.defaultValue());
    }
    return block.own().addTo(set, within - starts[index]);
  }

  /** Gives one set for each combination of the shared axes that has any. */
  public void forEachShared(Consumer<Values> action) {
    int perShared = starts[blocks.length];
    for (int at = kept.next(0); at >= 0; at = kept.next((at / perShared + 1) * perShared)) {
      action.accept(decode(at));
    }
  }

  /** The first set of each combination of the shared axes, and then the number of sets. */
  int[] sharedRuns() {
    int perShared = starts[blocks.length];
    IntStream.Builder runs = IntStream.builder();
    int last = -1;
    for (int setId = 0, at = kept.next(0); at >= 0; setId++, at = kept.next(at + 1)) {
      if (at / perShared != last) {
        runs.add(setId);
        last = at / perShared;
      }
    }
    return runs.add(size()).build().toArray();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof GridDesign that
        && shared.equals(that.shared)
        && Arrays.equals(blocks, that.blocks)
        && kept.equals(that.kept);
  }

  @Override
  public int hashCode() {
    return Objects.hash(shared, Arrays.hashCode(blocks), kept);
  }
}
