package org.schistosweep.config;

import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValue;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.schistosweep.spelling.Names;
import org.schistosweep.sweep.BadInputException;

/**
 * Bounds what substitutions would make of a config, before they are made: thirty lines that each
 * repeat the one before would fill any heap.
 *
 * <p>A top-level key grows by the size of each other key that it refers to. A reference back to a
 * key that is still being sized can at worst double the whole.
 */
final class Expansion {
  private static final Pattern REFERENCE = Pattern.compile("\\$\\{\\??\"?([^.}\"]*+)");

  private final ConfigObject root;
  private final Map<String, Double> sizes = new HashMap<>();
  private final Set<String> beingSized = new HashSet<>();
  private int doublings;

  private Expansion(ConfigObject root) {
    this.root = root;
  }

  static void check(ConfigObject root, ConfigTexts sources) {
    if (root.toConfig().isResolved()) {
      return;
    }
    Expansion expansion = new Expansion(root);
    double total = 0;
    for (Map.Entry<String, ConfigValue> entry : new TreeMap<>(root).entrySet()) {
      total += expansion.size(entry.getKey());
      // Each += refers back to its own key, but only to move it.
      int doublings = Math.max(0, expansion.doublings - sources.screening().appends());
      if (Math.scalb(total, doublings) > Limit.EXPANSION.most()) {
        throw new BadInputException(
            sources.place(entry.getValue().origin())
                + ": "
                + Names.shorten(entry.getKey())
                + " could grow "
                + Limit.EXPANSION.exceeded()
                + "; give shared values top-level keys of their own, or write them out");
      }
    }
  }

  private double size(String key) {
    ConfigValue value = root.get(key);
    if (value == null || sizes.containsKey(key)) {
      return sizes.getOrDefault(key, 0.0);
    }
    if (!beingSized.add(key)) {
      doublings++;
      return 0;
    }
    String text = value.render(ConfigRenderOptions.concise());
    double size = text.length();
    for (Matcher reference = REFERENCE.matcher(text); reference.find(); ) {
      size += size(reference.group(1));
    }
    beingSized.remove(key);
    sizes.put(key, size);
    return size;
  }
}
