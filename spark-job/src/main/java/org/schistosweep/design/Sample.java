package org.schistosweep.design;

import java.util.List;
import java.util.Objects;
import org.schistosweep.internal.sampling.ScaledRange;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Seeds;
import org.schistosweep.model.Values;
import org.schistosweep.sweep.Label;

/** Points drawn from the ranges of several parameters at once. */
public final class Sample implements Points {
  private static final long serialVersionUID = 1L;

  private final Sampling sampling;
  private final ScaledRange[] spans;
  private final int samples;
  private final long seed;
  private final boolean sharesSeeds;
  private final double[][] positions;

  /** Draws the points. */
  public Sample(
      Sampling sampling, List<ScaledRange> spans, int samples, long seed, boolean sharesSeeds) {
    this.sharesSeeds = sharesSeeds;
    this.sampling = sampling;
    this.spans = spans.toArray(ScaledRange[]::new);
    this.samples = samples;
    this.seed = seed;
    // Replicates take the indices from 0 up, so the two share no stream when their seeds are equal.
    positions = sampling.draw(spans.size(), samples, Seeds.derive(seed, -1));
  }

  /** How the points were drawn. */
  public Sampling sampling() {
    return sampling;
  }

  /** How far along its range a point's value lies, from 0 to 1. */
  public double position(int point, int column) {
    return positions[column][point];
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(spans).stream().map(ScaledRange::parameter).toList();
  }

  @Override
  public int count() {
    return positions[0].length;
  }

  @Override
  public Object value(int point, int column) {
    return spans[column].roundedAt(position(point, column));
  }

  @Override
  public boolean joins(int point, Values base, Grid grid) {
    return true;
  }

  @Override
  public boolean sharesSeeds() {
    return sharesSeeds;
  }

  @Override
  public List<Label> labels() {
    return List.of(Label.SAMPLE);
  }

  @Override
  public Object label(int point, Label label) {
    return point;
  }

  private List<Object> recipe() {
    return List.of(sampling, List.of(spans), samples, seed, sharesSeeds);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Sample that && recipe().equals(that.recipe());
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(recipe());
  }
}
