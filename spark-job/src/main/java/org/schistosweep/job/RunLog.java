package org.schistosweep.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.schistosweep.console.Messages;
import org.schistosweep.console.SparkLog;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.ResultFolder;

/** Chooses where Spark's log goes during a run. */
public final class RunLog {
  private RunLog() {}

  /** Logs into a local result folder; for any other, into a temporary file that it names. */
  public static void start(Folder folder, Messages messages) throws IOException {
    Optional<Path> inFolder = ResultFolder.log(folder);
    if (inFolder.isPresent()) {
      SparkLog.sendTo(inFolder.get());
    } else if (SparkLog.isOurs()) {
      Path log = Files.createTempFile("schistosweep-", ".log");
      SparkLog.sendTo(log);
      messages.say("Spark's log is in " + log + ".");
    }
  }
}
