package org.schistosweep.field;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.schistosweep.sheet.Labels;

/** A column's name as words, in lower case and without accents. A number is a word. */
record HeaderWords(List<String> all) {
  private static final int LONGEST_NAME = 200;
  private static final int LONGEST_WORD = 20;
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");
  private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})");
  private static final Pattern WORD = Pattern.compile("\\p{L}+|[0-9]+");

  /** Words that are run together, as in "eggcount", are parted if the vocabulary has them all. */
  static HeaderWords of(String name, Set<String> vocabulary) {
    String start = Labels.plain(name.substring(0, Math.min(name.length(), LONGEST_NAME)));
    String plain = ACCENT.matcher(Normalizer.normalize(start, Normalizer.Form.NFKD)).replaceAll("");
    String spaced = HUMP.matcher(plain).replaceAll(" ").toLowerCase(Locale.ROOT).replace("œ", "oe");
    return new HeaderWords(
        WORD.matcher(spaced)
            .results()
            .map(MatchResult::group)
            .flatMap(word -> part(word, vocabulary).stream())
            .toList());
  }

  /** Takes the longest words first, so long as the rest can be parted too. */
  private static List<String> part(String word, Set<String> vocabulary) {
    int length = word.length();
    int[] next = new int[length + 1]; // Where the part that starts here ends; 0 if none can.
    next[length] = length;
    for (int from = length - 2; from >= 0; from--) {
      for (int to = Math.min(length, from + LONGEST_WORD); to > from + 1 && next[from] == 0; to--) {
        if (next[to] > 0 && vocabulary.contains(word.substring(from, to))) {
          next[from] = to;
        }
      }
    }
    if (next[0] == 0) {
      return List.of(word);
    }
    List<String> parts = new ArrayList<>();
    for (int from = 0; from < length; from = next[from]) {
      parts.add(word.substring(from, next[from]));
    }
    return parts;
  }

  /** The words of a list with spaces between them. */
  static Set<String> set(String... lists) {
    return Set.copyOf(List.of(String.join(" ", lists).split(" ", -1)));
  }

  /** The form in which two spellings of one name are equal. */
  static String fold(String name) {
    return String.join("", of(name, Set.of()).all);
  }

  boolean hasAny(Set<String> words) {
    return !Collections.disjoint(all, words);
  }

  boolean areAllIn(Set<String> words) {
    return words.containsAll(all);
  }

  HeaderWords without(Set<String> words) {
    return new HeaderWords(all.stream().filter(word -> !words.contains(word)).toList());
  }
}
