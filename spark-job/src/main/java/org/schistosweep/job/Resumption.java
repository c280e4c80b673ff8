package org.schistosweep.job;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.schistosweep.console.SparkLog;
import org.schistosweep.model.Model;
import org.schistosweep.spark.Spark;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Inventory;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.Piece;
import org.schistosweep.storage.ResultFolder;
import org.schistosweep.storage.StorageException;
import org.schistosweep.sweep.BadInputException;
import org.schistosweep.sweep.Sweep;
import org.schistosweep.verdicts.CriteriaBounds;

/** Decides whether a sweep may go on in a folder: only if every stored row is one of its own. */
public final class Resumption {
  private static final int LONGEST_VALUE = 60;

  private Resumption() {}

  /**
   * The manifest in a run's folder, if there is one. Nothing is changed.
   *
   * @throws BadInputException if the folder cannot take a run
   */
  public static Optional<Manifest> stored(Folder folder) {
    SparkLog.silence();
    try {
      return ResultFolder.inspect(folder);
    } catch (RuntimeException e) {
      throw Spark.isFaultOfWork(e) ? new StorageException(folder, e) : e;
    }
  }

  /**
   * The folder's own manifest, if it has one. Nothing is changed.
   *
   * @throws BadInputException if the wanted sweep may not go on there
   */
  static Optional<Manifest> check(Folder folder, Sweep sweep, Manifest wanted) throws IOException {
    Optional<Manifest> found = ResultFolder.inspect(folder);
    if (found.filter(Manifest::isFit).isPresent()) {
      throw new BadInputException(folder + ": it holds a fit, not a sweep; give another --out");
    }
    if (found.isPresent()) {
      checkKeys(
          folder,
          found.get(),
          wanted,
          EarlyStopping.of(sweep).isPresent() ? List.of() : CriteriaBounds.of(sweep.model()));
      checkStreams(folder, found.get(), sweep.model());
      checkRelease(folder, found.get(), wanted);
      checkExtent(folder, found.get(), wanted);
    }
    return found;
  }

  private static void checkKeys(
      Folder folder, Manifest stored, Manifest wanted, List<String> bounds) {
    List<String> keys = RejudgeCheck.between(stored.rowKeys(), wanted.rowKeys());
    if (!keys.isEmpty()) {
      throw new BadInputException(
          "%s: it holds a sweep with other rows, which differs in %s; undo that, or give another --out%s"
              .formatted(
                  folder,
                  keys.stream()
                      .map(k -> "%s (%s there, %s here)".formatted(k, of(stored, k), of(wanted, k)))
                      .collect(Collectors.joining(", ")),
                  bounds.containsAll(keys) ? ", or apply it to these rows with judge" : ""));
    }
  }

  private static String of(Manifest manifest, String key) {
    String value =
        Optional.ofNullable(manifest.rowKeys().get(key))
            .or(() -> manifest.value(key))
            .orElse("the default");
    return value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "..." : value;
  }

  /** A config that names no version has taken the folder's. */
  private static void checkStreams(Folder folder, Manifest stored, Model model) {
    int version = stored.streamVersion();
    if (version != model.streamVersion() && model.atStreamVersion(version).isPresent()) {
      throw new BadInputException(
          "%s: its rows came from version %s of the model's random streams, and the config has stream_version = %s; leave that out, or give another --out"
              .formatted(folder, version, model.streamVersion()));
    }
  }

  private static void checkRelease(Folder folder, Manifest stored, Manifest wanted) {
    String cause;
    if (stored.streamVersion() != wanted.streamVersion()) {
      cause =
          "its rows came from version %s of the model's random streams, and this release has version %s"
              .formatted(stored.streamVersion(), wanted.streamVersion());
    } else if (stored.sets() != wanted.sets() || !columns(stored).equals(columns(wanted))) {
      cause = "this release would give it other sets or columns";
    } else {
      return;
    }
    throw new BadInputException(
        "%s: %s; go on with schistosweep %s, or give another --out"
            .formatted(folder, cause, stored.software().release()));
  }

  private static List<List<String>> columns(Manifest manifest) {
    return manifest.simulatedTables().stream().map(t -> manifest.table(t).columns()).toList();
  }

  /** Without early stopping, a count may be lowered as far as what is really stored. */
  private static void checkExtent(Folder folder, Manifest stored, Manifest wanted)
      throws IOException {
    for (Map.Entry<String, Integer> count : wanted.extent().entrySet()) {
      int least = stored.extent().getOrDefault(count.getKey(), 0);
      if (count.getValue() < least && wanted.extent().size() == 1) {
        least =
            Inventory.take(folder, stored).pieces().stream()
                .mapToInt(Piece::endReplicate)
                .max()
                .orElse(0);
      }
      if (count.getValue() < least) {
        throw new BadInputException(
            "%s: it holds rows beyond %s = %s, and a run removes none; give at least %s, or another --out"
                .formatted(folder, count.getKey(), count.getValue(), least));
      }
    }
  }
}
