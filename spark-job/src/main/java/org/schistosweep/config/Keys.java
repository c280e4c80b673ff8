package org.schistosweep.config;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.schistosweep.model.Parameter;
import org.schistosweep.spelling.Names;
import org.schistosweep.sweep.BadInputException;

/** The keys that a block may hold. It finds each under any spelling, and refuses all others. */
final class Keys {
  /** The declared, dotted key of each folded spelling. */
  private final Map<String, String> spellings = new LinkedHashMap<>();

  private final Set<String> blocks = new LinkedHashSet<>();

  private Function<String, Optional<String>> owner = path -> Optional.empty();

  /** Has the refusal of an unknown key say whose it is, where the function knows that. */
  Keys withOwner(Function<String, Optional<String>> ofUnknownKey) {
    owner = ofUnknownKey;
    return this;
  }

  /** Whether a dotted path is a key or a block, in any spelling. */
  boolean has(String path) {
    return spellings.containsKey(Names.fold(path)) || blocks.contains(Names.fold(path));
  }

  Keys add(String... keys) {
    for (String key : keys) {
      spell(Names.fold(key), key);
      for (int dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
        blocks.add(key.substring(0, dot));
      }
    }
    return this;
  }

  /** Adds parameters with their symbols, in the block that the prefix names. */
  Keys add(String prefix, List<Parameter> parameters) {
    for (Parameter parameter : parameters) {
      String key = prefix + parameter.name();
      add(key);
      for (String symbol : parameter.symbols()) {
        spell(parent(key) + Names.fold(symbol), key);
      }
    }
    return this;
  }

  private void spell(String spelling, String key) {
    String other = spellings.put(spelling, key);
    if (other != null && !other.equals(key)) {
      throw new IllegalStateException(other + " and " + key + " are both spelt " + spelling);
    }
  }

  /** The entries by declared key. One that is null counts as not given. */
  Map<String, Entry> find(Entry block) {
    return find(block, stray -> false);
  }

  /** The same, passing over the block's own unknown entries that are tolerated. */
  Map<String, Entry> find(Entry block, Predicate<Entry> tolerated) {
    Mistakes mistakes = new Mistakes();
    Map<String, Entry> found = find(block, tolerated, mistakes);
    mistakes.refuseAny();
    return found;
  }

  /** The same, noting the entries that it would refuse, and going on without them. */
  Map<String, Entry> find(Entry block, Predicate<Entry> tolerated, Mistakes mistakes) {
    Map<String, Entry> found = new HashMap<>();
    collect(block, "", tolerated, found, mistakes);
    found.values().removeIf(Entry::isNull);
    return found;
  }

  /** The declared key that a name stands for, if any. */
  Optional<String> spelt(String name) {
    return Optional.ofNullable(spellings.get(Names.fold(name)));
  }

  /** The declared key that a name stands for, where it is written inside an entry's text. */
  String declared(String name, Entry within) {
    return spelt(name).orElseThrow(() -> unknown(within, "", name));
  }

  private void collect(
      Entry block,
      String prefix,
      Predicate<Entry> tolerated,
      Map<String, Entry> found,
      Mistakes mistakes) {
    for (Entry field : block.fields()) {
      String path = prefix + Names.fold(field.key());
      String key = spellings.get(path);
      mistakes.check(
          () -> {
            if (key != null) {
              found.merge(key, field, (first, second) -> prevailing(key, first, second));
            } else if (blocks.contains(path)) {
              if (!field.isNull()) {
                collect(field, path + ".", stray -> false, found, mistakes);
              }
            } else if (!tolerated.test(field)) {
              throw unknown(field, prefix, field.key());
            }
          });
    }
  }

  /** HOCON has already settled repeats of one spelling; --set wins over a file in any spelling. */
  private static Entry prevailing(String key, Entry first, Entry second) {
    if (first.isNull() != second.isNull() && first.isOverride() == second.isOverride()) {
      return first.isNull() ? second : first;
    }
    if (first.isOverride() == second.isOverride()) {
      throw second.refusal(
          "%s is given twice, as %s here and as %s at %s; keep one"
              .formatted(key, second.key(), first.key(), first.place()));
    }
    return first.isOverride() ? first : second;
  }

  /** Suggests by the last part of a key too, since a right name may stand in the wrong block. */
  private BadInputException unknown(Entry entry, String prefix, String name) {
    Map<String, String> candidates = new LinkedHashMap<>(spellings);
    blocks.forEach(block -> candidates.put(block, block));
    Comparator<String> byDistance =
        Comparator.comparingInt(
            path ->
                Math.min(
                    2 * Names.distance(prefix + name, path),
                    2 * Names.distance(name, path.substring(parent(path).length())) + 1));
    String nearest = candidates.keySet().stream().min(byDistance).orElseThrow();
    String unknown = "unknown key " + Names.shorten(prefix + name);
    String guess = "; did you mean " + candidates.get(nearest) + "?";
    String last = nearest.substring(parent(nearest).length());
    int edits = Names.distance(name, last);
    boolean isNear = 3 * edits <= last.length();
    Optional<String> whose = edits == 0 ? Optional.empty() : owner.apply(prefix + name);
    if (whose.isPresent()) {
      String or = isNear ? ". Or did you mean " + candidates.get(nearest) + "?" : "";
      return entry.refusal(unknown + "; " + whose.get() + or);
    }
    if (isNear) {
      return entry.refusal(unknown + guess);
    }
    List<String> here =
        candidates.values().stream()
            .filter(key -> parent(key).equals(prefix))
            .map(key -> key.substring(prefix.length()))
            .distinct()
            .toList();
    return entry.refusal(unknown + guess + " The keys here are " + String.join(", ", here));
  }

  /** The key's block, with its dot; empty at the top. */
  private static String parent(String key) {
    return key.substring(0, key.lastIndexOf('.') + 1);
  }
}
