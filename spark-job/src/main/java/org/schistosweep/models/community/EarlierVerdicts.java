package org.schistosweep.models.community;

import static org.schistosweep.community.CommunityParameters.STOP_BELOW;
import static org.schistosweep.community.CommunityParameters.YEARS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.schistosweep.report.Results;
import org.schistosweep.report.Row;
import org.schistosweep.sweep.Design;

/**
 * Corrects the verdicts that release 0.2.0 stored, which took a survey of nobody for a miss and any
 * round for the last. It counts as {@code pool_chances.sql} does, since a report has no Spark.
 */
final class EarlierVerdicts {
  private final Map<Integer, List<Row>> outcomes = new HashMap<>();
  private final Map<List<Integer>, Integer> emptySurveys = new HashMap<>();
  private final Set<List<Integer>> stopped = new HashSet<>();
  private final int years;

  EarlierVerdicts(Results results) {
    Design design = results.sweep().design();
    years = results.sweep().settings().whole(YEARS);
    Map<Integer, Double> stopBelow = new HashMap<>();
    results.forEach(
        "by_year",
        List.of("set_id", "replicate", "year", "monitored_prevalence"),
        row -> {
          double stop =
              stopBelow.computeIfAbsent(row.whole("set_id"), id -> design.set(id).real(STOP_BELOW));
          if (row.real("year") % 1 == 0 && row.get("monitored_prevalence") == null) {
            emptySurveys.merge(village(row), 1, Integer::sum);
          } else if (row.real("year") % 1 == 0 && row.real("monitored_prevalence") < stop) {
            stopped.add(village(row));
          }
        });
    results.forEach(
        "outcomes",
        List.of(
            "set_id",
            "replicate",
            "years_to_goal",
            "goal_at_end",
            "rounds_given",
            "final_prevalence"),
        row ->
            outcomes
                .computeIfAbsent(Pools.of(design, row.whole("set_id")), pool -> new ArrayList<>())
                .add(row));
  }

  private static List<Integer> village(Row row) {
    return List.of(row.whole("set_id"), row.whole("replicate"));
  }

  /** A pool's columns that are missing or wrong. A chance that is corrected has no interval. */
  Map<String, Double> corrections(int pool, int plannedRounds) {
    List<Row> all = outcomes.getOrDefault(pool, List.of());
    int[] empty =
        all.stream().mapToInt(row -> emptySurveys.getOrDefault(village(row), 0)).toArray();
    double judged = (double) Arrays.stream(empty).filter(count -> count <= years).count();
    double atEnd = (double) all.stream().filter(row -> row.get("final_prevalence") != null).count();
    double unfinished =
        (double)
            all.stream()
                .filter(
                    row ->
                        row.whole("rounds_given") < plannedRounds
                            && !stopped.contains(village(row)))
                .count();
    Map<String, Double> columns = new HashMap<>();
    columns.put("empty_surveys", (double) Arrays.stream(empty).sum());
    columns.put("judged_villages", judged);
    columns.put("judged_villages_at_end", atEnd);
    columns.put("unfinished_villages", unfinished);
    columns.put(
        "chance_of_goal_at_end",
        (double) all.stream().filter(row -> row.flag("goal_at_end")).count() / atEnd);
    if (judged < all.size()) {
      double[] reached =
          all.stream()
              .mapToDouble(row -> row.real("years_to_goal"))
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      int half = Math.max(1, (int) Math.ceil(judged / 2));
      columns.put("chance_of_goal", reached.length / judged);
      columns.put("chance_of_goal_low", Double.NaN);
      columns.put("chance_of_goal_high", Double.NaN);
      columns.put("median_years_to_goal", reached.length < half ? Double.NaN : reached[half - 1]);
    }
    if (unfinished > 0) {
      List.of("", "_low", "_high", "_year")
          .forEach(end -> columns.put("overshoot" + end, Double.NaN));
    }
    return columns;
  }
}
