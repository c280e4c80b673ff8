package org.schistosweep.survey;

import java.util.List;
import java.util.stream.IntStream;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Domain.Interval;
import org.schistosweep.model.Domain.ListOf;
import org.schistosweep.model.InvalidValueException;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;

/** A field survey's egg counts by age, as settings. They are drawn, and affect no result. */
public final class ObservedCurve {
  private ObservedCurve() {}

  private static final Domain EGGS = new Domain.Real(0, FieldPerson.MAX_EGGS);

  static final Parameter AGE_GROUPS =
      byGroup(
          "age_groups",
          "the age groups of a field survey, for the report to draw",
          SurveySettings.AGES_FROM_TO);
  static final Parameter MEAN_EGGS =
      byGroup("mean_eggs", "the mean egg count in each of those groups", EGGS);
  static final Parameter INTERVALS =
      byGroup("intervals", "the 95% interval of each of those means", new Interval(EGGS));

  /** The settings that hold the curve. */
  public static final List<Parameter> SETTINGS = List.of(AGE_GROUPS, MEAN_EGGS, INTERVALS);

  /** The mean egg count of an age group, ends included, with its 95% interval. */
  public record Point(int fromAge, int toAge, double mean, double low, double high) {}

  private static Parameter byGroup(String name, String meaning, Domain item) {
    return new Parameter("observed." + name, meaning, new ListOf(item, 0, 121), List.of());
  }

  /**
   * The curve in the settings; empty if they hold none.
   *
   * @throws InvalidValueException if its lists differ in length
   */
  public static List<Point> of(Values settings) {
    int groups = settings.list(AGE_GROUPS).size();
    for (Parameter setting : SETTINGS) {
      int items = settings.list(setting).size();
      if (items != groups) {
        throw new InvalidValueException(
            items == 0 ? AGE_GROUPS.name() : setting.name(),
            "%s has %s items and %s has %s; give one item for each age group"
                .formatted(setting.name(), items, AGE_GROUPS.name(), groups));
      }
    }
    return IntStream.range(0, groups).mapToObj(group -> point(settings, group)).toList();
  }

  /** The settings with this curve in them. */
  static Values put(List<Point> curve, Values settings) {
    return settings
        .with(AGE_GROUPS, curve.stream().map(p -> List.of(p.fromAge, p.toAge)).toList())
        .with(MEAN_EGGS, curve.stream().map(Point::mean).toList())
        .with(INTERVALS, curve.stream().map(p -> List.of(p.low, p.high)).toList());
  }

  private static Point point(Values settings, int group) {
    ClosedRange ages = ClosedRange.of((List<?>) settings.list(AGE_GROUPS).get(group));
    ClosedRange interval = ClosedRange.of((List<?>) settings.list(INTERVALS).get(group));
    double mean = (Double) settings.list(MEAN_EGGS).get(group);
    return new Point((int) ages.low(), (int) ages.high(), mean, interval.low(), interval.high());
  }
}
