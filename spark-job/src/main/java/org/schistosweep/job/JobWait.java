package org.schistosweep.job;

import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.DoubleFunction;
import org.apache.spark.util.CollectionAccumulator;
import org.schistosweep.console.Messages;

/** Waits for a Spark job, and keeps the user informed meanwhile. */
public final class JobWait {
  private static final long POLL_MILLIS = 250;

  private JobWait() {}

  /**
   * Returns when the job has succeeded.
   *
   * @param slowdowns the reasons that executors give for running slowly
   * @param told those that have been said, to which it adds
   * @param progress the line to show after so many seconds
   */
  public static void await(
      Future<Void> job,
      CollectionAccumulator<String> slowdowns,
      Set<String> told,
      Messages messages,
      DoubleFunction<String> progress)
      throws IOException {
    long start = System.nanoTime();
    for (boolean done = false; !done; ) {
      done = finishes(job);
      slowdowns.value().stream().filter(told::add).forEach(messages::say);
      if (!done) {
        messages.progress(progress.apply((System.nanoTime() - start) / 1e9));
      }
    }
  }

  private static boolean finishes(Future<Void> job) throws IOException {
    try {
      job.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException stillRunning) {
      return false;
    } catch (ExecutionException e) {
      throw new IOException(e);
    } catch (InterruptedException e) {
      job.cancel(true);
      Thread.currentThread().interrupt();
      throw new IOException(e);
    }
  }
}
