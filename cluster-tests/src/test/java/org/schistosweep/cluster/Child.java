package org.schistosweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** A started program, whose output is in its folder. Closing it kills it and all that it began. */
record Child(Process process, Path folder) implements AutoCloseable {
  /** Only a hang should reach it, however slow the machine. */
  static final Duration DEADLINE = Duration.ofMinutes(10);

  String out() {
    return ScratchFolder.text(folder.resolve("stdout"));
  }

  String err() {
    return ScratchFolder.text(folder.resolve("stderr"));
  }

  /** Waits for something that must happen before the program ends. */
  void await(String what, Callable<Boolean> condition) {
    patiently(what).until(() -> !process.isAlive() || condition.call());
    assertThat(process.isAlive())
        .withFailMessage(() -> "It ended before " + what + ":\n" + err())
        .isTrue();
  }

  /** Waits for the program to log the pattern, and returns the first group. */
  String awaitLog(String regex) {
    Matcher matcher = Pattern.compile(regex).matcher("");
    await("it logs " + regex, () -> matcher.reset(err()).find());
    return matcher.group(1);
  }

  /** Waits for the program's end. */
  int exitCode() {
    patiently("it ends").until(() -> !process.isAlive());
    return process.exitValue();
  }

  /** Waits for the program's end, which must be a good one. */
  Child succeed() {
    assertThat(exitCode()).as(() -> "the exit code, after:\n" + out() + err()).isZero();
    return this;
  }

  private ConditionFactory patiently(String what) {
    return Awaitility.await(what + ", in " + folder)
        .atMost(DEADLINE)
        .pollInterval(Duration.ofMillis(50))
        .dontCatchUncaughtExceptions();
  }

  /** The same as {@code kill -9}. */
  @Override
  public void close() {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }
}
