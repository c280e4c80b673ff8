package org.schistosweep.job;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.apache.spark.sql.SparkSession;
import org.schistosweep.console.Activity;
import org.schistosweep.console.Messages;
import org.schistosweep.query.Format;
import org.schistosweep.query.Printer;
import org.schistosweep.sensitivity.SensitivityIndices;
import org.schistosweep.spark.Views;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.StoredTable;
import org.schistosweep.sweep.Analysis;
import org.schistosweep.sweep.Sweep;
import org.schistosweep.verdicts.Verdicts;

/** The tables that follow from a sweep's rows, and the folder that they go to. */
record VerdictTables(Sweep sweep, SparkSession session, Folder folder) {
  /** Works them out from the session's views of the sets and the simulated tables. */
  SortedMap<String, StoredTable> store(Messages messages) throws IOException {
    Verdicts verdicts = new Verdicts(sweep, session);
    List<String> parts = new ArrayList<>(verdicts.tables());
    if (!Analysis.outcomesOf(sweep).isEmpty()) {
      parts.add("sensitivity indices");
    }
    try (Activity judging = new Activity(messages, "Judging")) {
      IntConsumer begin =
          next -> {
            if (next < parts.size()) {
              judging.at("%s, step %s of %s".formatted(parts.get(next), next + 1, parts.size()));
            }
          };
      begin.accept(0);
      SortedMap<String, StoredTable> tables =
          verdicts.storeIn(folder, done -> begin.accept(parts.indexOf(done) + 1));
      tables.putAll(SensitivityIndices.storeIn(sweep, session, folder));
      return tables;
    }
  }

  /** Prints the summary of those that the folder's manifest lists. */
  void print(Manifest manifest, PrintWriter out, Consumer<String> say) {
    manifest
        .tables()
        .forEach(
            (name, table) -> {
              if (!table.simulated()) {
                new Views(session, folder).show(name, table);
              }
            });
    new Verdicts(sweep, session)
        .summary()
        .ifPresent(rows -> Printer.print(rows, Format.TABLE, out));
    SensitivityIndices.print(sweep, session, out, say);
  }
}
