package org.schistosweep.verdicts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.schistosweep.model.Model;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.RowWriter;
import org.schistosweep.storage.StoredTable;
import org.schistosweep.sweep.Label;
import org.schistosweep.sweep.Sweep;

/**
 * Runs the steps that a model lists in its {@code steps.txt}, over the session's views of the
 * simulated tables and the sets. A model without that file has no verdicts.
 */
public final class Verdicts {
  private static final String ONE_AT_A_TIME = "one_at_a_time";
  private static final String POSTERIOR = "posterior";

  private final Sweep sweep;
  private final SparkSession session;

  /** Judges this sweep in this session. */
  public Verdicts(Sweep sweep, SparkSession session) {
    this.sweep = sweep;
    this.session = session;
  }

  /** A query whose result becomes a view, and the words that follow its name in the list. */
  private record Step(String name, List<String> words) {
    boolean is(String word) {
      return words.contains(word);
    }
  }

  /** The steps that apply to this sweep's design. */
  private List<Step> steps() {
    return Script.listed(sweep.model(), "steps.txt").stream()
        .map(line -> List.of(line.split("\\s+", -1)))
        .map(words -> new Step(words.get(0), words.subList(1, words.size())))
        .filter(step -> !step.is(ONE_AT_A_TIME) || SetKeys.isOneAtATime(session))
        .filter(step -> !step.is(POSTERIOR) || isPosterior())
        .toList();
  }

  /** The queries of all a model's steps, whichever design they are for. */
  public static List<Script> scripts(Model model) {
    return Script.listed(model, "steps.txt").stream()
        .flatMap(line -> Script.find(model, line.split("\\s+", -1)[0] + ".sql").stream())
        .toList();
  }

  /** The names of the tables that are stored, in the order in which they are worked out. */
  public List<String> tables() {
    return steps().stream().filter(step -> step.is("stored")).map(Step::name).toList();
  }

  /** Works out every verdict table and stores it, naming each once it is stored. */
  public SortedMap<String, StoredTable> storeIn(Folder folder, Consumer<String> stored)
      throws IOException {
    SortedMap<String, StoredTable> tables = new TreeMap<>();
    List<Dataset<Row>> cached = new ArrayList<>();
    SetKeys.define(session);
    try {
      for (Step step : steps()) {
        Dataset<Row> rows = define(step);
        if (step.is("stored")) {
          tables.put(
              step.name(),
              RowWriter.write(folder, step.name(), rows.schema(), rows.toLocalIterator()));
          stored.accept(step.name());
        } else if (step.is("cached") && isSmallAndLocal()) {
          rows.localCheckpoint(false).createOrReplaceTempView(step.name());
        } else if (step.is("cached")) {
          cached.add(0, rows.cache());
        }
      }
      return tables;
    } finally {
      if (!session.sparkContext().isStopped()) {
        cached.forEach(Dataset::unpersist);
      }
    }
  }

  /**
   * A checkpoint hides a step's query from later steps, which are then quicker to plan. Unlike a
   * cache it is not compressed, and cannot be made again if an executor is lost.
   */
  private boolean isSmallAndLocal() {
    return session.sparkContext().isLocal()
        && session.conf().get("spark.sql.codegen.wholeStage").equals("false");
  }

  /** Defines each step that the session has no view of, to be worked out when it is queried. */
  public void defineMissing() {
    SetKeys.define(session);
    steps().stream()
        .filter(step -> !session.catalog().tableExists(step.name()))
        .forEach(this::define);
  }

  private Dataset<Row> define(Step step) {
    Dataset<Row> rows =
        step.is("java")
            ? JavaStep.of(sweep.model().name(), step.name()).rows(sweep, session)
            : query(step.name()).orElseThrow();
    rows.createOrReplaceTempView(step.name());
    return rows;
  }

  /** What a run prints at its end, from the views of the stored tables. */
  public Optional<Dataset<Row>> summary() {
    Optional<Dataset<Row>> bars =
        SetKeys.isOneAtATime(session) ? query("summary_" + ONE_AT_A_TIME) : Optional.empty();
    return bars.or(() -> isPosterior() ? query("summary_" + POSTERIOR) : Optional.empty())
        .or(() -> query("summary"));
  }

  private boolean isPosterior() {
    return sweep.design().labels().contains(Label.COMBINATION);
  }

  private Optional<Dataset<Row>> query(String name) {
    return Script.find(sweep.model(), name + ".sql")
        .map(script -> session.sql(script.text(), Script.arguments(sweep)));
  }
}
