package org.schistosweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;

/** A one-at-a-time sweep with accepted and failing sets, which is run once for all tests. */
final class SmallSweep {
  static final Path CONF = Path.of("src/test/fixtures/small-sweep.conf");

  private static Path folder;

  private SmallSweep() {}

  /** The result folder, which is only to be read. */
  static synchronized Path folder() throws IOException {
    if (folder == null) {
      // Each JVM that runs tests has its own.
      Path out = Path.of("target", "small-sweep" + System.getProperty("fork", ""));
      if (Files.exists(out)) {
        PathUtils.deleteDirectory(out);
      }
      SparkCommand run = SparkCommand.run("run", CONF, "--out", out);
      assertThat(run.code()).as(run.err()).isZero();
      folder = out;
    }
    return folder;
  }

  /** Copies it to a new folder, and returns that. */
  static Path copyTo(Path to) throws IOException {
    PathUtils.copyDirectory(folder(), to);
    return to;
  }
}
