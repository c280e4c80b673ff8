package org.schistosweep.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.function.IORunnable;
import org.apache.spark.TaskContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.schistosweep.model.Values;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.StorageException;
import org.schistosweep.storage.StoredRows;
import org.schistosweep.sweep.Sweep;

/** Two sweeps, whose pieces have the same names and other rows, meet in one folder. */
class LostLockTest {
  private static final Sweep ALL_HEADS = Coin.USUAL.sweep(4, Values.DEFAULTS, 1);
  private static final Sweep ALL_TAILS = Coin.USUAL.sweep(4, Values.DEFAULTS, 0);

  @TempDir static Path heads;
  @TempDir Path out;

  @BeforeAll
  static void runUndisturbed() {
    Coin.run(ALL_HEADS, heads);
  }

  @AfterEach
  void mend() {
    Coin.beforeReplicate = seed -> {};
  }

  /** Has every task stand still, before the first piece is stored, while this happens once. */
  private static void meanwhile(IORunnable event) {
    AtomicBoolean happened = new AtomicBoolean();
    Coin.beforeReplicate =
        seed -> {
          synchronized (happened) {
            try {
              if (!happened.getAndSet(true)) {
                event.run();
              }
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
        };
  }

  @Test
  void aRunWhoseFolderWasGivenToAnotherChangesNothingInIt() throws IOException {
    Map<String, String> theOthers = new TreeMap<>();
    meanwhile(
        () -> {
          PathUtils.cleanDirectory(out);
          PathUtils.copyDirectory(heads, out);
          Files.delete(StoredRows.files(out, "tosses").get(0));
          Folder.at(out.toString()).touch(Folder.WORK + "/lock_0123456789ab_1_x");
          theOthers.putAll(StoredRows.snapshot(out));
        });

    assertThatThrownBy(() -> Coin.run(ALL_TAILS, out))
        .isInstanceOf(StorageException.class)
        .hasMessageContaining("lost its lock");

    theOthers.remove("spark.log");
    Map<String, String> after = StoredRows.snapshot(out);
    after.remove("spark.log");
    assertThat(after).isEqualTo(theOthers);
  }

  @Test
  void piecesThatAStrangerPutsInDuringARunAreReplaced() {
    meanwhile(
        () -> {
          PathUtils.copyDirectory(heads.resolve("tosses"), out.resolve("tosses"));
          PathUtils.copyDirectory(heads.resolve("winnings"), out.resolve("winnings"));
        });

    assertThat(Coin.run(ALL_TAILS, out)).contains("was made by another sweep");

    Folder folder = Folder.at(out.toString());
    assertThat(StoredRows.rows(folder, "tosses")).hasSize(4).noneMatch(r -> r.getBoolean(3, 0));
    assertThat(StoredRows.rows(folder, "winnings")).isEmpty();
  }

  @Test
  @Tag("slow")
  @Timeout(120)
  void aRunStopsInTheMiddleOfAPiece() {
    meanwhile(() -> PathUtils.cleanDirectory(out.resolve(Folder.WORK)));
    // Each task waits for its own end, or one could still be storing a piece after the test.
    Coin.beforeReplicate =
        Coin.beforeReplicate.andThen(
            seed -> {
              while (!TaskContext.get().isInterrupted()) {
                LockSupport.parkNanos(10_000_000);
              }
            });

    assertThatThrownBy(() -> Coin.run(ALL_TAILS, out)).hasMessageContaining("lost its lock");
  }
}
