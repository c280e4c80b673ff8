package org.schistosweep.sheet;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The names of sites, rounds, people, sheets and columns, which programs write in several ways that
 * look or mean the same. A name from a file and one from the user both go through here.
 */
public final class Labels {
  private static final Pattern UNSEEN = Pattern.compile("\\p{Cf}");
  private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");

  /** Only zeros go, since 1.1 and 1.10 may be the first and tenth people of a house. */
  private static final Pattern WHOLE = Pattern.compile("(-?[0-9]+)(?:\\.0+|,00?)");

  private static final Pattern DATED =
      Pattern.compile("([0-9]{4}-[0-9]{2}-[0-9]{2})[T ](?:00:00(?::00(?:\\.0+)?)?Z?|([0-9:.]+)Z?)");

  private Labels() {}

  /** With its accents composed, plain spaces, 1 for 1.0, and a date without its midnight. */
  public static String plain(String name) {
    if (name.chars().allMatch(c -> c < 128 && Character.isLetterOrDigit(c))) {
      return name;
    }
    String seen = Normalizer.normalize(UNSEEN.matcher(name).replaceAll(""), Normalizer.Form.NFC);
    String text = SPACES.matcher(seen).replaceAll(" ").strip();
    Matcher dated = DATED.matcher(text);
    if (dated.matches()) {
      return dated.group(1) + (dated.group(2) == null ? "" : " " + dated.group(2));
    }
    Matcher whole = WHOLE.matcher(text);
    return whole.matches() ? whole.group(1) : text;
  }

  /** The form in which names are compared: the same, in any case and width of letter. */
  public static String key(String name) {
    return plain(Normalizer.normalize(name, Normalizer.Form.NFKC))
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT);
  }
}
