package org.schistosweep.config;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigRenderOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.schistosweep.design.Grid;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;
import org.schistosweep.spelling.Names;
import org.schistosweep.storage.Manifest;
import org.schistosweep.sweep.Analysis;
import org.schistosweep.sweep.BadInputException;
import org.schistosweep.sweep.Design;
import org.schistosweep.sweep.JobSettings;
import org.schistosweep.sweep.SurveyName;
import org.schistosweep.sweep.Sweep;

/** Turns a config into a checked sweep, or throws {@link BadInputException}. */
public final class SweepReader {
  static final String MODEL = "model";
  static final String SEED = "seed";
  static final String STREAM_VERSION = "stream_version";
  static final long DEFAULT_SEED = 1;
  static final Parameter REPLICATES =
      new Parameter(
          "replicates",
          "simulations of each set",
          new Domain.Whole(1, (int) Limit.REPLICATES.most()),
          400);

  private final Model model;
  private final Map<String, Entry> entries;
  private final String configName;
  private final Beginning beginning;
  private final Mistakes mistakes = new Mistakes();

  SweepReader(Model model, Entry root, Supplier<Optional<Manifest>> stored) {
    beginning = new Beginning(model, stored);
    this.model = model;
    this.configName = root.sources().main();
    this.entries =
        Models.keys(model)
            .withOwner(path -> Models.owners(model, path))
            .find(root, stray -> isOwnVariable(model, stray), mistakes);
  }

  /** Reads a config file, with overrides of the form KEY=VALUE. */
  public static Sweep read(Path conf, List<String> overrides) {
    return read(Hocon.read(conf, overrides));
  }

  /** The same, and tells line by line how the file of sets was read, if there is one. */
  public static Sweep read(Path conf, List<String> overrides, Consumer<String> account) {
    Entry root = Hocon.read(conf, overrides);
    Sweep sweep = read(root);
    root.sources().account().forEach(account);
    root.sources().notes().forEach(account);
    return sweep;
  }

  /**
   * Reads the config of a run. Where it is silent, it takes the streams, defaults, engine, seeds
   * and tables of the sweep in the run's folder, if there is one.
   *
   * @param stored gives that folder's manifest; it is asked as late as can be
   * @param notes takes the lines to show before the run starts
   */
  public static Sweep readToRun(
      Path conf,
      List<String> overrides,
      Supplier<Optional<Manifest>> stored,
      Consumer<String> notes) {
    Entry root = Hocon.read(conf, overrides);
    Sweep sweep = reader(root, stored).sweep();
    root.sources().notes().forEach(notes);
    return sweep;
  }

  /**
   * Reads a stored config, with the random streams of the rows that a manifest describes. The
   * config's own version is passed over, so that rows from streams that this release lacks can
   * still be judged and reported.
   */
  static Sweep stored(String text, List<String> overrides, Manifest rows) {
    String rest =
        ConfigFactory.parseString(text)
            .root()
            .withoutKey(STREAM_VERSION)
            .render(ConfigRenderOptions.concise());
    return reader(Hocon.read("the stored config", rest, overrides), () -> Optional.of(rows))
        .sweep();
  }

  /** Reads back a {@link Sweep#resolvedConfig()}. */
  public static Sweep fromResolved(String text) {
    return fromResolved(text, List.of());
  }

  /** Reads back a {@link Sweep#resolvedConfig()}, with overrides of the form KEY=VALUE. */
  public static Sweep fromResolved(String text, List<String> overrides) {
    return read(Hocon.read("the stored config", text, overrides));
  }

  /** The defaults, with overrides of the form KEY=VALUE. */
  public static Sweep defaults(List<String> overrides) {
    return read(Hocon.read("--set", "", overrides));
  }

  private static Sweep read(Entry root) {
    return reader(root, Optional::empty).sweep();
  }

  private static SweepReader reader(Entry root, Supplier<Optional<Manifest>> stored) {
    return new SweepReader(
        Models.named(new Keys().add(MODEL).find(root, stray -> true).get(MODEL)), root, stored);
  }

  /** A top-level key that a substitution refers to is the user's own, and no misspelling. */
  private static boolean isOwnVariable(Model model, Entry stray) {
    if (stray.sources().screening().isSubstituted(stray.key())) {
      return true;
    }
    String name = Names.fold(stray.key());
    if (name.equals(FitReader.PRIORS)
        || name.equals(FitReader.EXTRA_PRIORS)
        || name.equals("fit")) {
      throw stray.refusal(
          name + " belongs to a fit; give the survey's file first, and this one as --config");
    }
    if (model.structure().stream().anyMatch(choice -> choice.name().equals(name))) {
      throw stray.refusal(
          "%s is part of a structure; write structures = [{ %s = … }]".formatted(name, name));
    }
    return false;
  }

