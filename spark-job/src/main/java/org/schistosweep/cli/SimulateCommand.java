package org.schistosweep.cli;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.schistosweep.config.StoredSweep;
import org.schistosweep.model.Column;
import org.schistosweep.model.Values;
import org.schistosweep.report.Words;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Manifest;
import org.schistosweep.sweep.BadInputException;
import org.schistosweep.sweep.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code schisto simulate}. */
@Command(
    name = "simulate",
    description =
        "Prints one set as CSV, without Spark: a survey's or a village's people, or a model's course by age.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class SimulateCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "CONF|DIR",
      description = "A config, or a result folder whose stored row is to be seen in full.")
  private String source;

  @Mixin private ConfigOverrides overrides;

  @Option(
      names = "--set-id",
      paramLabel = "N",
      description = "Which set, counted from 0. Needed where there are several.")
  private @Nullable Integer setId;

  @Option(
      names = "--replicate",
      paramLabel = "N",
      description = "Which replicate, counted from 0, the default.")
  private int replicate;

  @Option(
      names = "--year",
      paramLabel = "Y",
      description = "Only the rows of this year, for a model that runs over years.")
  private @Nullable Double year;

  @Override
  public void run() {
    if (replicate < 0) {
      throw new BadInputException("--replicate is " + replicate + "; give a whole number from 0");
    }
    Sweep sweep = isFolder() ? stored() : overrides.read(Path.of(source));
    if (replicate > 0 && !sweep.model().isRandom()) {
      throw new BadInputException(
          "%s: the %s model draws no random numbers, so a set has one replicate; leave --replicate out"
              .formatted(source, sweep.model().name()));
    }
    Values set = chosenSet(sweep);
    List<Column> columns = sweep.model().detailColumns();
    long seed = sweep.seed(setId == null ? 0 : setId, replicate);
    Consumer<Consumer<double[]>> detail =
        rows -> sweep.model().detail(set, sweep.settings(), seed, rows);
    Consumer<Consumer<double[]>> shown =
        year == null ? detail : ofYear(year, sweep, detail)::forEach;
    PrintWriter out = spec.commandLine().getOut();
    out.print(columns.stream().map(Column::name).collect(joining(",", "", "\n")));
    shown.accept(row -> out.print(line(columns, row)));
  }

  /** The rows of a year, which need be given to only two decimals. */
  private List<double[]> ofYear(double wanted, Sweep sweep, Consumer<Consumer<double[]>> detail) {
    int column = sweep.model().detailColumns().stream().map(Column::name).toList().indexOf("year");
    if (column < 0) {
      throw new BadInputException(
          "%s: the %s model does not run over years; leave --year out"
              .formatted(source, sweep.model().name()));
    }
    List<double[]> rows = new ArrayList<>();
    TreeSet<Double> years = new TreeSet<>();
    detail.accept(
        row -> {
          years.add(row[column]);
          if (Math.abs(row[column] - wanted) < 0.005) {
            rows.add(row.clone());
          }
        });
    if (rows.isEmpty()) {
      throw new BadInputException(
          "%s: it has no rows at year %s; give --year as one of its %s, from %s to %s"
              .formatted(
                  source,
                  Words.number(wanted),
                  Words.count(years.size(), "evenly spaced time"),
                  Words.number(years.first()),
                  Words.number(years.last())));
    }
    return rows;
  }

  private boolean isFolder() {
    return source.contains(":/") || (!source.isEmpty() && Files.isDirectory(Path.of(source)));
  }

  /** The folder's sweep, if this release gives the rows that are stored there. */
  private Sweep stored() {
    StoredSweep stored = StoredSweep.open(Folder.at(source));
    Manifest manifest = stored.manifest();
    if (!overrides.isEmpty()) {
      throw new BadInputException(
          source + ": --set cannot change a stored row; leave it out, or give a config");
    }
    Sweep sweep = stored.sweep();
    if (!stored.canRepeatRows()) {
      throw new BadInputException(
          "%s: its rows came from other random streams than this release has; use schistosweep %s"
              .formatted(source, manifest.software().release()));
    }
    int replicates = manifest.extent().values().stream().reduce(sweep.replicates(), Math::max);
    if (replicate >= replicates) {
      throw new BadInputException(
          "%s: it has no replicate %s; give --replicate from 0 to %s"
              .formatted(source, replicate, replicates - 1));
    }
    return sweep;
  }

  private Values chosenSet(Sweep sweep) {
    int sets = sweep.design().size();
    String choices = sets == 1 ? "0" : "from 0 to " + (sets - 1);
    if (setId == null && sets > 1) {
      throw new BadInputException(
          "%s: it has %s sets, and simulate shows one; choose it with --set-id %s"
              .formatted(source, sets, choices));
    }
    if (setId != null && (setId < 0 || setId >= sets)) {
      throw new BadInputException(
          "%s: it has no set %s; give --set-id %s".formatted(source, setId, choices));
    }
    return sweep.design().set(setId == null ? 0 : setId);
  }

  /** A value that does not exist is an empty field; a real reads back to the same bits. */
  private static String line(List<Column> columns, double[] row) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < columns.size(); i++) {
      if (!Double.isNaN(row[i])) {
        line.append(
            switch (columns.get(i).type()) {
              case FLAG -> Boolean.toString(row[i] != 0);
              case WHOLE -> Long.toString((long) row[i]);
              case REAL -> Double.toString(row[i]);
              case TEXT -> '"' + Column.text(row[i]).replace("\"", "\"\"") + '"';
            });
      }
      line.append(i + 1 < columns.size() ? ',' : '\n');
    }
    return line.toString();
  }
}
