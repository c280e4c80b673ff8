package org.schistosweep.released;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/**
 * The result folders that release 0.1.0 made, and the commands that both it and the tests run on
 * them. It must compile against that release, so it uses none of the project's classes.
 */
enum ReleasedFolder {
  SOBOL("Sobol' indices", "analysis.outcomes=[mean_a2, spearman]", "replicates=3"),
  TABLE("Egg output by age", "criteria.spearman_below=-0.6", "replicates=6"),
  JUDGED("after each change", "criteria.leave_out=[post_treatment]", "replicates=10"),
  UNFINISHED("Stored surveys", "verdicts.contact_ratio=4", "early_stopping.max_replicates=60"),
  TRANSMISSION("Infection over time", "analysis.outcomes=[endemic_burden]", ""),
  SENESCENCE("Egg output by host age", "analysis.outcomes=[overshoot]", "");

  static final Path ROOT = Path.of("src/test/fixtures/release-0.1.0");

  /** Words from the title of the chart whose numbers are stored. */
  final String chart;

  private final String judgeBy;
  private final String extendBy;

  /** A model without random numbers has no replicates to add, so its extension is empty. */
  ReleasedFolder(String chart, String judgeBy, String extendBy) {
    this.chart = chart;
    this.judgeBy = judgeBy;
    this.extendBy = extendBy;
  }

  Path file(String name) {
    return ROOT.resolve(name().toLowerCase(Locale.ROOT)).resolve(name);
  }

  /** Copies the results to a folder that does not exist yet, and returns that. */
  Path copyTo(Path to) throws IOException {
    PathUtils.copyDirectory(file("results"), to);
    return to;
  }

  List<String> run(Path dir) {
    return List.of("run", file("sweep.conf").toString(), "--out", dir.toString());
  }

  boolean isImmunity() {
    return this != TRANSMISSION && this != SENESCENCE;
  }

  /** The release's {@code judge} refuses the other models, whose indices {@code run} replaces. */
  List<String> judge(Path dir) {
    return isImmunity()
        ? List.of("judge", dir.toString(), "--name=again", "--set=" + judgeBy)
        : Stream.concat(run(dir).stream(), Stream.of("--set=" + judgeBy)).toList();
  }

  /** The run that adds replicates, or else one that makes up for a file that this deletes. */
  List<String> prepareToExtend(Path dir) throws IOException {
    List<String> command = new ArrayList<>(run(dir));
    if (extendBy.isEmpty()) {
      try (Stream<Path> pieces = Files.list(dir.resolve("by_age"))) {
        Files.delete(pieces.sorted().findFirst().orElseThrow());
      }
    } else {
      command.add("--set=" + extendBy);
    }
    return command;
  }

  /** Prints each table as a JSON array, whose rows have the table's name as table_name. */
  static List<String> show(Path dir, Collection<String> tables) {
    String queries =
        tables.stream()
            .map(name -> "SELECT '%s' AS table_name, * FROM %s ORDER BY ALL".formatted(name, name))
            .collect(joining(";"));
    return List.of("sql", dir.toString(), queries, "--format=json");
  }
}
