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
 * The result folders that the releases made, and the commands that both they and the tests run on
 * them. It must compile against every release, so it uses none of the project's classes.
 */
enum ReleasedFolder {
  SOBOL("Sobol' indices", "analysis.outcomes=[mean_a2, spearman]", "replicates=3"),
  TABLE("Egg output by age", "criteria.spearman_below=-0.6", "replicates=6"),
  JUDGED("after each change", "criteria.leave_out=[post_treatment]", "replicates=10"),
  UNFINISHED("Stored surveys", "verdicts.contact_ratio=4", "early_stopping.max_replicates=60"),
  TRANSMISSION("Infection over time", "analysis.outcomes=[endemic_burden]", ""),
  SENESCENCE("Egg output by host age", "analysis.outcomes=[overshoot]", ""),
  FIT("0.2.0", "Eggs by age", "", ""),
  POSTERIOR("0.2.0", "Infection and immunity", "", "replicates=3"),
  HYPERCUBE("0.2.0", "Partial rank correlations", "criteria.spearman_below=-0.6", "replicates=3"),
  VILLAGE("0.2.0", "Infection and immunity", "", "replicates=8");

  static final List<String> RELEASES = List.of("0.1.0", "0.2.0");

  /** Starts a line of configs.txt that is for {@code fit}. */
  static final String OF_A_FIT = "fit: ";

  final String release;

  /** Words from the title of the chart whose numbers are stored. */
  final String chart;

  private final String judgeBy;
  private final String extendBy;

  ReleasedFolder(String chart, String judgeBy, String extendBy) {
    this("0.1.0", chart, judgeBy, extendBy);
  }

  /** A fit, or a model without random numbers, has no replicates to add: its extension is empty. */
  ReleasedFolder(String release, String chart, String judgeBy, String extendBy) {
    this.release = release;
    this.chart = chart;
    this.judgeBy = judgeBy;
    this.extendBy = extendBy;
  }

  static Path root(String release) {
    return Path.of("src/test/fixtures/release-" + release);
  }

  /** Fills a new folder with the files that lines of configs.txt name, and returns it. */
  static Path layOutWhatConfigsName(Path dir) throws IOException {
    Files.copy(
        TABLE.file("sets.csv"), Files.createDirectories(dir.resolve("table")).resolve("sets.csv"));
    PathUtils.copyDirectory(Path.of("src/test/fixtures/fit-1/results"), dir.resolve("fit"));
    return dir;
  }

  /** Writes a line of configs.txt into such a folder, and returns the command that reads it. */
  static List<String> resolve(String line, Path dir) throws IOException {
    Path conf = Files.writeString(dir.resolve("trial.conf"), line.replaceFirst("^" + OF_A_FIT, ""));
    return (line.startsWith(OF_A_FIT) ? FIT : TABLE).resolve(conf);
  }

  /** Prints a config of this folder's kind with its defaults. */
  List<String> resolve(Path conf) {
    return this == FIT
        ? List.of("plan", file("survey.csv").toString(), "--config=" + conf, "--resolved")
        : List.of("plan", conf.toString(), "--resolved");
  }

  Path file(String name) {
    return root(release).resolve(name().toLowerCase(Locale.ROOT)).resolve(name);
  }

  /** Copies the results to a folder that does not exist yet, and returns that. */
  Path copyTo(Path to) throws IOException {
    PathUtils.copyDirectory(file("results"), to);
    return to;
  }

  List<String> run(Path dir) {
    String conf = file("sweep.conf").toString();
    return this == FIT
        ? List.of("fit", file("survey.csv").toString(), "--config", conf, "--out", dir.toString())
        : List.of("run", conf, "--out", dir.toString());
  }

  boolean canBeJudged() {
    return !judgeBy.isEmpty();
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

  /**
   * The run that adds replicates or ends the fit, or else one that makes up for a file that this
   * deletes.
   */
  List<String> prepareToExtend(Path dir) throws IOException {
    List<String> command = new ArrayList<>(run(dir));
    if (!extendBy.isEmpty()) {
      command.add("--set=" + extendBy);
    } else if (this != FIT) {
      try (Stream<Path> pieces = Files.list(dir.resolve("by_age"))) {
        Files.delete(pieces.sorted().findFirst().orElseThrow());
      }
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