  /**
   * Reports together every key that is wrong by itself. Checks of how values fit together come only
   * once there is none, since they would blame a default that stood in for a wrong value.
   */
  Sweep sweep() {
    long seed =
        mistakes.orElse(() -> ValueReader.seed(entries.get(SEED), DEFAULT_SEED), DEFAULT_SEED);
    int replicates = mistakes.orElse(this::replicates, 1);
    Entry version = entries.get(STREAM_VERSION);
    Model named =
        version == null ? model : mistakes.orElse(() -> Models.withStreams(model, version), model);
    Values given = settings();
    Variation variation = variation(seed).orElse(null);
    boolean hasIndices = variation != null && variation.method().keys().contains(Analysis.OUTCOMES);
    if (variation != null && hasIndices) {
      withAnalysis(model, given, variation.method());
    }
    GridReader.checkEach(model, entries, mistakes);
    mistakes.refuseAny();

    if (version == null) {
      named =
          beginning
              .manifest()
              .flatMap(rows -> Models.at(model, rows.streamVersion()))
              .orElse(model);
    }
    Model bound = beginning.bind(named, given);
    Values defaults = bound.defaults(given);
    Values preferred =
        model.preferredSettings(
            variation == null ? List.of() : variation.sampled(),
            variation != null && variation.points().draws().isPresent());
    Values settings = given.orElse(beginning.follow(preferred));
    for (Parameter setting : JobSettings.with(model)) {
      if (!settings.isGiven(setting) && defaults.isGiven(setting)) {
        settings = settings.with(setting, defaults.get(setting));
      }
    }
    if (variation != null && hasIndices) {
      settings = withAnalysis(bound, settings, variation.method());
      mistakes.refuseAny(); // The folder may lack an outcome that the model has.
    }

    Grid grid = GridReader.read(model, entries, variation, defaults);
    DesignBuilder builder = new DesignBuilder(grid, replicates, settings, entries, configName);
    Design design = variation == null ? builder.plain() : builder.varied(variation);
    CanonicalConfig canonical =
        new CanonicalConfig(
            grid, variation, seed, bound.streamVersion(), replicates, settings, beginning);
    return new Sweep(
        bound, seed, replicates, settings, design, canonical.resolved(), canonical.rowKeys());
  }

  private Values settings() {
    Values settings = Values.DEFAULTS;
    for (Parameter setting : JobSettings.with(model)) {
      if (entries.containsKey(setting.name())) {
        settings = settings.with(setting, value(setting));
      }
    }
    if (!model.isRandom() && settings.choice(JobSettings.EARLY_STOPPING).equals("on")) {
      mistakes.add(notRandom(JobSettings.EARLY_STOPPING));
    }
    Entry survey = entries.get(SurveyName.KEY);
    String name =
        survey == null
            ? ""
            : mistakes.orElse(() -> ValueReader.line(survey, SurveyName.MOST_CHARS), "");
    return name.isEmpty() ? settings : SurveyName.put(settings, name);
  }

  /** A design with a misspelt key is not read, since it would also be blamed for lacking it. */
  private Optional<Variation> variation(long seed) {
    return mistakes.mention("unknown key design.")
        ? Optional.empty()
        : mistakes.orElse(
            () -> new DesignReader(model, entries, beginning).read(seed), Optional.empty());
  }

  private int replicates() {
    Entry entry = entries.get(REPLICATES.name());
    int replicates =
        (Integer)
            (entry == null
                ? REPLICATES.defaultValue()
                : ValueReader.read(entry, REPLICATES.domain()));
    if (!model.isRandom() && entry != null && replicates != 1) {
      throw notRandom(REPLICATES);
    }
    return model.isRandom() ? replicates : 1;
  }

  private BadInputException notRandom(Parameter setting) {
    return requireNonNull(entries.get(setting.name()))
        .refusal(
            "the %s model draws no random numbers, so a set has one replicate; leave %s out"
                .formatted(model.name(), setting.name()));
  }

  private Object value(Parameter setting) {
    Entry entry = entries.get(setting.name());
    return entry == null
        ? setting.defaultValue()
        : mistakes.orElse(() -> ValueReader.read(entry, setting.domain()), setting.defaultValue());
  }

  /**
   * Adds the settings of the indices. A sample has them for every outcome unless some are named.
   */
  private Values withAnalysis(Model bound, Values settings, Method method) {
    List<String> columns = Analysis.columns(bound);
    Entry list = entries.get(Analysis.OUTCOMES);
    List<String> outcomes =
        list != null
            ? list.items().stream()
                .map(item -> mistakes.orElse(() -> ValueReader.choice(item, columns), ""))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList()
            : method == Method.TABLE ? List.of() : columns;
    return settings
        .with(Analysis.outcomes(bound), outcomes)
        .with(Analysis.RESAMPLES, value(Analysis.RESAMPLES));
  }
}
