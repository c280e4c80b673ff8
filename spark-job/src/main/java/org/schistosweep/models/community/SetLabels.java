package org.schistosweep.models.community;

import static java.util.stream.Collectors.joining;
import static org.schistosweep.community.CommunityParameters.ADULT_COVERAGE;
import static org.schistosweep.community.CommunityParameters.ATTENDANCE_CORRELATION;
import static org.schistosweep.community.CommunityParameters.CHILD_COVERAGE;
import static org.schistosweep.community.CommunityParameters.COVERAGE;
import static org.schistosweep.community.CommunityParameters.DEATH_BANDS;
import static org.schistosweep.community.CommunityParameters.NEVER_TREATED;
import static org.schistosweep.community.CommunityParameters.PRESCHOOL_COVERAGE;
import static org.schistosweep.community.CommunityParameters.ROUNDS;
import static org.schistosweep.community.CommunityParameters.STOP_BELOW;
import static org.schistosweep.community.CommunityParameters.TRANSMISSION_CUT;
import static org.schistosweep.community.CommunityParameters.TRANSMISSION_CUT_YEARS;
import static org.schistosweep.community.CommunityParameters.TREATMENT_BANDS;
import static org.schistosweep.community.CommunityParameters.TREATMENT_INTERVAL;
import static org.schistosweep.immunity.ImmunityParameters.PROTECTION;
import static org.schistosweep.immunity.ImmunityParameters.TREATMENT_EFFICACY;

import java.io.Serializable;
import java.util.ArrayList;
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
import org.schistosweep.report.Words;
import org.schistosweep.sweep.Sweep;

/**
 * Names a set in two parts: its <em>programme</em>, which is what is done, and its
 * <em>setting</em>, which is how its village and water differ from those of the sweep's other sets.
 */
final class SetLabels implements Serializable {
  private static final long serialVersionUID = 1L;

  static final String UNTREATED = "no treatment";

  private static final Set<Parameter> PROGRAMME =
      Set.of(
          TREATMENT_BANDS,
          COVERAGE,
          PRESCHOOL_COVERAGE,
          CHILD_COVERAGE,
          ADULT_COVERAGE,
          TREATMENT_INTERVAL,
          ROUNDS,
          TREATMENT_EFFICACY,
          NEVER_TREATED,
          ATTENDANCE_CORRELATION,
          STOP_BELOW,
          TRANSMISSION_CUT,
          TRANSMISSION_CUT_YEARS);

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
    return values(set, varying().stream().filter(one -> !PROGRAMME.contains(one)).toList());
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
  String programme(Values given) {
    Values set = model.complete(given);
    List<String> groups = groups(set);
    List<String> parts = new ArrayList<>();
    if (groups.isEmpty() || set.whole(ROUNDS) == 0) {
      parts.add(UNTREATED);
    } else {
      parts.add(Words.list(groups));
      if (set.whole(ROUNDS) > 1) {
        parts.add(pace(set.real(TREATMENT_INTERVAL)));
      }
      parts.add(Words.count(set.whole(ROUNDS), "round"));
      parts.addAll(details(set));
    }
    double years = set.real(TRANSMISSION_CUT_YEARS);
    if (set.real(TRANSMISSION_CUT) > 0 && years > 0) {
      parts.add(
          "transmission cut by "
              + Words.percent(set.real(TRANSMISSION_CUT))
              + (Double.isInfinite(years) ? "" : " for " + years(years)));
    }
    return String.join(", ", parts);
  }

  private List<String> details(Values set) {
    List<String> details = new ArrayList<>();
    if (set.real(STOP_BELOW) > 0) {
      details.add("until prevalence is under " + Words.percent(set.real(STOP_BELOW)));
    }
    if (set.real(NEVER_TREATED) > 0) {
      details.add(Words.percent(set.real(NEVER_TREATED)) + " never treated");
    }
    if (set.real(ATTENDANCE_CORRELATION) > 0) {
      details.add("attendance correlation " + Words.number(set.real(ATTENDANCE_CORRELATION)));
    }
    if (varying().contains(TREATMENT_EFFICACY)) {
      details.add("efficacy " + Words.percent(set.real(TREATMENT_EFFICACY)));
    }
    return details;
  }

  /** Each run of treated bands that have one coverage. */
  private static List<String> groups(Values set) {
    List<?> bands = set.list(TREATMENT_BANDS);
    List<?> coverages = set.list(COVERAGE);
    List<?> deathBands = set.list(DEATH_BANDS);
    double oldest = end(deathBands.get(deathBands.size() - 1), 1);
    List<String> groups = new ArrayList<>();
    for (int first = 0, next = 1; next <= bands.size(); next++) {
      if (next == bands.size() || !coverages.get(next).equals(coverages.get(first))) {
        double coverage = (Double) coverages.get(first);
        double from = end(bands.get(first), 0);
        double to = end(bands.get(next - 1), 1);
        if (coverage > 0 && from < oldest) {
          groups.add(
              ages(from, to >= oldest ? Double.POSITIVE_INFINITY : to)
                  + ", "
                  + Words.percent(coverage));
        }
        first = next;
      }
    }
    return groups;
  }

  private static double end(Object band, int which) {
    return (Double) ((List<?>) band).get(which);
  }

  /** The ages from one birthday up to another, as in "ages 5–14". */
  static String ages(double from, double to) {
    if (Double.isInfinite(to)) {
      return from == 0 ? "all ages" : "ages " + Words.number(from) + " and over";
    }
    if (from != Math.rint(from) || to != Math.rint(to)) {
      return "ages " + Words.number(from) + " to under " + Words.number(to);
    }
    return to - from == 1
        ? "age " + Words.number(from)
        : "ages " + Words.number(from) + "–" + Words.number(to - 1);
  }

  private static String pace(double interval) {
    if (interval == 1) {
      return "yearly";
    }
    return interval == 0.5 ? "twice a year" : "every " + years(interval);
  }

  private static String years(double years) {
    return Words.number(years) + (years == 1 ? " year" : " years");
  }
}
