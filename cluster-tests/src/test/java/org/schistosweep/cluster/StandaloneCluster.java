package org.schistosweep.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A master and two single-core workers, as processes. Each has its own loopback address, since
 * Spark never starts a speculative copy of a task on the host that runs the first.
 */
final class StandaloneCluster implements AutoCloseable {
  /** Options by which a job waits for both workers, and so is shared between them. */
  static final List<String> ON_BOTH_WORKERS =
      List.of(
          "--conf=spark.cores.max=2",
          "--conf=spark.scheduler.minRegisteredResourcesRatio=1",
          "--conf=spark.scheduler.maxRegisteredResourcesWaitingTime=600s");

  private final SparkHome spark;
  private final Child master;
  private final List<Child> workers = new ArrayList<>();
  private final String url;

  StandaloneCluster(SparkHome spark) {
    this.spark = spark;
    master = spark.daemon("master.Master", "127.0.0.1").start();
    try {
      url = master.awaitLog("Starting Spark master at (spark://\\S+)\\s");
      for (String host : List.of("127.0.0.2", "127.0.0.3")) {
        Command worker = spark.daemon("worker.Worker", host);
        workers.add(worker.with("--cores", 1, "--memory", "1g", "--work-dir", "work", url).start());
      }
      workers.forEach(worker -> worker.awaitLog("(Successfully registered)"));
    } catch (RuntimeException | AssertionError e) {
      close();
      throw e;
    }
  }

  String url() {
    return url;
  }

  /** A submission in client mode that uses both workers, and records what they do. */
  Command submit(EventLog events, String... settings) {
    return spark.submit(
        Stream.of(
                Stream.of("--master", url),
                ON_BOTH_WORKERS.stream(),
                events.options().stream(),
                Stream.of(settings).map(setting -> "--conf=" + setting))
            .flatMap(options -> options)
            .toArray());
  }

  /** Waits until each worker's executor has finished a task for the driver, and returns one. */
  ProcessHandle awaitBusyExecutor(Child driver, EventLog events) {
    driver.await("the application starts", () -> events.application().isPresent());
    String application = events.application().orElseThrow();
    for (Child worker : workers) {
      driver.await("a task is finished", () -> log(worker, application).contains("Finished task"));
    }
    return workers
        .get(0)
        .process()
        .children()
        .filter(child -> commandLine(child).contains(application))
        .findFirst()
        .orElseThrow();
  }

  /** Java's own {@code info()} cuts a long command line short. */
  private static String commandLine(ProcessHandle process) {
    return ScratchFolder.text(Path.of("/proc/" + process.pid() + "/cmdline"));
  }

  /** What a driver in cluster mode printed as data, on whichever worker it ran. */
  String outputOf(String driver) {
    StringBuilder output = new StringBuilder();
    workers.forEach(w -> output.append(ScratchFolder.text(work(w, driver).resolve("stdout"))));
    return output.toString();
  }

  private static Path work(Child worker, String id) {
    return worker.folder().resolve("work").resolve(id);
  }

  private static String log(Child worker, String application) throws IOException {
    if (!Files.isDirectory(work(worker, application))) {
      return "";
    }
    try (Stream<Path> executors = Files.list(work(worker, application))) {
      return executors.findFirst().map(one -> ScratchFolder.text(one.resolve("stderr"))).orElse("");
    }
  }

  @Override
  public void close() {
    master.close();
    workers.forEach(Child::close);
  }
}
