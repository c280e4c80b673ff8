package org.schistosweep.console;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongSupplier;

/**
 * What a run tells its user. On a terminal, progress is one line that is rewritten; in a log it is
 * a new line now and then, ever more seldom, and never the same one twice.
 */
public final class Messages {
  private static final long FIRST_GAP_MILLIS = 5_000;
  private static final long LONGEST_GAP_MILLIS = 300_000;

  private final PrintWriter err;
  private final boolean terminal;
  private final LongSupplier millis;
  private final long start;
  private long lastLine;
  private String lastProgress = "";
  private int shown;
  private boolean ended;

  public Messages(PrintWriter err, boolean terminal, LongSupplier millis) {
    this.err = err;
    this.terminal = terminal;
    this.millis = millis;
    start = millis.getAsLong();
    lastLine = start;
  }

  /** Messages to this process's own terminal or log, timed from now. */
  public static Messages to(PrintWriter err) {
    return new Messages(err, Terminal.isAttached(), () -> System.nanoTime() / 1_000_000);
  }

  boolean isTerminal() {
    return terminal;
  }

  long millis() {
    return millis.getAsLong();
  }

  /** A count and its noun, such as "1 set" or "94,500 sets". */
  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** The time since the run began. */
  public String elapsed() {
    return Progress.time((millis.getAsLong() - start) / 1e3);
  }

  public synchronized void say(String line) {
    if (!ended) {
      wipe();
      err.println(line);
      err.flush();
      lastLine = millis.getAsLong();
    }
  }

  public synchronized void progress(String line) {
    long now = millis.getAsLong();
    long gap = Math.min(LONGEST_GAP_MILLIS, Math.max(FIRST_GAP_MILLIS, (now - start) / 5));
    if (terminal && !ended) {
      err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
      err.flush();
      shown = line.length();
    } else if (now - lastLine >= gap && !line.equals(lastProgress)) {
      lastProgress = line;
      say(line);
    }
  }

  /** Clears the progress line, and says nothing more. */
  public synchronized void end() {
    wipe();
    ended = true;
  }

  private void wipe() {
    if (shown > 0) {
      err.print("\r" + " ".repeat(shown) + "\r");
      err.flush();
      shown = 0;
    }
  }
}
