package org.schistosweep.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.schistosweep.config.SweepReader;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.ResultFolder;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/**
 * Checks a command's config and folder, and does nothing else. {@code bin/schisto} asks for this in
 * a JVM that starts quickly before it starts one that computes quickly, so a mistake is reported at
 * once.
 */
final class Precheck {
  /** The exit code that tells {@code bin/schisto} to go on. */
  private static final int PASSED = 75;

  private Precheck() {}

  static boolean isRequested() {
    return Boolean.getBoolean("schisto.precheck");
  }

  static int run(ParseResult command) {
    try {
      check(command);
    } catch (NoClassDefFoundError | NeedsHadoop e) {
      // This JVM lacks Spark's jars, which read workbooks and Parquet. The next one checks again.
    }
    return PASSED;
  }

  private static void check(ParseResult command) {
    for (CommandSpec mixin : command.commandSpec().mixins().values()) {
      if (mixin.userObject() instanceof ConfigOverrides overrides && !FitOptions.apply(command)) {
        SweepReader.readToRun(
            Path.of(command.matchedPositional(0).originalStringValues().get(0)),
            overrides.all(),
            () -> stored(command),
            note -> {});
      }
    }
    stored(command);
  }

  /** The manifest in {@code --out}, on which the meaning of a config may depend. */
  private static Optional<Manifest> stored(ParseResult command) {
    String out = command.matchedOptionValue("--out", "");
    if (out.contains(":/")) {
      throw new NeedsHadoop();
    }
    return command.hasMatchedOption("--out")
        ? ResultFolder.inspect(Folder.at(out))
        : Optional.empty();
  }

  /** Ends the check at a folder that this JVM cannot open. */
  private static final class NeedsHadoop extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }
}
