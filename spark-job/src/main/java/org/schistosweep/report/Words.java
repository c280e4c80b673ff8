package org.schistosweep.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Parameter;

/** Numbers and lists, as the page's sentences give them. */
public final class Words {
  private Words() {}

  /** As in "1 set" and "4,725 sets". */
  public static String count(long number, String noun) {
    return whole(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** With commas between thousands. */
  public static String whole(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** To four significant digits at most. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "none" : value > 0 ? "∞" : "−∞";
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 9 ? rounded.toString() : rounded.toPlainString();
  }

  /** A share as a percentage, which is 0% or 100% only when the share is exactly that. */
  public static String percent(double share) {
    if (share > 0 && share < 0.0005) {
      return "under 0.1%";
    }
    if (share < 1 && share >= 0.9995) {
      return "over 99.9%";
    }
    return number(Math.round(share * 1000) / 10.0) + "%";
  }

  /**
   * A key as the start of a label: "Contact rate" for contact_rate, and "A1 decay" for a1_decay.
   */
  public static String title(String key) {
    String words = key.replace('_', ' ');
    return words.isEmpty()
        ? words
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  /** As in "worm lifespan 5 years" and "R0 1.9". A choice is given by its value alone. */
  public static String valued(Parameter parameter, String value) {
    if (parameter.domain() instanceof Domain.Choice) {
      return value.replace('_', ' ');
    }
    String name = parameter.name().replace('_', ' ');
    String unit = parameter.unit().replaceFirst("^/", "per ");
    return ((name.matches("[a-z]\\d.*") ? title(name) : name) + " " + value + " " + unit).strip();
  }

  /** As in "a, b and c". */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
