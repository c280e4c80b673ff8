package org.schistosweep.query;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.schistosweep.config.StoredSweep;
import org.schistosweep.console.SparkLog;
import org.schistosweep.spark.Master;
import org.schistosweep.spark.Spark;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.StorageException;
import org.schistosweep.sweep.BadInputException;

/**
 * Answers a user's SQL on a result folder, to which it writes nothing.
 *
 * @param judgement the name of the one to see in the place of the sweep's own verdicts, if any
 */
public record Queries(
    Folder folder, @Nullable String judgement, Format format, PrintWriter out, PrintWriter err) {
  private static final Pattern EXIT = Pattern.compile("(?i)\\s*(exit|quit)\\s*;?\\s*");

  /**
   * Answers each statement of a text, and stops at the first bad one.
   *
   * @param place what a message calls the text
   */
  public void answer(String text, String place) {
    List<String> statements = Statements.split(text).all();
    if (statements.isEmpty()) {
      throw new BadInputException(place + ": it is empty; give a query, such as SHOW TABLES");
    }
    open(
        results -> {
          for (int i = 0; i < statements.size(); i++) {
            String at = statements.size() == 1 ? place : place + ", statement " + (i + 1);
            results.answer(statements.get(i), at, format, out);
          }
        });
  }

  /** Answers statements as they are typed. At a terminal, a bad one does not end the session. */
  public void prompt(BufferedReader in, boolean terminal) {
    open(
        results -> {
          show(
              terminal, "End a query with ; and leave with exit. SHOW TABLES; lists the tables.\n");
          String pending = "";
          while (true) {
            show(terminal, pending.isEmpty() ? "sql> " : "...> ");
            String line = in.readLine();
            boolean last = line == null || (pending.isEmpty() && EXIT.matcher(line).matches());
            Statements typed = Statements.split(last ? pending : pending + line + "\n");
            for (String statement : last ? typed.all() : typed.ended()) {
              answerTyped(results, statement, terminal);
            }
            if (last) {
              return;
            }
            pending = typed.rest();
          }
        });
  }

  private void answerTyped(SqlSession results, String statement, boolean terminal) {
    try {
      results.answer(statement, "the query", format, out);
    } catch (BadInputException | StorageException e) {
      if (!terminal) {
        throw e;
      }
      err.println(e.getMessage());
    }
  }

  private void show(boolean terminal, String text) {
    if (terminal) {
      err.print(text);
      err.flush();
    }
  }

  @FunctionalInterface
  private interface Use {
    void accept(SqlSession results) throws IOException;
  }

  private void open(Use use) {
    StoredSweep stored = StoredSweep.open(folder);
    SparkLog.silence();
    try {
      JudgementViews.Current chosen =
          judgement == null ? null : new JudgementViews(folder, stored.manifest()).named(judgement);
      try (Spark spark = new Spark(Master.of(null))) {
        SqlSession results = new SqlSession(stored, spark, err);
        if (chosen != null) {
          results.adopt(chosen);
        }
        use.accept(results);
      }
    } catch (IOException e) {
      throw new StorageException(folder, e);
    }
  }
}
