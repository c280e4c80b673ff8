package org.schistosweep.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.schistosweep.spelling.Names;
import org.schistosweep.sweep.BadInputException;

/** Makes one tree of values from a config, its includes, its overrides and its substitutions. */
final class Hocon {
  private static final Path WORKING_FOLDER = Path.of("");

  private final ConfigTexts sources = new ConfigTexts();
  private final ConfigFiles files = new ConfigFiles(sources);

  private Hocon() {}

  static Entry read(Path conf, List<String> overrides) {
    Hocon hocon = new Hocon();
    try {
      ConfigObject root = hocon.files.parse(conf, "the config " + conf);
      for (String override : overrides) {
        root = hocon.override(root, override);
      }
      return hocon.resolve(root);
    } catch (StackOverflowError e) {
      throw new BadInputException(
          conf + ": its includes and substitutions nest too deeply; write the values out", e);
    }
  }

  static Entry read(String name, String text) {
    return read(name, text, List.of());
  }

  static Entry read(String name, String text, List<String> overrides) {
    Hocon hocon = new Hocon();
    ConfigObject root = hocon.parse(new ConfigText(name, text, false));
    for (String override : overrides) {
      root = hocon.override(root, override);
    }
    return hocon.resolve(root);
  }

  private ConfigObject parse(ConfigText source) {
    return sources.parse(source, new Includer(files, source, WORKING_FOLDER));
  }

  private ConfigObject override(ConfigObject root, String override) {
    ConfigText source = new ConfigText("--set " + Names.shorten(override), override, true);
    if (!override.matches("(?s)\\s*[^=\\s][^=]*=\\s*\\S.*")) {
      throw source.refusalAt(0, "this is not KEY=VALUE; write it like --set replicates=100");
    }
    ConfigObject given = parse(source);
    return given.withFallback(hideRanges(given)).withFallback(root);
  }

  /**
   * Puts null wherever a whole range stands. HOCON merges blocks, so without this between them a
   * range with a step would inherit the factor of the one that it replaces.
   */
  private static ConfigValue hideRanges(ConfigValue value) {
    if (!(value instanceof ConfigObject block) || !block.toConfig().isResolved()) {
      return ConfigValueFactory.fromMap(Map.of());
    }
    Set<String> keys = block.keySet().stream().map(Names::fold).collect(Collectors.toSet());
    if (keys.containsAll(Set.of("from", "to"))) {
      return ConfigValueFactory.fromAnyRef(null);
    }
    ConfigObject hidden = block;
    for (String key : block.keySet()) {
      hidden =
          block.get(key) instanceof ConfigObject inner
              ? hidden.withValue(key, hideRanges(inner))
              : hidden.withoutKey(key);
    }
    return hidden;
  }

  private Entry resolve(ConfigObject root) {
    Expansion.check(root, sources);
    Config resolved;
    try {
      resolved = root.toConfig().resolve();
    } catch (ConfigException.UnresolvedSubstitution e) {
      throw refusal(e, "define it in the config, with --set or in the environment");
    } catch (ConfigException e) {
      throw refusal(e, "join lists only to lists, and blocks to blocks");
    }
    return new Entry("", resolved.root(), sources);
  }

  private BadInputException refusal(ConfigException fault, String remedy) {
    return new BadInputException(
        sources.place(fault.origin()) + ": " + ConfigTexts.reason(fault) + "; " + remedy, fault);
  }
}
