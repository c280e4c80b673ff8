package org.schistosweep.sheet;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The ways of writing that there is no value, or that nothing was found. */
final class Missing {
  private static final int LONGEST = 40;
  private static final Pattern PUNCTUATION = Pattern.compile("[-‐–—−_./\\\\?*#!<>()\\[\\]'\"\\h]");

  /** In lower case, without spaces or punctuation. A mean of no cells gives #DIV/0!. */
  private static final Set<String> WORDS =
      Set.of(
          "",
          "na",
          "nan",
          "null",
          "nr",
          "nk",
          "dk",
          "div0",
          "nv",
          "missing",
          "miss",
          "unknown",
          "unk",
          "blank",
          "empty",
          "nodata",
          "nosample",
          "nourine",
          "nostool",
          "notdone",
          "nottested",
          "notavailable",
          "notapplicable",
          "notrecorded",
          "notcollected",
          "notexamined",
          "notknown",
          "notmeasured",
          "refused",
          "ka",
          "manquant",
          "inconnu",
          "nonfait",
          "faltante",
          "fehlt");

  /** Phrases that start so, as "No sample given" does, unless they go on to speak of eggs. */
  private static final Pattern PHRASE =
      Pattern.compile(
          "(?!.*(egg|ova|worm))(no(sample|urine|stool|specimen|data)|(sample|specimen|urine|stool)(lost|missing|not(given|provided|collected|returned))|didnot(give|provide|attend|return)|not(provided|submitted|given|sampled)|pasd(echantillon|échantillon|urine|eselles)|sinmuestra|semamostra).*");

  /** Stata's .a to .z. */
  private static final Pattern STATA = Pattern.compile("\\.[a-z]");

  private static final Pattern DASHES = Pattern.compile("[-‐–—−_/]+");
  private static final Set<String> MISSING_OR_ZERO =
      Set.of("none", "nd", "absent", "nil", "néant", "neant");
  private static final Pattern NOTHING_FOUND =
      Pattern.compile(
          "neg|negative?|n[ée]gatif|negativo|ve|zero|(no(eggs?|ova)|none|nothing)(seen|found|detected)|no(eggs?|ova)|not(seen|detected)");

  /** Whether a text says that nothing was found. */
  enum Zero {
    NO,
    /** It may instead say that nobody looked. */
    PERHAPS,
    YES
  }

  private Missing() {}

  static boolean is(String text) {
    if (text.isEmpty() || Character.isDigit(text.charAt(0))) {
      return text.isEmpty();
    }
    String folded = fold(text);
    return text.equals("\\N")
        || WORDS.contains(folded)
        || STATA.matcher(text).matches()
        || PHRASE.matcher(folded).matches();
  }

  static Zero zero(String text) {
    String folded = fold(text);
    if (DASHES.matcher(text).matches() || MISSING_OR_ZERO.contains(folded)) {
      return Zero.PERHAPS;
    }
    return NOTHING_FOUND.matcher(folded).matches() ? Zero.YES : Zero.NO;
  }

  private static String fold(String text) {
    return text.length() > LONGEST
        ? text
        : PUNCTUATION.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
