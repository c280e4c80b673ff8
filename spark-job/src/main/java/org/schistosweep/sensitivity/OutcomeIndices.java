package org.schistosweep.sensitivity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.schistosweep.design.Sampling;

/**
 * What can be said of one outcome in one base set.
 *
 * @param estimates in the estimator's order
 * @param samples how many had the outcome at every point
 * @param noiseShare the share of the outcome's variance that is replicate noise; NaN if not known
 * @param note why something is missing or should be doubted
 */
record OutcomeIndices(
    List<Estimate> estimates, int samples, double noiseShare, @Nullable String note) {
  /**
   * The points of whole samples, in order.
   *
   * @param outcomes NaN where there is none
   * @param errors the outcomes' standard errors; NaN where not known
   * @param inputs as [parameter][point]
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Data(double[] outcomes, double[] errors, double[][] inputs) {
    Data at(int[] points) {
      return new Data(
          pick(outcomes, points),
          pick(errors, points),
          Arrays.stream(inputs).map(column -> pick(column, points)).toArray(double[][]::new));
    }

    private static double[] pick(double[] values, int[] points) {
      return Arrays.stream(points).mapToDouble(point -> values[point]).toArray();
    }

    /** Without each sample that lacks the outcome at any of its points. */
    private Data complete(int pointsPerSample) {
      return at(
          IntStream.range(0, outcomes.length / pointsPerSample)
              .map(sample -> sample * pointsPerSample)
              .filter(
                  start ->
                      Arrays.stream(outcomes, start, start + pointsPerSample)
                          .allMatch(Double::isFinite))
              .flatMap(start -> IntStream.range(start, start + pointsPerSample))
              .toArray());
    }

    private double noiseShare() {
      double scale = OutcomeSpread.scale(outcomes);
      double noise =
          Arrays.stream(errors)
              .filter(Double::isFinite)
              .map(error -> (error / scale) * (error / scale))
              .average()
              .orElse(Double.NaN);
      double all = StatUtils.variance(Arrays.stream(outcomes).map(y -> y / scale).toArray());
      // Both are estimates, so where all is noise, their ratio may pass 1.
      return Math.min(1, noise / all);
    }
  }

  /** The indices of several outcomes at the same points. */
  static List<OutcomeIndices> of(
      IndexTable table,
      Sampling sampling,
      boolean hasDraws,
      List<Data> all,
      PercentileBootstrap bootstrap) {
    double[][] inputs = all.get(0).inputs;
    List<Integer> together =
        IntStream.range(0, table == IndexTable.PARTIAL_CORRELATIONS && !hasDraws ? all.size() : 0)
            .filter(i -> all.get(i).outcomes.length >= sampling.fewestSamples(inputs.length))
            .filter(i -> Arrays.stream(all.get(i).outcomes).allMatch(Double::isFinite))
            .boxed()
            .toList();
    List<double[]> outcomes = together.stream().map(i -> all.get(i).outcomes).toList();
    List<Estimate> shared =
        together.isEmpty() ? List.of() : bootstrap.run(new PartialCorrelations(outcomes, inputs));
    List<OutcomeIndices> found = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      int first = together.indexOf(i) * inputs.length;
      found.add(
          together.contains(i)
              ? of(
                  table, sampling, all.get(i), data -> shared.subList(first, first + inputs.length))
              : of(table, sampling, hasDraws, all.get(i), bootstrap));
    }
    return found;
  }

  static OutcomeIndices of(
      IndexTable table,
      Sampling sampling,
      boolean hasDraws,
      Data all,
      PercentileBootstrap bootstrap) {
    return of(
        table,
        sampling,
        all,
        data -> bootstrap.run(table.estimator(hasDraws, data.outcomes, data.inputs)));
  }

  private static OutcomeIndices of(
      IndexTable table, Sampling sampling, Data all, Function<Data, List<Estimate>> estimate) {
    int parameters = all.inputs.length;
    int size = sampling.pointsPerSample(parameters);
    Data data = all.complete(size);
    int samples = data.outcomes.length / size;
    int drawn = all.outcomes.length / size;
    int fewest = sampling.fewestSamples(parameters);
    List<Estimate> none = Collections.nCopies(parameters * table.indices().size(), Estimate.NONE);
    if (samples < fewest) {
      String note =
          samples == drawn
              ? "there are only %s samples, and indices need %s; give more"
                  .formatted(samples, fewest)
              : "it is null in all but %s of the %s samples, and indices need %s; narrow the ranges to where it exists"
                  .formatted(samples, drawn, fewest);
      return new OutcomeIndices(none, samples, Double.NaN, note);
    }
    if (!OutcomeSpread.varies(data.outcomes)) {
      String note =
          String.format(
              Locale.ROOT,
              "it never varies from %.4g; widen the ranges, or choose another outcome",
              data.outcomes[0]);
      return new OutcomeIndices(none, samples, Double.NaN, note);
    }
    List<Estimate> estimates = estimate.apply(data);
    String note =
        samples == drawn
            ? null
            : "it is null in %s of the %s samples, which are left out, so the indices hold only where it exists"
                .formatted(drawn - samples, drawn);
    return new OutcomeIndices(estimates, samples, data.noiseShare(), note);
  }

  /** The same, with a note of what the outcome counted as where it never came, if anywhere. */
  OutcomeIndices withNever(double never) {
    if (Double.isNaN(never)) {
      return this;
    }
    String counted =
        "where it never comes, it counts as %s, later than any that does"
            .formatted(
                BigDecimal.valueOf(never)
                    .round(new MathContext(4))
                    .stripTrailingZeros()
                    .toPlainString());
    return new OutcomeIndices(
        estimates, samples, noiseShare, note == null ? counted : counted + ". Also, " + note);
  }

  /** The note for a parameter, of whose indices this is the first. */
  @Nullable String noteOn(Estimate first, IndexTable table, boolean hasDraws) {
    if (Double.isFinite(first.low()) || (note != null && Double.isNaN(first.value()))) {
      return note;
    }
    String fault =
        Double.isFinite(first.value())
            ? "too few samples differ to give an interval; give more samples"
            : table == IndexTable.PARTIAL_CORRELATIONS
                ? (hasDraws
                    ? "too few points have the same draw; give more samples, or fewer draws"
                    : "a parameter is constant, or its ranks follow from the others'; vary each on its own")
                : "it varies too seldom for an index; give more samples";
    return note == null ? fault : note + ". Also, " + fault;
  }
}
