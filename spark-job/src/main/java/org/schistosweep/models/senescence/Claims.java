package org.schistosweep.models.senescence;

import static java.util.stream.Collectors.joining;
import static org.schistosweep.senescence.SenescenceParameters.CONCOMITANT_IMMUNITY;
import static org.schistosweep.senescence.SenescenceParameters.SENESCENCE_AGE;
import static org.schistosweep.senescence.SenescenceParameters.WORM_LIFESPAN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schistosweep.report.Axis;
import org.schistosweep.report.Block;
import org.schistosweep.report.Figure;
import org.schistosweep.report.Results;
import org.schistosweep.report.Row;
import org.schistosweep.report.Rows;
import org.schistosweep.report.Scenario;
import org.schistosweep.report.Section;
import org.schistosweep.report.Words;

/** A figure for each claim of the model's authors. */
final class Claims {
  private static final int MOST_CURVES = 6;
  private static final int MOST_POINTS = 200;
  private static final String SCENARIO = "scenario";
  private static final String FORCE = "force_of_infection";
  private static final String FORCE_LABEL = "Force of infection (worms a month)";
  private static final String EGGS_LABEL = "Eggs (per 10 mL of urine)";

  private final boolean several;
  private final String setting;
  private final Rows eggs = curveOf("eggs");
  private final Rows treatedEggs = curveOf("treated_eggs");
  private final Rows fecundity = curveOf("apparent_fecundity");
  private final Rows peaks = new Rows(SCENARIO, FORCE, "peak_age", "peak_eggs");
  private final Rows overshoots = new Rows(SCENARIO, FORCE, "overshoot");

  Claims(Results results, List<Scenario> scenarios) {
    several = scenarios.size() > 1;
    List<Row> sets = scenarios.stream().map(scenario -> scenario.rows().get(0)).toList();
    setting =
        Stream.of(CONCOMITANT_IMMUNITY, WORM_LIFESPAN, SENESCENCE_AGE)
            .filter(one -> sets.stream().map(set -> set.real(one.name())).distinct().count() == 1)
            .map(one -> Words.valued(one, Words.number(sets.get(0).real(one.name()))))
            .collect(joining(" · "));
    for (Scenario scenario : scenarios) {
      String label = scenario.label();
      for (Row set : spread(scenario, MOST_CURVES)) {
        double force = set.real(FORCE);
        for (Row month : results.detail(Scenario.set(results, set), 0)) {
          double age = month.real("age");
          eggs.add(label, force, age, month.real("eggs"));
          treatedEggs.add(label, force, age, month.real("treated_eggs"));
          fecundity.add(label, force, age, month.real("apparent_fecundity"));
        }
      }
      for (Row set : spread(scenario, MOST_POINTS)) {
        if (set.real("peak_eggs") > 0) {
          peaks.add(label, set.real(FORCE), set.real("peak_age"), set.real("peak_eggs"));
        }
        if (set.get("overshoot") != null) {
          overshoots.add(label, set.real(FORCE), set.real("overshoot"));
        }
      }
    }
  }

  private static Rows curveOf(String column) {
    return new Rows(SCENARIO, FORCE, "age", column);
  }

  /** At most so many of a scenario's sets, evenly from the lowest force to the highest. */
  static List<Row> spread(Scenario scenario, int most) {
    List<Row> sets =
        scenario.rows().stream()
            .sorted(Comparator.comparingDouble(set -> set.real(FORCE)))
            .toList();
    return sets.size() <= most
        ? sets
        : IntStream.range(0, most)
            .mapToObj(i -> sets.get(i * (sets.size() - 1) / (most - 1)))
            .toList();
  }

  List<Section> sections() {
    if (peaks.isEmpty()) {
      return List.of(
          new Section("No eggs", "These sets give no eggs, so there is nothing to draw."));
    }
    return List.of(peak(), overshoot(), fecundity());
  }

  private Section peak() {
    List<Block> figures = new ArrayList<>();
    figures.add(
        curves(
            "Egg output by host age",
            "Each line is an untreated cohort. The claim is that output peaks in childhood and then falls.",
            eggs,
            Axis.linear("eggs", EGGS_LABEL)));
    if (comparesForces(peaks)) {
      figures.add(
          byScenario(
              "The peak shift",
              "Each dot is the peak at one force of infection. The claim is that higher peaks come sooner, so that a line falls to the right.",
              peaks,
              Axis.linear("peak_age", "Host age at the peak (years)"),
              Axis.log("peak_eggs", "Eggs at the peak (per 10 mL)")));
    }
    return new Section(
        "The peak and the peak shift",
        "A child's first worms are all young and fecund. As they age they lay less, and still keep new worms out.",
        figures);
  }

  /** Whether some scenario has more than one force of infection, so that there is a line. */
  private static boolean comparesForces(Rows rows) {
    List<?> scenarios = rows.column(SCENARIO);
    return scenarios.stream().distinct().count() < scenarios.size();
  }

  private Section overshoot() {
    String title = "Overshoot after treatment";
    if (overshoots.isEmpty()) {
      return new Section(title, "These sets have no treatment. Give treatment_ages to see it.");
    }
    List<Block> figures = new ArrayList<>();
    figures.add(
        curves(
            "Egg output with treatment",
            "Each drop is a treatment. An overshoot is a later rise above the level before it.",
            treatedEggs,
            Axis.linear("treated_eggs", EGGS_LABEL)));
    if (comparesForces(overshoots)) {
      figures.add(
          byScenario(
                  "Overshoot by force of infection",
                  "The highest output after the first treatment, over that just before it. The claim is that this is well above 1 only where transmission is high.",
                  overshoots,
                  Axis.log(FORCE, FORCE_LABEL),
                  Axis.linear("overshoot", "Highest egg output after treatment / that before"))
              .rule(1, "No overshoot"));
    }
    return new Section(
        title, "Treatment clears old worms, and young ones take their place.", figures);
  }

  private Section fecundity() {
    return new Section(
        "Fecundity by host age",
        "Older hosts carry older worms.",
        curves(
            "Apparent fecundity",
            "Eggs excreted for each female worm, without treatment. The claim is that it falls with host age.",
            fecundity,
            Axis.linear("apparent_fecundity", "Eggs (a day per female)")));
  }

  private Figure curves(String title, String caption, Rows rows, Axis y) {
    Figure figure =
        new Figure(title, caption, rows, Axis.linear("age", "Host age (years)"), y)
            .colour(Axis.levels(FORCE, FORCE_LABEL))
            .setting(setting)
            .line();
    return several ? figure.choose(SCENARIO, "Scenario") : figure;
  }

  private Figure byScenario(String title, String caption, Rows rows, Axis x, Axis y) {
    Figure figure = new Figure(title, caption, rows, x, y).setting(setting).line().dots();
    return several ? figure.colour(Axis.levels(SCENARIO, "Scenario")) : figure;
  }
}
