package org.schistosweep.design;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schistosweep.internal.sampling.ScaledRange;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Seeds;
import org.schistosweep.model.Values;
import org.schistosweep.sweep.Label;

/**
 * Points drawn from the ranges of several parameters at once. Under a posterior there is one more
 * dimension, the last, which picks a whole draw.
 */
public final class Sample implements Points {
  private static final long serialVersionUID = 1L;
  private static final int MOST_KEPT = 100_000;

  private final Sampling sampling;
  private final ScaledRange[] spans;
  private final @Nullable ListedPoints posterior;
  private final int samples;
  private final long seed;
  private final boolean sharesSeeds;
  private final double[][] positions;

  /** Rounding a value is slow, and every set of a point asks for it several times. */
  private transient volatile Number @Nullable [][] values;

  /** Draws the points. */
  public Sample(
      Sampling sampling,
      List<ScaledRange> spans,
      @Nullable ListedPoints posterior,
      int samples,
      long seed,
      boolean sharesSeeds) {
    this.sampling = sampling;
    this.spans = spans.toArray(ScaledRange[]::new);
    this.posterior = posterior;
    this.samples = samples;
    this.seed = seed;
    this.sharesSeeds = sharesSeeds;
    // Replicates take the indices from 0 up, so the two share no stream when their seeds are equal.
    positions =
        sampling.draw(spans.size() + (posterior == null ? 0 : 1), samples, Seeds.derive(seed, -1));
  }

  /** How the points were drawn. */
  public Sampling sampling() {
    return sampling;
  }

  /** The number of factors: the {@link #ranged()} parameters, and then the draw if there is one. */
  public int dimensions() {
    return positions.length;
  }

  /** How far along its range a point's value lies, from 0 to 1. */
  public double position(int point, int column) {
    return positions[column][point];
  }

  /** Which of the {@link #draws()} a point has. */
  public int draw(int point) {
    int count = draws().orElseThrow().count();
    return Math.min(count - 1, (int) (position(point, spans.length) * count));
  }

  /** The parameters that have ranges. */
  public List<Parameter> ranged() {
    return Stream.of(spans).map(ScaledRange::parameter).toList();
  }

  /** Those that have ranges, and then those of the draws. */
  @Override
  public List<Parameter> parameters() {
    return Stream.concat(
            ranged().stream(), draws().stream().flatMap(table -> table.parameters().stream()))
        .toList();
  }

  @Override
  public Optional<ListedPoints> draws() {
    return Optional.ofNullable(posterior);
  }

  @Override
  public int count() {
    return positions[0].length;
  }

  @Override
  public @Nullable Object value(int point, int column) {
    if (column >= spans.length) {
      return draws().orElseThrow().value(draw(point), column - spans.length);
    }
    Number[][] known = values;
    if (known == null) {
      known = new Number[spans.length][Math.min(count(), MOST_KEPT)];
      values = known;
    }
    if (point >= known[column].length) {
      return spans[column].roundedAt(position(point, column));
    }
    Number value = known[column][point];
    if (value == null) {
      value = spans[column].roundedAt(position(point, column));
      known[column][point] = value;
    }
    return value;
  }

  @Override
  public boolean joins(int point, Values base, Grid grid) {
    return posterior == null || posterior.joins(draw(point), base, grid);
  }

  @Override
  public boolean sharesSeeds() {
    return sharesSeeds;
  }

  @Override
  public List<Label> labels() {
    return posterior == null ? List.of(Label.SAMPLE) : List.of(Label.SAMPLE, Label.DRAW);
  }

  @Override
  public Object label(int point, Label label) {
    return label == Label.DRAW ? draw(point) : point;
  }

  private List<Object> recipe() {
    return List.of(sampling, List.of(spans), draws(), samples, seed, sharesSeeds);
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
