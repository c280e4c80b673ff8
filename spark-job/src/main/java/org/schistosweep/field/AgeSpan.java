package org.schistosweep.field;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An age group as a table labels it, in whole years with both ends included.
 *
 * @param to {@link #OPEN} for a group such as 50+
 * @param above whether it is written as over its first age, as in ">50", which may or may not hold
 *     people of that age
 */
record AgeSpan(int from, int to, boolean above) {
  static final int OPEN = Integer.MAX_VALUE;

  private static final Pattern FILLER =
      Pattern.compile(
          "(?<!\\p{L})(ages?d?|years?|yrs?|y|old|ans?|a[nñ]os|jahre)(?!\\p{L})\\.?|\\.0+(?![0-9])|[\\h']");
  private static final String AGE = "([0-9]{1,3})";
  private static final Pattern CLOSED =
      Pattern.compile(AGE + "(?:\\.9+)?(?:(?:[-‐–—−_]|to|[àa]|bis)(<)?" + AGE + "(?:\\.9+)?)?");
  private static final Pattern INTERVAL =
      Pattern.compile("([(\\[])" + AGE + "[,;]" + "(?:" + AGE + "|inf)([)\\]\\[])");
  private static final Pattern YOUNGEST =
      Pattern.compile("(?:(<|under|below|lessthan)|≤|<=|upto)" + AGE);
  private static final Pattern OLDEST =
      Pattern.compile(
          "(?:(>|over|above)|≥|>=)?"
              + AGE
              + "(\\+|plus|etplus|[-–]|(?:and|or|&)(?:over|above|older|more|up))?");

  /** Reads 5-9, 5 to 9, 7, <5, 50+, ≥50, and R's [5,10) and (4,9]. */
  static Optional<AgeSpan> of(String label) {
    String text = FILLER.matcher(label.toLowerCase(Locale.ROOT)).replaceAll("");
    Matcher m = CLOSED.matcher(text);
    if (m.matches()) {
      int from = Integer.parseInt(m.group(1));
      return span(
          from,
          m.group(3) == null ? from : Integer.parseInt(m.group(3)) - (m.group(2) == null ? 0 : 1));
    }
    m = INTERVAL.matcher(text);
    if (m.matches()) {
      int from = Integer.parseInt(m.group(2)) + (m.group(1).equals("(") ? 1 : 0);
      return span(
          from,
          m.group(3) == null
              ? OPEN
              : Integer.parseInt(m.group(3)) - (m.group(4).equals("]") ? 0 : 1));
    }
    m = YOUNGEST.matcher(text);
    if (m.matches()) {
      return span(0, Integer.parseInt(m.group(2)) - (m.group(1) == null ? 0 : 1));
    }
    m = OLDEST.matcher(text);
    return m.matches()
        ? Optional.of(new AgeSpan(Integer.parseInt(m.group(2)), OPEN, m.group(1) != null))
        : Optional.empty();
  }

  private static Optional<AgeSpan> span(int from, int to) {
    return from <= to ? Optional.of(new AgeSpan(from, to, false)) : Optional.empty();
  }
}
