package org.schistosweep.verdicts;

import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.schistosweep.model.Model;
import org.schistosweep.sweep.JobSettings;
import org.schistosweep.sweep.Sweep;

/**
 * The settings that a model lists in its {@code bounds.txt}: those that its {@code flags.sql} can
 * apply to the stored statistics of its first table.
 */
public final class CriteriaBounds {
  private CriteriaBounds() {}

  /** Their names; none for a model that has no criteria. */
  public static List<String> of(Model model) {
    return Script.listed(model, "bounds.txt");
  }

  /** Gives the session's view of the rows that one sweep stored the flags of another. */
  public static void apply(Sweep stored, Sweep judged, SparkSession session) {
    Model model = stored.model();
    List<String> bounds = of(model);
    if (JobSettings.with(model).stream()
        .filter(setting -> bounds.contains(setting.name()))
        .allMatch(bound -> stored.settings().get(bound).equals(judged.settings().get(bound)))) {
      return;
    }
    String table = model.tables().get(0).name();
    Column[] inStoredOrder =
        Arrays.stream(session.table(table).columns()).map(functions::col).toArray(Column[]::new);
    session
        .sql(Script.find(model, "flags.sql").orElseThrow().text(), Script.arguments(judged))
        .select(inStoredOrder)
        .createOrReplaceTempView(table);
  }
}
