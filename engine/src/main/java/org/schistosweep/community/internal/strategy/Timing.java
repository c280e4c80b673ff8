package org.schistosweep.community.internal.strategy;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.schistosweep.internal.host.Days;

/**
 * When: some times, each of which is the end of a day. Surveys are taken then, and what is done to
 * people is done on the day after.
 */
public final class Timing {
  private final int[] days;
  private final double[] years;

  /** So many times, each given by its number as a rising day and as the year that tables show. */
  public Timing(int times, IntUnaryOperator day, IntToDoubleFunction year) {
    days = IntStream.range(0, times).map(day).toArray();
    years = IntStream.range(0, times).mapToDouble(year).toArray();
  }

  public boolean has(int day) {
    return Arrays.binarySearch(days, day) >= 0;
  }

  /** The first of the days that is later than this one, or {@link Days#NEVER}. */
  public int after(int day) {
    int next = Math.abs(Arrays.binarySearch(days, day) + 1);
    return next < days.length ? days[next] : Days.NEVER;
  }

  /** The year of one of the days. */
  public double year(int day) {
    return years[Arrays.binarySearch(days, day)];
  }
}
