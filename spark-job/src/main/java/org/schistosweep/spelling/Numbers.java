package org.schistosweep.spelling;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as people type them, exactly and in any locale, and writes them in one way. */
public final class Numbers {
  private static final int LONGEST = 400;
  private static final String DECIMAL = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,4})?";
  private static final Pattern NUMBER =
      Pattern.compile("(" + DECIMAL + ")(?:\\h*/\\h*(" + DECIMAL + ")|\\h*(%))?");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(?:[_'’\\h]\\d{3})+(?:\\.\\d*)?");
  private static final Pattern INFINITY = Pattern.compile("(?i)\\+?(?:inf|infinity|∞)");

  private Numbers() {}

  public static boolean isInfinity(String text) {
    return INFINITY.matcher(text).matches();
  }

  /**
   * Takes 5, +5, .5, 5., 5e-1, 5_000, 5 000 and 1/2, and 50% where a share is wanted. Empty for
   * anything else, and for what a double would turn into infinity or zero.
   */
  public static Optional<BigDecimal> parse(String typed, boolean isShare) {
    if (typed.length() > LONGEST) {
      return Optional.empty();
    }
    String text = typed.replace('−', '-').replace('–', '-');
    if (GROUPED.matcher(text).matches()) {
      text = text.replaceAll("[_'’\\h]", "");
    }
    Matcher match = NUMBER.matcher(text);
    if (!match.matches() || (match.group(3) != null && !isShare)) {
      return Optional.empty();
    }
    BigDecimal number = new BigDecimal(match.group(1));
    if (match.group(3) != null) {
      number = number.movePointLeft(2);
    } else if (match.group(2) != null) {
      BigDecimal divisor = new BigDecimal(match.group(2));
      if (divisor.signum() == 0) {
        return Optional.empty();
      }
      number = number.divide(divisor, MathContext.DECIMAL128);
    }
    double held = number.doubleValue();
    return Double.isInfinite(held) || (held == 0 && number.signum() != 0)
        ? Optional.empty()
        : Optional.of(number);
  }

  /** The number, if it is whole and fits a long. */
  public static Optional<Long> whole(BigDecimal number) {
    try {
      return Optional.of(number.longValueExact());
    } catch (ArithmeticException notWhole) {
      return Optional.empty();
    }
  }

  /**
   * The exact value rounded to the fewest digits that read back to it. {@link Double#toString}
   * would do, but its digits changed in Java 19, and a fingerprint must not.
   */
  public static String canonical(double number) {
    BigDecimal exact = new BigDecimal(number);
    // Rounding to 15 digits recovers any shorter decimal, followed by zeros.
    for (int digits = 15; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
      if (rounded.doubleValue() == number) {
        return Math.abs(rounded.scale()) > 20 ? rounded.toString() : rounded.toPlainString();
      }
    }
  }
}
