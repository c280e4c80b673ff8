package org.schistosweep.config;

import static org.schistosweep.config.CanonicalConfig.json;
import static org.schistosweep.config.DesignReader.LEVELS;
import static org.schistosweep.config.DesignReader.SAMPLES;
import static org.schistosweep.config.DesignReader.SEED;
import static org.schistosweep.config.DesignReader.VARY;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.schistosweep.design.LatinHypercube;
import org.schistosweep.design.MorrisTrajectories;
import org.schistosweep.design.SaltelliBlocks;
import org.schistosweep.design.Sample;
import org.schistosweep.design.Sampling;
import org.schistosweep.design.Span;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Parameter;

/** Reads a Latin hypercube, Sobol' or Morris design. */
final class SampleReader {
  private static final String FORM = "{ from = 1, to = 10 } or { from = 1, to = 100, scale = log }";
  private static final String LINEAR = "linear";
  private static final String LOG = "log";
  private static final int USUAL_LEVELS = 4;
  private static final int MOST_LEVELS = 100;

  private final Method method;
  private final Entry named;
  private final Map<String, Entry> entries;
  private final Map<String, String> keys = new LinkedHashMap<>();

  /** Takes the method, with the entry that names it. */
  SampleReader(Method method, Entry named, Map<String, Entry> entries) {
    this.method = method;
    this.named = named;
    this.entries = entries;
  }

  Variation read(Map<Parameter, Entry> varied, Entry vary, long sweepSeed) {
    List<Span> spans = new ArrayList<>();
    Mistakes mistakes = new Mistakes();
    varied.forEach((parameter, entry) -> mistakes.check(() -> spans.add(span(parameter, entry))));
    Sampling sampling =
        method == Method.MORRIS
            ? new MorrisTrajectories(mistakes.orElse(this::levels, USUAL_LEVELS))
            : method == Method.SOBOL ? new SaltelliBlocks() : new LatinHypercube();
    int samples = mistakes.orElse(() -> samples(sampling, varied.size()), 0);
    long seed = mistakes.orElse(() -> ValueReader.seed(entries.get(SEED), sweepSeed), sweepSeed);
    mistakes.refuseAny();
    keys.put(SAMPLES, json(samples));
    keys.put(SEED, json(seed));
    return new Variation(method, new Sample(sampling, spans, samples, seed), keys, vary);
  }

  private Span span(Parameter parameter, Entry entry) {
    if (!ValueReader.isNumeric(parameter.domain())) {
      throw entry.refusal(
          entry.key() + " is not a number, so it cannot be sampled; list it under parameters");
    }
    if (!entry.isBlock()) {
      throw entry.mustBe("the range to sample, as " + FORM);
    }
    Map<String, Entry> parts = new Keys().add("from", "to", "scale").find(entry);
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
    keys.put(
        VARY + "." + parameter.name(),
        "{\"from\": %s, \"to\": %s, \"scale\": %s}"
            .formatted(json(from), json(to), json(scaleName)));
    return new Span(parameter, from, to, scaleName.equals(LOG));
  }

  private static double end(Entry end, Entry range, Domain domain) {
    Entry shown = new Entry(range.key() + "." + end.key(), end.value(), end.sources());
    double value = ((Number) ValueReader.read(shown, domain)).doubleValue();
    if (Double.isInfinite(value)) {
      throw shown.mustBe("a finite number, as no sample spreads evenly up to infinity");
    }
    return value;
  }

  private int levels() {
    Entry entry = entries.get(LEVELS);
    int levels = USUAL_LEVELS;
    if (entry != null) {
      levels = (Integer) ValueReader.read(entry, new Domain.Whole(2, MOST_LEVELS));
      if (levels % 2 != 0) {
        throw entry.mustBe("an even number, so that every level is equally likely");
      }
    }
    keys.put(LEVELS, json(levels));
    return levels;
  }

  private int samples(Sampling sampling, int parameters) {
    Entry entry = entries.get(SAMPLES);
    int fewest = sampling.fewestSamples(parameters);
    if (entry == null) {
      throw named.refusal(
          "the method %s needs a number of samples; give %s, at least %s"
              .formatted(method.text(), SAMPLES, fewest));
    }
    int samples = (Integer) ValueReader.read(entry, new Domain.Whole(1, (int) Limit.SETS.most()));
    if (samples < fewest) {
      throw entry.refusal(
          "%s is %s, which is too few for indices of %s parameter%s by %s; give at least %s"
              .formatted(
                  entry.key(),
                  samples,
                  parameters,
                  parameters == 1 ? "" : "s",
                  method.text(),
                  fewest));
    }
    long points = (long) samples * sampling.pointsPerSample(parameters);
    if (points > Limit.POINTS.most()) {
      throw entry.refusal(
          String.format(
              Locale.ROOT,
              "%,d samples make %,d points, which is %s; give fewer samples",
              samples,
              points,
              Limit.POINTS.exceeded()));
    }
    return samples;
  }
}
