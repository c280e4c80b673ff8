package org.schistosweep.cli;

import java.nio.file.Path;
import org.schistosweep.storage.Folder;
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
    } catch (NoClassDefFoundError e) {
      // This JVM lacks Spark's jars, which read workbooks and Parquet. The next one checks again.
    }
    return PASSED;
  }

  private static void check(ParseResult command) {
    for (CommandSpec mixin : command.commandSpec().mixins().values()) {
      if (mixin.userObject() instanceof ConfigOverrides overrides && !FitOptions.apply(command)) {
        overrides.read(Path.of(command.matchedPositional(0).originalStringValues().get(0)));
      }
    }
    String out = command.matchedOptionValue("--out", "");
    if (command.hasMatchedOption("--out") && !out.contains(":/")) { // A URI would need Hadoop.
      ResultFolder.inspect(Folder.at(out));
    }
  }
}
