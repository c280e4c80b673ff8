package org.schistosweep.survey;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schistosweep.model.Values;

/** Real people, measured and judged by the code that judges a replicate. */
public final class FieldSurvey {
  private static final int MOST_RESAMPLES = 1000;
  private static final int FEWEST_RESAMPLES = 100;

  /** A large survey has narrow intervals, whose ends need fewer resamples. */
  private static final int RESAMPLED_PEOPLE = 20_000_000;

  private final Values settings;
  private final FieldSample sample;
  private final StratifiedBootstrap bootstrap;
  private final Map<Criterion, String> gaps;
  private final Criteria judged;

  /** A statistic and its 95% interval, each NaN if it does not exist. */
  public record Statistic(String name, double value, double low, double high, int people) {}

  /** What became of a criterion. */
  public enum Outcome {
    PASS,
    FAIL,
    NOT_JUDGED
  }

  /**
   * A criterion. One of several parts fails if any part does, and otherwise needs all to be judged.
   *
   * @param passShare the share of resamples that pass the parts that can be judged
   * @param reason why it is not judged; empty if it is
   */
  public record Flag(String name, Outcome outcome, double passShare, String reason) {}

  private FieldSurvey(List<FieldPerson> people, Values settings, int resamples, long seed) {
    if (people.isEmpty()) {
      throw new IllegalArgumentException("a survey needs people");
    }
    this.settings = settings;
    sample = new FieldSample(people, settings);
    bootstrap = new StratifiedBootstrap(sample, resamples, seed);
    double[] row = bootstrap.observed.row;
    new Criteria(sample.people, Criterion.leaveOut(Set.of(), settings)).judge(row);
    gaps = Gaps.of(sample, settings, row);
    Criterion.leftOut(settings).forEach(out -> gaps.put(out, "criteria.leave_out names it"));
    judged = new Criteria(sample.people, Criterion.leaveOut(gaps.keySet(), settings));
    judged.judge(row);
    bootstrap.resamples.forEach(resample -> judged.judge(resample.row));
  }

  /** Judges people by {@link SurveySettings}, with bootstrap intervals that the seed fixes. */
  public static FieldSurvey of(List<FieldPerson> people, Values settings, long seed) {
    int affordable = RESAMPLED_PEOPLE / Math.max(1, people.size());
    return new FieldSurvey(
        people, settings, Math.max(FEWEST_RESAMPLES, Math.min(MOST_RESAMPLES, affordable)), seed);
  }

  /** The same, with every interval NaN. */
  public static FieldSurvey withoutIntervals(List<FieldPerson> people, Values settings) {
    return new FieldSurvey(people, settings, 0, 0);
  }

  /** The number of people. */
  public int size() {
    return sample.people.size();
  }

  /** The number of resamples behind each interval. */
  public int resamples() {
    return bootstrap.resamples.size();
  }

  /** The statistics of {@link Survey#COLUMNS}, in their order. */
  public List<Statistic> statistics() {
    return Arrays.stream(SurveyColumn.values())
        .filter(c -> !c.isFlag())
        .map(this::statistic)
        .toList();
  }

  private Statistic statistic(SurveyColumn column) {
    int people = sample.count(column, bootstrap.observed.row);
    if (people == 0) {
      return new Statistic(column.key(), Double.NaN, Double.NaN, Double.NaN, 0);
    }
    ClosedRange interval = bootstrap.interval(each -> each.get(column));
    return new Statistic(
        column.key(), bootstrap.observed.get(column), interval.low(), interval.high(), people);
  }

  /**
   * The flags of {@link Survey#COLUMNS}, in their order, and then {@code pass_peak_level} if the
   * settings bound the peak's height.
   */
  public List<Flag> flags() {
    Stream<Flag> columns =
        Arrays.stream(SurveyColumn.values()).filter(SurveyColumn::isFlag).map(this::flag);
    return Stream.concat(columns, boundsHeight() ? Stream.of(heightFlag()) : Stream.empty())
        .toList();
  }

  private boolean boundsHeight() {
    return settings.changed().containsKey(SurveySettings.PEAK_LEVEL.name());
  }

  private Flag heightFlag() {
    String name = "pass_peak_level";
    String reason = gaps.get(Criterion.PEAK_LEVEL);
    if (reason != null) {
      return new Flag(name, Outcome.NOT_JUDGED, Double.NaN, reason);
    }
    Outcome outcome = judged.hasPeakLevel(bootstrap.observed.row) ? Outcome.PASS : Outcome.FAIL;
    return new Flag(name, outcome, bootstrap.share(each -> judged.hasPeakLevel(each.row)), "");
  }

  private Flag flag(SurveyColumn column) {
    double share = bootstrap.share(each -> each.get(column) == 1);
    if (bootstrap.observed.get(column) == 0) {
      return new Flag(column.key(), Outcome.FAIL, share, "");
    }
    String reason =
        parts(column).stream()
            .filter(part -> part != Criterion.PEAK_LEVEL || boundsHeight())
            .map(gaps::get)
            .filter(Objects::nonNull)
            .distinct()
            .collect(joining("; "));
    return reason.isEmpty()
        ? new Flag(column.key(), Outcome.PASS, share, "")
        : new Flag(column.key(), Outcome.NOT_JUDGED, Double.NaN, reason);
  }

  private static Set<Criterion> parts(SurveyColumn flag) {
    return switch (flag) {
      case PASS_PREVALENCE -> EnumSet.range(Criterion.PREVALENCE, Criterion.PREVALENCE_OLDER);
      case PASS_AGGREGATION -> EnumSet.range(Criterion.AGGREGATION, Criterion.AGGREGATION_OLDER);
      case PASS_CROSS_SECTIONAL -> EnumSet.range(Criterion.PREVALENCE, Criterion.SWITCH_AGE);
      case PASS_ALL -> EnumSet.range(Criterion.PREVALENCE, Criterion.POST_TREATMENT);
      default -> EnumSet.of(Criterion.valueOf(flag.name().substring("PASS_".length())));
    };
  }

  /** The mean egg count of each age group that has people. */
  public List<ObservedCurve.Point> curve() {
    return IntStream.range(0, sample.people.groups.length)
        .filter(group -> sample.people.groups[group].length > 0)
        .mapToObj(this::point)
        .toList();
  }

  private ObservedCurve.Point point(int group) {
    ClosedRange ages = sample.people.groupAges.get(group);
    ClosedRange interval = bootstrap.interval(each -> each.groupMeans[group]);
    double mean = bootstrap.observed.groupMeans[group];
    return new ObservedCurve.Point(
        (int) ages.low(), (int) ages.high(), mean, interval.low(), interval.high());
  }

  /**
   * The settings of a sweep that simulates these people and asks each replicate to resemble them.
   * It is empty if no criterion can be given bounds, as without intervals.
   */
  public Optional<Values> sweepSettings() {
    return FieldBounds.of(sample, bootstrap, gaps.keySet(), settings)
        .map(bounded -> ObservedCurve.put(curve(), bounded));
  }
}
