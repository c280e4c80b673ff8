package org.schistosweep.console;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Shows that a step whose length is not known is under way, as in "Judging: structures, table 2 of
 * 3, 12 s so far". The time runs on while the step's own thread is busy.
 */
public final class Activity implements AutoCloseable {
  private static final long TICK_MILLIS = 500;
  private static final long LOG_TICK_MILLIS = 30_000;

  private final Messages messages;
  private final String label;
  private final long start;
  private final ScheduledExecutorService clock =
      Executors.newSingleThreadScheduledExecutor(
          tick -> {
            Thread thread = new Thread(tick, "progress");
            thread.setDaemon(true);
            return thread;
          });
  private String part = "";
  private boolean closed;

  @SuppressWarnings("FutureReturnValueIgnored") // A tick has no result, and close() ends them.
  public Activity(Messages messages, String label) {
    this.messages = messages;
    this.label = label;
    start = messages.millis();
    long tick = messages.isTerminal() ? TICK_MILLIS : LOG_TICK_MILLIS;
    clock.scheduleWithFixedDelay(this::show, tick, tick, TimeUnit.MILLISECONDS);
  }

  /** Says which part of the step has been reached. */
  public synchronized void at(String reached) {
    part = reached + ", ";
    show();
  }

  private synchronized void show() {
    if (!closed) {
      String time = Progress.time((messages.millis() - start) / 1e3);
      messages.progress(label + ": " + part + time + " so far");
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    clock.shutdownNow();
  }
}
