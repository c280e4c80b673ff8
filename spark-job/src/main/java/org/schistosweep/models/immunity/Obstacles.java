package org.schistosweep.models.immunity;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.schistosweep.report.Axis;
import org.schistosweep.report.Figure;
import org.schistosweep.report.Results;
import org.schistosweep.report.Row;
import org.schistosweep.report.Rows;
import org.schistosweep.report.Section;
import org.schistosweep.report.Words;

/** Which criteria, and which pairs of them, rule out most, for each mechanism. */
final class Obstacles {
  private Obstacles() {}

  /** A mechanism's two criteria, which may be the same. */
  private record Key(String mechanism, String one, String other) {
    /** Whether they are two criteria, and not one with its own part. */
    boolean isPair() {
      return !one.startsWith(other) && !other.startsWith(one);
    }
  }

  /** The shares of surveys that fail, with each structure weighed by its sets. */
  private record Shares(Key key, double either, double alone) {}

  /** Nothing if no survey fails. Pairs are drawn only if two criteria rule something out. */
  static Optional<Section> section(Results results, Rules rules) {
    List<Shares> all = shares(results, rules);
    long failed =
        all.stream()
            .filter(each -> each.key().one().equals(each.key().other()) && each.either() > 0)
            .map(each -> each.key().one().replaceFirst("_(younger|older)$", ""))
            .distinct()
            .count();
    if (failed == 0) {
      return Optional.empty();
    }
    Rows singles = new Rows("mechanism", "criterion", "failure", "share");
    Rows pairs = new Rows("mechanism", "criterion", "other_criterion", "fail_either");
    for (Shares each : all) {
      Key key = each.key();
      String name = Rules.name(key.one());
      pairs.add(key.mechanism(), name, Rules.name(key.other()), each.either());
      if (key.one().equals(key.other())) {
        singles.add(key.mechanism(), name, "fail it", each.either());
        singles.add(key.mechanism(), name, "fail it and no other", each.alone());
      }
    }
    Figure alone =
        new Figure(
                "Surveys that fail each criterion",
                "A long bar is a criterion that is hard to meet. The shorter bar on it is the surveys that would pass without that criterion.",
                singles,
                Axis.share("share", "Simulated surveys (%)"),
                Axis.levels("criterion", ""))
            .colour(Axis.levels("failure", "Surveys that"))
            .panels("mechanism")
            .bars();
    Figure either =
        new Figure(
                "Surveys that fail either of two criteria",
                "The diagonal is each criterion by itself. A cell that is much darker than both of its diagonal cells marks two criteria that are hard to meet together.",
                pairs,
                Axis.levels("other_criterion", "Second criterion"),
                Axis.levels("criterion", "First criterion"))
            .colour(Axis.share("fail_either", "Fail either"))
            .panels("mechanism")
            .cells();
    return Optional.of(
        new Section(
            "Why surveys fail",
            describe(all),
            failed > 1 ? List.of(alone, either) : List.of(alone)));
  }

  private static List<Shares> shares(Results results, Rules rules) {
    Map<Structure, Double> sets =
        results.read("structures").stream().collect(toMap(Structure::of, row -> row.real("sets")));
    List<Shares> shares = new ArrayList<>();
    results.read("criteria_failures").stream()
        .filter(row -> rules.applies(row.text("criterion")))
        .filter(row -> rules.applies(row.text("other_criterion")))
        .collect(groupingBy(Obstacles::key, LinkedHashMap::new, toList()))
        .forEach(
            (key, rows) ->
                shares.add(
                    new Shares(
                        key, mean(rows, "fail_either", sets), mean(rows, "fail_alone", sets))));
    return shares;
  }

  private static Key key(Row row) {
    return new Key(
        Structure.of(row).mechanismName(), row.text("criterion"), row.text("other_criterion"));
  }

  private static double mean(List<Row> rows, String column, Map<Structure, Double> sets) {
    double sum = 0;
    double total = 0;
    for (Row row : rows) {
      double weight = requireNonNull(sets.get(Structure.of(row)));
      sum += weight * row.real(column);
      total += weight;
    }
    return sum / total;
  }

  private static String describe(List<Shares> all) {
    List<String> sentences = new ArrayList<>();
    for (String mechanism : all.stream().map(each -> each.key().mechanism()).distinct().toList()) {
      List<Shares> own =
          all.stream()
              .filter(each -> each.key().mechanism().equals(mechanism))
              .sorted(comparingDouble(each -> -each.either()))
              .toList();
      Shares single =
          own.stream()
              .filter(each -> each.key().one().equals(each.key().other()))
              .findFirst()
              .orElseThrow();
      if (single.either() == 0) {
        sentences.add("Under the %s mechanism, no survey fails.".formatted(mechanism));
        continue;
      }
      sentences.add(
          "Under the %s mechanism, %s rules out most: %s of surveys."
              .formatted(
                  mechanism, Rules.name(single.key().one()), Words.percent(single.either())));
      own.stream()
          .filter(each -> each.key().isPair() && each.either() > single.either())
          .findFirst()
          .ifPresent(
              pair ->
                  sentences.add(
                      "The hardest pair is %s with %s, at %s."
                          .formatted(
                              Rules.name(pair.key().one()),
                              Rules.name(pair.key().other()),
                              Words.percent(pair.either()))));
    }
    return String.join(" ", sentences);
  }
}
