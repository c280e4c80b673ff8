package org.schistosweep.console;

import java.util.ArrayList;
import java.util.List;

/** Prose for the terminal. In a log it stays on one line, where a search can find it. */
public final class Paragraph {
  private Paragraph() {}

  /** The text's lines, of which the first starts with one indent and the rest with the other. */
  public static List<String> lines(String text, String first, String rest) {
    return wrap(text, first, rest, Terminal.isAttached() ? Terminal.width() : Integer.MAX_VALUE);
  }

  /** Control characters, which a user's names may hold, become spaces. */
  static List<String> wrap(String text, String first, String rest, int width) {
    List<String> lines = new ArrayList<>();
    for (String word : text.split("[\\p{Cc} ]+", -1)) {
      int last = lines.size() - 1;
      if (word.isEmpty()) {
        continue;
      }
      if (last >= 0 && lines.get(last).length() + 1 + word.length() < width) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add((last < 0 ? first : rest) + word);
      }
    }
    return lines;
  }
}
