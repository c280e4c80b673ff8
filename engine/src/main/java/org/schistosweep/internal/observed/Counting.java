package org.schistosweep.internal.observed;

import java.io.Serializable;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * How a laboratory turned the eggs that it saw into the counts in a file. Simulated counts must be
 * made in the same way, or the difference would be taken for biology. A file seldom says how, so
 * the static methods read it from the counts.
 *
 * @param factor what one egg adds to a sample's count, such as 24 for eggs per gram by Kato-Katz
 * @param ceiling the count at which counting stopped, or infinity
 */
public record Counting(double factor, double ceiling) implements Serializable {
  /** Every egg counts as one, however many there are. */
  public static final Counting PLAIN = new Counting(1, Double.POSITIVE_INFINITY);

  /** This many different counts are all even by chance about once in a thousand surveys. */
  private static final int FEWEST_FOR_A_FACTOR = 10;

  private static final int FEWEST_AT_A_CEILING = 3;

  /** Below this many eggs, people tie for the highest count by chance. */
  private static final int LOWEST_CEILING = 50;

  private static final int MOST_SAMPLES = 5;

  /** The rest may have missed a sample. */
  private static final double LEAST_SHARE_WITH_ALL_SAMPLES = 0.9;

  /** Allows for means that were rounded to one decimal. */
  private static final double ROUNDING = 0.051;

  /** The greatest whole number that divides everyone's total count, or 1 if that may be chance. */
  public static int factorOf(double[] totals) {
    double[] distinct = Arrays.stream(totals).filter(total -> total > 0).distinct().toArray();
    if (distinct.length < FEWEST_FOR_A_FACTOR
        || Arrays.stream(distinct).anyMatch(total -> Math.abs(total - Math.rint(total)) > 1e-6)) {
      return 1;
    }
    long divisor = Arrays.stream(distinct).mapToLong(Math::round).reduce(0, ArithmeticUtils::gcd);
    return (int) Math.max(1, divisor);
  }

  /** The highest count if several people have exactly that, and otherwise infinity. */
  public static double ceilingOf(double[] means, double factor) {
    double highest = Arrays.stream(means).max().orElse(0);
    long tied = Arrays.stream(means).filter(mean -> mean == highest).count();
    long infected = Arrays.stream(means).filter(mean -> mean > 0).count();
    // A column in which nearly all have the same count shows no ceiling, only a fault.
    return tied >= FEWEST_AT_A_CEILING
            && tied < 0.75 * infected
            && highest >= LOWEST_CEILING * factor
        ? highest
        : Double.POSITIVE_INFINITY;
  }

  /** The fewest samples that give such means: 1 for whole numbers, 2 for halves, and so on. */
  public static OptionalInt samplesOf(double[] means, double factor) {
    double[] eggs = Arrays.stream(means).filter(mean -> mean > 0).map(m -> m / factor).toArray();
    return IntStream.rangeClosed(1, MOST_SAMPLES)
        .filter(
            n ->
                Arrays.stream(eggs)
                        .filter(x -> Math.abs(x - Math.rint(x * n) / n) <= ROUNDING)
                        .count()
                    >= LEAST_SHARE_WITH_ALL_SAMPLES * eggs.length)
        .findFirst();
  }

  /** A person's count as the file would have it, given the mean number of eggs in the samples. */
  double reported(double eggs) {
    return Math.min(ceiling, factor * eggs);
  }
}
