package org.schistosweep.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.schistosweep.cli.SparkCommand;

/** A working copy, in {@code dir}, of a fixture's {@code results} folder. */
record StoredFolder(Path fixture, Path dir) {
  static StoredFolder copy(Path fixture, Path temp) throws IOException {
    Path dir = temp.resolve("results");
    Path from = fixture.resolve("results");
    try (Stream<Path> paths = Files.walk(from)) {
      for (Path path : paths.toList()) {
        Files.copy(path, dir.resolve(from.relativize(path)));
      }
    }
    return new StoredFolder(fixture, dir);
  }

  static SparkCommand succeed(Object... command) {
    SparkCommand done = SparkCommand.run(command);
    assertThat(done.code()).as(done.err()).isZero();
    return done;
  }

  /** Asserts that {@code sql} prints every stored table as it did, these among them. */
  void assertShowsTheStoredTables(String... tables) throws IOException {
    PrintedTables then = PrintedTables.stored(fixture.resolve("stored.json.gz"));
    assertThat(then.names()).contains(tables);
    SparkCommand sql = succeed(ReleasedFolder.show(dir, then.names()).toArray());
    PrintedTables.parse(sql.out()).assertHold(then, /* simulatedAnew= */ false);
  }
}
