package org.schistosweep.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.schistosweep.internal.sampling.ScaledRange;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;
import org.schistosweep.sweep.BadInputException;

/**
 * Reads a fit's config, or throws {@link BadInputException}. Some defaults depend on the survey, so
 * the caller first asks what is {@link #given}, and then supplies the rest.
 */
public final class FitReader {
  static final String PRIORS = "priors";
  static final String EXTRA_PRIORS = "extra_priors";

  private final Model model;
  private final String name;
  private final Map<String, Entry> entries;

  /** Those of both blocks, by parameter. */
  private final Map<String, Entry> priors = new HashMap<>();

  /** Takes the config's file, if there is one, and overrides of the form KEY=VALUE. */
  public FitReader(Model model, @Nullable Path conf, List<String> overrides) {
    this.model = model;
    Entry root = conf == null ? Hocon.read("--set", "", overrides) : Hocon.read(conf, overrides);
    name = conf == null ? "the fit's settings" : conf.toString();
    Mistakes mistakes = new Mistakes();
    entries =
        new Keys()
            .add(SweepReader.MODEL, SweepReader.SEED, GridReader.STRUCTURES)
            .add(PRIORS, EXTRA_PRIORS, GridReader.CONSTRAINTS)
            .add(GridReader.PARAMETERS, model.parameters())
            .add("", FitConfig.settingsOf(model))
            .find(root, stray -> stray.sources().screening().isSubstituted(stray.key()), mistakes);
    Entry named = entries.get(SweepReader.MODEL);
    if (named != null && !Models.named(named).name().equals(model.name())) {
      throw named.refusal(
          "only the %s model can be fitted; leave model out".formatted(model.name()));
    }
    Entry block = entries.get(PRIORS);
    Map<String, Entry> own = ranges(block, mistakes);
    priors.putAll(own);
    ranges(entries.get(EXTRA_PRIORS), mistakes)
        .forEach((key, extra) -> mistakes.check(() -> priors.merge(key, extra, FitReader::twice)));
    checkEachValue(mistakes);
    if (block != null && own.isEmpty()) {
      throw block.refusal(
          "priors is empty, so nothing would be fitted; write priors { NAME = { from = 1, to = 10 } },"
              + " or leave it out for the default priors");
    }
  }

  private static Entry twice(Entry prior, Entry extra) {
    throw extra.refusal(
        "%s has a prior here and another at %s; keep one".formatted(extra.key(), prior.place()));
  }

  private Map<String, Entry> ranges(@Nullable Entry block, Mistakes mistakes) {
    return block == null
        ? Map.of()
        : new Keys().add("", model.parameters()).find(block, stray -> false, mistakes);
  }

  /** Reports together the mistakes that do not depend on the survey or on each other. */
  private void checkEachValue(Mistakes mistakes) {
    for (Parameter parameter : model.parameters()) {
      mistakes.check(() -> given(parameter));
      Optional.ofNullable(priors.get(parameter.name()))
          .ifPresent(entry -> mistakes.check(() -> SpanReader.read(parameter, entry)));
    }
    FitConfig.settingsOf(model).forEach(setting -> mistakes.check(() -> given(setting)));
    mistakes.check(() -> GridReader.structures(model, entries.get(GridReader.STRUCTURES)));
    mistakes.check(() -> GridReader.constraints(model, entries.get(GridReader.CONSTRAINTS)));
    mistakes.refuseAny();
  }

  /** Where a survey's file is, which differs if {@code spark-submit --files} has shipped it. */
  public static Path locate(Path survey) {
    return ConfigFiles.shippedInstead(survey);
  }

  /** The value of a setting, or of a parameter that is held fixed, if the config gives one. */
  public Optional<Object> given(Parameter parameter) {
    return Optional.ofNullable(fixed(parameter))
        .map(
            entry -> {
              if (model.parameters().contains(parameter) && (entry.isList() || entry.isBlock())) {
                throw entry.refusal(
                    "a fit holds %s at one value; give one, or move it to priors as %s"
                        .formatted(entry.key(), SpanReader.FORM));
              }
              return ValueReader.read(entry, parameter.domain());
            });
  }

