package org.schistosweep.models.community;

import static java.util.stream.Collectors.joining;
import static org.schistosweep.immunity.ImmunityParameters.PROTECTION;
import static org.schistosweep.immunity.ImmunityParameters.TREATMENT_EFFICACY;

import java.io.Serializable;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;
import org.schistosweep.models.ProgrammeWords;
import org.schistosweep.models.ProgrammeWords.Held;
import org.schistosweep.report.Words;
import org.schistosweep.sweep.Sweep;

/**
 * Names a set in two parts: its <em>programme</em>, which is what is done, and its
 * <em>setting</em>, which is how its village and water differ from those of the sweep's other sets.
 */
final class SetLabels implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Model model;
  private final Parameter[] varying;

  /** Whether the sets with immunity all have the same protection, which then need not be named. */
  private final boolean hasOneProtection;

  /** What differs only between a posterior's draws is no part of a label. */
  SetLabels(Sweep sweep) {
    model = sweep.model();
    List<Parameter> all =
        Stream.concat(model.structure().stream(), model.parameters().stream()).toList();
    Map<Parameter, Object> first = new HashMap<>();
    Set<Parameter> differing = new HashSet<>();
    DoubleSummaryStatistics protections = new DoubleSummaryStatistics();
    for (int setId = Pools.count(sweep.design()) - 1; setId >= 0; setId--) {
      Values set = sweep.design().set(setId);
      if (set.real(PROTECTION) > 0) {
        protections.accept(set.real(PROTECTION));
      }
      for (Parameter one : all) {
        if (model.uses(set, one) && !first.computeIfAbsent(one, set::get).equals(set.get(one))) {
          differing.add(one);
        }
      }
    }
    hasOneProtection = protections.getMin() == protections.getMax();
    varying = all.stream().filter(differing::contains).toArray(Parameter[]::new);
  }

  /** The parameters and choices of structure that have more than one value. */
  List<Parameter> varying() {
    return List.of(varying);
  }

  /** As in "contact rate 25 per year, no immunity"; empty where all sets have the same. */
  String setting(Values set) {
    return values(
        set, varying().stream().filter(one -> !ProgrammeWords.CHOICES.contains(one)).toList());
  }

  /** These parameters' values in words. */
  String values(Values set, List<Parameter> parameters) {
    return parameters.stream()
        .filter(one -> set.has(one) && model.uses(set, one))
        .map(one -> valued(one, set.get(one)))
        .collect(joining(", "));
  }

  private String valued(Parameter parameter, Object value) {
    if (parameter.equals(PROTECTION) && (value.equals(0.0) || hasOneProtection)) {
      return value.equals(0.0) ? "no immunity" : "with immunity";
    }
    if (value instanceof String choice) {
      String name = parameter.name().replaceFirst("^a(?=[12])", "A");
      return (name + " " + choice).replace('_', ' ');
    }
    return Words.valued(parameter, text(value));
  }

  private static String text(Object value) {
    return value instanceof List<?> items
        ? items.stream().map(SetLabels::text).collect(joining(", ", "[", "]"))
        : Words.number(((Number) value).doubleValue());
  }

  /** As in "ages 5–14, 75%, yearly, 5 rounds". */
  String programme(Values set, Held held) {
    return words(set).label(held, varying().contains(TREATMENT_EFFICACY));
  }

  ProgrammeWords words(Values set) {
    return new ProgrammeWords(model.complete(set));
  }
}
