package org.schistosweep.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** Fresh folders under {@code target}, which outlive the tests so that logs can be read. */
final class ScratchFolder {
  private static final Path ROOT = Path.of("target/scratch").toAbsolutePath();

  private ScratchFolder() {}

  static Path folder(String purpose) {
    try {
      return Files.createTempDirectory(Files.createDirectories(ROOT), purpose + "-");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What a file holds so far; nothing if it is missing. */
  static String text(Path file) {
    try {
      return Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a program, and the folders above it. */
  static void script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }
}
