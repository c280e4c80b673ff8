package org.schistosweep.fit.page;

import static org.schistosweep.fit.page.FitWords.rough;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.schistosweep.report.Axis;
import org.schistosweep.report.Figure;
import org.schistosweep.report.Listing;
import org.schistosweep.report.Row;
import org.schistosweep.report.Rows;
import org.schistosweep.report.Section;
import org.schistosweep.report.Words;

/** The parts of a fit's page that show the posterior, and how it was reached. */
record PosteriorSections(StoredFit fit) {
  private static final List<String> ESTIMATE_HEADINGS =
      List.of("Parameter", "Median", "90% interval", "Prior", "SD over the prior's", "The survey");

  private static final double LEAST_CORRELATION = 0.3;
  private static final int MOST_PAIRS = 6;
  private static final int MOST_DOTS = 1000;
  private static final int FEWEST_DRAWS_OF_A_PAIR = 50;

  Section parameters() {
    Rows rows =
        new Rows("parameter", "axis", "log_scale", "distribution", "is_prior", "value", "density");
    for (Row estimate : fit.estimates()) {
      String name = estimate.text("parameter");
      for (String which : List.of("posterior", "prior")) {
        for (Row point : fit.densities()) {
          if (point.text("parameter").equals(name)) {
            rows.add(
                name,
                FitWords.axis(name),
                isLog(estimate),
                which,
                which.equals("prior"),
                point.real("value"),
                point.real(which));
          }
        }
      }
    }
    Figure densities =
        new Figure(
                "Each prior against its posterior",
                "Each axis covers the prior's range on the prior's scale, where an unconstrained prior has density 1. The curves are smoothed, so small bumps are chance.",
                rows,
                Axis.linear("value", "axis"),
                Axis.linear("density", "Density"))
            .colour(Axis.levels("distribution", "Distribution"))
            .setting(fit.setting())
            .panels("parameter")
            .logX("log_scale")
            .muted("is_prior")
            .area()
            .line();
    return new Section(
        "What the survey says of each parameter",
        "The prior is what was believed before the survey, and the posterior is what is credible after it."
            + " Where they are alike, the survey says little, and the prior alone sets the interval.",
        densities,
        estimates());
  }

  Listing estimates() {
    Rows numbers =
        FitWords.numbers(
            fit.estimates(),
            "parameter",
            "q50",
            "q05",
            "q95",
            "prior_from",
            "prior_to",
            "sd_ratio");
    List<Listing.Line> lines = new ArrayList<>();
    for (Row row : fit.estimates()) {
      boolean drawn = !Double.isNaN(row.real("q50"));
      lines.add(
          new Listing.Line(
              List.of(
                  row.text("parameter"),
                  rough(row.real("q50")),
                  drawn ? FitWords.interval(row) : "none",
                  Words.number(row.real("prior_from"))
                      + " to "
                      + Words.number(row.real("prior_to")),
                  Double.isNaN(row.real("sd_ratio")) ? "none" : twoPlaces(row.real("sd_ratio")),
                  Lesson.words(row)),
              false));
    }
    return new Listing(
        "Estimates",
        "Over all structures that use the parameter. SDs are on the prior's scale.",
        ESTIMATE_HEADINGS,
        lines,
        numbers);
  }

  private static boolean isLog(Row estimate) {
    return estimate.text("prior_scale").equals("log");
  }

  private static String twoPlaces(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }

  /** Two rows of posterior_summary, with the draws that have both parameters. */
  private record Pair(Row x, Row y, List<Row> draws) {
    /** Weighted, and on the priors' scales. */
    double correlation() {
      double total = draws.stream().mapToDouble(draw -> draw.real("weight")).sum();
      double meanX = draws.stream().mapToDouble(d -> d.real("weight") * scaled(x, d)).sum() / total;
      double meanY = draws.stream().mapToDouble(d -> d.real("weight") * scaled(y, d)).sum() / total;
      double xx = 0;
      double xy = 0;
      double yy = 0;
      for (Row draw : draws) {
        double gapX = scaled(x, draw) - meanX;
        double gapY = scaled(y, draw) - meanY;
        xx += draw.real("weight") * gapX * gapX;
        xy += draw.real("weight") * gapX * gapY;
        yy += draw.real("weight") * gapY * gapY;
      }
      return xy / Math.sqrt(xx * yy);
    }

    private static double scaled(Row estimate, Row draw) {
      double value = draw.real(estimate.text("parameter"));
      return isLog(estimate) ? Math.log(value) : value;
    }
  }

