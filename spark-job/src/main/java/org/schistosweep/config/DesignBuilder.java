package org.schistosweep.config;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.schistosweep.design.Grid;
import org.schistosweep.design.GridDesign;
import org.schistosweep.design.VariedDesign;
import org.schistosweep.model.Domain;
import org.schistosweep.model.InvalidValueException;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;
import org.schistosweep.sweep.Analysis;
import org.schistosweep.sweep.BadInputException;
import org.schistosweep.sweep.Design;

/**
 * Makes the sets, and checks what shows only then: their number, and that the model takes them.
 *
 * @param configName what is blamed when no one key is
 */
record DesignBuilder(
    Grid grid, int replicates, Values settings, Map<String, Entry> entries, String configName) {

  Design plain() {
    GridDesign design = build(grid.combinations(), longestList(), grid::design);
    try {
      design.forEachShared(set -> grid.model().check(set, settings));
    } catch (InvalidValueException e) {
      throw refusal(e.parameter(), String.valueOf(e.getMessage()));
    }
    return design;
  }

  Design varied(Variation variation) {
    checkColumns(variation);
    int points = variation.points().count();
    double combinations = grid.combinations() * points;
    checkOutcomes(combinations);
    VariedDesign design =
        build(
            combinations,
            points > grid.combinations() ? DesignReader.SAMPLES : longestList(),
            () -> new VariedDesign(grid, variation.points()));
    boolean needsAll = variation.method() == Method.SOBOL || variation.method() == Method.MORRIS;
    if (needsAll && design.size() < (long) design.bases().size() * points) {
      throw refusal(
          GridReader.CONSTRAINTS,
          "the constraints rule out some samples, and the method %s needs them all; give ranges that always meet them, or the method latin_hypercube"
              .formatted(variation.method().text()));
    }
    if (variation.points().draws().isPresent()) {
      checkEveryDrawIsAlike(design);
    }
    design.forEachShared((set, point) -> check(set, variation, point));
    return design;
  }

  /**
   * Results are pooled or compared over the draws, so each must have the same combinations of the
   * lists.
   */
  private void checkEveryDrawIsAlike(VariedDesign design) {
    for (Parameter listed : design.listed()) {
      if (grid.structures().stream().anyMatch(each -> !grid.model().uses(each, listed))) {
        throw refusal(
            listed.name(),
            "only some of the posterior's structures use %s, so it cannot be listed; give one value"
                .formatted(listed.name()));
      }
    }
    if (design.size() != (long) design.bases().size() * design.points().count()) {
      throw refusal(
          GridReader.CONSTRAINTS,
          "the constraints rule out some of the posterior's draws; give them to the fit instead");
    }
  }

  private void check(Values set, Variation variation, int point) {
    try {
      grid.model().check(set, settings);
    } catch (InvalidValueException e) {
      Entry blamed = entries.get(e.parameter());
      throw blamed == null
          ? variation.entry().refusal(variation.within(point) + e.getMessage())
          : blamed.refusal(String.valueOf(e.getMessage()));
    }
  }

  private void checkColumns(Variation variation) {
    List<Parameter> supplied = variation.supplied();
    for (Parameter parameter : variation.points().parameters()) {
      for (Parameter owner : grid.model().parameters()) {
        if (owner.domain() instanceof Domain.Defined defined) {
          Entry block = entries.get(defined.block());
          if (owner.equals(parameter)) {
            throw variation
                .entry()
                .refusal(
                    "%s takes every name in the block %s; remove it here"
                        .formatted(owner.name(), defined.block()));
          }
          if (block != null && defined.replaced().contains(parameter)) {
            throw variation.entry().refusal(GridReader.displaced(parameter, block));
          }
        }
      }
      String key = GridReader.PARAMETERS + parameter.name();
      if (supplied.contains(parameter) && entries.containsKey(key)) {
        throw refusal(
            key,
            "%s takes its values from the design at %s; remove it here, or set %s = null"
                .formatted(parameter.name(), variation.entry().place(), key));
      }
      // A table may well have been exported with every parameter.
      if ((variation.method() == Method.ONE_AT_A_TIME || variation.sampled().contains(parameter))
          && !grid.uses(parameter)) {
        throw variation
            .entry()
            .refusal(
                "none of the structures uses %s, so varying it changes nothing; leave it out"
                    .formatted(parameter.name()));
      }
    }
  }

  private void checkOutcomes(double sets) {
    int outcomes = settings.list(Analysis.outcomes(grid.model())).size();
    if (sets <= Limit.SETS.most() && sets * outcomes > Limit.OUTCOMES.most()) {
      throw refusal(
          Analysis.OUTCOMES,
          String.format(
              Locale.ROOT,
              "%,.0f sets with %d outcomes each are %s; name fewer in %s",
              sets,
              outcomes,
              Limit.OUTCOMES.exceeded(),
              Analysis.OUTCOMES));
    }
  }

  private <D extends Design> D build(double combinations, String largest, Supplier<D> maker) {
    if (combinations > Limit.SETS.most()) {
      throw refusal(
          largest,
          String.format(
              Locale.ROOT,
              "the grid has %,.0f sets, which is %s; give fewer values, or split the sweep",
              combinations,
              Limit.SETS.exceeded()));
    }
    D design = maker.get();
    if (design.size() == 0) {
      throw refusal(
          GridReader.CONSTRAINTS,
          "no set meets the constraints, so the grid is empty; change the values or the constraints");
    }
    double rows = (double) grid.model().rowsPerReplicate(settings);
    if (rows * design.size() * replicates > Limit.ROWS.most()) {
      throw refusal(
          SweepReader.REPLICATES.name(),
          String.format(
              Locale.ROOT,
              "%,d sets with %,d replicates each are %s; give fewer of either, or split the sweep",
              design.size(),
              replicates,
              Limit.ROWS.exceeded()));
    }
    return design;
  }

  private String longestList() {
    return grid.axes().stream()
        .filter(axis -> grid.uses(axis.parameter()))
        .max(Comparator.comparingInt(axis -> axis.values().size()))
        .map(axis -> axis.parameter().name())
        .orElse(GridReader.STRUCTURES);
  }

  /** Blames a key or a parameter where it was given, and otherwise the config as a whole. */
  private BadInputException refusal(String name, String problem) {
    Entry entry =
        entries.get(
            grid.model().parameters().stream()
                .filter(each -> each.name().equals(name))
                .map(GridReader::key)
                .findAny()
                .orElse(name));
    return new BadInputException((entry == null ? configName : entry.place()) + ": " + problem);
  }
}
