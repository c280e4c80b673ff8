package org.schistosweep.config;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.schistosweep.model.Domain;
import org.schistosweep.sweep.BadInputException;

/** Reads one value of a {@link Domain}. */
final class ValueReader {
  private static final Map<String, String> SWITCHES =
      Map.of("true", "on", "yes", "on", "false", "off", "no", "off");

  private ValueReader() {}

  /** The value, in the domain's Java type. */
  static Object read(Entry entry, Domain domain) {
    if (domain instanceof Domain.Choice choice) {
      return choice(entry, choice.names());
    }
    return parse(entry, domain).filter(domain::contains).orElseThrow(() -> refusal(entry, domain));
  }

  private static Optional<?> parse(Entry entry, Domain domain) {
    Optional<Domain> itemDomain = itemsOf(domain);
    if (itemDomain.isPresent()) {
      return entry.isList()
          ? Optional.of(entry.items().stream().map(item -> read(item, itemDomain.get())).toList())
          : Optional.empty();
    }
    if (Numbers.isInfinity(entry.text())) {
      return Optional.of(Double.POSITIVE_INFINITY);
    }
    return Numbers.parse(entry.text(), isShare(domain)).flatMap(number -> number(number, domain));
  }

  private static BadInputException refusal(Entry entry, Domain domain) {
    if (!entry.isList()) {
      return entry.mustBe(domain.describe());
    }
    String items = String.join(", ", entry.items().stream().limit(30).map(Entry::text).toList());
    return entry.refusal(
        "%s is [%s]; give %s".formatted(entry.key(), Names.shorten(items), domain.describe()));
  }

  /** A free text of one line. */
  static String line(Entry entry, int mostChars) {
    if (entry.isList() || entry.isBlock() || entry.text().length() > mostChars) {
      throw entry.mustBe("a text in quotes, of at most " + mostChars + " characters");
    }
    return entry.text().replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ").strip();
  }

  /** A seed, or the fallback if none is given. */
  static long seed(@Nullable Entry entry, long fallback) {
    return entry == null
        ? fallback
        : Numbers.parse(entry.text(), false)
            .flatMap(Numbers::whole)
            .orElseThrow(() -> entry.mustBe("a whole number that fits in 64 bits"));
  }

  /** The number as a numeric domain holds it, if it lies inside. */
  static Optional<Object> number(BigDecimal number, Domain domain) {
    Optional<Object> held =
        domain instanceof Domain.Whole
            ? Numbers.whole(number).filter(n -> n == n.intValue()).map(Long::intValue)
            : Optional.of(number.doubleValue());
    return held.filter(domain::contains);
  }

  static boolean isNumeric(Domain domain) {
    return domain instanceof Domain.Real || domain instanceof Domain.Whole;
  }

  static boolean isShare(Domain domain) {
    return domain instanceof Domain.Real real && real.min() >= 0 && real.max() <= 1;
  }

  /** The domain of the items, where a value is itself a list. */
  static Optional<Domain> itemsOf(Domain domain) {
    if (domain instanceof Domain.Interval interval) {
      return Optional.of(interval.ends());
    }
    return domain instanceof Domain.ListOf list ? Optional.of(list.items()) : Optional.empty();
  }

  static String choice(Entry entry, List<String> names) {
    return spelt(entry.text(), names).orElseThrow(() -> unknownChoice(entry, names));
  }

  /** The choice that a text stands for, if any. */
  static Optional<String> spelt(String text, List<String> names) {
    String typed = Names.fold(text);
    return names.stream()
        .filter(name -> name.equals(typed) || name.equals(SWITCHES.get(typed)))
        .findFirst();
  }

  private static BadInputException unknownChoice(Entry entry, List<String> names) {
    String typed = entry.text();
    String choices = "one of " + String.join(", ", names);
    if (entry.isList() || entry.isBlock() || typed.isEmpty()) {
      return entry.mustBe(choices);
    }
    return entry.refusal(
        "unknown %s %s; did you mean %s? Give %s"
            .formatted(entry.key(), Names.shorten(typed), Names.nearest(typed, names), choices));
  }
}
