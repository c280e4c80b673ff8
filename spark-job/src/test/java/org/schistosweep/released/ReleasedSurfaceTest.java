package org.schistosweep.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.schistosweep.cli.Main;
import org.schistosweep.cli.SparkCommand;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** The commands, flags and keys of every release are still accepted. New ones need no entry. */
class ReleasedSurfaceTest {
  private static Set<String> lines(String file) throws IOException {
    Set<String> lines = new LinkedHashSet<>();
    for (String release : ReleasedFolder.RELEASES) {
      assertThat(lines.addAll(Files.readAllLines(ReleasedFolder.root(release).resolve(file))))
          .as("%s adds to %s", release, file)
          .isTrue();
    }
    return lines;
  }

  @Test
  void everyCommandAndFlagIsStillUnderstood() throws IOException {
    List<String> refused = new ArrayList<>();
    for (String line : lines("commands.txt")) {
      try {
        CommandLine schisto = new CommandLine(Main.class).setCaseInsensitiveEnumValuesAllowed(true);
        schisto.parseArgs(line.split(" ", -1));
      } catch (ParameterException e) {
        refused.add(line + ": " + e.getMessage());
      }
    }
    assertThat(refused).isEmpty();
  }

  @Test
  void everyKeyStillTakesItsSymbolsItsChoicesAndTheEndsOfItsRange(@TempDir Path folder)
      throws IOException {
    ReleasedFolder.layOutWhatConfigsName(folder);
    List<String> refused = new ArrayList<>();
    for (String config : lines("configs.txt")) {
      SparkCommand read = SparkCommand.runAsIs(ReleasedFolder.resolve(config, folder).toArray());
      if (read.code() != 0) {
        refused.add(config + ": " + read.err());
      }
    }
    assertThat(refused).isEmpty();
  }

  /**
   * A manifest spells out every key of its model, so this holds each default. A new folder may take
   * a newer engine, streams and warnings; {@link ReleasedFoldersTest} holds an old one to its own.
   */
  @ParameterizedTest
  @EnumSource
  void aConfigStillMeansWhatItMeant(ReleasedFolder folder) {
    Config then =
        ConfigFactory.parseFile(folder.file("results/manifest.json").toFile())
            .getConfig("config")
            .withoutPath("engine")
            .withoutPath("stream_version")
            .withoutPath("design.caveat");
    SparkCommand read = SparkCommand.runAsIs(folder.resolve(folder.file("sweep.conf")).toArray());
    assertThat(read.code()).as(read.err()).isZero();
    Config now = ConfigFactory.parseString(read.out());
    assertThat(then.entrySet()).isNotEmpty().isSubsetOf(now.entrySet());
  }
}
