package org.schistosweep.config;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.schistosweep.model.Domain;
import org.schistosweep.spelling.Domains;
import org.schistosweep.spelling.Names;
import org.schistosweep.spelling.Numbers;
import org.schistosweep.sweep.BadInputException;

/** Reads one value of a {@link Domain}. */
final class ValueReader {
  private ValueReader() {}

  /** The value, in the domain's Java type. */
  static Object read(Entry entry, Domain domain) {
    if (domain instanceof Domain.Choice choice) {
      return choice(entry, choice.names());
    }
    return parse(entry, domain).filter(domain::contains).orElseThrow(() -> refusal(entry, domain));
  }

  private static Optional<?> parse(Entry entry, Domain domain) {
    Optional<Domain> itemDomain = Domains.itemsOf(domain);
    if (itemDomain.isPresent()) {
      return entry.isList()
          ? Optional.of(entry.items().stream().map(item -> read(item, itemDomain.get())).toList())
          : Optional.empty();
    }
    if (Numbers.isInfinity(entry.text())) {
      return Optional.of(Double.POSITIVE_INFINITY);
    }
    return Numbers.parse(entry.text(), Domains.isShare(domain))
        .flatMap(number -> Domains.number(number, domain));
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

  static String choice(Entry entry, List<String> names) {
    return Domains.spelt(entry.text(), names).orElseThrow(() -> unknownChoice(entry, names));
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
