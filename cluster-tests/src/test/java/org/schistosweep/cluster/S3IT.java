package org.schistosweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.RunLock;

/** DIR on MinIO, through the connector that the launcher brings. */
class S3IT extends RemoteFolderChecks {
  private static MinioServer server;

  @BeforeAll
  static void startServer() throws IOException {
    server = new MinioServer("results");
  }

  @AfterAll
  static void stopServer() {
    if (server != null) {
      server.close();
    }
  }

  @Override
  String dir() {
    return server.dir();
  }

  @Override
  Folder folder() {
    return server.folder();
  }

  @Override
  Command schisto(Object... arguments) {
    return server
        .withKeys(Tools.schisto(arguments))
        .env("SCHISTO_JAVA_OPTS", Command.QUICK_START + " " + server.javaOptions());
  }

  @Test
  void aDeadLockOfAnotherMachineLapsesAndALiveOneDoesNot() throws IOException {
    Folder folder = Folder.at(dir() + " at locks");
    folder.touch(Folder.WORK + "/lock_0123456789ab_1_x");

    try (RunLock lock = RunLock.take(folder, message -> {})) {
      assertThatThrownBy(() -> RunLock.take(folder, message -> {}))
          .hasMessageContaining("another run is writing");
      lock.check();
    }

    assertThat(folder.list(Folder.WORK)).isEmpty();
  }
}
