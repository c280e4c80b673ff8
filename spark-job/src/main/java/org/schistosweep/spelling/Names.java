package org.schistosweep.spelling;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Matches the names that people type to the ones declared. */
public final class Names {
  private static final int LONGEST_SHOWN = 60;

  private Names() {}

  /** The form in which names are compared: any case, γ₁ for γ1, and a hyphen or space for _. */
  public static String fold(String name) {
    return Normalizer.normalize(name.strip(), Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replace('-', '_')
        .replace(' ', '_');
  }

  /** The first of the candidates that the fewest edits turn the name into. */
  public static String nearest(String name, Collection<String> candidates) {
    return candidates.stream()
        .min(Comparator.comparingInt(candidate -> distance(name, candidate)))
        .orElseThrow();
  }

  /**
   * The candidate that a mistyped name was probably meant to be, if any: a near one, or else the
   * nearest that holds it. A candidate's last part, after a dot, counts as well as the whole.
   */
  public static Optional<String> likely(String name, Collection<String> candidates) {
    ToIntFunction<String> edits =
        one ->
            Math.min(distance(name, one), distance(name, one.substring(one.lastIndexOf('.') + 1)));
    List<String> ranked = candidates.stream().sorted(Comparator.comparingInt(edits)).toList();
    return ranked.stream()
        .filter(one -> 3 * edits.applyAsInt(one) <= Math.max(3, name.length()))
        .findFirst()
        .or(
            () ->
                ranked.stream()
                    .filter(one -> name.length() > 2 && fold(one).contains(fold(name)))
                    .findFirst());
  }

  /** Edits between two folded names, a swap of neighbours being one (optimal string alignment). */
  public static int distance(String typed, String declared) {
    String a = fold(shorten(typed));
    String b = fold(declared);
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }

  /** A user's text, cut to fit in a message of one line. */
  public static String shorten(String text) {
    String line = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "…" : text;
    return line.replaceAll("\\p{Cntrl}", " ");
  }
}
