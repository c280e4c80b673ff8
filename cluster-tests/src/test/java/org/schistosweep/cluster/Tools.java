package org.schistosweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Where the product is, and what {@code .ci/cluster-tools} installs. */
final class Tools {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final Path JAR = ROOT.resolve("spark-job/target/schistosweep.jar");

  private static boolean prepared;

  private Tools() {}

  /** The launcher, with its arguments. */
  static Command schisto(Object... arguments) {
    prepare();
    return new Command(ROOT.resolve("bin/schisto"))
        .with(arguments)
        .env("SCHISTO_PREPARE", "off")
        .env("SCHISTO_JAVA_OPTS", Command.QUICK_START);
  }

  /** Has the launcher archive Spark's classes once, for the twenty or so commands that follow. */
  private static synchronized void prepare() {
    if (!prepared) {
      new Command(ROOT.resolve("bin/schisto")).with("sql", "--help").succeed();
      prepared = true;
    }
  }

  /** The jars that the launcher brings and whose paths contain the pattern. */
  static List<String> launcherJars(String regex) {
    String jars = ScratchFolder.text(JAR.resolveSibling("spark.classpath"));
    return Arrays.stream(jars.split(":", -1)).filter(Pattern.compile(regex).asPredicate()).toList();
  }

  /** A Python that has the packages of {@code requirements.txt}. */
  static Command python(Object... arguments) {
    return new Command(installed("python").resolve("bin/python")).with(arguments);
  }

  /** The Jupyter that {@code notebooks/requirements.txt} installs. */
  static Command jupyter(Object... arguments) {
    Path bin = installed("notebooks").resolve("bin");
    return new Command(bin.resolve("jupyter"))
        .with(arguments)
        .env("PATH", bin + File.pathSeparator + System.getenv("PATH"));
  }

  static Path chromium() {
    Optional<Path> found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();
    require(found.isPresent(), "chromium is not on the PATH; install it");
    return found.orElseThrow();
  }

  static SparkHome oldestSpark() {
    return new SparkHome(installed("spark-oldest"));
  }

  static SparkHome newestSpark() {
    return new SparkHome(installed("spark-newest"));
  }

  static Command minio(Object... arguments) {
    return new Command(installed("minio").resolve("bin/minio")).with(arguments);
  }

  /** The JAVA_HOME of a JDK. */
  static Path jdk(int version) {
    return installed("jdk-" + version).resolve("lib/jvm");
  }

  private static Path installed(String name) {
    String usual = System.getenv("HOME") + "/.cache/schistosweep";
    Path folder = Path.of(System.getenv().getOrDefault("SCHISTO_CLUSTER_TOOLS", usual), name);
    require(
        Files.exists(folder.resolve(".version")),
        folder + " is not installed; run .ci/cluster-tools");
    return folder.toAbsolutePath();
  }

  /** A missing tool skips the test, except in CI, where it fails it. */
  private static void require(boolean present, String remedy) {
    assumeTrue(present || "true".equals(System.getenv("CI")), remedy);
    assertThat(present).withFailMessage(remedy).isTrue();
  }
}
