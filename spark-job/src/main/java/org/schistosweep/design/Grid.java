package org.schistosweep.design;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;

/**
 * Structures crossed with lists of values, less the combinations that break a constraint.
 *
 * @param axes one for each of the model's parameters, in the model's order
 */
public record Grid(
    Model model, List<Values> structures, List<GridAxis> axes, List<Constraint> constraints) {

  /** The number of combinations before the constraints. */
  public double combinations() {
    return shared().count() * blocks().stream().mapToDouble(block -> block.own().count()).sum();
  }

  /** Whether any of the structures uses the parameter. */
  public boolean uses(Parameter parameter) {
    return structures.stream().anyMatch(structure -> model.uses(structure, parameter));
  }

  /** The values of one of the model's parameters. */
  public GridAxis axis(Parameter parameter) {
    return axes.stream().filter(axis -> axis.parameter().equals(parameter)).findAny().orElseThrow();
  }

  /**
   * Numbers the sets: the shared parameters vary slowest, then the structure, then the rest. The
   * {@link #combinations()} must fit an int.
   */
  public GridDesign design() {
    Crossing shared = shared();
    List<GridDesign.Block> blocks = blocks();
    int perShared = (int) (combinations() / shared.count());
    int sharedCount = (int) shared.count();
    BitSet kept = new BitSet();
    int start = 0;
    for (GridDesign.Block block : blocks) {
      int ownCount = (int) block.own().count();
      IntPredicate keeps = filter(shared, block);
      for (int outer = 0; outer < sharedCount; outer++) {
        for (int inner = 0; inner < ownCount; inner++) {
          if (keeps.test(outer * ownCount + inner)) {
            kept.set(outer * perShared + start + inner);
          }
        }
      }
      start += ownCount;
    }
    return new GridDesign(shared, blocks, kept);
  }

  private Crossing shared() {
    Crossing all = new Crossing(axes);
    return new Crossing(model.sharedParameters().stream().filter(all::has).map(all::axis).toList());
  }

  private List<GridDesign.Block> blocks() {
    Crossing shared = shared();
    List<GridDesign.Block> blocks = new ArrayList<>();
    for (Values structure : structures) {
      List<GridAxis> own = new ArrayList<>();
      List<Parameter> unusedShared = new ArrayList<>();
      for (GridAxis axis : axes) {
        boolean used = model.uses(structure, axis.parameter());
        if (used && !shared.has(axis.parameter())) {
          own.add(axis);
        } else if (!used && shared.has(axis.parameter())) {
          unusedShared.add(axis.parameter());
        }
      }
      blocks.add(new GridDesign.Block(structure, new Crossing(own), unusedShared));
    }
    return blocks;
  }

  /** Tests a combination of the shared axes followed by the block's own. */
  private IntPredicate filter(Crossing shared, GridDesign.Block block) {
    Crossing both =
        new Crossing(Stream.concat(shared.axes().stream(), block.own().axes().stream()).toList());
    IntPredicate keeps = combination -> true;
    for (Parameter unused : block.unusedShared()) {
      IntUnaryOperator position = both.positionOn(unused);
      keeps = keeps.and(combination -> position.applyAsInt(combination) == 0);
    }
    for (Constraint constraint : constraints) {
      if (model.uses(block.structure(), constraint.left())
          && model.uses(block.structure(), constraint.right())) {
        IntToDoubleFunction left = number(both, constraint.left());
        IntToDoubleFunction right = number(both, constraint.right());
        Constraint.Relation relation = constraint.relation();
        keeps = keeps.and(at -> relation.holds(left.applyAsDouble(at), right.applyAsDouble(at)));
      }
    }
    return keeps;
  }

  private static IntToDoubleFunction number(Crossing crossing, Parameter parameter) {
    GridAxis axis = crossing.axis(parameter);
    IntUnaryOperator position = crossing.positionOn(parameter);
    return at -> ((Number) axis.values().get(position.applyAsInt(at))).doubleValue();
  }
}
