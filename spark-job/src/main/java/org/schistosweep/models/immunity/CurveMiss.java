package org.schistosweep.models.immunity;

import static java.util.Comparator.comparingDouble;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schistosweep.report.Words;
import org.schistosweep.survey.ObservedCurve.Point;

/**
 * A place where a set's egg counts are not those of a field survey: every simulated survey of the
 * set lies above the observed 95% interval, or every one lies below it.
 *
 * @param where the ages, as a sentence gives them
 * @param simulated the set's mean count there
 */
record CurveMiss(String where, double simulated, Point observed) {
  /** A gap smaller than this share of the observed peak is no miss, as among infants. */
  private static final double LEAST_GAP = 0.05;

  /**
   * The age group with the widest miss. If no group has one, their average may: a curve can be a
   * little too high at every age.
   *
   * @param surveys for each simulated survey, its mean count in each observed group; NaN for a
   *     group in which nobody is simulated
   */
  static Optional<CurveMiss> find(List<Point> curve, List<double[]> surveys) {
    double leastGap = LEAST_GAP * curve.stream().mapToDouble(Point::mean).max().orElse(0);
    int[] groups =
        IntStream.range(0, curve.size()).filter(g -> !Double.isNaN(surveys.get(0)[g])).toArray();
    if (groups.length == 0) {
      return Optional.empty();
    }
    Stream<CurveMiss> byGroup =
        IntStream.of(groups)
            .mapToObj(g -> at("at", curve.get(g), surveys, survey -> survey[g]))
            .flatMap(Optional::stream);
    Optional<CurveMiss> overall =
        at(
            "on average over",
            average(IntStream.of(groups).mapToObj(curve::get).toList()),
            surveys,
            survey -> IntStream.of(groups).mapToDouble(g -> survey[g]).sum() / groups.length);
    return byGroup
        .filter(miss -> miss.gap() > leastGap)
        .max(comparingDouble(CurveMiss::gap))
        .or(() -> overall.filter(miss -> miss.gap() > leastGap));
  }

  private static Optional<CurveMiss> at(
      String preposition, Point observed, List<double[]> surveys, ToDoubleFunction<double[]> mean) {
    DoubleSummaryStatistics means = surveys.stream().mapToDouble(mean).summaryStatistics();
    String where = "%s ages %s–%s".formatted(preposition, observed.fromAge(), observed.toAge());
    return means.getMin() > observed.high() || means.getMax() < observed.low()
        ? Optional.of(new CurveMiss(where, means.getAverage(), observed))
        : Optional.empty();
  }

  /** The groups hold different people, so the arms of their intervals add in quadrature. */
  private static Point average(List<Point> points) {
    double mean = 0;
    double below = 0;
    double above = 0;
    for (Point point : points) {
      mean += point.mean() / points.size();
      below = Math.hypot(below, (point.mean() - point.low()) / points.size());
      above = Math.hypot(above, (point.high() - point.mean()) / points.size());
    }
    return new Point(
        points.stream().mapToInt(Point::fromAge).min().orElseThrow(),
        points.stream().mapToInt(Point::toAge).max().orElseThrow(),
        mean,
        mean - below,
        mean + above);
  }

  private double gap() {
    return Math.abs(simulated - observed.mean());
  }

  /** As in "at ages 11–12 it gives 1,092 eggs, where the survey found 171 (135–230)". */
  String phrase() {
    return "%s it gives %s eggs, where the survey found %s (%s–%s)"
        .formatted(
            where,
            eggs(simulated),
            eggs(observed.mean()),
            eggs(observed.low()),
            eggs(observed.high()));
  }

  private static String eggs(double count) {
    return count >= 10
        ? Words.whole(Math.round(count))
        : Words.number(Math.round(count * 100) / 100.0);
  }
}
