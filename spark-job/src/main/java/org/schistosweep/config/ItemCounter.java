package org.schistosweep.config;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Counts the values in a config's files before they are parsed. The parser needs several hundred
 * bytes for each, so a few megabytes of one-digit values would fill the heap.
 */
final class ItemCounter {
  private static final Pattern KEY = Pattern.compile("([\\p{L}\\d_.-]+)\"?\\s*\\+?[=:]\\s*\\z");
  private static final int LONGEST_KEY = 100;

  /** A list or a block that has been opened and not yet closed. */
  private static final class Level {
    final int start;
    int items;

    Level(int start) {
      this.start = start;
    }
  }

  private long total;

  /** Refuses a text that has too long a list, or that brings the total past its limit. */
  void count(ConfigText source) {
    String text = source.text();
    Deque<Level> open = new ArrayDeque<>();
    boolean inItem = false;
    int at = 0;
    while (at < text.length() && open.size() <= Limit.NESTING.most()) {
      char c = text.charAt(at);
      if (c == '#' || text.startsWith("//", at)) {
        at = endOf(text, "\n", at);
        inItem = false;
        continue;
      }
      if (c == ']' || c == '}') {
        open.poll();
      } else if (c == ',' || c == '\n' || c == '=' || c == ':') {
        inItem = false;
      } else if (c > ' ') {
        if (!inItem) {
          add(source, at, open);
        }
        inItem = c != '[' && c != '{';
        if (!inItem) {
          open.push(new Level(at));
        }
      }
      at = c == '"' ? endOfQuote(text, at) : at + 1;
    }
  }

  private void add(ConfigText source, int at, Deque<Level> open) {
    Level level = open.peek();
    if (level != null
        && source.text().charAt(level.start) == '['
        && ++level.items > Limit.LIST.most()) {
      Matcher key =
          KEY.matcher(source.text().substring(Math.max(0, level.start - LONGEST_KEY), level.start));
      throw source.refusalAt(
          level.start,
          "%s is %s; give fewer"
              .formatted(key.find() ? key.group(1) : "this", Limit.LIST.exceeded()));
    }
    if (++total > Limit.ITEMS.most()) {
      throw source.refusalAt(
          at, "this is " + Limit.ITEMS.exceeded() + "; write long lists as ranges");
    }
  }

  /** The place after the next such mark, or the end of the text. */
  private static int endOf(String text, String mark, int from) {
    int found = text.indexOf(mark, from);
    return found < 0 ? text.length() : found + mark.length();
  }

  private static int endOfQuote(String text, int start) {
    if (text.startsWith("\"\"\"", start)) {
      return endOf(text, "\"\"\"", start + 3);
    }
    int at = start + 1;
    while (at < text.length() && text.charAt(at) != '"' && text.charAt(at) != '\n') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return at + 1;
  }
}
