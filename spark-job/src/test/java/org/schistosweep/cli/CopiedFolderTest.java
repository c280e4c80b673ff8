package org.schistosweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schistosweep.cli.SparkCommand.FIXTURE;
import static org.schistosweep.cli.SparkCommand.FIXTURE_CONF;
import static org.schistosweep.cli.SparkCommand.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FileUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schistosweep.console.SparkLog;

/** A folder as {@code hadoop fs -cp} leaves it, with a checksum file beside each file. */
class CopiedFolderTest {
  @TempDir Path temp;
  private Path copy;

  /** Fails if any file disagrees with its checksum. */
  private static void copyWithHadoop(Path from, Path to) throws IOException {
    SparkLog.silence();
    Configuration settings = new Configuration();
    FileSystem files = FileSystem.getLocal(settings);
    FileUtil.copy(files, hadoop(from), files, hadoop(to), false, settings);
  }

  private static org.apache.hadoop.fs.Path hadoop(Path path) {
    return new org.apache.hadoop.fs.Path(path.toAbsolutePath().toString());
  }

  @BeforeEach
  void copyTheFixture() throws IOException {
    copy = temp.resolve("copy");
    copyWithHadoop(FIXTURE, copy);
    assertThat(copy.resolve(".manifest.json.crc")).exists();
  }

  @Test
  void aChecksumThatIsOutOfDateStopsNoQuery() throws IOException {
    Files.write(
        copy.resolve("parameter_sets/.parameter_sets.parquet.crc"),
        Files.readAllBytes(copy.resolve("pass_fractions/.pass_fractions.parquet.crc")));

    assertThat(run("sql", copy, "SELECT max(set_id) n FROM parameter_sets", "--format=csv"))
        .isEqualTo(new SparkCommand(0, "n\n3\n", ""));
  }

  @Test
  @Tag("slow")
  void itsSweepGoesOnAndCanBeCopiedAgain() throws IOException {
    SparkCommand more =
        run("run", FIXTURE_CONF, "--out", copy, "--set", "early_stopping.max_replicates=24");

    assertThat(more.code()).as(more.err()).isZero();
    copyWithHadoop(copy, temp.resolve("again"));
  }
}
