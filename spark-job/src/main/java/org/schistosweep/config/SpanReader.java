package org.schistosweep.config;

import static org.schistosweep.config.CanonicalConfig.json;

import java.util.List;
import java.util.Map;
import org.schistosweep.internal.sampling.ScaledRange;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Parameter;
import org.schistosweep.spelling.Domains;

/** Reads the range of a sampled parameter or of a prior. */
final class SpanReader {
  static final String FORM = "{ from = 1, to = 10 } or { from = 1, to = 100, scale = log }";
  private static final String LINEAR = "linear";
  private static final String LOG = "log";

  private SpanReader() {}

  /** As a resolved config writes it. */
  static String text(ScaledRange span) {
    return "{\"from\": %s, \"to\": %s, \"scale\": %s}"
        .formatted(json(span.from()), json(span.to()), json(span.logarithmic() ? LOG : LINEAR));
  }

  static ScaledRange read(Parameter parameter, Entry entry) {
    if (!Domains.isNumeric(parameter.domain())) {
      throw entry.refusal(
          entry.key() + " is not a number, so it cannot be sampled; list it under parameters");
    }
    if (!entry.isBlock()) {
      throw entry.mustBe("the range to sample, as " + FORM);
    }
    Map<String, Entry> parts = entry.withKeys("from", "to", "scale");
    Entry low = parts.get("from");
    Entry high = parts.get("to");
    Entry scale = parts.get("scale");
    if (low == null || high == null) {
      throw entry.refusal("the range of " + entry.key() + " is not complete; write " + FORM);
    }
    double from = end(low, entry, parameter.domain());
    double to = end(high, entry, parameter.domain());
    String scaleName = scale == null ? LINEAR : ValueReader.choice(scale, List.of(LINEAR, LOG));
    if (from >= to) {
      throw entry.refusal(
          "the range of %s runs from %s to %s; %s"
              .formatted(
                  entry.key(),
                  low.text(),
                  high.text(),
                  from > to ? "swap its ends" : "widen it, or give the value under parameters"));
    }
    if (scaleName.equals(LOG) && from <= 0) {
      throw low.refusal(
          "the range of %s starts at %s, which a log scale never reaches; start above 0, or give scale = linear"
              .formatted(entry.key(), low.text()));
    }
    return new ScaledRange(parameter, from, to, scaleName.equals(LOG));
  }

  private static double end(Entry end, Entry range, Domain domain) {
    Entry shown = new Entry(range.key() + "." + end.key(), end.value(), end.sources());
    double value = ((Number) ValueReader.read(shown, domain)).doubleValue();
    if (Double.isInfinite(value)) {
      throw shown.mustBe("a finite number, as no sample spreads evenly up to infinity");
    }
    return value;
  }
}
