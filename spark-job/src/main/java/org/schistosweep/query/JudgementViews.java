package org.schistosweep.query;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.SparkSession;
import org.schistosweep.spark.Views;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Inventory;
import org.schistosweep.storage.JudgementFolder;
import org.schistosweep.storage.Manifest;
import org.schistosweep.sweep.BadInputException;

/**
 * The judgements of a sweep, as queries see them.
 *
 * @param rows the sweep's manifest
 */
record JudgementViews(Folder folder, Manifest rows) {
  /** A judgement that is whole, and is of the rows that the folder now holds. */
  record Current(JudgementFolder judgement, Manifest manifest) {
    /** Shows each of its tables, under a name made from the table's own. */
    void show(SparkSession session, UnaryOperator<String> naming) {
      Views views = new Views(session, judgement.folder());
      manifest.tables().forEach((name, table) -> views.showAs(naming.apply(name), name, table));
    }
  }

  /**
   * The judgement of this name.
   *
   * @throws BadInputException if there is none that is current
   */
  Current named(String name) throws IOException {
    JudgementFolder judgement = new JudgementFolder(folder, name);
    Optional<Manifest> manifest = judgement.manifest();
    if (manifest.isEmpty()) {
      List<String> names = JudgementFolder.of(folder).stream().map(JudgementFolder::name).toList();
      throw new BadInputException(
          "%s: it has no judgement %s; %smake it with judge"
              .formatted(
                  folder,
                  name,
                  names.isEmpty() ? "" : "give " + String.join(", ", names) + ", or "));
    }
    if (!manifest.get().hasRowsOf(rows)) {
      throw outOfDate(judgement, "the sweep's replicates have changed since it was made");
    }
    for (String table : manifest.get().tables().keySet()) {
      if (!Inventory.hasOnlyFile(judgement.folder(), table)) {
        throw outOfDate(judgement, "its table " + table + " is missing, cut short or damaged");
      }
    }
    return new Current(judgement, manifest.get());
  }

  private static BadInputException outOfDate(JudgementFolder judgement, String cause) {
    return new BadInputException(
        "%s: %s; make it again with the same judge command".formatted(judgement.folder(), cause));
  }

  /** Shows each current judgement's tables as NAME_TABLE, and warns of the other judgements. */
  void showAll(SparkSession session, PrintWriter err) throws IOException {
    for (JudgementFolder judgement : JudgementFolder.of(folder)) {
      try {
        named(judgement.name()).show(session, table -> judgement.name() + "_" + table);
      } catch (BadInputException e) {
        err.println("Warning: leaving out " + e.getMessage() + ".");
      }
    }
    err.flush();
  }
}
