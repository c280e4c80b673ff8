package org.schistosweep.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.schistosweep.config.SweepReader;
import org.schistosweep.sweep.Sweep;
import picocli.CommandLine.Option;

/** The {@code --set} option, as a mixin for each command that takes a config. */
final class ConfigOverrides {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Replaces a key of the config, as in --set replicates=100. May be repeated.")
  private List<String> overrides = new ArrayList<>();

  Sweep read(Path conf) {
    return SweepReader.read(conf, overrides);
  }

  /** The same, and tells how the file of sets was read, if there is one. */
  Sweep read(Path conf, Consumer<String> account) {
    return SweepReader.read(conf, overrides, account);
  }

  List<String> all() {
    return overrides;
  }

  boolean isEmpty() {
    return overrides.isEmpty();
  }
}
