package org.schistosweep.query;

import static org.apache.spark.sql.functions.not;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.parser.ParseException;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.jspecify.annotations.Nullable;
import org.schistosweep.config.OutdatedFit;
import org.schistosweep.config.StoredSweep;
import org.schistosweep.spark.Spark;
import org.schistosweep.spark.Views;
import org.schistosweep.storage.Damage;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Inventory;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.StorageException;
import org.schistosweep.sweep.BadInputException;
import org.schistosweep.sweep.Sweep;
import org.schistosweep.verdicts.CriteriaBounds;
import org.schistosweep.verdicts.LaterColumns;
import org.schistosweep.verdicts.Script;
import org.schistosweep.verdicts.Verdicts;
import scala.jdk.javaapi.CollectionConverters;

/** A result folder, opened for queries. It needs no model unless a query asks for its SQL. */
final class SqlSession {
  private static final Set<String> NEEDS_VERDICT_SQL =
      Set.of("TABLE_OR_VIEW_NOT_FOUND", "UNBOUND_SQL_PARAMETER");
  private static final int MOST_FAULTS = 5;

  private final StoredSweep stored;
  private final Folder folder;
  private final Manifest manifest;
  private final SparkSession session;

  /** The views that the model's verdict SQL works with. They can be queried, and are not listed. */
  private final Set<String> working = new HashSet<>();

  private @Nullable Sweep judged;
  private Map<String, Object> arguments = Map.of();

  /** Shows the tables, and warns of whatever they lack. */
  SqlSession(StoredSweep stored, Spark spark, PrintWriter err) throws IOException {
    this.stored = stored;
    folder = stored.folder();
    manifest = stored.manifest();
    Inventory inventory = stored.takeInventory();
    warn(inventory, err);
    session = spark.session();
    ReadOnly.removeJavaCalls(session);
    // The driver holds one partition of a result at a time.
    session.conf().set("spark.sql.files.maxPartitionBytes", "32m");
    session.conf().set("spark.sql.files.openCostInBytes", "512k");
    session.conf().set("spark.sql.datetime.java8API.enabled", true);
    new JudgementViews(folder, manifest).showAll(session, err);
    Views views = new Views(session, folder);
    for (String name : manifest.tables().keySet()) {
      if (manifest.table(name).simulated()) {
        views.show(name, manifest.table(name), inventory);
      } else if (Inventory.hasOnlyFile(folder, name)) {
        views.show(name, manifest.table(name));
      }
    }
  }

  /** Makes every table what a fresh run with the judgement's config would have stored. */
  void adopt(JudgementViews.Current judgement) {
    judged = stored.judgedAs(judgement.manifest());
    CriteriaBounds.apply(stored.sweep(), judged, session);
    judgement.show(session, table -> table);
  }

  private void warn(Inventory inventory, PrintWriter err) throws IOException {
    if (!manifest.complete()) {
      err.printf(
          Locale.ROOT,
          "Warning: the %s in %s is unfinished, so answers are partial: they come from the %,d"
              + " %s stored so far. Run it again to finish it.%n",
          manifest.isFit() ? "fit" : "sweep",
          folder,
          inventory.tuples(),
          manifest.isFit() ? "simulations" : "replicates");
    }
    if (OutdatedFit.isIn(manifest)) {
      err.println("Warning: " + OutdatedFit.WARNING);
    }
    List<String> faults = Damage.find(folder, manifest, inventory);
    if (!faults.isEmpty()) {
      err.printf(
          "Warning: %s is damaged, so answers may be partial: %s%s. Run the sweep again to mend it.%n",
          folder,
          String.join("; ", faults.subList(0, Math.min(MOST_FAULTS, faults.size()))),
          faults.size() > MOST_FAULTS ? "; and " + (faults.size() - MOST_FAULTS) + " more" : "");
    }
    inventory.strays().forEach(f -> err.println("Leaving out " + f + ", which no sweep made."));
    err.flush();
  }

  /**
   * Runs one statement and prints its rows.
   *
   * @param place what a message calls the statement
   */
  void answer(String statement, String place, Format format, PrintWriter out) {
    try {
      Printer.print(query(statement, place), format, out);
    } catch (Exception e) { // Scala throws checked exceptions that it does not declare.
      if (e instanceof RuntimeException other && !Spark.isFaultOfWork(e)) {
        throw other;
      }
      throw explain(e, place);
    } catch (StackOverflowError e) {
      throw new BadInputException(place + ": it is nested too deeply; simplify it", e);
    }
  }

  private Dataset<Row> query(String statement, String place) throws ParseException {
    LogicalPlan plan = session.sessionState().sqlParser().parsePlan(statement);
    Optional<String> objection = ReadOnly.objection(plan);
    if (objection.isPresent()) {
      throw new BadInputException(place + ": " + objection.get());
    }
    try {
      Dataset<Row> rows = session.sql(statement, arguments);
      boolean lists = plan.getClass().getSimpleName().matches("Show(Tables|TablesExtended|Views)");
      return lists && !working.isEmpty()
          ? rows.where(not(rows.col(rows.columns()[1]).isInCollection(working)))
          : rows;
    } catch (Exception e) {
      if (e instanceof AnalysisException fault
          && NEEDS_VERDICT_SQL.contains(String.valueOf(fault.getCondition()))
          && arguments.isEmpty()
          && defineVerdicts()) {
        return session.sql(statement, arguments);
      }
      throw e;
    }
  }

  /** Makes the model's verdict SQL and its parameters available, as far as it can. */
  private boolean defineVerdicts() {
    try {
      Sweep sweep = judged == null ? stored.sweep() : judged;
      arguments = Script.arguments(sweep);
      Verdicts verdicts = new Verdicts(sweep, session);
      List<String> documented = new ArrayList<>(views());
      documented.addAll(verdicts.tables());
      try {
        LaterColumns.show(sweep, session);
        verdicts.defineMissing();
      } finally {
        views().stream().filter(view -> !documented.contains(view)).forEach(working::add);
      }
      return true;
    } catch (Exception unknownModelOrLostTable) {
      return !arguments.isEmpty();
    }
  }

  private List<String> views() {
    return CollectionConverters.asJava(session.sessionState().catalog().getTempViewNames());
  }

  private List<String> tables() {
    return views().stream().filter(view -> !working.contains(view)).sorted().toList();
  }

  private List<String> functions() {
    return CollectionConverters.asJava(session.sessionState().functionRegistry().listFunction())
        .stream()
        .map(FunctionIdentifier::funcName)
        .sorted()
        .toList();
  }

  /** Spark marks a fault of the query or its data by an SQL state that is not a system's. */
  private RuntimeException explain(Exception fault, String place) {
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof SparkThrowable spark) {
        if (String.valueOf(spark.getCondition()).startsWith("FAILED_READ_FILE")) {
          return new StorageException(folder, fault);
        }
        if (cause instanceof AnalysisException
            || String.valueOf(spark.getSqlState()).matches("(0A|2.|4.|P0|54).*")) {
          String sentence = new SqlFault(this::tables, this::functions).sentence(spark);
          return new BadInputException(place + ": " + sentence, fault);
        }
      }
    }
    return new StorageException(place + ": " + StorageException.reason(fault));
  }
}
