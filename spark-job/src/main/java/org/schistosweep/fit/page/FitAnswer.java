package org.schistosweep.fit.page;

import static org.schistosweep.fit.page.FitWords.probability;
import static org.schistosweep.fit.page.FitWords.rough;
import static org.schistosweep.report.Words.count;
import static org.schistosweep.report.Words.list;
import static org.schistosweep.report.Words.whole;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.schistosweep.config.OutdatedFit;
import org.schistosweep.report.Row;
import org.schistosweep.report.Section;
import org.schistosweep.report.Story;

/**
 * The three statements that open a fit's page: whether the model can produce the survey, which
 * parameters the survey informed, and which structures it favours.
 */
record FitAnswer(StoredFit fit) {
  private static final int MOST_FAILURES_NAMED = 3;
  private static final double FAR_OUT = 0.01;

  /** A structure is favoured when it is this many times as probable as the next. */
  private static final double FAVOURED = 3;

  private static final double FEWEST_EFFECTIVE_DRAWS = 100;

  Story story(List<Section> sections) {
    List<String> points = new ArrayList<>(parameters());
    points.add(structures());
    points.addAll(warnings());
    return new Story(headline(), adequacy(), points, sections);
  }

  private String headline() {
    String survey = fit.summary().text("survey");
    if (!fit.isSettled()) {
      return fit.isAdequate()
          ? "The fit has not settled; so far, the model can produce " + survey
          : "The fit has not settled; so far, the model does not produce " + survey;
    }
    return fit.isAdequate()
        ? "The model can produce " + survey
        : "Under these priors, the model cannot produce " + survey;
  }

  private String adequacy() {
    String test =
        "Taken over all its %s, the survey of %s people is %s than surveys simulated from the posterior (p = %s, and the test is at 0.01)."
            .formatted(
                count(fit.predictive().size(), "statistic"),
                whole(fit.summary().whole("people")),
                fit.isAdequate() ? "not clearly stranger" : "stranger",
                rough(Math.round(1000 * fit.summary().real("p_value")) / 1000.0));
    if (fit.isAdequate()) {
      return test;
    }
    List<Row> far =
        fit.furthestFirst().stream()
            .filter(row -> row.real("tail_probability") <= FAR_OUT)
            .toList();
    List<String> named =
        (far.isEmpty() ? fit.furthestFirst() : far)
            .stream()
                .limit(MOST_FAILURES_NAMED)
                .map(
                    row ->
                        "%s (%s, where the model gives %s)"
                            .formatted(
                                FitWords.statistic(row),
                                FitWords.value(row, "observed"),
                                FitWords.predicted(row)))
                .toList();
    return far.isEmpty()
        ? test
            + " No statistic is far out by itself, so it is their combination that the model does not give. The furthest are "
            + list(named)
            + "."
        : test
            + " It is far out in "
            + count(far.size(), "statistic")
            + (far.size() > named.size() ? ", most of all " : ": ")
            + list(named)
            + ".";
  }

  private List<String> parameters() {
    List<String> points = new ArrayList<>();
    List<String> informed = estimates(Lesson.INFORMED).stream().map(FitAnswer::estimate).toList();
    List<Row> pushed = estimates(Lesson.PUSHED);
    List<String> little =
        estimates(Lesson.MOVED_A_LITTLE).stream()
            .map(row -> "%s (%s)".formatted(row.text("parameter"), FitWords.interval(row)))
            .toList();
    List<String> left = names(Lesson.LEFT);
    List<String> unknown = names(Lesson.TOO_FEW_DRAWS);
    if (!informed.isEmpty()) {
      points.add(
          "The survey informed these, given as median (90% interval): " + list(informed) + ".");
    }
    if (!pushed.isEmpty()) {
      points.add(
          "The survey pushed %s. The prior decides how far %s, so widen it where a wider range is credible."
              .formatted(
                  list(pushed.stream().map(FitAnswer::bound).toList()),
                  pushed.size() == 1 ? "that goes" : "those go"));
    }
    if (!little.isEmpty()) {
      points.add(
          "The survey says little of these, whose 90% intervals are over half as wide as the prior's: "
              + list(little)
              + ".");
    }
    if (!left.isEmpty()) {
      points.add(
          "The survey left "
              + list(left)
              + " much as the prior had "
              + (left.size() == 1 ? "it." : "them."));
    }
    if (!unknown.isEmpty()) {
      points.add("Too few draws have " + list(unknown) + " to tell what the survey says there.");
    }
    return points;
  }

  private List<Row> estimates(Lesson lesson) {
    return fit.estimates().stream().filter(row -> Lesson.of(row) == lesson).toList();
  }

  private List<String> names(Lesson lesson) {
    return estimates(lesson).stream().map(row -> row.text("parameter")).toList();
  }

  private static String estimate(Row row) {
    return "%s %s (%s)"
        .formatted(row.text("parameter"), rough(row.real("q50")), FitWords.interval(row));
  }

  private static String bound(Row estimate) {
    String end = estimate.text("at_bound");
    return "%s against its %s bound of %s"
        .formatted(
            estimate.text("parameter"),
            end,
            rough(estimate.real(end.equals("lower") ? "prior_from" : "prior_to")));
  }

  private String structures() {
    List<Row> all = fit.structures();
    if (all.size() == 1) {
      return "One structure was fitted, so none is favoured: "
          + FitWords.structurePhrase(all.get(0), all)
          + ".";
    }
    List<Row> ranked =
        all.stream().sorted(Comparator.comparingDouble(row -> -row.real("probability"))).toList();
    Row first = ranked.get(0);
    Row second = ranked.get(1);
    return (first.real("probability") >= FAVOURED * second.real("probability")
                ? "Of %s structures it favours %s (%s). Next comes %s (%s)."
                : "It clearly favours no one of the %s structures. The most probable is %s (%s), and next comes %s (%s).")
            .formatted(
                all.size(),
                FitWords.structurePhrase(first, all),
                probability(first.real("probability")),
                FitWords.structurePhrase(second, all),
                probability(second.real("probability")))
        + " These probabilities rest on the statistics that the fit compares, and others could give others."
        + (fit.isOutdated() || first.flag("adjusted")
            ? ""
            : " The survey lies too far out for them to be adjusted, which leaves them too even.");
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    Row summary = fit.summary();
    if (fit.isOutdated()) {
      warnings.add(OutdatedFit.WARNING);
    }
    if (!fit.isAdequate()) {
      warnings.add(
          "these values show only where the model comes closest, so do not take them for estimates."
              + " Check how the file was read, and then widen the priors or free more parameters.");
    } else if (!summary.flag("adjusted")) {
      warnings.add(
          "the survey lies at the edge of what was simulated, so the draws were not adjusted, and the intervals are wider than they need be.");
    }
    if (!fit.isSettled()) {
      warnings.add(
          ("the fit stopped at fit.max_simulations, after %s, before the posterior had settled, so it may be too wide or off centre."
                  + " To go on from here, run the same command with --set fit.max_simulations=%s")
              .formatted(
                  count(summary.whole("simulations"), "simulation"),
                  3L * summary.whole("max_simulations")));
    }
    if (summary.real("effective_sample_size") < FEWEST_EFFECTIVE_DRAWS) {
      warnings.add(
          "the posterior is worth only %s independent draws, so the ends of its intervals are rough. For more, raise fit.particles and give another --out."
              .formatted(Math.round(summary.real("effective_sample_size"))));
    }
    return warnings.stream().map(warning -> Story.WARNING + warning).toList();
  }
}
