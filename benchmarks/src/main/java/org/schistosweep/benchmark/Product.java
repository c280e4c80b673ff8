package org.schistosweep.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Starts the product in processes of its own, so that a time includes Java's and Spark's start-up.
 *
 * @param results holds the result folders, and a log of what the processes print
 * @param replicates how many the baseline and the lone sets get; the villages get five times as
 *     many
 * @param samples how many the Sobol' design gets
 * @param earlier a release to compare with
 */
record Product(
    Path home, Path results, int replicates, int samples, Optional<EarlierRelease> earlier) {
  static final int CORES = Runtime.getRuntime().availableProcessors();

  Path baseline() {
    return home.resolve("conf/paper/baseline.conf");
  }

  String quickStart() {
    return home.resolve("conf/quickstart.conf").toString();
  }

  Path newFolder() throws IOException {
    return Files.createTempDirectory(results, "sweep-");
  }

  /** Completes a command whose last argument is a result folder. */
  List<String> intoNewFolder(List<String> command) throws IOException {
    return join(command, List.of(newFolder().toString()));
  }

  List<String> schisto(String... arguments) {
    return join(List.of(home.resolve("bin/schisto").toString()), List.of(arguments));
  }

  /** The command that sweeps the baseline's config with some keys changed. */
  List<String> sweep(Path folder, String... settings) {
    List<String> command = schisto("run", baseline().toString(), "--out", folder.toString());
    return join(command, Stream.of(settings).map(setting -> "--set=" + setting).toList());
  }

  static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** The command that runs a main class with this JVM's options. */
  static List<String> java(Class<?> main, String... arguments) {
    List<String> command =
        join(List.of(java()), ManagementFactory.getRuntimeMXBean().getInputArguments());
    command = join(command, List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    return join(command, List.of(arguments));
  }

  static List<String> join(List<String> first, List<String> second) {
    List<String> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  /** The wall time of a command that must succeed. */
  double seconds(List<String> command) throws IOException, InterruptedException {
    return seconds(command, 0);
  }

  double seconds(List<String> command, int exitCode) throws IOException, InterruptedException {
    Path log = results.resolve("output.log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
    long start = System.nanoTime();
    int code = builder.start().waitFor();
    if (code != exitCode) {
      throw new IOException(command + " ended with code " + code + "; see " + log);
    }
    return (double) (System.nanoTime() - start) / 1e9;
  }

  /** Prints the time and disk that {@code plan} expects. */
  void plan(String config, String... options) throws IOException, InterruptedException {
    plan(join(schisto("plan", home.resolve(config).toString()), List.of(options)));
  }

  static void plan(List<String> command) throws IOException, InterruptedException {
    Process plan = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(plan.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (plan.waitFor() != 0) {
      throw new IOException(command + " failed: " + output);
    }
    output
        .lines()
        .filter(line -> line.startsWith("time") || line.startsWith("disk"))
        .forEach(line -> MeasuredFigures.line("  plan: %s", line));
  }

  /** Times the earlier release's command, and prints that beside this build's time. */
  void compare(double seconds, List<String> earlierCommand)
      throws IOException, InterruptedException {
    double then = seconds(earlierCommand);
    MeasuredFigures.line("  the earlier release: %.1f s, or %.2f× as long", then, then / seconds);
  }

  static long bytes(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).mapToLong(file -> file.toFile().length()).sum();
    }
  }
}
