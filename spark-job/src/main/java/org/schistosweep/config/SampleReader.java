package org.schistosweep.config;

import static java.util.Objects.requireNonNull;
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
import org.schistosweep.design.ListedPoints;
import org.schistosweep.design.MorrisTrajectories;
import org.schistosweep.design.SaltelliBlocks;
import org.schistosweep.design.Sample;
import org.schistosweep.design.Sampling;
import org.schistosweep.internal.sampling.ScaledRange;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;

/** Reads a Latin hypercube, Sobol' or Morris design. */
final class SampleReader {
  static final String SHARED = "shared";
  private static final String OWN = "own";
  private static final int USUAL_LEVELS = 4;
  private static final int MOST_LEVELS = 100;

  /** An index of the draw rests on the spread between draws, which fewer than these cannot show. */
  private static final int FEWEST_DRAWS = 10;

  private final Model model;
  private final Method method;
  private final Entry named;
  private final Map<String, Entry> entries;
  private final Beginning beginning;
  private final Map<String, String> keys = new LinkedHashMap<>();

  /** Takes the method, with the entry that names it. */
  SampleReader(
      Model model, Method method, Entry named, Map<String, Entry> entries, Beginning beginning) {
    this.beginning = beginning;
    this.model = model;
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
    Entry fit = entries.get(DesignReader.POSTERIOR);
    int samples =
        mistakes.orElse(() -> samples(sampling, varied.size() + (fit == null ? 0 : 1)), 0);
    long seed = mistakes.orElse(() -> ValueReader.seed(entries.get(SEED), sweepSeed), sweepSeed);
    mistakes.refuseAny();
    keys.put(SAMPLES, json(samples));
    keys.put(SEED, json(seed));
    boolean sharesSeeds = sharesSeeds();
    ListedPoints draws = fit == null ? null : draws(fit, spans, samples, sweepSeed);
    return new Variation(
        method, new Sample(sampling, spans, draws, samples, seed, sharesSeeds), keys, vary);
  }

  /** A hypercube tells what the draw does by comparing points that have the same one. */
  private ListedPoints draws(Entry fit, List<ScaledRange> spans, int samples, long sweepSeed) {
    boolean isCube = method == Method.LATIN_HYPERCUBE;
    int usual =
        Math.max(
            FEWEST_DRAWS, Math.min(PosteriorReader.USUAL_DRAWS, isCube ? samples / 4 : samples));
    List<String> sampled = spans.stream().map(span -> span.parameter().name()).toList();
    Variation posterior =
        new PosteriorReader(model, entries, fit, beginning, sampled).read(sweepSeed, usual);
    int count = posterior.points().count();
    if (count < FEWEST_DRAWS) {
      throw entries
          .getOrDefault(DesignReader.DRAWS, fit)
          .mustBe("at least %s, to tell how much the draw matters".formatted(FEWEST_DRAWS));
    }
    if (isCube && samples < 2 * count) {
      throw requireNonNull(entries.get(SAMPLES))
          .refusal(
              "%s samples cannot tell how much %s draws matter, since each draw needs two; give at least %s%s"
                  .formatted(
                      samples,
                      count,
                      2 * count,
                      count > FEWEST_DRAWS ? ", or leave " + DesignReader.DRAWS + " out" : ""));
    }
    keys.putAll(posterior.keys());
    return posterior.points().draws().orElseThrow();
  }

  /**
   * A new hypercube's points have their own seeds, so that chance averages out over them. Sobol'
   * and Morris indices are differences between points, which shared seeds make sharper.
   */
  private boolean sharesSeeds() {
    if (method != Method.LATIN_HYPERCUBE) {
      return true;
    }
    String scheme =
        Optional.ofNullable(entries.get(DesignReader.SEEDS))
            .or(() -> beginning.entry(DesignReader.SEEDS))
            .map(entry -> ValueReader.choice(entry, List.of(OWN, SHARED)))
            .orElseGet(() -> model.isRandom() && beginning.manifest().isEmpty() ? OWN : SHARED);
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
