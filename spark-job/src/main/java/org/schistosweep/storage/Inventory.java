package org.schistosweep.storage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * What the simulated tables really hold, found from their files alone.
 *
 * @param pieces those that are whole in every table; no two overlap
 * @param unusable the files that are no part of them, each with what is wrong with it
 * @param strays what a sweep did not put in the table folders, and so never reads or removes
 */
public record Inventory(List<Piece> pieces, Map<String, String> unusable, List<String> strays) {
  /** Footers are read side by side, since each is a request to a remote store. */
  private static final int READERS = 16;

  /** A file's piece, or else what is wrong with the file. */
  private record Finding(Optional<Piece> piece, String fault) {
    static final Finding DAMAGED = new Finding(Optional.empty(), "is cut short or damaged");
    static final Finding STRANGER = new Finding(Optional.empty(), "was made by another sweep");
  }

  /** Looks at the end of every file in the manifest's simulated tables. */
  public static Inventory take(Folder folder, Manifest manifest) throws IOException {
    List<String> tables = manifest.simulatedTables();
    Map<String, String> unusable = new TreeMap<>();
    List<String> strays = new ArrayList<>();
    Map<String, List<Piece>> copies = new TreeMap<>();
    for (String table : tables) {
      read(folder, table, manifest.stamp(), strays)
          .forEach(
              (name, found) ->
                  found.piece.ifPresentOrElse(
                      piece -> copies.computeIfAbsent(name, k -> new ArrayList<>()).add(piece),
                      () -> unusable.put(table + "/" + name, found.fault)));
    }
    List<Piece> whole = new ArrayList<>();
    copies.forEach(
        (name, found) -> {
          if (found.size() == tables.size()) {
            whole.add(found.get(0));
          } else {
            tables.forEach(t -> unusable.putIfAbsent(t + "/" + name, "is not in every table"));
          }
        });
    List<Piece> kept = new ArrayList<>();
    for (Piece piece : withoutOverlaps(whole, kept)) {
      tables.forEach(t -> unusable.put(t + "/" + piece.fileName(), "repeats another file's rows"));
    }
    return new Inventory(kept, unusable, strays);
  }

  private static Map<String, Finding> read(
      Folder folder, String table, Stamp stamp, List<String> strays) throws IOException {
    ExecutorService readers = Executors.newFixedThreadPool(READERS);
    try {
      Map<String, Future<Finding>> reading = new TreeMap<>();
      for (Folder.Entry file : folder.list(table)) {
        if (Piece.isFileName(file.name()) && !file.isFolder()) {
          reading.put(file.name(), readers.submit(() -> examine(folder, table, file, stamp)));
        } else if (!file.name().startsWith(".")) {
          strays.add(table + "/" + file.name());
        }
      }
      Map<String, Finding> pieces = new TreeMap<>();
      for (Map.Entry<String, Future<Finding>> file : reading.entrySet()) {
        pieces.put(file.getKey(), file.getValue().get());
      }
      return pieces;
    } catch (ExecutionException e) {
      throw new IOException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException(e);
    } finally {
      readers.shutdownNow();
    }
  }

  private static Finding examine(Folder folder, String table, Folder.Entry file, Stamp stamp)
      throws IOException {
    Footer footer = Footer.find(folder, table + "/" + file.name(), file.bytes()).orElse(null);
    if (footer == null) {
      return Finding.DAMAGED;
    }
    if (!stamp.allows(footer)) {
      return Finding.STRANGER;
    }
    try {
      return Piece.parse(file.name(), footer.value(Piece.MEMBERS_KEY))
          .filter(piece -> footer.staysWithin("set_id", piece.firstSet(), piece.endSet()))
          .filter(
              piece ->
                  footer.staysWithin("replicate", piece.firstReplicate(), piece.endReplicate()))
          .map(piece -> new Finding(Optional.of(piece), ""))
          .orElse(Finding.DAMAGED);
    } catch (IllegalArgumentException garbledMembers) {
      return Finding.DAMAGED;
    }
  }

  /** Adds to {@code kept} each piece that overlaps none before it, and returns the others. */
  private static List<Piece> withoutOverlaps(List<Piece> pieces, List<Piece> kept) {
    List<Piece> repeats = new ArrayList<>();
    List<Piece> open = new ArrayList<>();
    pieces.sort(Comparator.comparingInt(Piece::firstSet));
    for (Piece piece : pieces) {
      open.removeIf(earlier -> earlier.endSet() <= piece.firstSet());
      if (open.stream().anyMatch(piece::overlaps)) {
        repeats.add(piece);
      } else {
        open.add(piece);
        kept.add(piece);
      }
    }
    return repeats;
  }

  /** Whether a table that is a single file has it, whole. */
  public static boolean hasOnlyFile(Folder folder, String table) throws IOException {
    String name = StoredTable.onlyFile(table);
    Optional<Folder.Entry> file = folder.find(name);
    return file.isPresent() && Footer.find(folder, name, file.get().bytes()).isPresent();
  }

  /** The number of (set, replicate) tuples in the pieces. */
  public long tuples() {
    return pieces.stream().mapToLong(Piece::tuples).sum();
  }

  /** Whether the folders hold the pieces and nothing else that a Parquet reader would take. */
  public boolean isTidy() {
    return unusable.isEmpty() && strays.isEmpty();
  }
}