  private List<Pair> correlatedPairs() {
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < fit.estimates().size(); i++) {
      for (Row y : fit.estimates().subList(i + 1, fit.estimates().size())) {
        Row x = fit.estimates().get(i);
        pairs.add(
            new Pair(
                x,
                y,
                fit.draws().stream()
                    .filter(
                        d ->
                            !Double.isNaN(
                                d.real(x.text("parameter")) + d.real(y.text("parameter"))))
                    .toList()));
      }
    }
    return pairs.stream()
        .filter(pair -> pair.draws.size() >= FEWEST_DRAWS_OF_A_PAIR)
        .filter(pair -> Math.abs(pair.correlation()) >= LEAST_CORRELATION)
        .sorted(Comparator.comparingDouble(pair -> -Math.abs(pair.correlation())))
        .limit(MOST_PAIRS)
        .toList();
  }

  Section tradeOffs() {
    String title = "Parameters that trade off";
    List<Pair> pairs = correlatedPairs();
    if (pairs.isEmpty()) {
      return new Section(
          title,
          "No two parameters have a correlation beyond ±"
              + LEAST_CORRELATION
              + " in the posterior.");
    }
    Rows rows =
        new Rows("pair", "x_name", "y_name", "x_log", "y_log", "structure", "x", "y", "weight");
    for (Pair pair : pairs) {
      String x = pair.x.text("parameter");
      String y = pair.y.text("parameter");
      String name = "Correlation " + twoPlaces(pair.correlation()) + ": " + y + ", " + x;
      int step = 1 + (pair.draws.size() - 1) / MOST_DOTS;
      for (int i = 0; i < pair.draws.size(); i += step) {
        Row draw = pair.draws.get(i);
        rows.add(
            name,
            FitWords.axis(x),
            FitWords.axis(y),
            isLog(pair.x),
            isLog(pair.y),
            FitWords.structure(draw, fit.structures()),
            draw.real(x),
            draw.real(y),
            draw.real("weight"));
      }
    }
    return new Section(
        title,
        "A change in one of a pair can be made up for by the other, so the survey fixes their combination better than either."
            + " To simulate from the fit, take whole draws, as design.posterior does, and never each parameter's median.",
        new Figure(
                "The most correlated pairs",
                "Each dot is a draw of the posterior, with its weight as its area.",
                rows,
                Axis.linear("x", "x_name"),
                Axis.linear("y", "y_name"))
            .colour(Axis.levels("structure", "Structure"))
            .setting(fit.setting())
            .panels("pair")
            .logX("x_log")
            .logY("y_log")
            .dots("weight"));
  }

  Section structures() {
    Rows rows = new Rows("structure", "probability", "low", "high");
    for (Row row : fit.structures()) {
      double probability = row.real("probability");
      double reach = 2 * row.real("probability_se");
      rows.add(
          FitWords.structure(row, fit.structures()),
          probability,
          Math.max(0, probability - reach),
          Math.min(1, probability + reach));
    }
    return new Section(
        "Structures",
        "A structure is an account of immunity: what sets the protective response off → what it acts on. All were equally likely before the survey."
            + " Their probabilities rest on the statistics that the fit compares, and on the priors (Robert et al. 2011).",
        new Figure(
                "The probability of each structure",
                "The error bars are two Monte Carlo standard errors, which more particles would shrink.",
                rows,
                Axis.share("probability", "Probability"),
                Axis.levels("structure", "Structure"))
            .setting(fit.setting())
            .bars()
            .intervals("low", "high"));
  }

  Section generations() {
    Rows numbers =
        FitWords.numbers(
            fit.generations(),
            "generation",
            "simulations",
            "acceptance_rate",
            "tolerance",
            "effective_sample_size",
            "change");
    List<Listing.Line> lines = new ArrayList<>();
    for (Row row : fit.generations()) {
      lines.add(
          new Listing.Line(
              List.of(
                  row.text("generation"),
                  Words.whole(row.whole("simulations")),
                  Words.percent(row.real("acceptance_rate")),
                  twoPlaces(row.real("tolerance")),
                  Words.whole(Math.round(row.real("effective_sample_size"))),
                  row.flag("adjusted") ? "yes" : "no",
                  Double.isNaN(row.real("change")) ? "too early" : twoPlaces(row.real("change"))),
              false));
    }
    return new Section(
        "Generations",
        "Each generation simulates surveys near the best values so far, and the simulations that are nearest to the real survey become the draws. "
            + (fit.isSettled()
                ? "The fit stopped because a further generation would change little."
                : "The fit stopped at fit.max_simulations, before it had settled."),
        new Listing(
            "The course of the fit",
            "The tolerance is the distance of the furthest draw from the survey, on a scale that each generation learns anew."
                + " Draws are adjusted unless the survey lies outside the simulations. The fit settles when the change is 1 or less.",
            List.of(
                "Generation",
                "Simulations",
                "Accepted",
                "Tolerance",
                "Effective draws",
                "Adjusted",
                "Change"),
            lines,
            numbers));
  }
}
