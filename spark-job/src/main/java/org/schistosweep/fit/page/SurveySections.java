package org.schistosweep.fit.page;

import static org.schistosweep.fit.page.FitWords.capitalised;
import static org.schistosweep.fit.page.FitWords.rough;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.schistosweep.internal.observed.Measure;
import org.schistosweep.report.Axis;
import org.schistosweep.report.Block;
import org.schistosweep.report.Figure;
import org.schistosweep.report.Listing;
import org.schistosweep.report.Row;
import org.schistosweep.report.Rows;
import org.schistosweep.report.Section;

/** The parts of a fit's page that show the survey: against the model, and as it was read. */
record SurveySections(StoredFit fit) {
  private static final int FURTHEST_LISTED = 8;
  private static final double STRESSED_TAIL = 0.01;

  Section againstTheModel() {
    List<Block> blocks = new ArrayList<>();
    blocks.add(curves("Eggs by age", row -> !isOfAntibodies(row)));
    if (fit.predictive().stream().anyMatch(row -> isOfAntibodies(row) && row.whole("week") == 0)) {
      blocks.add(curves("Antibodies by age", row -> isOfAntibodies(row) && row.whole("week") == 0));
    }
    List<Row> followUps = fit.predictive().stream().filter(row -> row.whole("week") > 0).toList();
    if (!followUps.isEmpty()) {
      blocks.add(
          listing("After treatment", "The follow-up readings, over all who have them.", followUps));
    }
    blocks.add(
        listing(
            "The statistics that are furthest out",
            "The tail probability is twice the share of simulated surveys that are as far out on the"
                + " same side. Among many statistics a few are low by chance, which the test of adequacy allows for.",
            fit.furthestFirst().stream().limit(FURTHEST_LISTED).toList()));
    return new Section(
        "The survey against the model",
        "The same people were surveyed again and again in the model, each time with a draw of the"
            + " posterior. If the model can produce the survey, about 19 in 20 of its points lie within the outer bands.",
        blocks);
  }

  private static boolean isOfAntibodies(Row statistic) {
    return statistic.text("measure").matches("a[12]_.*");
  }

  private Figure curves(String title, Predicate<Row> which) {
    Rows rows =
        new Rows(
            "measure",
            "unit",
            "age",
            "age_from",
            "age_to",
            "observed",
            "q025",
            "q25",
            "q50",
            "q75",
            "q975");
    List<Row> chosen = fit.predictive().stream().filter(which).toList();
    for (Row row : chosen) {
      Measure measure = StoredFit.measure(row);
      double scale = measure.isShare() ? 100 : 1;
      rows.add(
          capitalised(measure.words().replaceFirst("^the ", "")),
          measure.isShare()
              ? "% of people"
              : measure.isCount() ? "Eggs, in the file's units" : unit(row),
          (row.real("age_from") + row.real("age_to") + 1) / 2,
          row.whole("age_from"),
          row.whole("age_to"),
          scale * row.real("observed"),
          scale * row.real("q025"),
          scale * row.real("q25"),
          scale * row.real("q50"),
          scale * row.real("q75"),
          scale * row.real("q975"));
    }
    Figure figure =
        new Figure(
                title,
                "Each point is an age group, drawn at the middle of its ages. The line is the median of the simulated surveys.",
                rows,
                Axis.linear("age", "Age (years)"),
                Axis.linear("q50", "unit"))
            .setting(fit.setting())
            .panels("measure")
            .band("q025", "q975", "95% of simulated surveys")
            .band("q25", "q75", "50%")
            .line();
    boolean hasLoneGroup =
        chosen.stream()
            .anyMatch(
                row ->
                    chosen.stream()
                            .filter(other -> other.text("measure").equals(row.text("measure")))
                            .count()
                        == 1);
    // A band over one age group has no width.
    return (hasLoneGroup ? figure.intervals("q025", "q975") : figure)
        .points("observed", "the survey");
  }

  private static String unit(Row statistic) {
    String measure = statistic.text("measure");
    return measure.endsWith("correlation")
        ? "Spearman's ρ"
        : measure.endsWith("rank") ? "Rank, from 0 to 1" : "SD";
  }

  private static Listing listing(String title, String caption, List<Row> statistics) {
    Rows numbers =
        FitWords.numbers(
            statistics, "statistic", "people", "observed", "q025", "q975", "tail_probability");
    List<Listing.Line> lines = new ArrayList<>();
    for (Row row : statistics) {
      double tail = row.real("tail_probability");
      lines.add(
          new Listing.Line(
              List.of(
                  capitalised(FitWords.statistic(row).replaceFirst("^the ", "")),
                  row.text("people"),
                  FitWords.value(row, "observed"),
                  FitWords.predicted(row),
                  rough(Math.round(1000 * tail) / 1000.0)),
              tail <= STRESSED_TAIL));
    }
    return new Listing(
        title,
        caption,
        List.of("Statistic", "People", "Survey", "95% of simulated surveys", "Tail probability"),
        lines,
        numbers);
  }

  /** Each line of the account is "topic: what was found", or a sentence on an assumption. */
  Section asRead() {
    Rows texts = new Rows("topic", "finding");
    List<Listing.Line> lines = new ArrayList<>();
    List<String> assumed = new ArrayList<>();
    for (String line : fit.summary().text("reading").lines().toList()) {
      String[] parts = line.strip().split(": ", 2);
      if (parts.length < 2 || line.contains("--set ")) {
        assumed.add(line.strip().replaceFirst("[^.]$", "$0."));
      } else {
        String topic = lines.isEmpty() ? fit.summary().text("survey") : parts[0];
        texts.add(topic, parts[1]);
        lines.add(new Listing.Line(List.of(topic, parts[1]), false));
      }
    }
    return new Section(
        "How the survey was read",
        String.join(" ", assumed),
        new Listing("The file", "", List.of("", "What was found"), lines, texts));
  }
}
