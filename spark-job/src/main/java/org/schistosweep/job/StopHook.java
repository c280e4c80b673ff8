package org.schistosweep.job;

import java.util.concurrent.locks.LockSupport;
import org.apache.hadoop.util.ShutdownHookManager;
import org.schistosweep.console.Messages;
import org.schistosweep.storage.RunLock;

/** On Ctrl-C or a scheduler's SIGTERM, says how to go on and frees the folder. */
final class StopHook implements AutoCloseable {
  /** Above Spark's own hook, and Hadoop's, which closes the file systems. */
  private static final int PRIORITY = 100;

  private final Runnable hook;

  StopHook(RunLock lock, Messages messages) {
    hook =
        () -> {
          messages.say("Stopped. What is finished is kept; run the same command to go on.");
          messages.end();
          lock.close();
        };
    ShutdownHookManager.get().addShutdownHook(hook, PRIORITY);
  }

  /** While the JVM shuts down this never returns, so that the cancelled job is not reported. */
  @Override
  public void close() {
    while (ShutdownHookManager.get().isShutdownInProgress()) {
      LockSupport.park();
    }
    ShutdownHookManager.get().removeShutdownHook(hook);
  }
}