  private @Nullable Entry fixed(Parameter parameter) {
    return entries.getOrDefault(
        GridReader.PARAMETERS + parameter.name(), entries.get(parameter.name()));
  }

  /** A refusal at the place of a parameter's prior or value, or else of the whole config. */
  public BadInputException refusal(Parameter parameter, String problem) {
    Entry entry = priors.getOrDefault(parameter.name(), fixed(parameter));
    return entry == null ? new BadInputException(name + ": " + problem) : entry.refusal(problem);
  }

  /** A refusal at the place of the constraints. */
  public BadInputException refusalOfConstraints(String problem) {
    Entry entry = entries.get(GridReader.CONSTRAINTS);
    return entry == null ? new BadInputException(name + ": " + problem) : entry.refusal(problem);
  }

  /**
   * The whole config.
   *
   * @param usualStructures those that hold unless it lists its own
   * @param usualPriors those that hold unless it has a block of priors, less any that it holds
   *     fixed or that no structure uses
   * @param usualValues the values of parameters and settings that hold unless it gives its own
   */
  public FitConfig read(
      List<Values> usualStructures, List<ScaledRange> usualPriors, Values usualValues) {
    Entry list = entries.get(GridReader.STRUCTURES);
    List<Values> structures =
        (list == null ? usualStructures : GridReader.structures(model, list))
            .stream().map(structure -> with(structure, model.parameters(), usualValues)).toList();
    return new FitConfig(
        model,
        ValueReader.seed(entries.get(SweepReader.SEED), SweepReader.DEFAULT_SEED),
        structures,
        spans(structures, usualPriors),
        GridReader.constraints(model, entries.get(GridReader.CONSTRAINTS)),
        with(Values.DEFAULTS, FitConfig.settingsOf(model), usualValues));
  }

  /**
   * Which of the usual priors a block of priors has taken away, if any that the config is silent
   * on.
   */
  public Optional<String> dropped(FitConfig config, List<ScaledRange> usualPriors) {
    List<String> held =
        usualPriors.stream()
            .map(ScaledRange::parameter)
            .filter(each -> fixed(each) == null && !priors.containsKey(each.name()))
            .filter(each -> config.structures().stream().anyMatch(set -> model.uses(set, each)))
            .map(
                each ->
                    each.name()
                        + " = "
                        + CanonicalConfig.json(config.structures().get(0).get(each)))
            .toList();
    return Optional.ofNullable(entries.get(PRIORS))
        .filter(block -> !held.isEmpty())
        .map(
            block ->
                "Giving %s replaces all the default priors, so these are held fixed and not fitted: %s. To keep the default priors, write %s in place of %1$s."
                    .formatted(PRIORS, String.join(", ", held), EXTRA_PRIORS));
  }

  private Values with(Values start, List<Parameter> parameters, Values usual) {
    Values values = start;
    for (Parameter parameter : parameters) {
      values = values.with(parameter, given(parameter).orElse(usual.get(parameter)));
    }
    return values;
  }

  private List<ScaledRange> spans(List<Values> structures, List<ScaledRange> usual) {
    List<ScaledRange> spans = new ArrayList<>();
    for (Parameter parameter : model.parameters()) {
      boolean used = structures.stream().anyMatch(structure -> model.uses(structure, parameter));
      Entry fixed = fixed(parameter);
      Entry entry = priors.get(parameter.name());
      if (entry != null && fixed != null) {
        throw entry.refusal(
            "%s has a prior here and is held fixed at %s; keep one, and remove the other or set it to null"
                .formatted(parameter.name(), fixed.place()));
      } else if (entry != null && !used) {
        throw entry.refusal(
            "none of the structures uses %s; remove its prior, or add a structure that does"
                .formatted(parameter.name()));
      } else if (entry != null) {
        spans.add(SpanReader.read(parameter, entry));
      } else if (!entries.containsKey(PRIORS) && used && fixed == null) {
        usual.stream().filter(span -> span.parameter().equals(parameter)).forEach(spans::add);
      }
    }
    if (spans.isEmpty()) {
      throw new BadInputException(
          name + ": every parameter of the default priors is held fixed; free one, or give priors");
    }
    return spans;
  }
}
