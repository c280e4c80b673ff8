package org.schistosweep.models.immunity;

import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.schistosweep.model.Values;
import org.schistosweep.models.immunity.Portrait.Ages;
import org.schistosweep.report.Axis;
import org.schistosweep.report.Figure;
import org.schistosweep.report.Row;
import org.schistosweep.report.Rows;
import org.schistosweep.survey.ObservedCurve;
import org.schistosweep.survey.SurveySettings;

/** What the people of a set look like: by age, one by one, and after treatment. */
record PortraitFigures(List<Portrait> portraits, Values settings, Rules rules) {
  private static final Axis AGE = Axis.linear("age", "Middle of the age group (years)");
  private static final List<String> ANTIBODIES = List.of("a1", "a2");
  private static final String BAND = " A band holds the middle 80% of replicates.";

  /** The most dots for all structures together; past it, every so many people are drawn. */
  private static final int MAX_DOTS = 20_000;

  /** Rows that start with the columns that every figure of portraits has. */
  static Rows rows(String... own) {
    return new Rows(
        Stream.concat(
                Stream.of(Structure.CHOICE, "setting", "set", "best", "contact_rate"),
                Stream.of(own))
            .toArray(String[]::new));
  }

  /** Gives a figure of such rows its series, its setting and the choice of a structure. */
  static Figure bySet(Figure figure) {
    return figure
        .colour(Axis.levels("set", ""))
        .solid("best")
        .setting("setting")
        .choose(Structure.CHOICE, Structure.CHOICE_LABEL);
  }

  Figure eggs() {
    Rows rows =
        rows("age", "mean_eggs", "low", "high", "observed", "observed_low", "observed_high");
    List<Ages> groups = Ages.groups(settings);
    for (Portrait set : portraits) {
      for (int group = 0; group < groups.size(); group++) {
        ReplicateSpread eggs = set.spread(Portrait.inGroup("eggs", group));
        double age = groups.get(group).middle();
        rows.add(set.row(age, eggs.mean(), eggs.low(), eggs.high(), NaN, NaN, NaN));
      }
    }
    List<ObservedCurve.Point> observed = ObservedCurve.of(settings);
    for (String structure : portraits.stream().map(Portrait::structure).distinct().toList()) {
      for (ObservedCurve.Point seen : observed) {
        double age = new Ages(seen.fromAge(), seen.toAge()).middle();
        rows.add(
            structure,
            null,
            null,
            null,
            NaN,
            age,
            NaN,
            NaN,
            NaN,
            seen.mean(),
            seen.low(),
            seen.high());
      }
    }
    Figure figure =
        new Figure(
            "Egg output by age",
            "A line is the model's mean for each age group."
                + BAND
                + (rules.applies("peak_shift")
                    ? " The peak shift shows as a higher peak at the higher contact rate, at the same age or earlier."
                    : ""),
            rows,
            AGE,
            Axis.linear("mean_eggs", "Mean eggs per 10 mL of urine"));
    return observed.isEmpty()
        ? asCurves(figure)
        : bySet(figure)
            .band("low", "high")
            .line()
            .points(
                "observed",
                "observed_low",
                "observed_high",
                rules.target() + ", with 95% interval");
  }

  Figure antibodies() {
    Rows rows = rows("antibody", "age", "mean", "low", "high");
    List<Ages> groups = Ages.groups(settings);
    for (Portrait set : portraits) {
      for (String antibody : ANTIBODIES) {
        for (int group = 0; group < groups.size(); group++) {
          ReplicateSpread level = set.spread(Portrait.inGroup(antibody, group));
          double age = groups.get(group).middle();
          rows.add(set.row(name(antibody), age, level.mean(), level.low(), level.high()));
        }
      }
    }
    return asCurves(
            new Figure(
                "Antibodies by age",
                "In the field, the early antibody gives way to the protective one at about the age of peak infection, or later. A line is the mean of each age group."
                    + BAND,
                rows,
                AGE,
                Axis.linear("mean", "Antibody level (plasma cells)")))
        .panels("antibody");
  }

  Figure people(List<Portrait> best) {
    int adult = Ages.of(settings.list(SurveySettings.OLDER_AGES)).from();
    Rows rows = new Rows(Structure.CHOICE, "setting", "person", "age", "age_group", "a1", "a2");
    int stride = 1 + best.size() * best.get(0).people().size() / MAX_DOTS;
    for (Portrait set : best) {
      for (boolean child : List.of(true, false)) {
        for (Row person : set.people()) {
          if (person.whole("person") % stride == 0 && (person.whole("age") < adult) == child) {
            rows.add(
                set.structure(),
                set.legend().setting() + " · replicate 0",
                person.whole("person"),
                person.whole("age"),
                child ? "under " + adult : adult + " and over",
                person.real("a1"),
                person.real("a2"));
          }
        }
      }
    }
    return new Figure(
            "A1 against A2, person by person",
            "This is the best set's own Fig. 3 of Mitchell et al. 2012. A mark is a person of its first replicate%s. Where the antibodies switch, people lie along the two axes, and few have much of both."
                .formatted(stride == 1 ? "" : ", of whom one in " + stride + " is drawn"),
            rows,
            Axis.linear("a1", "A1 (plasma cells)"),
            Axis.linear("a2", "A2 (plasma cells)"))
        .colour(Axis.levels("age_group", "Age (years)"))
        .setting("setting")
        .choose(Structure.CHOICE, Structure.CHOICE_LABEL)
        .dots();
  }

  Figure treatment() {
    Rows rows = rows("antibody", "week", "median_ratio", "low", "high", "least", "most");
    for (Portrait set : portraits) {
      for (String antibody : ANTIBODIES) {
        boolean first = antibody.equals("a1");
        for (int week : Portrait.WEEKS) {
          ReplicateSpread ratio = set.change(antibody, week);
          boolean judged = (week == 18 || week == 36) && rules.applies("post_treatment");
          double least = first ? 0 : settings.real(SurveySettings.TREATED_A2_AT_LEAST);
          double most =
              first ? settings.real(SurveySettings.TREATED_A1_AT_MOST) : POSITIVE_INFINITY;
          rows.add(
              set.row(
                  name(antibody),
                  week,
                  ratio.median(),
                  ratio.low(),
                  ratio.high(),
                  judged ? least : NaN,
                  judged ? most : NaN));
        }
      }
    }
    Figure figure =
        new Figure(
                "Antibodies after treatment",
                "A line is the mean level of the treated people over their level before, in the median replicate."
                    + BAND
                    + " A panel is empty if nobody is treated, or none of them had that antibody.",
                rows,
                Axis.linear("week", "Time since treatment (weeks)"),
                Axis.linear("median_ratio", "Level (1 = before treatment)"))
            .panels("antibody");
    return asCurves(rules.applies("post_treatment") ? figure.bounds("least", "most") : figure);
  }

  private static Figure asCurves(Figure figure) {
    return bySet(figure).band("low", "high").line().dots();
  }

  private static String name(String antibody) {
    return antibody.toUpperCase(Locale.ROOT)
        + (antibody.equals("a1") ? ", not protective" : ", protective");
  }
}
