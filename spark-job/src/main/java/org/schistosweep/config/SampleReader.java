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
import java.util.Optional;
import org.schistosweep.design.LatinHypercube;
import org.schistosweep.design.MorrisTrajectories;
import org.schistosweep.design.SaltelliBlocks;
import org.schistosweep.design.Sample;
import org.schistosweep.design.Sampling;
import org.schistosweep.internal.sampling.ScaledRange;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Parameter;

/** Reads a Latin hypercube, Sobol' or Morris design. */
final class SampleReader {
  static final String SHARED = "shared";
  private static final String OWN = "own";
  private static final int USUAL_LEVELS = 4;
  private static final int MOST_LEVELS = 100;

  private final Method method;
  private final Entry named;
  private final Map<String, Entry> entries;
  private final Beginning beginning;
  private final Map<String, String> keys = new LinkedHashMap<>();

  /** Takes the method, with the entry that names it. */
  SampleReader(Method method, Entry named, Map<String, Entry> entries, Beginning beginning) {
    this.beginning = beginning;
    this.method = method;
    this.named = named;
    this.entries = entries;
  }

  Variation read(Map<Parameter, Entry> varied, Entry vary, long sweepSeed) {
    List<ScaledRange> spans = new ArrayList<>();
    Mistakes mistakes = new Mistakes();
    varied.forEach(
        (parameter, entry) -> mistakes.check(() -> spans.add(SpanReader.read(parameter, entry))));
    spans.forEach(span -> keys.put(VARY + "." + span.parameter().name(), SpanReader.text(span)));
    Sampling sampling =
        method == Method.MORRIS
            ? new MorrisTrajectories(mistakes.orElse(this::levels, USUAL_LEVELS))
            : method == Method.SOBOL ? new SaltelliBlocks() : new LatinHypercube();
    int samples = mistakes.orElse(() -> samples(sampling, varied.size()), 0);
    long seed = mistakes.orElse(() -> ValueReader.seed(entries.get(SEED), sweepSeed), sweepSeed);
    mistakes.refuseAny();
    keys.put(SAMPLES, json(samples));
    keys.put(SEED, json(seed));
    return new Variation(
        method, new Sample(sampling, spans, samples, seed, sharesSeeds()), keys, vary);
  }

  /**
   * Sobol' and Morris indices are differences between points, so those always share their seeds.
   */
  private boolean sharesSeeds() {
    if (method != Method.LATIN_HYPERCUBE) {
      return true;
    }
    String scheme =
        Optional.ofNullable(entries.get(DesignReader.SEEDS))
            .or(() -> beginning.entry(DesignReader.SEEDS))
            .map(entry -> ValueReader.choice(entry, List.of(OWN, SHARED)))
            .orElse(SHARED);
    keys.put(DesignReader.SEEDS, json(scheme));
    return scheme.equals(SHARED);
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
