package org.schistosweep.fit;

import static java.util.stream.Collectors.joining;
import static org.schistosweep.config.FitConfig.MAX_SIMULATIONS;
import static org.schistosweep.fit.FitEdition.METHOD;
import static org.schistosweep.immunity.ImmunityParameters.ENGINE;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.schistosweep.job.SweepManifest;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Inventory;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.Piece;
import org.schistosweep.storage.PieceWriter;
import org.schistosweep.storage.ResultFolder;
import org.schistosweep.storage.StoredTable;
import org.schistosweep.sweep.BadInputException;

/** Describes a fit as its folder's manifest does, and decides whether it may go on in a folder. */
final class FitManifest {
  private static final int LONGEST_VALUE = 60;

  private FitManifest() {}

  static Manifest unfinished(FitProblem problem) {
    SortedMap<String, String> keys = problem.config().rowKeys();
    keys.put(Manifest.FIT_KEY, HexFormat.of().toHexDigits(problem.survey().fingerprint()));
    keys.put(METHOD, Integer.toString(problem.edition().method()));
    List<String> columns = PieceWriter.columns(SimulationRows.of(problem).table());
    return new Manifest(
        SweepManifest.software(),
        problem.config().resolved(),
        keys,
        new TreeMap<>(
            Map.of(MAX_SIMULATIONS.name(), problem.config().settings().whole(MAX_SIMULATIONS))),
        problem.config().model().streamVersion(),
        problem.particles(),
        false,
        new TreeMap<>(Map.of(SimulationRows.TABLE, new StoredTable(columns, true, 0))));
  }

  /**
   * The folder's own manifest, if it has one. Nothing is changed.
   *
   * @throws BadInputException unless every simulation there is one of this fit's
   */
  static Optional<Manifest> check(FitProblem problem, Folder folder) throws IOException {
    Optional<Manifest> found = ResultFolder.inspect(folder);
    if (found.isPresent()) {
      Optional<String> obstacle = obstacle(found.get(), unfinished(problem));
      if (obstacle.isPresent()) {
        throw new BadInputException(folder + ": " + obstacle.get());
      }
      checkBudget(problem, folder);
    }
    return found;
  }

  private static Optional<String> obstacle(Manifest stored, Manifest wanted) {
    if (!stored.isFit()) {
      return Optional.of("it holds a sweep, not a fit; give another --out");
    }
    List<String> keys =
        Stream.concat(stored.rowKeys().keySet().stream(), wanted.rowKeys().keySet().stream())
            .distinct()
            .filter(key -> !Objects.equals(stored.rowKeys().get(key), wanted.rowKeys().get(key)))
            .toList();
    if (keys.contains(METHOD) || stored.streamVersion() != wanted.streamVersion()) {
      return Optional.of(
          "it holds a fit whose simulations this release would not repeat, though sql, report and design.posterior still read it; go on with schistosweep %s, or give another --out"
              .formatted(stored.software().release()));
    }
    if (keys.contains(Manifest.FIT_KEY)) {
      return Optional.of(
          "it holds a fit of another survey, or of this one read in another way; give another --out");
    }
    return keys.isEmpty()
        ? Optional.empty()
        : Optional.of(
            keys.stream()
                .map(
                    key ->
                        "%s (%s there, %s here)".formatted(key, of(stored, key), of(wanted, key)))
                .collect(
                    joining(
                        ", ",
                        "it holds another fit, which differs in ",
                        "; undo that, or give another --out")));
  }

  private static String of(Manifest manifest, String key) {
    String value =
        key.equals(ENGINE.name())
            ? FitEdition.engineOf(manifest)
            : manifest.rowKeys().getOrDefault(key, "not given");
    return value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "..." : value;
  }

  /** A lower limit may end a fit at its last whole generation, but never loses one. */
  private static void checkBudget(FitProblem problem, Folder folder) throws IOException {
    long proposed =
        Inventory.take(folder, unfinished(problem)).pieces().stream()
            .filter(piece -> piece.firstReplicate() == 0)
            .mapToLong(Piece::tuples)
            .sum();
    int generations = (int) (proposed / problem.generationSize());
    if (generations > problem.mostGenerations()) {
      throw new BadInputException(
          "%s: it holds %s generations, which a lower %s would lose; give at least %s, or another --out"
              .formatted(
                  folder, generations, MAX_SIMULATIONS.name(), problem.simulations(generations)));
    }
  }
}
