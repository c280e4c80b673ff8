package org.schistosweep.survey;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.schistosweep.model.Seeds;

/**
 * Efron's percentile bootstrap, in strata. Each person is replaced by a random one of those who are
 * in the very same subsets, so every subset keeps its size, as it does between replicates.
 */
final class StratifiedBootstrap {
  private static final double TAIL = 0.025;

  final Measurement observed;
  final List<Measurement> resamples = new ArrayList<>();

  StratifiedBootstrap(FieldSample sample, int count, long seed) {
    observed = sample.measure(sample.people.everyone);
    List<int[]> strata = count == 0 ? List.of() : strata(sample);
    int[] standIns = new int[sample.people.size()];
    for (int resample = 0; resample < count; resample++) {
      long stream = Seeds.derive(seed, resample);
      for (int[] stratum : strata) {
        for (int person : stratum) {
          long uniform = Seeds.derive(stream, person) >>> 32;
          standIns[person] = stratum[(int) ((uniform * stratum.length) >>> 32)];
        }
      }
      resamples.add(sample.measure(standIns));
    }
  }

  /** Each subset in turn moves its members out of their strata, into new ones. */
  private static List<int[]> strata(FieldSample sample) {
    int[] stratum = new int[sample.people.size()];
    int strata = 1;
    for (int[] subset : sample.subsets()) {
      int[] movedTo = new int[strata];
      for (int person : subset) {
        if (movedTo[stratum[person]] == 0) {
          movedTo[stratum[person]] = strata++;
        }
        stratum[person] = movedTo[stratum[person]];
      }
    }
    return Arrays.stream(sample.people.everyone)
        .boxed()
        .collect(groupingBy(person -> stratum[person], TreeMap::new, toList()))
        .values()
        .stream()
        .map(people -> people.stream().mapToInt(Integer::intValue).toArray())
        .toList();
  }

  /** The central 95% of the resamples in which the statistic exists; NaN if there are none. */
  ClosedRange interval(ToDoubleFunction<Measurement> statistic) {
    return central(statistic, TAIL);
  }

  /** From the lowest resample to the highest. */
  ClosedRange range(ToDoubleFunction<Measurement> statistic) {
    return central(statistic, 0);
  }

  private ClosedRange central(ToDoubleFunction<Measurement> statistic, double tail) {
    double[] sorted =
        resamples.stream().mapToDouble(statistic).filter(Double::isFinite).sorted().toArray();
    if (sorted.length == 0 || !Double.isFinite(statistic.applyAsDouble(observed))) {
      return new ClosedRange(Double.NaN, Double.NaN);
    }
    int cut = (int) (tail * (sorted.length - 1));
    return new ClosedRange(sorted[cut], sorted[sorted.length - 1 - cut]);
  }

  /** The share of the resamples for which something holds; NaN without resamples. */
  double share(Predicate<Measurement> holds) {
    return (double) resamples.stream().filter(holds).count() / resamples.size();
  }
}
