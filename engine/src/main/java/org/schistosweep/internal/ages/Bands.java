package org.schistosweep.internal.ages;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.schistosweep.model.InvalidValueException;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;

/** A value that is constant within each band of ages. A band holds its start and not its end. */
public final class Bands {
  private final double[] starts;
  private final double[] values;
  private final double end;

  private Bands(double[] starts, double[] values, double end) {
    this.starts = starts;
    this.values = values;
    this.end = end;
  }

  /**
   * Reads bands and their values.
   *
   * @throws InvalidValueException unless each age from 0 to the oldest is in one band, with a value
   */
  public static Bands of(Values set, Parameter bands, Parameter values, double oldest) {
    List<?> pairs = set.list(bands);
    for (int i = 1; i < pairs.size(); i++) {
      if (start(pairs.get(i)) < start(pairs.get(i - 1))) {
        throw refusal(bands, "is out of order at " + text(pairs.get(i)), "put the youngest first");
      }
    }
    double reached = 0;
    for (Object band : pairs) {
      requireWidth(bands, band);
      if (start(band) > reached) {
        throw refusal(
            bands,
            "leaves a gap from age %s to %s".formatted(text(reached), text(start(band))),
            "start at 0, and start each band where the one before it ends");
      }
      if (start(band) < reached) {
        throw refusal(
            bands,
            "has an overlap from age %s to %s"
                .formatted(text(start(band)), text(Math.min(reached, end(band)))),
            "start each band where the one before it ends");
      }
      reached = end(band);
    }
    if (reached < oldest) {
      throw refusal(
          bands,
          "leaves a gap from age %s to %s".formatted(text(reached), text(oldest)),
          "end the last band where death_bands ends");
    }
    List<?> numbers = set.list(values);
    if (numbers.size() != pairs.size()) {
      throw refusal(
          values,
          "has %s, and %s has %s"
              .formatted(count(numbers.size(), "value"), bands.name(), count(pairs.size(), "band")),
          "give a value for each band");
    }
    return new Bands(
        pairs.stream().mapToDouble(Bands::start).toArray(),
        numbers.stream().mapToDouble(Double.class::cast).toArray(),
        reached);
  }

  public static void requireWidth(Parameter parameter, Object band) {
    if (start(band) == end(band)) {
      throw refusal(
          parameter,
          "has " + text(band) + ", which holds nobody",
          "give a start, which is included, and a later end, which is not");
    }
  }

  private static InvalidValueException refusal(Parameter parameter, String cause, String remedy) {
    return new InvalidValueException(
        parameter.name(), parameter.name() + " " + cause + "; " + remedy);
  }

  /** The bands between these breaks, as a parameter holds them. */
  public static List<List<Double>> between(double... breaks) {
    return IntStream.range(1, breaks.length)
        .mapToObj(i -> List.of(breaks[i - 1], breaks[i]))
        .toList();
  }

  public static double start(Object band) {
    return (Double) ((List<?>) band).get(0);
  }

  public static double end(Object band) {
    return (Double) ((List<?>) band).get(1);
  }

  public double end() {
    return end;
  }

  private static String text(Object band) {
    return "[" + text(start(band)) + ", " + text(end(band)) + "]";
  }

  public static String text(double number) {
    return BigDecimal.valueOf(number)
        .round(new MathContext(10))
        .stripTrailingZeros()
        .toPlainString();
  }

  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Where each band starts. */
  public DoubleStream starts() {
    return Arrays.stream(starts);
  }

  /** The value at an age. The last band goes on for ever. */
  public double at(double age) {
    return values[holding(starts, age)];
  }

  /** The mean value between two ages. */
  public double mean(double from, double to) {
    double sum = 0;
    for (int i = holding(starts, from); i < starts.length && starts[i] < to; i++) {
      double last = i + 1 < starts.length ? Math.min(to, starts[i + 1]) : to;
      sum += values[i] * ((last - Math.max(from, starts[i])) / (to - from));
    }
    return sum;
  }

  /** The first day of a life whose age, the day's number over 365, is not below this one. */
  public static int firstDay(double age) {
    return BigDecimal.valueOf(age)
        .multiply(BigDecimal.valueOf(365))
        .setScale(0, RoundingMode.CEILING)
        .intValueExact();
  }

  /** The position of the last start that is not above the age. */
  public static int holding(double[] starts, double age) {
    int found = Arrays.binarySearch(starts, age);
    return found >= 0 ? found : -found - 2;
  }
}
