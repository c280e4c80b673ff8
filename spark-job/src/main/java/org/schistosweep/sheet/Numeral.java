package org.schistosweep.sheet;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The value of a text if the decimal mark is a point, and if it is a comma; NaN for none. */
record Numeral(double byPoint, double byComma) {
  private static final int LONGEST = 400;
  private static final Numeral NONE = new Numeral(Double.NaN, Double.NaN);
  private static final Pattern WITH_POINT = pattern("\\.", ",");
  private static final Pattern WITH_COMMA = pattern(",", "\\.");

  private static final Pattern PLAIN =
      Pattern.compile("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]{1,4})?");

  /** The ways of making a spreadsheet keep digits as text: '12 and ="12". */
  private static final Pattern GUARDED = Pattern.compile("'([^']*)'?|=?\"(.*)\"");

  private static Pattern pattern(String mark, String thousands) {
    return Pattern.compile(
        "([-+]?)(?=%s?[0-9])([0-9]*|[1-9][0-9]{0,2}(?:[%s'’\\h][0-9]{3})+)(?:%1$s([0-9]*))?([eE][-+]?[0-9]+)?"
            .formatted(mark, thousands));
  }

  static Numeral read(String text) {
    if (text.isEmpty() || text.length() > LONGEST) {
      return NONE;
    }
    if (isDigits(text)) {
      double value = Double.parseDouble(text);
      return new Numeral(value, value);
    }
    if (text.chars().anyMatch(c -> c >= '０' && c <= '９')) { // As an East Asian keyboard types them.
      return read(Normalizer.normalize(text, Normalizer.Form.NFKC));
    }
    Matcher guarded = GUARDED.matcher(text);
    String bare = guarded.matches() ? guarded.group(guarded.group(1) == null ? 2 : 1) : text;
    String signed = bare.replace('−', '-').replace('–', '-');
    return new Numeral(value(WITH_POINT.matcher(signed)), value(WITH_COMMA.matcher(signed)));
  }

  /** Whether it is a number as a program writes one. */
  static boolean isPlain(String text) {
    return text.length() <= LONGEST && (isDigits(text) || PLAIN.matcher(text).matches());
  }

  private static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  private static double value(Matcher parts) {
    if (!parts.matches()) {
      return Double.NaN;
    }
    StringBuilder plain = new StringBuilder(parts.group(1)).append('0');
    parts.group(2).chars().filter(Character::isDigit).forEach(plain::appendCodePoint);
    plain.append('.').append(parts.group(3) == null ? "" : parts.group(3));
    return Double.parseDouble(
        plain.append(parts.group(4) == null ? "" : parts.group(4)).toString());
  }

  boolean isNumber() {
    return !Double.isNaN(byPoint) || !Double.isNaN(byComma);
  }

  boolean isAmbiguous() {
    return byPoint < byComma || byPoint > byComma;
  }

  /** The one notation in which it is a number, or {@link Notation#DETECT}. */
  Notation shows() {
    if (Double.isNaN(byPoint) == Double.isNaN(byComma)) {
      return Notation.DETECT;
    }
    return Double.isNaN(byComma) ? Notation.POINT : Notation.COMMA;
  }

  /** Its value, by this notation where it has two. */
  double in(Notation notation) {
    return (isAmbiguous() ? notation : shows()) == Notation.COMMA ? byComma : byPoint;
  }
}
