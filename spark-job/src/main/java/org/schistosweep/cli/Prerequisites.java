package org.schistosweep.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import org.schistosweep.storage.StorageException;
import org.schistosweep.storage.TemporaryFolder;

/** Refuses, in one line, a machine on which a command could only end in a stack trace. */
final class Prerequisites {
  static final String WHAT_WORKS =
      "use bin/schisto with JDK 17, 21 or 25, or the spark-submit of Spark 4.0 to 4.3";

  private static final Set<String> NEED_NO_SPARK = Set.of("simulate", "survey");

  private Prerequisites() {}

  static void check(String command) {
    if (NEED_NO_SPARK.contains(command)) {
      return;
    }
    String spark =
        sparkVersion()
            .orElseThrow(
                () ->
                    new StorageException(
                        command + " needs Spark, which is not on the class path; " + WHAT_WORKS));
    if (spark.matches("[0-3]\\..*")) {
      throw new StorageException("Spark " + spark + " is too old; " + WHAT_WORKS);
    }
    TemporaryFolder.check();
  }

  /** It is read from a resource, since another Spark's classes may not even load. */
  private static Optional<String> sparkVersion() {
    try (InputStream in =
        Prerequisites.class.getResourceAsStream("/spark-version-info.properties")) {
      if (in == null) {
        return Optional.empty();
      }
      Properties build = new Properties();
      build.load(in);
      return Optional.of(build.getProperty("version", ""));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
