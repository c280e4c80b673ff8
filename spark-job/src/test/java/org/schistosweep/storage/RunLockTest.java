package org.schistosweep.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.util.SerializableConfiguration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schistosweep.console.SparkLog;
import org.schistosweep.sweep.BadInputException;

class RunLockTest {
  private static final Duration LEASE = Duration.ofSeconds(5);

  private final List<String> messages = new ArrayList<>();
  @TempDir Path out;
  private Folder folder;

  @BeforeEach
  void open() {
    folder = Folder.at(out.toString());
  }

  @Test
  void ofRunsThatStartTogetherExactlyOneGetsTheFolder() throws Exception {
    CyclicBarrier start = new CyclicBarrier(4);
    Callable<Object> run =
        () -> {
          start.await();
          try {
            return RunLock.take(folder, message -> {}, LEASE);
          } catch (BadInputException refused) {
            return refused.getMessage();
          }
        };
    ExecutorService runs = Executors.newFixedThreadPool(4);
    List<Object> outcomes = new ArrayList<>();
    for (Future<Object> outcome : runs.invokeAll(Stream.generate(() -> run).limit(4).toList())) {
      outcomes.add(outcome.get());
    }
    runs.shutdown();

    assertThat(outcomes)
        .filteredOn(o -> o.toString().contains("another run is writing"))
        .hasSize(3);
    outcomes.stream().filter(RunLock.class::isInstance).forEach(lock -> ((RunLock) lock).close());
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void theLockAndDraftsOfARunThatDiedElsewhereLapse() throws IOException {
    folder.touch(Folder.WORK + "/lock_0123456789ab_1_x");
    folder.touch(Folder.WORK + "/draft-1");
    try (RunLock lock = RunLock.take(folder, messages::add, Duration.ofMillis(100))) {
      lock.check();
      assertThat(folder.list(Folder.WORK)).hasSize(1);
      assertThat(messages).singleElement().asString().contains("Waiting for the lock");
    }
  }

  /** Gives the time of a single file in whole seconds, and lists milliseconds, as MinIO does. */
  public static final class TwoPrecisions extends RawLocalFileSystem {
    private static FileStatus at(FileStatus file, long millis) {
      return new FileStatus(file.getLen(), file.isDirectory(), 1, 1, millis, file.getPath());
    }

    @Override
    public FileStatus getFileStatus(org.apache.hadoop.fs.Path path) throws IOException {
      return at(super.getFileStatus(path), 7000);
    }

    @Override
    public FileStatus[] listStatus(org.apache.hadoop.fs.Path path) throws IOException {
      return Stream.of(super.listStatus(path)).map(f -> at(f, 7123)).toArray(FileStatus[]::new);
    }
  }

  @Test
  void aDeadLockLapsesOnAStoreWhoseTimesHaveTwoPrecisions() throws IOException {
    SparkLog.silence();
    Configuration settings = new Configuration();
    settings.set("fs.file.impl", TwoPrecisions.class.getName());
    settings.setBoolean("fs.file.impl.disable.cache", true);
    folder.touch(Folder.WORK + "/lock_0123456789ab_1_x");
    Folder store = new HadoopFolder(folder.hadoopPath(""), new SerializableConfiguration(settings));

    RunLock.take(store, messages::add, Duration.ofMillis(100)).close();

    assertThat(out).isEmptyDirectory();
  }

  @Test
  void nothingChangesThroughALockThatIsLostEvenInTheMiddleOfAFile() throws IOException {
    try (RunLock lock = RunLock.take(folder, messages::add)) {
      Folder locked = lock.folder();
      locked.add("kept", file -> file.write(1));
      String lockFile = Folder.WORK + "/" + folder.list(Folder.WORK).get(0).name();

      assertThatIOException()
          .isThrownBy(() -> locked.replace("kept", file -> folder.delete(lockFile)));
      assertThatIOException().isThrownBy(() -> locked.add("new", file -> file.write(2)));
      assertThatIOException().isThrownBy(() -> locked.touch("new"));
      assertThatIOException().isThrownBy(() -> locked.delete("kept"));
    }
    assertThat(out.resolve("kept")).hasBinaryContent(new byte[] {1});
    assertThat(out.resolve("new")).doesNotExist();
  }

  @Test
  void aRunThatLostItsLockMayNotGoOnOrTouchTheNextRunsFiles() throws IOException {
    try (RunLock lock = RunLock.take(folder, messages::add)) {
      folder.delete(Folder.WORK + "/" + folder.list(Folder.WORK).get(0).name());
      folder.touch(Folder.WORK + "/draft-of-the-next");
      assertThatThrownBy(lock::check).hasMessageContaining("lost its lock");
    }
    assertThat(folder.list(Folder.WORK)).hasSize(1);
  }
}
