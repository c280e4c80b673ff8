package org.schistosweep.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A built checkout of an earlier release, which runs the same configs for comparison. */
record EarlierRelease(Path home) {
  EarlierRelease {
    if (!Files.isDirectory(home.resolve("benchmarks/target/classes"))) {
      throw new IllegalArgumentException(
          home + " is no built checkout; run mvn -DskipTests package there");
    }
  }

  /** A command of {@link Product#schisto}, given to this release's launcher. */
  List<String> schisto(List<String> command) {
    return Product.join(
        List.of(home.resolve("bin/schisto").toString()), command.subList(1, command.size()));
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
