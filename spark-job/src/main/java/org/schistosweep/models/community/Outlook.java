package org.schistosweep.models.community;

import static org.schistosweep.community.CommunityParameters.YEARS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.schistosweep.model.Values;
import org.schistosweep.models.ProgrammeWords;
import org.schistosweep.models.ProgrammeWords.Held;
import org.schistosweep.report.Results;
import org.schistosweep.report.Row;
import org.schistosweep.report.Words;

/**
 * The verdicts on one programme in one setting: a row of the table of programmes, or under a
 * posterior of {@code pooled_programmes}.
 *
 * @param pool its {@code set_id} or {@code combination}
 * @param set its values; under a posterior, those of the first draw
 * @param programme its label, which no other in its setting has
 * @param corrections numbers that take the place of the row's; see {@link EarlierVerdicts}
 * @param untreatedRise the same ratio as the overshoot, in the same year, for the setting's
 *     untreated villages; NaN if the sweep has none
 */
record Outlook(
    int pool,
    Values set,
    String programme,
    Row row,
    Map<String, Double> corrections,
    double untreatedRise) {
  /** The pools that are looked at, since a page cannot show more. */
  static final int MOST = 20_000;

  /** The programmes of one setting, in order of set. */
  record InSetting(String name, List<Outlook> outlooks) {}

  /** The name of the verdict table that the answer draws on. */
  static String table(Results results, String name) {
    return Pools.isPosterior(results.sweep().design()) ? "pooled_" + name : name;
  }

  /** The column that numbers that table's pools. */
  static String key(Results results) {
    return Pools.isPosterior(results.sweep().design()) ? "combination" : "set_id";
  }

  /** Each pool that is looked at. Several in a setting may have one label. */
  static List<Outlook> read(Results results, SetLabels labels) {
    String table = table(results, "programmes");
    List<String> columns = results.columns(table);
    EarlierVerdicts earlier =
        columns.contains("empty_surveys") ? null : new EarlierVerdicts(results);
    int years = results.sweep().settings().whole(YEARS);
    List<Outlook> all = new ArrayList<>();
    results.forEach(
        table,
        columns,
        row -> {
          int pool = row.whole(key(results));
          if (pool < MOST) {
            Values set = results.sweep().design().set(pool);
            Map<String, Double> corrections =
                earlier == null
                    ? Map.of()
                    : earlier.corrections(pool, labels.words(set).plannedRounds());
            Outlook one =
                new Outlook(pool, set, row.text("programme"), row, corrections, Double.NaN);
            all.add(earlier == null ? one : one.named(labels.programme(set, one.held(years))));
          }
        });
    return all;
  }

  /** The sweep's settings. Sets that come to no treatment in different ways count as one. */
  static List<InSetting> bySetting(Results results, List<Outlook> pools) {
    Map<String, List<Outlook>> settings = new LinkedHashMap<>();
    Set<List<String>> seen = new HashSet<>();
    for (Outlook one : pools) {
      String setting = one.row.text("setting");
      boolean isNew = seen.add(List.of(setting, one.programme));
      if (isNew || !one.programme.startsWith(ProgrammeWords.UNTREATED)) {
        settings
            .computeIfAbsent(setting, name -> new ArrayList<>())
            .add(isNew ? one : one.named(one.programme + " (set " + one.pool + ")"));
      }
    }
    List<InSetting> all = new ArrayList<>();
    Map<String, Map<Double, Double>> eggs = untreatedEggs(results, settings);
    settings.forEach(
        (name, outlooks) ->
            all.add(
                new InSetting(
                    name(name, outlooks),
                    outlooks.stream()
                        .map(one -> one.beside(eggs.getOrDefault(name, Map.of())))
                        .toList())));
    return all;
  }

  /** By setting and year, the mean egg count of untreated villages, where the sweep has them. */
  private static Map<String, Map<Double, Double>> untreatedEggs(
      Results results, Map<String, List<Outlook>> settings) {
    Map<Integer, String> untreated = new HashMap<>();
    settings.forEach(
        (name, outlooks) ->
            outlooks.stream()
                .filter(Outlook::isUntreated)
                .forEach(one -> untreated.put(one.pool, name)));
    Map<String, Map<Double, Double>> eggs = new HashMap<>();
    if (!untreated.isEmpty()) {
      String key = key(results);
      results.forEach(
          table(results, "projections"),
          List.of(key, "measure", "year", "mean"),
          row -> {
            String setting = untreated.get(row.whole(key));
            if (setting != null && row.text("measure").equals("monitored_eggs")) {
              eggs.computeIfAbsent(setting, name -> new HashMap<>())
                  .put(row.real("year"), row.real("mean"));
            }
          });
    }
    return eggs;
  }

  private Outlook named(String label) {
    return new Outlook(pool, set, label, row, corrections, untreatedRise);
  }

  /** A column's number, with NaN for null. */
  double real(String column) {
    Double corrected = corrections.get(column);
    return corrected == null ? row.real(column) : corrected;
  }

  boolean has(String column) {
    return !Double.isNaN(real(column));
  }

  long count(String column) {
    return Math.round(real(column));
  }

  Held held(int years) {
    return new Held(real("mean_rounds"), real("mean_rounds"), goesOn(), doses() > 0, years);
  }

  /** Whether a round was still to come at the end, so that there was no time after the last. */
  boolean goesOn() {
    return count("unfinished_villages") > 0;
  }

  private Outlook beside(Map<Double, Double> untreatedEggs) {
    double then = untreatedEggs.getOrDefault(real("overshoot_year"), Double.NaN);
    return new Outlook(
        pool, set, programme, row, corrections, then / untreatedEggs.getOrDefault(0.0, Double.NaN));
  }

  private static String name(String setting, List<Outlook> outlooks) {
    double infected = outlooks.get(0).row.real("initial_prevalence");
    String start = Double.isNaN(infected) ? "" : percent(infected) + " infected at year 0";
    return setting.isEmpty() || start.isEmpty() ? setting + start : start + " (" + setting + ")";
  }

  /** To the nearest whole percent, unless that would say none or all; a dash for NaN. */
  static String percent(double share) {
    if (Double.isNaN(share)) {
      return "–";
    }
    return Words.percent(share < 0.01 || share > 0.99 ? share : Math.round(100 * share) / 100.0);
  }

  boolean isUntreated() {
    return doses() == 0 && programme.equals(ProgrammeWords.UNTREATED);
  }

  double chance() {
    return real("chance_of_goal");
  }

  /** Whether most of its villages reach the goal. */
  boolean mostlyReaches() {
    return chance() > 0.5;
  }

  boolean mostlyEndsAtGoal() {
    return real("chance_of_goal_at_end") > 0.5;
  }

  double doses() {
    return real("mean_doses");
  }

  /**
   * Whether the overshoot's whole interval is above 1, and above the rise of untreated villages,
   * whose mean can drift up from year 0 by itself.
   */
  boolean overshoots() {
    double low = real("overshoot_low");
    return low > 1 && (Double.isNaN(untreatedRise) || low > untreatedRise);
  }
}
