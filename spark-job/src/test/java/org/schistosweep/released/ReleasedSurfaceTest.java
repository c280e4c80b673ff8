package org.schistosweep.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.schistosweep.cli.Main;
import org.schistosweep.config.SweepReader;
import org.schistosweep.sweep.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** The commands, flags and keys of release 0.1.0 are still accepted. New ones need no entry. */
class ReleasedSurfaceTest {
  private static List<String> lines(String file) throws IOException {
    List<String> lines = Files.readAllLines(ReleasedFolder.root("0.1.0").resolve(file));
    assertThat(lines).as(file).isNotEmpty();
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
    Files.createDirectory(folder.resolve("table"));
    Files.copy(ReleasedFolder.TABLE.file("sets.csv"), folder.resolve("table/sets.csv"));
    List<String> refused = new ArrayList<>();
    for (String config : lines("configs.txt")) {
      try {
        SweepReader.read(Files.writeString(folder.resolve("sweep.conf"), config), List.of());
      } catch (BadInputException e) {
        refused.add(config + ": " + e.getMessage());
      }
    }
    assertThat(refused).isEmpty();
  }

  /** A manifest spells out every key of its model, so this holds each default. */
  @ParameterizedTest
  @EnumSource
  void aConfigStillMeansWhatItMeant(ReleasedFolder folder) {
    Config then =
        ConfigFactory.parseFile(folder.file("results/manifest.json").toFile()).getConfig("config");
    Config now =
        ConfigFactory.parseString(
            SweepReader.read(folder.file("sweep.conf"), List.of()).resolvedConfig());
    assertThat(then.entrySet()).isNotEmpty().isSubsetOf(now.entrySet());
  }
}
