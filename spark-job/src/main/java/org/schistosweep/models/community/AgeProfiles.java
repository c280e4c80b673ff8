package org.schistosweep.models.community;

import static org.schistosweep.community.CommunityParameters.YEARS;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.schistosweep.models.community.Fans.Panel;
import org.schistosweep.models.community.Outlook.InSetting;
import org.schistosweep.report.Axis;
import org.schistosweep.report.Figure;
import org.schistosweep.report.Results;
import org.schistosweep.report.Row;
import org.schistosweep.report.Rows;
import org.schistosweep.report.Section;
import org.schistosweep.report.Words;
import org.schistosweep.sweep.Design;

/** Infection and immunity by age, before a programme, during it and after it. */
final class AgeProfiles {
  private static final List<Panel> PANELS =
      List.of(
          new Panel("prevalence", "Prevalence (%)", 100),
          new Panel("mean_eggs", "Mean egg count (per 10 mL)", 1),
          new Panel("mean_worms", "Mean worm burden", 1),
          new Panel("mean_a2", "Protective antibody A2 (plasma cells)", 1));

  /** Reading more of a programme's villages would not show. */
  private static final int VILLAGES = 200;

  private record Curve(int pool, double year, String column) {}

  /** The years that are shown of each pool, with their labels. */
  private final Map<Integer, Map<Double, String>> years = new HashMap<>();

  private final Map<Curve, Map<Double, DoubleSummaryStatistics>> byAge = new HashMap<>();

  private AgeProfiles() {}

  /** Nothing where the config asks for no age groups. */
  static Optional<Section> section(Results results, List<InSetting> shown) {
    AgeProfiles profiles = new AgeProfiles();
    int last = results.sweep().settings().whole(YEARS);
    shown.forEach(s -> s.outlooks().forEach(o -> profiles.years.put(o.pool(), years(o, last))));
    int villages = profiles.read(results);
    Rows rows = new Rows("setting", "programme", "time", "measure", "age", "value");
    for (InSetting setting : shown) {
      List<Outlook> outlooks = new ArrayList<>(setting.outlooks());
      outlooks.sort((one, other) -> Boolean.compare(one.isUntreated(), other.isUntreated()));
      outlooks.forEach(one -> profiles.add(rows, setting, one, years(one, last)));
    }
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    Figure figure =
        new Figure(
                "Age profiles",
                "Means over %s, drawn at the middle of each age group."
                    .formatted(Words.count(villages, "village")),
                rows,
                Axis.linear("age", "Age (years)"),
                Axis.linear("value", "measure"))
            .colour(Axis.levels("time", ""))
            .panels("measure")
            .setting("programme")
            .line()
            .dots()
            .choose("setting", "Setting")
            .choose("programme", "Programme");
    return Optional.of(
        new Section(
            "Who is infected, before, during and after",
            "Treatment changes the age at which immunity builds up, and so can move the peak.",
            figure));
  }

  private static Map<Double, String> years(Outlook one, int last) {
    Map<Double, String> years = new LinkedHashMap<>();
    years.put(0.0, "before");
    double lastRound = one.real("last_round_year");
    if (one.doses() > 0) {
      years.putIfAbsent(
          Math.min(last, Math.max(1, Math.floor(lastRound))),
          lastRound < 1 ? "soon after" : "during");
      if (one.has("overshoot_year")) {
        years.putIfAbsent(one.real("overshoot_year"), "highest egg count after");
      }
    }
    years.putIfAbsent((double) last, "at the end");
    years.replaceAll((year, when) -> when + " (year " + Words.number(year) + ")");
    return years;
  }

  /** Reads the first replicates of the pools that are shown, and gives their number of villages. */
  private int read(Results results) {
    Design design = results.sweep().design();
    int draws = design.size() / Pools.count(design);
    int replicates = Math.min(results.sweep().replicates(), Math.max(1, VILLAGES / draws));
    List<String> columns =
        new ArrayList<>(List.of("set_id", "replicate", "year", "age_from", "age_to"));
    PANELS.forEach(panel -> columns.add(panel.column()));
    results.forEach(
        "by_age",
        piece ->
            piece.firstReplicate() < replicates
                && piece.sets().anyMatch(setId -> years.containsKey(Pools.of(design, setId))),
        columns,
        row -> {
          int pool = Pools.of(design, row.whole("set_id"));
          if (row.whole("replicate") < replicates
              && years.getOrDefault(pool, Map.of()).containsKey(row.real("year"))) {
            tally(pool, row);
          }
        });
    return draws * replicates;
  }

  private void tally(int pool, Row row) {
    double age = (row.real("age_from") + row.real("age_to")) / 2;
    for (Panel panel : PANELS) {
      if (row.get(panel.column()) != null) {
        byAge
            .computeIfAbsent(
                new Curve(pool, row.real("year"), panel.column()), key -> new TreeMap<>())
            .computeIfAbsent(age, key -> new DoubleSummaryStatistics())
            .accept(panel.factor() * row.real(panel.column()));
      }
    }
  }

  private void add(Rows rows, InSetting setting, Outlook one, Map<Double, String> times) {
    for (Panel panel : PANELS) {
      times.forEach(
          (year, time) ->
              byAge
                  .getOrDefault(new Curve(one.pool(), year, panel.column()), Map.of())
                  .forEach(
                      (age, values) ->
                          rows.add(
                              setting.name(),
                              one.programme(),
                              time,
                              panel.label(),
                              age,
                              values.getAverage())));
    }
  }
}
