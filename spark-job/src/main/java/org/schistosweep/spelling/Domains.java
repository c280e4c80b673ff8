package org.schistosweep.spelling;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.schistosweep.model.Domain;

/** What may be typed for a value of a {@link Domain}. */
public final class Domains {
  private static final Map<String, String> SWITCHES =
      Map.of("true", "on", "yes", "on", "false", "off", "no", "off");

  private Domains() {}

  /** The number as a numeric domain holds it, if it lies inside. */
  public static Optional<Object> number(BigDecimal number, Domain domain) {
    Optional<Object> held =
        domain instanceof Domain.Whole
            ? Numbers.whole(number).filter(n -> n == n.intValue()).map(Long::intValue)
            : Optional.of(number.doubleValue());
    return held.filter(domain::contains);
  }

  /** Whether its values are single numbers. */
  public static boolean isNumeric(Domain domain) {
    return domain instanceof Domain.Real || domain instanceof Domain.Whole;
  }

  /** Whether its values lie between 0 and 1, and so may be typed as percentages. */
  public static boolean isShare(Domain domain) {
    return domain instanceof Domain.Real real && real.min() >= 0 && real.max() <= 1;
  }

  /** The domain of the items, where a value is itself a list. */
  public static Optional<Domain> itemsOf(Domain domain) {
    if (domain instanceof Domain.Interval interval) {
      return Optional.of(interval.ends());
    }
    return domain instanceof Domain.ListOf list ? Optional.of(list.items()) : Optional.empty();
  }

  /** The choice that a text stands for, if any. */
  public static Optional<String> spelt(String text, List<String> names) {
    String typed = Names.fold(text);
    return names.stream()
        .filter(name -> name.equals(typed) || name.equals(SWITCHES.get(typed)))
        .findFirst();
  }
}
