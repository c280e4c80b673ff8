package org.schistosweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.io.file.PathUtils;
import org.schistosweep.spark.SharedSpark;

/** What a command that needs Spark did, run in this JVM. */
public record SparkCommand(int code, String out, String err) {
  static final Path FIXTURE = Path.of("src/test/fixtures/format-1");
  static final Path FIXTURE_CONF = Path.of("src/test/fixtures/format-1.conf");

  /** Runs it on the shared Spark. */
  public static SparkCommand run(Object... args) {
    SharedSpark.session();
    return runAsIs(args);
  }

  /** The same, for a command that must end with exit code 0. */
  public static SparkCommand succeed(Object... args) {
    SparkCommand done = run(args);
    assertThat(done.code()).as(done.err()).isZero();
    return done;
  }

  /** Runs it on whatever Spark there is, or else on its own. */
  public static SparkCommand runAsIs(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.execute(
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new SparkCommand(code, out.toString(), err.toString());
  }

  /** Copies the fixture to a new folder, and returns that. */
  static Path copyFixture(Path to) throws IOException {
    PathUtils.copyDirectory(FIXTURE, to);
    return to;
  }
}
