package org.schistosweep.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.schistosweep.sweep.BadInputException;

/**
 * Keeps a second run out of a folder. The lock is an empty file that its holder keeps touching, so
 * it needs no atomic rename, no free space and no agreement between clocks. A run holds it when,
 * having made its own file, it finds no other.
 *
 * <p>A killed run leaves its file behind. On the same machine its process is seen to be gone;
 * elsewhere the file is watched until its lease has run out. So a run that stands still can lose
 * its lock, and must make every change through {@link #folder()}.
 */
public final class RunLock implements AutoCloseable {
  private static final Duration LEASE = Duration.ofSeconds(30);
  private static final int BEATS_A_LEASE = 10;
  private static final Pattern NAME = Pattern.compile("lock_([0-9a-f]+)_(\\d{1,18})_.*");
  private static final String MACHINE = machine();

  private final Folder folder;
  private final String name;
  private final CountDownLatch released = new CountDownLatch(1);
  private volatile Runnable onLoss = () -> {};

  private RunLock(Folder folder) {
    this.folder = folder;
    name = "lock_" + MACHINE + "_" + ProcessHandle.current().pid() + "_" + UUID.randomUUID();
  }

  /** Takes the lock, making the folder if need be, and clears away what killed runs left. */
  public static RunLock take(Folder folder, Consumer<String> messages) throws IOException {
    return take(folder, messages, LEASE);
  }

  static RunLock take(Folder folder, Consumer<String> messages, Duration lease) throws IOException {
    RunLock lock = new RunLock(folder);
    long beat = lease.toMillis() / BEATS_A_LEASE;
    while (true) {
      for (Folder.Entry other : lock.others()) {
        lock.outlast(other, messages, beat);
      }
      folder.touch(lock.file());
      if (lock.others().isEmpty()) {
        break;
      }
      folder.delete(lock.file()); // Two came at once; each tries again after its own pause.
      lock.pause(ThreadLocalRandom.current().nextLong(beat));
    }
    lock.removeDrafts();
    Thread heart = new Thread(() -> lock.beat(beat), "schisto-lock");
    heart.setDaemon(true);
    heart.start();
    return lock;
  }

  /** The locked folder, which refuses every change once the lock is lost or released. */
  public Folder folder() {
    return new LockedFolder(folder, file());
  }

  /** Has the action run at every beat that finds the lock lost. */
  public void onLoss(Runnable action) {
    onLoss = action;
  }

  private String file() {
    return Folder.WORK + "/" + name;
  }

  private List<Folder.Entry> others() throws IOException {
    return folder.list(Folder.WORK).stream()
        .filter(file -> NAME.matcher(file.name()).matches() && !file.name().equals(name))
        .toList();
  }

  /** Returns once the other lock is gone, unless its holder shows that it is alive. */
  private void outlast(Folder.Entry other, Consumer<String> messages, long beat)
      throws IOException {
    String file = Folder.WORK + "/" + other.name();
    // The listing's time would not do: MinIO lists milliseconds, and gives one file's in seconds.
    Optional<Folder.Entry> first = folder.find(file);
    if (first.isEmpty()) {
      return;
    }
    for (int beats = 0; beats < BEATS_A_LEASE && !holderIsGone(other); beats++) {
      if (beats == 2) {
        messages.accept("Waiting for the lock that another run left on " + folder + " to lapse.");
      }
      pause(beat);
      Optional<Folder.Entry> now = folder.find(file);
      if (now.isEmpty()) {
        return;
      }
      if (now.get().modified() != first.get().modified()) {
        throw new BadInputException(
            folder + ": another run is writing to it; wait for that run, or give another --out");
      }
    }
    folder.delete(file);
  }

  private static boolean holderIsGone(Folder.Entry lock) {
    Matcher name = NAME.matcher(lock.name());
    return name.matches()
        && name.group(1).equals(MACHINE)
        && ProcessHandle.of(Long.parseLong(name.group(2))).isEmpty();
  }

  /** A name that two processes share only if each can see the other's process id. */
  private static String machine() {
    String identity;
    try {
      identity =
          Files.readString(Path.of("/proc/sys/kernel/random/boot_id"))
              + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
    } catch (IOException | RuntimeException notLinux) {
      identity = UUID.randomUUID().toString();
    }
    return Manifest.digest(identity.getBytes(UTF_8)).substring(0, 12);
  }

  /** Waits, and says whether the lock is still wanted. */
  private boolean pause(long millis) {
    try {
      return !released.await(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted at the lock of " + folder, e);
    }
  }

  private void beat(long millis) {
    while (pause(millis)) {
      try {
        if (!renew()) {
          onLoss.run();
        }
      } catch (IOException e) {
        // The next beat tries again, and check() notices if the lock was lost meanwhile.
      }
    }
  }

  /** Touches the file, and returns false if the lock is lost. */
  private synchronized boolean renew() throws IOException {
    if (released.getCount() == 0) {
      return true;
    }
    long start = System.currentTimeMillis();
    if (folder.find(file()).isEmpty()) {
      return false;
    }
    folder.touch(file());
    // Had the run stood still since it saw its file, the touch could have brought a lost lock back.
    if (System.currentTimeMillis() - start > LEASE.toMillis() || !others().isEmpty()) {
      folder.delete(file());
      return false;
    }
    return true;
  }

  /** Fails if the folder was removed, or this run stood still for so long that another took it. */
  public synchronized void check() throws IOException {
    if (folder.find(file()).isEmpty()) {
      throw new StorageException(
          folder
              + ": this run lost its lock, because the folder was removed or another run took it"
              + " over, and so has stopped; once no other run is there, run the same command");
    }
  }

  private void removeDrafts() throws IOException {
    for (Folder.Entry file : folder.list(Folder.WORK)) {
      if (file.name().startsWith("draft-")) {
        folder.delete(Folder.WORK + "/" + file.name());
      }
    }
  }

  @Override
  public synchronized void close() {
    if (released.getCount() == 0) {
      return;
    }
    released.countDown();
    try {
      if (folder.find(file()).isPresent()) {
        removeDrafts();
        folder.delete(file());
        folder.delete(Folder.WORK);
      }
    } catch (IOException e) {
      // What is left lies outside the tables, and the next run clears it away.
    }
  }
}
