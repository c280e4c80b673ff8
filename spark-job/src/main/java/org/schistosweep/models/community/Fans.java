package org.schistosweep.models.community;

import static org.schistosweep.community.CommunityParameters.HEAVY_GOAL;
import static org.schistosweep.community.CommunityParameters.ROWS_PER_YEAR;
import static org.schistosweep.community.CommunityParameters.YEARS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schistosweep.model.Values;
import org.schistosweep.models.community.Outlook.InSetting;
import org.schistosweep.report.Axis;
import org.schistosweep.report.Figure;
import org.schistosweep.report.Results;
import org.schistosweep.report.Row;
import org.schistosweep.report.Rows;
import org.schistosweep.report.Section;

/** Fan charts of each setting's programmes over the years. */
final class Fans {
  /** A column of {@code by_year}, its label, and the factor that turns it into the label's unit. */
  record Panel(String column, String label, double factor) {}

  private static final String DOSES = "doses";

  private static final List<Panel> PANELS =
      List.of(
          new Panel("monitored_prevalence", "Prevalence (%)", 100),
          new Panel("monitored_heavy", "Heavy infection (%)", 100),
          new Panel("monitored_eggs", "Mean egg count (per 10 mL)", 1),
          new Panel("monitored_a2", "Protective antibody A2 (plasma cells)", 1));

  private static final List<String> VALUES = List.of("mean", "q025", "q25", "q75", "q975");

  /** With more fans than this on one chart, their wide bands would hide one another. */
  private static final int MOST_WIDE_BANDS = 2;

  /** With more surveys than this, only those of whole years are drawn. */
  private static final int MOST_TIMES = 130;

  /** With more rows than this, programmes are shown only together, and not also one by one. */
  private static final int MOST_ROWS = 40_000;

  private final List<InSetting> shown;
  private final Values settings;
  private final boolean yearly;
  private final Map<List<Object>, List<Row>> projections = new HashMap<>();
  private final Rows rows =
      new Rows(
          "setting",
          "view",
          "programme",
          "untreated",
          "measure",
          "year",
          "round",
          "goal",
          "mean",
          "q025",
          "q25",
          "q75",
          "q975");

  Fans(Results results, List<InSetting> shown) {
    this.shown = shown;
    settings = results.sweep().settings();
    yearly = settings.whole(YEARS) * settings.whole(ROWS_PER_YEAR) > MOST_TIMES;
    for (InSetting setting : shown) {
      for (Outlook one : setting.outlooks()) {
        PANELS.forEach(
            panel -> projections.put(List.of(one.pool(), panel.column()), new ArrayList<>()));
        projections.put(List.of(one.pool(), DOSES), new ArrayList<>());
      }
    }
    String key = Outlook.key(results);
    results.forEach(
        Outlook.table(results, "projections"),
        Stream.concat(Stream.of(key, "measure", "year"), VALUES.stream()).toList(),
        row -> {
          List<Row> own = projections.get(List.of(row.whole(key), row.text("measure")));
          if (own != null && isDrawn(row.real("year"))) {
            own.add(row);
          }
        });
  }

  private boolean isDrawn(double year) {
    return !yearly || year == Math.rint(year);
  }

  Section section(String leftOut) {
    boolean singly = projections.values().stream().mapToInt(List::size).sum() * 3 < MOST_ROWS;
    for (InSetting setting : shown) {
      List<Outlook> treated = setting.outlooks().stream().filter(o -> !o.isUntreated()).toList();
      List<Outlook> untreated = setting.outlooks().stream().filter(Outlook::isUntreated).toList();
      view(setting, "all programmes", treated.isEmpty() ? untreated : treated, untreated);
      if (singly && treated.size() > 1) {
        treated.forEach(one -> view(setting, one.programme(), List.of(one), untreated));
      }
    }
    boolean lacksUntreated =
        shown.stream().anyMatch(one -> one.outlooks().stream().noneMatch(Outlook::isUntreated));
    Figure figure =
        new Figure(
                "Infection and immunity in " + ProgrammeAnswer.monitored(settings),
                "A line is the mean over the simulated villages, and the bands show how much villages differ; with more than two programmes, the wide band is left out. Each survey comes just before any round of that day, so the dips between surveys are not seen."
                    + (lacksUntreated
                        ? " For a line without treatment, add an untreated set to the sweep."
                        : ""),
                rows,
                Axis.linear("year", "Years since the first round"),
                Axis.linear("mean", "measure"))
            .colour(Axis.levels("programme", ""))
            .panels("measure")
            .muted("untreated")
            .setting("setting")
            .band("q025", "q975", "95% of villages")
            .band("q25", "q75", "50% of villages")
            .line()
            .events("round", "treatment before the next survey")
            .goal("goal", ProgrammeAnswer.goal(settings))
            .choose("setting", "Setting")
            .choose("view", "Show");
    return new Section(
        "The years of the programme, and after",
        "Treatment kills worms, and so changes both the eggs that reach the water and the antigen that keeps immunity up."
            + leftOut,
        figure);
  }

  private void view(InSetting setting, String view, List<Outlook> fans, List<Outlook> untreated) {
    for (Panel panel : PANELS) {
      for (Outlook one : Stream.concat(fans.stream(), untreated.stream()).distinct().toList()) {
        List<Object> series =
            List.of(setting.name(), view, one.programme(), one.isUntreated(), panel.label());
        boolean wide = fans.size() <= MOST_WIDE_BANDS;
        List<String> drawn = fans.contains(one) ? VALUES : List.of("mean");
        for (Row row : course(one, panel.column())) {
          double[] values =
              drawn.stream()
                  .mapToDouble(
                      name -> wide || !name.matches("q025|q975") ? row.real(name) : Double.NaN)
                  .toArray();
          add(series, panel, row.real("year"), false, values);
        }
        List<Row> doses = course(one, DOSES);
        for (int next = 1; next < doses.size(); next++) {
          if (doses.get(next).real("mean") > doses.get(next - 1).real("mean")) {
            add(series, panel, doses.get(next - 1).real("year"), true);
          }
        }
      }
    }
  }

  private List<Row> course(Outlook one, String measure) {
    return projections.getOrDefault(List.of(one.pool(), measure), List.of());
  }

  /** Adds a row with the first so many of {@link #VALUES}. */
  private void add(List<Object> series, Panel panel, double year, boolean round, double... values) {
    List<@Nullable Object> row = new ArrayList<>(series);
    row.add(year);
    row.add(round);
    row.add(
        panel.column().equals("monitored_heavy") ? 100 * settings.real(HEAVY_GOAL) : Double.NaN);
    for (int i = 0; i < VALUES.size(); i++) {
      row.add(i < values.length ? panel.factor() * values[i] : Double.NaN);
    }
    rows.add(row.toArray());
  }
}
