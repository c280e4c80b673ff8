package org.schistosweep.job;

import java.io.IOException;
import java.io.PrintWriter;
import org.schistosweep.console.Messages;
import org.schistosweep.console.SparkLog;
import org.schistosweep.console.Terminal;
import org.schistosweep.spark.Spark;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.ResultFolder;
import org.schistosweep.storage.RunLock;
import org.schistosweep.storage.StorageException;
import org.schistosweep.sweep.BadInputException;

/** Something that writes to a result folder, and so holds its lock meanwhile. */
public interface LockedWork {
  /**
   * Changes nothing.
   *
   * @throws BadInputException if the work may not be done in the folder
   */
  void check() throws IOException;

  /**
   * Does the work, and writes only through {@link RunLock#folder()}. The folder may have changed
   * since it was checked.
   */
  void runLocked(RunLock lock, Messages messages) throws IOException;

  /**
   * Checks the work, takes the lock and does it.
   *
   * @throws StorageException if it fails on the way
   */
  static void run(LockedWork work, Folder folder, PrintWriter err) {
    SparkLog.silence();
    Messages messages =
        new Messages(err, Terminal.isAttached(), () -> System.nanoTime() / 1_000_000);
    try (RunLock lock = lock(work, folder, messages)) {
      StopHook interruption = new StopHook(lock, messages);
      lock.onLoss(Spark::cancelJobs);
      try (interruption) {
        work.runLocked(lock, messages);
      } catch (Exception e) {
        blameLostLock(lock);
        throw e;
      }
    } catch (Exception e) { // Scala throws checked exceptions that it does not declare.
      if (e instanceof RuntimeException other && !Spark.isFaultOfWork(e)) {
        throw other;
      }
      SparkLog.record(e);
      throw new StorageException(folder, e);
    } finally {
      messages.end();
    }
  }

  /** Once the lock is lost, that is the cause of whatever else has failed. */
  private static void blameLostLock(RunLock lock) {
    try {
      lock.check();
    } catch (IOException unknown) {
      // The store itself is failing, and the first fault says how.
    }
  }

  private static RunLock lock(LockedWork work, Folder folder, Messages messages)
      throws IOException {
    try {
      work.check();
      return RunLock.take(folder, messages::say);
    } catch (IOException e) {
      if (StorageException.isFullDisk(e)) {
        throw e;
      }
      throw ResultFolder.unusable(folder, e);
    }
  }
}
