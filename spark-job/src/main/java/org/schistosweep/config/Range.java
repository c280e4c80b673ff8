package org.schistosweep.config;

import static java.math.BigDecimal.ONE;
import static java.math.MathContext.DECIMAL128;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.schistosweep.model.Domain;
import org.schistosweep.spelling.Domains;
import org.schistosweep.spelling.Numbers;

/**
 * {@code { from, to, step }} or {@code { from, to, factor }}, both ends included. It is worked out
 * in decimals, so that three steps of 0.1 are 0.3.
 */
record Range(BigDecimal from, BigDecimal to, BigDecimal by, boolean multiplies) {
  private static final String FORM =
      "{ from = 1, to = 9, step = 2 } or { from = 1, to = 8, factor = 2 }";

  /** A value within this share of a step from the end is the end, as when a step is 1/3. */
  private static final BigDecimal SLACK = new BigDecimal("1e-9");

  /** The values, each in the domain's Java type. */
  static List<Object> read(Entry entry, Domain domain) {
    Map<String, Entry> parts = new Keys().add("from", "to", "step", "factor").find(entry);
    Entry from = parts.get("from");
    Entry to = parts.get("to");
    Entry by = parts.getOrDefault("step", parts.get("factor"));
    if (parts.containsKey("step") && parts.containsKey("factor")) {
      throw entry.refusal(
          "the range of %s has both a step and a factor; keep one, or set an included one to null"
              .formatted(entry.key()));
    }
    if (from == null || to == null || by == null) {
      throw entry.refusal("the range of " + entry.key() + " is not complete; write " + FORM);
    }
    Range range =
        new Range(
            number(from, domain),
            number(to, domain),
            number(by, domain),
            !parts.containsKey("step"));
    if (!range.ends()) {
      throw entry.refusal(
          "the range of %s never gets from %s to %s by a %s of %s; %s"
              .formatted(entry.key(), from.text(), to.text(), by.key(), by.text(), range.remedy()));
    }
    return range.numbers(entry).stream().map(number -> inDomain(number, domain, entry)).toList();
  }

  private static BigDecimal number(Entry part, Domain domain) {
    return Numbers.parse(part.text(), Domains.isShare(domain))
        .orElseThrow(() -> part.mustBe("a finite number, so that the range ends"));
  }

  private static Object inDomain(BigDecimal number, Domain domain, Entry entry) {
    return Domains.number(number, domain)
        .orElseThrow(
            () ->
                entry.refusal(
                    "the range of %s includes %s; each value must be %s"
                        .formatted(
                            entry.key(),
                            Numbers.canonical(number.doubleValue()),
                            domain.describe())));
  }

  private BigDecimal after(BigDecimal value) {
    return multiplies ? value.multiply(by, DECIMAL128) : value.add(by, DECIMAL128);
  }

  private int direction() {
    return multiplies ? by.compareTo(ONE) * from.signum() : by.signum();
  }

  private boolean ends() {
    if (multiplies && (by.signum() <= 0 || from.signum() != to.signum())) {
      return false;
    }
    return direction() != 0 && direction() != from.compareTo(to);
  }

  private String remedy() {
    if (multiplies && from.signum() * to.signum() <= 0) {
      return "a factor cannot leave or reach 0, so list 0 apart, as in [0, { from = 1, … }]";
    }
    if (from.compareTo(to) > 0) {
      return multiplies ? "give a factor between 0 and 1" : "give a step below 0";
    }
    return multiplies ? "give a factor above 1" : "give a step above 0";
  }

  private List<BigDecimal> numbers(Entry entry) {
    List<BigDecimal> numbers = new ArrayList<>();
    BigDecimal slack = BigDecimal.ZERO;
    for (BigDecimal value = from; numbers.size() <= Limit.VALUES.most(); ) {
      if (value.subtract(to).abs().compareTo(slack) <= 0) {
        numbers.add(to);
        return numbers;
      }
      if (value.compareTo(to) == direction()) {
        return numbers;
      }
      numbers.add(value);
      BigDecimal next = after(value);
      // The size of the ends bounds the slack too, however long the step.
      slack =
          next.subtract(value)
              .abs()
              .min(multiplies ? to.abs() : to.subtract(from).abs())
              .multiply(SLACK);
      value = next;
    }
    throw entry.refusal(
        "the range of " + entry.key() + " is " + Limit.VALUES.exceeded() + "; take longer steps");
  }
}
