package org.schistosweep.design;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;
import org.schistosweep.sweep.Label;

/** Rows of values for a few parameters. Each is put into every set of a grid that it joins. */
public sealed interface Points extends Serializable
    permits OneAtATimePoints, Sample, ListedPoints, PosteriorDraws {
  /** The columns. */
  List<Parameter> parameters();

  /** The number of rows. */
  int count();

  /** A point's value for one of the {@link #parameters()}; null where it leaves the grid's. */
  @Nullable Object value(int point, int column);

  /** Whether the point makes a set with this one of the grid's, constraints aside. */
  boolean joins(int point, Values base, Grid grid);

  /** The draws from a posterior that the points take, if they take any. */
  default Optional<ListedPoints> draws() {
    return Optional.empty();
  }

  /**
   * Whether all points have the same seeds, so that they are compared in pairs, or each its own.
   */
  default boolean sharesSeeds() {
    return true;
  }

  /** The columns that tell the points apart. */
  List<Label> labels();

  /** A point's value for one of the {@link #labels()}. */
  @Nullable Object label(int point, Label label);
}
