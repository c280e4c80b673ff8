package org.schistosweep.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A built checkout of an earlier release, which runs the same configs for comparison. */
record EarlierRelease(Path home) {
  EarlierRelease {
    if (!Files.isDirectory(home.resolve("benchmarks/target/classes"))) {
      throw new IllegalArgumentException(
          home + " is no built checkout; run mvn -DskipTests package there");
    }
  }

  /**
   * A command of {@link Product#schisto}, given to this release's launcher, with its own configs.
   */
  List<String> schisto(List<String> command) {
    String ours = command.get(0).replaceFirst("bin/schisto$", "");
    return command.stream()
        .map(
            word ->
                word.matches(Pattern.quote(ours) + "(bin|conf)/.*")
                    ? home + "/" + word.substring(ours.length())
                    : word)
        .toList();
  }

  /** The command that runs this release's own copy of a class, as its benchmarks/run would. */
  List<String> java(Class<?> main, String... arguments) throws IOException {
    Path job = home.resolve("spark-job");
    String classpath =
        String.join(
            ":",
            home.resolve("benchmarks/target/classes").toString(),
            job.resolve("target/schistosweep.jar").toString(),
            Files.readString(job.resolve("target/spark.classpath")).strip());
    return Product.join(
        List.of(
            Product.java(),
            "@" + job.resolve("src/main/jvm/spark.options"),
            "-XX:+UseParallelGC",
            "-Xmx4g",
            "--add-modules=jdk.incubator.vector",
            "-cp",
            classpath,
            main.getName()),
        List.of(arguments));
  }
}
