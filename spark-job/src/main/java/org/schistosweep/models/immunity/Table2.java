package org.schistosweep.models.immunity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.schistosweep.report.Axis;
import org.schistosweep.report.Block;
import org.schistosweep.report.Figure;
import org.schistosweep.report.Listing;
import org.schistosweep.report.Results;
import org.schistosweep.report.Row;
import org.schistosweep.report.Rows;
import org.schistosweep.report.Section;
import org.schistosweep.report.Words;

/** Which structures fit, and how near the others come. */
record Table2(Results results, Rules rules, Standings standings) {
  /** The section, which may also list the accepted sets. */
  Section section(Optional<Listing> accepted) {
    List<Block> blocks = new ArrayList<>(List.of(counts()));
    accepted.ifPresent(blocks::add);
    if (standings.best().size() > 1) {
      blocks.add(highestFractions());
    }
    return new Section(
        "What fits",
        rules.describe()
            + " A structure's name gives its mechanism, then the antigen and the target of the protective antibody A2, then the antigen of the other antibody, A1.",
        blocks);
  }

  private Listing counts() {
    List<Row> structures = results.read("structures");
    Map<Structure, Map<String, Integer>> published =
        Published.counts(results.sweep(), structures.stream().map(Structure::of).toList());
    List<Rules.Stage> stages = new ArrayList<>(rules.stages());
    Collections.reverse(stages);
    List<String> headings = new ArrayList<>(List.of("Structure", "Sets"));
    for (Rules.Stage stage : stages) {
      headings.add("By " + stage.name());
      if (!published.isEmpty()) {
        headings.add("Paper");
      }
    }
    List<Listing.Line> lines = new ArrayList<>();
    Rows numbers = new Rows("structure", "sets", Rules.CHOICE, "count", "low", "high", "published");
    for (Row row : structures) {
      Structure structure = Structure.of(row);
      List<String> cells =
          new ArrayList<>(List.of(structure.label(), Words.whole(row.whole("sets"))));
      for (Rules.Stage stage : stages) {
        String column = stage.of(rules.count());
        Integer paper = published.getOrDefault(structure, Map.of()).get(column);
        cells.add(withInterval(row, column));
        if (!published.isEmpty()) {
          cells.add(paper == null ? "–" : Words.whole(paper));
        }
        numbers.add(
            structure.label(),
            row.get("sets"),
            stage.name(),
            row.get(column),
            end(row, column + "_low"),
            end(row, column + "_high"),
            paper);
      }
      lines.add(new Listing.Line(cells, row.whole(Rules.ALL.of(rules.count())) > 0));
    }
    return new Listing(
        counted(rules) + " for each structure",
        "This is the sweep's own Table 2 of Mitchell et al. 2012. In brackets is a count's 95% interval, from resampling whole replicates. A bold line has a count by all criteria."
            + (published.isEmpty()
                ? ""
                : " “Paper” is the published count for the column before it."),
        headings,
        lines,
        numbers);
  }

  /** What the counts are of. */
  static String counted(Rules rules) {
    return switch (rules.count()) {
      case "pairs" -> "Accepted pairs";
      case "passing_alone" -> "Passing sets";
      default -> "Accepted sets";
    };
  }

  /** A folder may have been judged without intervals. */
  private static double end(Row row, String column) {
    return row.has(column) ? row.real(column) : Double.NaN;
  }

  private static String withInterval(Row row, String column) {
    double high = end(row, column + "_high");
    return Words.whole(row.whole(column))
        + (Double.isNaN(high)
            ? ""
            : " (%s–%s)"
                .formatted(Words.whole(row.whole(column + "_low")), Words.whole((long) high)));
  }

  private Figure highestFractions() {
    Rows rows = new Rows("structure", Rules.CHOICE, "set_id", "pass_fraction", "low", "high");
    for (Row best : standings.best()) {
      for (Rules.Stage stage : rules.stages()) {
        Row set = standings.nearest(Structure.of(best), stage);
        String column = stage.of("pass");
        rows.add(
            Structure.of(best).label(),
            stage.name(),
            set.get("set_id"),
            set.get(column),
            set.get(column + "_low"),
            set.get(column + "_high"));
      }
    }
    return new Figure(
            "How near each structure comes",
            "A dot is the highest pass fraction among the structure's sets, with its 95% interval. A structure to the left of the dotted line has no passing set. The highest of many noisy fractions tends to be a little too high.",
            rows,
            Axis.share("pass_fraction", "Surveys that pass (%)"),
            Axis.levels("structure", ""))
        .colour(Axis.levels(Rules.CHOICE, Rules.CHOICE_LABEL))
        .rule(rules.threshold(), "pass mark")
        .intervals("low", "high")
        .dots();
  }
}
