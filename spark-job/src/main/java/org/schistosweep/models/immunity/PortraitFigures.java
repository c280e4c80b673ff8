package org.schistosweep.models.immunity;

import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Locale;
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
  static final Axis RATE = Axis.levels("contact_rate", "Contact rate (per year)");

  private static final Axis AGE = Axis.linear("age", "Middle of the age group (years)");
  private static final List<String> ANTIBODIES = List.of("a1", "a2");
  private static final String BAND = " A band holds the middle 80% of replicates.";

  /** The most dots for all structures together; past it, every so many people are drawn. */
  private static final int MAX_DOTS = 20_000;

  Figure eggs() {
    Rows rows =
        new Rows(
            Structure.CHOICE,
            "contact_rate",
            "age",
            "mean_eggs",
            "low",
            "high",
            "observed",
            "observed_low",
            "observed_high");
    List<Ages> groups = Ages.groups(settings);
    for (Portrait set : portraits) {
      for (int group = 0; group < groups.size(); group++) {
        ReplicateSpread eggs = set.spread(Portrait.inGroup("eggs", group));
        double age = groups.get(group).middle();
        rows.add(
            set.structure(), set.rate(), age, eggs.mean(), eggs.low(), eggs.high(), NaN, NaN, NaN);
      }
    }
    List<ObservedCurve.Point> observed = ObservedCurve.of(settings);
    for (String structure : portraits.stream().map(Portrait::structure).distinct().toList()) {
      for (ObservedCurve.Point point : observed) {
        double age = new Ages(point.fromAge(), point.toAge()).middle();
        rows.add(structure, NaN, age, NaN, NaN, NaN, point.mean(), point.low(), point.high());
      }
    }
    Figure figure =
        curves(
            "Egg output by age",
            "A line is the mean of each age group."
                + BAND
                + " The peak shift shows as a higher peak at the higher contact rate, at the same age or earlier.",
            rows,
            AGE,
            Axis.linear("mean_eggs", "Eggs per 10 mL of urine"));
    return observed.isEmpty()
        ? figure
        : figure.reference(
            "observed", "observed_low", "observed_high", "observed, with 95% interval");
  }

  Figure antibodies() {
    Rows rows =
        new Rows(Structure.CHOICE, "antibody", "contact_rate", "age", "mean", "low", "high");
    List<Ages> groups = Ages.groups(settings);
    for (Portrait set : portraits) {
      for (String antibody : ANTIBODIES) {
        for (int group = 0; group < groups.size(); group++) {
          ReplicateSpread level = set.spread(Portrait.inGroup(antibody, group));
          double age = groups.get(group).middle();
          rows.add(
              set.structure(),
              name(antibody),
              set.rate(),
              age,
              level.mean(),
              level.low(),
              level.high());
        }
      }
    }
    return curves(
            "Antibodies by age",
            "In the field, the early antibody gives way to the protective one at about the age of peak infection, or later. A line is the mean of each age group."
                + BAND,
            rows,
            AGE,
            Axis.linear("mean", "Level (plasma cells)"))
        .panels("antibody");
  }

  Figure people(List<Portrait> best) {
    int adult = Ages.of(settings.list(SurveySettings.OLDER_AGES)).from();
    Rows rows = new Rows(Structure.CHOICE, "person", "age", "age_group", "a1", "a2");
    int stride = 1 + best.size() * best.get(0).people().size() / MAX_DOTS;
    for (Portrait set : best) {
      for (boolean child : List.of(true, false)) {
        for (Row person : set.people()) {
          if (person.whole("person") % stride == 0 && (person.whole("age") < adult) == child) {
            rows.add(
                set.structure(),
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
        .colour(Axis.levels("age_group", "Age"))
        .choose(Structure.CHOICE, Structure.CHOICE_LABEL)
        .dots();
  }

  Figure treatment() {
    Rows rows =
        new Rows(
            Structure.CHOICE,
            "antibody",
            "contact_rate",
            "week",
            "median_ratio",
            "low",
            "high",
            "least",
            "most");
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
              set.structure(),
              name(antibody),
              set.rate(),
              week,
              ratio.median(),
              ratio.low(),
              ratio.high(),
              judged ? least : NaN,
              judged ? most : NaN);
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

  private static Figure curves(String title, String caption, Rows rows, Axis x, Axis y) {
    return asCurves(new Figure(title, caption, rows, x, y));
  }

  private static Figure asCurves(Figure figure) {
    return figure
        .colour(RATE)
        .choose(Structure.CHOICE, Structure.CHOICE_LABEL)
        .band("low", "high")
        .line()
        .dots();
  }

  private static String name(String antibody) {
    return antibody.toUpperCase(Locale.ROOT)
        + (antibody.equals("a1") ? ", not protective" : ", protective");
  }
}
