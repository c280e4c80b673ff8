package org.schistosweep.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private final StringWriter err = new StringWriter();
  private final AtomicLong millis = new AtomicLong();

  @Test
  void theTimeLeftIgnoresTheWaitForTheFirstPiece() {
    Progress progress = new Progress("Simulating", 1000);
    assertThat(progress.line(0, 500)).isEqualTo("Simulating: 0%");
    assertThat(progress.line(100, 600)).isEqualTo("Simulating: 10%");
    assertThat(progress.line(200, 610)).isEqualTo("Simulating: 20%, about 1 min 20 s left");
  }

  @Test
  void aResumedJobCountsOnFromWhatIsStored() {
    Progress progress = new Progress("Simulating", 600, 400);
    assertThat(progress.line(0, 0)).isEqualTo("Simulating: 60%");
    assertThat(progress.line(100, 10)).isEqualTo("Simulating: 70%");
    assertThat(progress.line(200, 20)).isEqualTo("Simulating: 80%, about 20 s left");
  }

  @Test
  void aLogNeverGetsTheSameLineTwice() {
    Messages messages = new Messages(new PrintWriter(err), false, millis::get);
    while (millis.addAndGet(250) < 60_000) {
      messages.progress("Simulating: 0%");
    }
    assertThat(err.toString().lines()).containsExactly("Simulating: 0%");
  }

  @Test
  void anActivityShowsItsPartAndItsTimeUntilItIsClosed() {
    Messages messages = new Messages(new PrintWriter(err), false, millis::get);
    Activity judging = new Activity(messages, "Judging");
    try (judging) {
      judging.at("pass_fractions, step 1 of 3");
      millis.set(12_000);
      judging.at("pass_fractions, step 1 of 3");
    }
    millis.set(60_000);
    judging.at("too late");
    assertThat(err.toString().lines())
        .containsExactly("Judging: pass_fractions, step 1 of 3, 12 s so far");
  }

  @Test
  void anHourInALogIsAFewDozenPlainLines() {
    Messages messages = new Messages(new PrintWriter(err), false, millis::get);
    while (millis.addAndGet(250) < 3_600_000) {
      messages.progress("Simulating: " + millis.get() / 36_000 + "%");
    }
    assertThat(err.toString()).doesNotContain("\rSim");
    assertThat(err.toString().lines().count()).isBetween(12L, 48L);
  }

  @Test
  void onATerminalTheLineIsRewrittenAndWipedBeforeAMessage() {
    Messages messages = new Messages(new PrintWriter(err), true, millis::get);
    messages.progress("long");
    messages.progress("so");
    messages.say("Done.");
    assertThat(err.toString()).isEqualTo("\rlong\rso  \r  \rDone." + System.lineSeparator());
  }
}
