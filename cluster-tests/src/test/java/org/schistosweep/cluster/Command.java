package org.schistosweep.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;

/** A program to start in a fresh folder, with none of this machine's settings for a cluster. */
final class Command {
  /**
   * Halves the cost of a short-lived JVM by doing without its optimising compiler. Vectors would
   * then crawl, so they get one lane, for which the engine takes its scalar kernels.
   */
  static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:MaxVectorSize=8";

  private final ProcessBuilder builder = new ProcessBuilder();
  private final Path folder;

  Command(Path program) {
    folder = ScratchFolder.folder(program.getFileName().toString());
    builder.environment().keySet().removeIf(key -> key.matches("(SPARK|HADOOP|YARN|AWS)_.*"));
    with(program).env("SPARK_LOCAL_IP", "127.0.0.1").env("SPARK_LOCAL_DIRS", folder);
    env("AWS_EC2_METADATA_DISABLED", true);
  }

  Command with(Object... arguments) {
    Arrays.stream(arguments).map(Object::toString).forEach(builder.command()::add);
    return this;
  }

  Command env(String key, Object value) {
    builder.environment().put(key, value.toString());
    return this;
  }

  Command without(String key) {
    builder.environment().remove(key);
    return this;
  }

  /** Has another program, such as {@code unshare}, start this one. */
  Command under(String... wrapper) {
    builder.command().addAll(0, Arrays.asList(wrapper));
    return this;
  }

  Child start() {
    try {
      Process process =
          builder
              .directory(folder.toFile())
              .redirectOutput(folder.resolve("stdout").toFile())
              .redirectError(folder.resolve("stderr").toFile())
              .start();
      process.getOutputStream().close();
      return new Child(process, folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs the program to its end, which must be a good one. */
  Child succeed() {
    try (Child child = start()) {
      return child.succeed();
    }
  }
}
