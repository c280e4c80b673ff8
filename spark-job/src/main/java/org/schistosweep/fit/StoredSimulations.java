package org.schistosweep.fit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schistosweep.console.Messages;
import org.schistosweep.internal.fit.Trial;
import org.schistosweep.model.Column;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Inventory;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.ParquetColumns;
import org.schistosweep.storage.Piece;
import org.schistosweep.storage.StorageException;

/**
 * The table of simulations in a locked folder. The sampler learns only from what is read back from
 * it, so a resumed fit takes the same steps as one that was never stopped.
 */
final class StoredSimulations {
  private final SimulationRows rows;
  private final Folder folder;
  private final List<Piece> pieces;
  private final List<Piece> used = new ArrayList<>();

  /** Takes stock, and removes the files that are of no use, so that they are made again. */
  StoredSimulations(SimulationRows rows, Folder folder, Manifest manifest, Messages messages)
      throws IOException {
    this.rows = rows;
    this.folder = folder;
    Inventory found = Inventory.take(folder, manifest);
    for (Map.Entry<String, String> file : found.unusable().entrySet()) {
      messages.say("Removing " + file.getKey() + ", which " + file.getValue() + ".");
      folder.delete(file.getKey());
    }
    found.strays().forEach(stray -> messages.say("Leaving out " + stray + ", which no fit made."));
    pieces = new ArrayList<>(found.pieces());
  }

  /** How many simulations it holds. */
  long size() {
    return pieces.stream().mapToLong(Piece::tuples).sum();
  }

  /** The parts of a batch that are still to be simulated. */
  List<Batch> missing(Batch batch) {
    List<Piece> near = within(batch);
    return batch.cut(set -> near.stream().anyMatch(piece -> piece.holds(set)));
  }

  private List<Piece> within(Batch batch) {
    return pieces.stream().filter(batch.piece()::overlaps).toList();
  }

  /** Notes parts that have just been stored. */
  void add(List<Batch> parts) {
    parts.forEach(part -> pieces.add(part.piece()));
  }

  /** The statistics of each of a batch's trials, all of which must be stored. */
  double[][] read(Batch batch) {
    List<String> columns =
        Stream.concat(
                Stream.of("set_id", "seed"), rows.table().columns().stream().map(Column::name))
            .toList();
    double[][] statistics = new double[batch.trials().size()][];
    for (Piece piece : within(batch)) {
      String file = file(piece);
      try {
        if (folder.find(file).isEmpty()) {
          throw new StorageException(
              folder
                  + ": files that were just written are not there; give a folder that every machine"
                  + " of the cluster shares, or, if it is, run the same command again");
        }
        ParquetColumns.read(folder, file, columns, row -> take(batch, row, statistics, file));
      } catch (IOException e) {
        throw new StorageException(
            "%s/%s cannot be read (%s); if it is damaged, delete it and run the fit again"
                .formatted(folder, file, StorageException.reason(e)));
      }
      used.add(piece);
    }
    return statistics;
  }

  /** Takes a row only if it is the very trial that was asked for, since its weight assumes so. */
  private void take(Batch batch, @Nullable Object[] row, double[][] statistics, String file) {
    double[] values =
        Arrays.stream(row)
            .mapToDouble(x -> x instanceof Number n ? n.doubleValue() : Double.NaN)
            .toArray();
    int place = (int) values[0] - batch.piece().firstSet();
    if (place >= 0 && place < statistics.length) {
      Trial trial = batch.trials().get(place);
      double[] head = rows.head(batch, trial);
      if (Long.valueOf(trial.seed()).equals(row[1])
          && Arrays.equals(head, Arrays.copyOfRange(values, 2, 2 + head.length))) {
        statistics[place] = Arrays.copyOfRange(values, 2 + head.length, values.length);
        return;
      }
    }
    throw new StorageException(
        "%s/%s holds other simulations than this fit asks for; delete it and run the fit again, or give another --out"
            .formatted(folder, file));
  }

  /** Removes what was not read, such as an earlier test of adequacy, and counts the files left. */
  int keepOnlyUsed() throws IOException {
    pieces.removeAll(new HashSet<>(used));
    for (Piece piece : pieces) {
      folder.delete(file(piece));
    }
    return used.size();
  }

  private static String file(Piece piece) {
    return SimulationRows.TABLE + "/" + piece.fileName();
  }
}
