package org.schistosweep.config;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.schistosweep.model.ConfigPart;
import org.schistosweep.model.Domain;
import org.schistosweep.spelling.Names;
import org.schistosweep.sweep.BadInputException;

/**
 * A value of a config, which knows where it was written.
 *
 * @param key as the user spelt it; an item of a list has the list's
 */
record Entry(String key, ConfigValue value, ConfigTexts sources) implements ConfigPart {
  boolean isList() {
    return value instanceof ConfigList;
  }

  @Override
  public boolean isBlock() {
    return value instanceof ConfigObject;
  }

  boolean isNull() {
    return value.valueType() == ConfigValueType.NULL;
  }

  boolean isOverride() {
    return sources.source(value.origin()).isOverride();
  }

  /** The items of a list. Anything else stands for a list of one. */
  @Override
  public List<Entry> items() {
    return value instanceof ConfigList list
        ? list.stream().map(item -> new Entry(key, item, sources)).toList()
        : List.of(this);
  }

  /** The same, for a list that must not be empty. */
  List<Entry> someItems() {
    List<Entry> items = items();
    if (items.isEmpty()) {
      throw refusal(key + " is an empty list, which leaves no set; add to it, or leave it out");
    }
    return items;
  }

  /** The entries of a block, from the top down. */
  List<Entry> fields() {
    if (!(value instanceof ConfigObject block)) {
      throw mustBe("a block, as in { key = value }");
    }
    return block.entrySet().stream()
        .map(field -> new Entry(field.getKey(), field.getValue(), sources))
        .sorted(
            Comparator.comparingInt((Entry field) -> ConfigTexts.line(field.value.origin()))
                .thenComparing(Entry::key))
        .toList();
  }

  @Override
  public List<Entry> named() {
    return fields().stream().filter(field -> !field.isNull()).toList();
  }

  @Override
  public Map<String, Entry> withKeys(String... keys) {
    return new Keys().add(keys).find(this);
  }

  @Override
  public Object read(Domain domain) {
    return ValueReader.read(this, domain);
  }

  /** A single value as it was typed, so that no number has been rounded; a sketch of any other. */
  String text() {
    return switch (value.valueType()) {
      case LIST -> "a list";
      case OBJECT -> "a block";
      case NULL -> "null";
      case NUMBER, BOOLEAN, STRING -> value.atKey("value").getString("value").strip();
    };
  }

  /** The file that it names: from the folder of its own file, or for --set the working folder. */
  Path path() {
    if (isList() || isBlock() || text().isEmpty() || text().contains("://")) {
      throw mustBe("the name of a local file, in quotes");
    }
    try {
      ConfigText source = sources.source(value.origin());
      return source.isOverride() ? Path.of(text()) : Path.of(source.name()).resolveSibling(text());
    } catch (InvalidPathException e) {
      throw mustBe("a name that a file can have here, or use a UTF-8 locale");
    }
  }

  String place() {
    return sources.place(value.origin());
  }

  @Override
  public BadInputException refusal(String problem) {
    return new BadInputException(place() + ": " + problem);
  }

  BadInputException mustBe(String wanted) {
    String shown = text().isEmpty() ? "empty" : Names.shorten(text());
    return refusal(key + " is " + shown + "; give " + wanted);
  }
}
