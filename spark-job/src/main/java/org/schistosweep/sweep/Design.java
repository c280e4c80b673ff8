package org.schistosweep.sweep;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.schistosweep.model.Values;

/**
 * The sets of a sweep, numbered from 0. Sets that agree on the model's shared parameters lie
 * together. A set has no value for a parameter that its structure does not use.
 */
public interface Design extends Serializable {
  /** The number of sets, which is at least one. */
  int size();

  /** The set with this {@code set_id}. */
  Values set(int setId);

  /** The columns that this design adds to the table of sets. */
  default List<Label> labels() {
    return List.of();
  }

  /** A set's value for one of the {@link #labels()}. */
  default @Nullable Object label(int setId, Label label) {
    return null;
  }

  /**
   * The number of the draw whose own seeds the set has: a posterior's, or a hypercube's point. It
   * is empty in a design whose sets all have the same seeds.
   */
  default OptionalInt draw(int setId) {
    return OptionalInt.empty();
  }

  /** Exactly these sets, in this order. */
  static Design of(List<Values> sets) {
    return new ListedDesign(List.copyOf(sets));
  }
}
