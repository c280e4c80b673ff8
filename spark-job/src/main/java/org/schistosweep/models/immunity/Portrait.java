package org.schistosweep.models.immunity;

import static java.util.Objects.requireNonNull;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_RATE;
import static org.schistosweep.immunity.ImmunityParameters.URINE_SAMPLES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schistosweep.model.Values;
import org.schistosweep.report.Results;
import org.schistosweep.report.Row;
import org.schistosweep.report.Words;
import org.schistosweep.survey.ObservedCurve;
import org.schistosweep.survey.Survey;
import org.schistosweep.survey.SurveySettings;

/**
 * A set's first replicates, simulated again, since the tables do not keep people.
 *
 * @param people those of replicate 0
 * @param replicates each one's statistics, as in {@code replicates}, and its means by {@link
 *     #inGroup} and {@link #treated}
 */
record Portrait(Values set, Legend legend, List<Row> people, List<Map<String, Double>> replicates) {
  static final List<Integer> WEEKS = List.of(0, 12, 18, 24, 30, 36);

  /**
   * How the figures name a set.
   *
   * @param setting the words under a figure's heading, which a best set and its partner share
   */
  record Legend(String name, boolean isBest, String setting) {}

  /** A range of ages, ends included. */
  record Ages(int from, int to) {
    static Ages of(Object pair) {
      List<?> ends = (List<?>) pair;
      return new Ages((Integer) ends.get(0), (Integer) ends.get(1));
    }

    static List<Ages> groups(Values settings) {
      return settings.list(SurveySettings.AGE_GROUPS).stream().map(Ages::of).toList();
    }

    double middle() {
      return (from + to) / 2.0;
    }
  }

  /** Simulates with the seeds of the sweep's set {@code setId}. */
  static Portrait of(Results results, Values set, int setId, Legend legend, int replicates) {
    Values settings = results.sweep().settings();
    List<Row> first = results.detail(set, setId, 0);
    return new Portrait(
        set,
        legend,
        first,
        IntStream.range(0, replicates)
            .parallel()
            .mapToObj(n -> summarise(n == 0 ? first : results.detail(set, setId, n), set, settings))
            .toList());
  }

  static String inGroup(String column, int group) {
    return column + " in group " + group;
  }

  static String treated(String antibody, int week) {
    return antibody + " of the treated in week " + week;
  }

  private static Map<String, Double> summarise(List<Row> people, Values set, Values settings) {
    Map<String, Double> summary = statistics(people, set, settings);
    List<Ages> groups = Ages.groups(settings);
    for (int group = 0; group < groups.size(); group++) {
      List<Row> members = aged(people, groups.get(group));
      for (String column : List.of("eggs", "a1", "a2")) {
        summary.put(inGroup(column, group), mean(members, column));
      }
    }
    for (ObservedCurve.Point point : ObservedCurve.of(settings)) {
      summary.put(
          observed(point), mean(aged(people, new Ages(point.fromAge(), point.toAge())), "eggs"));
    }
    List<Row> treated = people.stream().filter(one -> one.flag("treated")).toList();
    for (String antibody : List.of("a1", "a2")) {
      WEEKS.forEach(
          week -> summary.put(treated(antibody, week), mean(treated, at(antibody, week))));
    }
    return summary;
  }

  private static List<Row> aged(List<Row> people, Ages ages) {
    return people.stream()
        .filter(one -> one.whole("age") >= ages.from() && one.whole("age") <= ages.to())
        .toList();
  }

  private static String observed(ObservedCurve.Point point) {
    return "eggs at ages " + point.fromAge() + " to " + point.toAge();
  }

  /** Where this set's egg counts are furthest from the observed curve, if they miss it. */
  Optional<CurveMiss> miss(Values settings) {
    List<ObservedCurve.Point> curve = ObservedCurve.of(settings);
    return CurveMiss.find(
        curve,
        replicates.stream()
            .map(
                values ->
                    curve.stream()
                        .mapToDouble(p -> requireNonNull(values.get(observed(p))))
                        .toArray())
            .toList());
  }

  private static Map<String, Double> statistics(List<Row> people, Values set, Values settings) {
    Survey survey = new Survey(settings);
    int samples = set.whole(URINE_SAMPLES);
    double[] totals =
        people.stream().mapToDouble(one -> Math.rint(one.real("eggs") * samples)).toArray();
    double[] row = new double[Survey.COLUMNS.size()];
    survey.judge(
        survey.infection(column(people, "worms"), totals, samples),
        survey.a1(judgedLevels(people, "a1")),
        survey.a2(judgedLevels(people, "a2")),
        row);
    Map<String, Double> statistics = new HashMap<>();
    for (int i = 0; i < row.length; i++) {
      statistics.put(Survey.COLUMNS.get(i).name(), row[i]);
    }
    return statistics;
  }

  private static double[][] judgedLevels(List<Row> people, String antibody) {
    return Stream.of(0, 18, 36)
        .map(week -> column(people, at(antibody, week)))
        .toArray(double[][]::new);
  }

  private static String at(String column, int week) {
    return week == 0 ? column : column + "_week" + week;
  }

  private static double[] column(List<Row> people, String column) {
    return people.stream().mapToDouble(one -> one.real(column)).toArray();
  }

  private static double mean(List<Row> people, String column) {
    return people.stream().mapToDouble(one -> one.real(column)).average().orElse(Double.NaN);
  }

  String structure() {
    return Structure.of(set).label();
  }

  /** A figure's row: {@link PortraitFigures#rows}'s first columns, and then these values. */
  @Nullable Object[] row(@Nullable Object... values) {
    List<@Nullable Object> row =
        new ArrayList<>(
            List.of(
                structure(),
                legend.setting() + " · " + Words.count(replicates.size(), "replicate"),
                legend.name(),
                legend.isBest(),
                rate()));
    row.addAll(Arrays.asList(values));
    return row.toArray();
  }

  double rate() {
    return set.real(CONTACT_RATE);
  }

  /** The spread of one of a replicate's values. */
  ReplicateSpread spread(String name) {
    return spread(values -> values.applyAsDouble(name));
  }

  /** The spread of something that is worked out from a replicate's values. */
  ReplicateSpread spread(ToDoubleFunction<ToDoubleFunction<String>> statistic) {
    return ReplicateSpread.of(
        replicates.stream()
            .mapToDouble(
                values -> statistic.applyAsDouble(name -> requireNonNull(values.get(name), name))));
  }

  /** The spread of an antibody's level in the treated, over its level before treatment. */
  ReplicateSpread change(String antibody, int week) {
    return spread(
        values ->
            values.applyAsDouble(treated(antibody, week))
                / values.applyAsDouble(treated(antibody, 0)));
  }
}
