package org.schistosweep.models.immunity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.schistosweep.report.Axis;
import org.schistosweep.report.Figure;
import org.schistosweep.report.Results;
import org.schistosweep.report.Rows;
import org.schistosweep.report.Section;
import org.schistosweep.report.Words;
import org.schistosweep.storage.Piece;
import org.schistosweep.survey.SurveySettings;

/** How the surveys that an unfinished sweep has stored are doing. */
final class SoFar {
  /** Past this, only every so many files are read. */
  private static final long MAX_SURVEYS = 2_000_000;

  private SoFar() {}

  static Optional<Section> section(Results results, Rules rules) {
    List<Piece> pieces = results.inventory().pieces();
    if (pieces.isEmpty()) {
      return Optional.empty();
    }
    List<Piece> sample = new ArrayList<>();
    long stride = 1 + results.inventory().tuples() / MAX_SURVEYS;
    for (long i = 0; i < pieces.size(); i += stride) {
      sample.add(pieces.get((int) i));
    }
    List<String> criteria = new ArrayList<>(rules.criteria());
    criteria.add(Rules.ALL.suffix());
    List<String> columns =
        new ArrayList<>(
            criteria.stream()
                .map(name -> name.equals(Rules.HEIGHT) ? name : "pass_" + name)
                .toList());
    List<?> heights = results.sweep().settings().list(SurveySettings.PEAK_LEVEL);
    columns.add("set_id");

    // For each structure, the passes of each criterion, and then the surveys.
    Map<Structure, long[]> tallies = new LinkedHashMap<>();
    Map<Integer, long[]> ofSet = new HashMap<>();
    results.forEach(
        "replicates",
        sample::contains,
        columns,
        survey -> {
          long[] tally =
              ofSet.computeIfAbsent(
                  survey.whole("set_id"),
                  id ->
                      tallies.computeIfAbsent(
                          Structure.of(results.sweep().design().set(id)),
                          structure -> new long[columns.size()]));
          for (int i = 0; i < criteria.size(); i++) {
            String column = columns.get(i);
            boolean passes =
                column.equals(Rules.HEIGHT)
                    ? survey.real(column) >= (Double) heights.get(0)
                        && survey.real(column) <= (Double) heights.get(1)
                    : survey.flag(column);
            tally[i] += passes ? 1 : 0;
          }
          tally[criteria.size()]++;
        });

    Rows rows = new Rows("structure", "criterion", "surveys", "pass_fraction");
    tallies.forEach(
        (structure, tally) -> {
          long surveys = tally[criteria.size()];
          for (int i = 0; i < criteria.size(); i++) {
            rows.add(
                structure.label(),
                Rules.name(criteria.get(i)),
                surveys,
                (double) tally[i] / (double) surveys);
          }
        });
    Figure figure =
        new Figure(
                "Stored surveys that meet each criterion",
                "A pale column is a criterion that is hard to meet. A cell pools all of a structure's sets, so a low share may hide a few sets that pass.",
                rows,
                Axis.levels("criterion", "Criterion"),
                Axis.levels("structure", ""))
            .colour(Axis.share("pass_fraction", "Surveys that pass"))
            .cells();
    return Optional.of(
        new Section(
            "So far",
            "This is from %s of %s. Sets are not run in a random order, so the finished sweep may look different."
                .formatted(
                    Words.count(sample.stream().mapToLong(Piece::tuples).sum(), "stored survey"),
                    Words.count(ofSet.size(), "set")),
            figure));
  }
}
