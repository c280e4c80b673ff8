package org.schistosweep.model;

import java.io.Serializable;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A column of a model's results. In memory every value is a double: a flag is 0 or 1, a text is its
 * {@link #code}, and NaN marks a value that does not exist, which is stored as null.
 */
public record Column(String name, Type type, String meaning) implements Serializable {
  /** How a column is stored. */
  public enum Type {
    FLAG,
    WHOLE,
    REAL,
    TEXT
  }

  private static final Map<Double, String> TEXTS = new ConcurrentHashMap<>(Map.of(0.0, ""));

  /**
   * The number that stands for a text in a row. It is a hash, and so the same everywhere, but only
   * a JVM that has asked for it can turn it back. Texts are kept, so use it for names, which are
   * few.
   */
  public static double code(String text) {
    long hash = 0;
    for (int i = 0; i < text.length(); i++) {
      hash = Seeds.derive(hash, text.charAt(i));
    }
    double code = (double) (hash >>> 11);
    String known = TEXTS.computeIfAbsent(code, first -> text);
    if (!known.equals(text)) {
      throw new IllegalStateException(known + " and " + text + " have the same code");
    }
    return code;
  }

  /** The text that a number in a row stands for. */
  public static String text(double code) {
    String text = TEXTS.get(code);
    if (text == null) {
      throw new IllegalArgumentException(code + " is the code of no text");
    }
    return text;
  }
}
