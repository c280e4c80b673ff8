package org.schistosweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.schistosweep.cli.SparkCommand.FIXTURE_CONF;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schistosweep.config.StoredSweep;
import org.schistosweep.config.SweepReader;
import org.schistosweep.storage.Folder;
import org.schistosweep.sweep.Sweep;

/** A folder keeps the random streams that it began with, and a config can ask for them. */
class StreamVersionTest {
  private Path old;

  @BeforeEach
  void copyAFolderOfVersion1(@TempDir Path temp) throws IOException {
    old = SparkCommand.copyFixture(temp.resolve("old"));
  }

  @Test
  void aNewSweepTakesTheNewestStreamsAndSaysSo() {
    Sweep sweep = SweepReader.defaults(List.of());
    assertThat(sweep.model().streamVersion()).isEqualTo(2);
    assertThat(sweep.resolvedConfig()).contains("\"stream_version\": 2");
  }

  @Test
  void aStoredSweepHasItsOwnStreamsInAConfigThatRepeatsIt() {
    Sweep stored = StoredSweep.open(Folder.at(old.toString())).sweep();
    assertThat(stored.model().streamVersion()).isEqualTo(1);
    assertThat(SweepReader.fromResolved(stored.resolvedConfig())).isEqualTo(stored);
  }

  @Test
  void simulateShowsAFolderWithItsOwnStreams() {
    String people = SparkCommand.runAsIs("simulate", old, "--set-id=1").out();
    assertThat(people)
        .hasLineCount(162)
        .isEqualTo(
            SparkCommand.runAsIs("simulate", FIXTURE_CONF, "--set-id=1", "--set=stream_version=1")
                .out())
        .isNotEqualTo(SparkCommand.runAsIs("simulate", FIXTURE_CONF, "--set-id=1").out());
  }

  @Test
  void twoVersionsAreNeverMixedInAFolder() {
    SparkCommand run =
        SparkCommand.runAsIs("run", FIXTURE_CONF, "--out", old, "--set=stream_version=2");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err())
        .hasLineCount(1)
        .contains("version 1", "stream_version = 2; leave that out");

    SparkCommand judge =
        SparkCommand.runAsIs("judge", old, "--name=other", "--set=stream_version=2");
    assertThat(judge.code()).isEqualTo(2);
    assertThat(judge.err()).contains("a change of stream_version needs a new simulation");
  }

  @Test
  void aVersionThatTheModelLacksIsRefused() {
    assertThatThrownBy(() -> SweepReader.defaults(List.of("stream_version=3")))
        .hasMessageContaining("stream_version is 3")
        .hasMessageContaining("from 1 to 2");
  }
}
