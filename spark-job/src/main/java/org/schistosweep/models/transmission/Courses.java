package org.schistosweep.models.transmission;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.schistosweep.report.Axis;
import org.schistosweep.report.Figure;
import org.schistosweep.report.Results;
import org.schistosweep.report.Row;
import org.schistosweep.report.Rows;
import org.schistosweep.report.Scenario;
import org.schistosweep.report.Section;

/** The programmes over one another in time, and each by age. */
final class Courses {
  /** As many lines as can be told apart. */
  private static final int MOST_OVERLAID = 8;

  /** Of more programmes than that, this many are picked. */
  private static final int PICKED = 5;

  private record Measure(String column, String label) {}

  /** A set, and what the legend calls it. */
  private record Course(Row set, String name) {}

  private final Results results;
  private final InterruptionWords words;
  private final Rows byYear =
      new Rows(
          "scenario",
          "setting",
          "set_id",
          "programme",
          "best",
          "measure",
          "year",
          "value",
          "round",
          "last_round");
  private final Rows byAge =
      new Rows("scenario", "setting", "set_id", "programme", "measure", "year", "age", "value");

  Courses(Results results, InterruptionWords words) {
    this.results = results;
    this.words = words;
  }

  /** A few sets share one chart. Otherwise the reader picks a scenario. */
  List<Section> sections(List<Scenario> scenarios) {
    int sets = Scenario.sets(scenarios).size();
    if (sets <= MOST_OVERLAID) {
      List<Course> all = new ArrayList<>();
      for (Scenario scenario : scenarios) {
        String where = scenarios.size() > 1 ? " (" + scenario.label() + ")" : "";
        scenario.rows().forEach(set -> all.add(new Course(set, words.name(set) + where)));
      }
      add("", all, true);
    } else {
      for (Scenario scenario : scenarios) {
        add(
            scenarios.size() > 1 ? scenario.label() : "",
            picked(scenario).stream().map(set -> new Course(set, words.name(set))).toList(),
            scenarios.size() == 1);
      }
    }
    boolean some = scenarios.stream().anyMatch(one -> one.rows().size() > MOST_OVERLAID);
    return List.of(
        new Section(
            sets == 1 ? "The course of the programme" : "The course of each programme",
            "Rounds lower infection. Once they end, it either dies out or comes back."
                + (some
                    ? " Of a scenario's many programmes, these are the best and an even spread of the rest."
                    : ""),
            overTime(sets)),
        new Section(
            "Who is infected",
            "The age profile under one programme. Where there are many scenarios, it is the best of each.",
            overAges()));
  }

  private static List<Row> picked(Scenario scenario) {
    if (scenario.rows().size() <= MOST_OVERLAID) {
      return scenario.rows();
    }
    List<Row> ranked = scenario.rows().stream().sorted(InterruptionWords.BEST_FIRST).toList();
    return IntStream.range(0, PICKED)
        .mapToObj(i -> ranked.get(i * ranked.size() / PICKED))
        .toList();
  }

  private void add(String scenario, List<Course> courses, boolean eachByAge) {
    Course best =
        courses.stream()
            .min(Comparator.comparing(Course::set, InterruptionWords.BEST_FIRST))
            .orElseThrow();
    List<String> names = courses.stream().map(Course::name).toList();
    boolean alike = names.stream().distinct().count() < names.size();
    String setting = words.setting(courses.stream().map(Course::set).toList());
    List<Measure> measures = measures(courses);
    for (Course course : courses) {
      int id = course.set().whole("set_id");
      String name = course.name() + (alike ? ", set " + id : "");
      boolean isBest = course.equals(best);
      List<Row> detail = results.detail(Scenario.set(results, course.set()), 0);
      double last = detail.get(detail.size() - 1).real("year");
      double interval = course.set().real("treatment_interval");
      int rounds = words.roundsGiven(course.set());
      double end = Math.ceil(rounds * interval - 1e-9);
      double lastRound = (rounds - 1) * interval;
      for (Measure measure : measures) {
        String label = measure.label();
        // A round is marked on the row of its year, and gets a row of its own if there is none.
        Set<Double> unmarked = new TreeSet<>();
        IntStream.range(0, rounds).forEach(round -> unmarked.add(round * interval));
        for (Row row : detail) {
          double year = row.real("year");
          if (row.real("age_from") == 0) {
            double mean = row.real("mean_" + measure.column());
            boolean round = unmarked.remove(year);
            byYear.add(
                scenario, setting, id, name, isBest, label, year, mean, round, year == lastRound);
          }
          if ((isBest || eachByAge) && DoubleStream.of(0, 1, end, last).anyMatch(y -> y == year)) {
            double age = (row.real("age_from") + row.real("age_to")) / 2;
            byAge.add(scenario, setting, id, name, label, year, age, row.real(measure.column()));
          }
        }
        for (double year : unmarked) {
          if (year <= last) {
            byYear.add(
                scenario, setting, id, name, isBest, label, year, null, true, year == lastRound);
          }
        }
      }
    }
  }

  private static List<Measure> measures(List<Course> courses) {
    List<String> units =
        courses.stream()
            .map(course -> course.set().text("setting"))
            .map(name -> name.equals("haematobium") ? "10 mL of urine" : "gram of stool")
            .distinct()
            .toList();
    return List.of(
        new Measure("burden", "Female worms per person"),
        new Measure("eggs", "Eggs per " + String.join(" or ", units)),
        new Measure("prevalence", "Prevalence (share infected)"));
  }

  private Figure overTime(int sets) {
    return new Figure(
            "Infection over time",
            "Means over the population, each taken before any round that falls at that time."
                + (sets > 1
                    ? " The solid line is the best programme: the soonest to interrupt transmission, or else the nearest to it."
                    : ""),
            byYear,
            Axis.linear("year", "Time since the first round (years)"),
            Axis.linear("value", "measure"))
        .colour(Axis.levels("programme", "Treating"))
        .setting("setting")
        .choose("scenario", "Scenario")
        .panels("measure")
        .solid("best")
        .events("round", "a round")
        .moments("last_round", "a last round")
        .line();
  }

  private Figure overAges() {
    return new Figure(
            "Infection by age",
            "Year 0 is the endemic state. The other lines are a year on, the programme's end if that has come, and the last year followed.",
            byAge,
            Axis.linear("age", "Age (years)"),
            Axis.linear("value", "measure"))
        .colour(Axis.levels("year", "Year"))
        .setting("setting")
        .choose("scenario", "Scenario")
        .choose("programme", "Treating")
        .panels("measure")
        .line();
  }
}
