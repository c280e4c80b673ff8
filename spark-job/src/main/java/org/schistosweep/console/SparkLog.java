package org.schistosweep.console;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.appender.FileAppender;
import org.apache.logging.log4j.core.appender.NullAppender;
import org.apache.logging.log4j.core.layout.PatternLayout;
import org.apache.logging.log4j.status.StatusLogger;

/**
 * Keeps the log of Spark and Hadoop off the terminal. It is left alone when the user has configured
 * Log4j, and when the driver runs inside a cluster, which collects the log itself.
 */
public final class SparkLog {
  private static final String NAME = "schisto";

  private SparkLog() {}

  /** Discards the log until it is given a file. */
  public static synchronized void silence() {
    if (isOurs() && !LogSetup.isInstalled()) {
      LogSetup.install(() -> NullAppender.createAppender(NAME), Level.OFF);
    }
  }

  /** Adds the log to a file from now on. */
  public static synchronized void sendTo(Path file) {
    if (!isOurs()) {
      return;
    }
    StatusLogger.getLogger().getFallbackListener().setLevel(Level.OFF); // A full disk, say.
    LogSetup.install(
        () ->
            FileAppender.newBuilder()
                .setName(NAME)
                .withFileName(file.toString())
                .withCreateOnDemand(true)
                .setLayout(
                    PatternLayout.newBuilder().withPattern("%d{ISO8601} %p %c{1}: %m%n%ex").build())
                .build(),
        Level.WARN);
  }

  /** Logs the whole of a fault, of which the user sees one line. */
  public static void record(Throwable fault) {
    LogManager.getLogger(SparkLog.class).error("The run failed", fault);
  }

  /** Whether this class decides where the log goes. */
  public static boolean isOurs() {
    return !"cluster".equals(System.getProperty("spark.submit.deployMode"))
        // On Kubernetes, the pod submits the driver again in client mode.
        && !Boolean.getBoolean("spark.kubernetes.submitInDriver")
        && Stream.of("log4j2.configurationFile", "log4j.configurationFile")
            .allMatch(key -> System.getProperty(key) == null);
  }
}
