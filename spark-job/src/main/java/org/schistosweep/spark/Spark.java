package org.schistosweep.spark;

import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkThrowable;
import org.apache.spark.package$;
import org.apache.spark.sql.SparkSession;
import org.schistosweep.console.SparkLog;
import org.schistosweep.storage.HadoopUser;
import org.schistosweep.storage.StorageException;

/**
 * A Spark session that starts in the background, while the driver prepares the work. If this JVM
 * already runs Spark, it is a fresh session of that one, which is left running.
 */
public final class Spark implements AutoCloseable {
  /** Whatever the user has set takes precedence over these. */
  private static final Map<String, String> DEFAULTS =
      Map.of(
          "spark.app.name", "schistosweep",
          "spark.ui.showConsoleProgress", "false",
          "spark.hadoop.fs.s3a.input.stream.type", "classic", // As in storage.HadoopSettings.
          "spark.sql.catalogImplementation", "in-memory",
          // The scan beneath a broadcast takes as long as the sweep is large.
          "spark.sql.broadcastTimeout", "-1",
          "spark.sql.session.timeZone", "UTC",
          "spark.sql.artifact.isolation.enabled", "false",
          "spark.sql.sources.parallelPartitionDiscovery.threshold", "1000000");

  private static final Map<String, String> LOCAL_DEFAULTS =
      Map.of(
          "spark.ui.enabled",
          "false",
          "spark.driver.host",
          "127.0.0.1",
          "spark.driver.bindAddress",
          "127.0.0.1",
          // A task that runs out of memory must fail its job, and not end the driver's own JVM.
          "spark.executor.killOnFatalError.depth",
          "0",
          // A laptop that wakes from sleep must not give its own executor up for dead.
          "spark.network.timeout",
          "1000000s",
          "spark.executor.heartbeat.maxFailures",
          "1000000");

  private final boolean shared = SparkSession.getDefaultSession().isDefined();
  private final CompletableFuture<SparkSession> session;

  /** Begins to start Spark. */
  public Spark(Master master) {
    session =
        shared
            ? CompletableFuture.completedFuture(SparkSession.getDefaultSession().get().newSession())
            : CompletableFuture.supplyAsync(() -> start(master), task -> new Thread(task).start());
  }

  /** The version of Spark on the class path. */
  public static String version() {
    return package$.MODULE$.SPARK_VERSION();
  }

  /** Ends whatever jobs this JVM's Spark is running, each with a fault in the thread that waits. */
  public static void cancelJobs() {
    scala.Option<SparkSession> running = SparkSession.getDefaultSession();
    try {
      if (running.isDefined()) {
        running.get().sparkContext().cancelAllJobs();
      }
    } catch (IllegalStateException stoppedMeanwhile) {
      // Then it has no jobs.
    }
  }

  /** Whether an unchecked fault came from Spark or a disk, and is not a bug or already worded. */
  public static boolean isFaultOfWork(Exception fault) {
    return fault instanceof SparkThrowable || fault instanceof UncheckedIOException;
  }

  private static SparkSession start(Master master) {
    HadoopUser.logIn();
    SparkConf conf = new SparkConf().setMaster(master.url());
    DEFAULTS.forEach(conf::setIfMissing);
    if (master.isLocal()) {
      LOCAL_DEFAULTS.forEach(conf::setIfMissing);
    } else if (!conf.contains("spark.submit.deployMode")) {
      ownJar().ifPresent(jar -> conf.setIfMissing("spark.jars", jar));
    }
    // Spark would otherwise make a folder for its catalogue in the working directory.
    conf.setIfMissing(
        "spark.sql.warehouse.dir",
        Path.of(System.getProperty("java.io.tmpdir")).toUri().toString());
    if (master.isLocal() && conf.getBoolean("spark.ui.enabled", false)) {
      SparkContext.getOrCreate(new LoopbackConf(conf)); // The session below takes this context.
    }
    return SparkSession.builder().config(conf).getOrCreate();
  }

  private static Optional<String> ownJar() {
    CodeSource source = Spark.class.getProtectionDomain().getCodeSource();
    try {
      return Optional.of(source.getLocation().toURI().toString()).filter(u -> u.endsWith(".jar"));
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  /** Whether {@link #session()} would wait. */
  public boolean isStarting() {
    return !session.isDone();
  }

  /** The session, once it has started. */
  public SparkSession session() {
    try {
      SparkSession started = session.join();
      SparkSession.setActiveSession(started);
      return started;
    } catch (CompletionException e) {
      if (e.getCause() instanceof StorageException worded) {
        throw worded;
      }
      SparkLog.record(e);
      throw new StorageException(
          "Spark did not start (%s); check the master and Spark's settings, then try again"
              .formatted(StorageException.reason(e)));
    }
  }

  @Override
  public void close() {
    SparkSession started = session.exceptionally(fault -> null).join();
    if (started != null && !shared) {
      started.stop();
    }
  }
}
