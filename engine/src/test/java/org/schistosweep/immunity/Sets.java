package org.schistosweep.immunity;

import static org.schistosweep.immunity.ImmunityParameters.A1_DECAY;
import static org.schistosweep.immunity.ImmunityParameters.A1_PRODUCTION;
import static org.schistosweep.immunity.ImmunityParameters.A2_DECAY;
import static org.schistosweep.immunity.ImmunityParameters.A2_PRODUCTION;
import static org.schistosweep.immunity.ImmunityParameters.ANTIGEN_ACCUMULATION;
import static org.schistosweep.immunity.ImmunityParameters.CERCARIAE_PER_CONTACT;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_CHANGE_RATE;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_PLATEAU_AGE;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_RATE;
import static org.schistosweep.immunity.ImmunityParameters.CONTACT_SHAPE;
import static org.schistosweep.immunity.ImmunityParameters.CROSS_REGULATION;
import static org.schistosweep.immunity.ImmunityParameters.POST_TREATMENT_TRANSMISSION;
import static org.schistosweep.immunity.ImmunityParameters.PROTECTION;
import static org.schistosweep.immunity.ImmunityParameters.THRESHOLD;
import static org.schistosweep.immunity.ImmunityParameters.TREATMENT_EFFICACY;
import static org.schistosweep.immunity.ImmunityParameters.WORM_LIFESPAN;
import static org.schistosweep.immunity.ImmunityParameters.WORM_STAGES;
import static org.schistosweep.internal.host.HostParameters.STRUCTURE;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;
import org.schistosweep.survey.SurveySettings;

/** Parameter sets for tests. */
public final class Sets {
  private Sets() {}

  public static Values people(Integer... ages) {
    return Values.DEFAULTS.with(SurveySettings.AGES, List.of(ages));
  }

  public static List<Values> cross(List<Values> sets, Parameter parameter, List<?> values) {
    List<Values> crossed = new ArrayList<>();
    sets.forEach(set -> values.forEach(value -> crossed.add(set.with(parameter, value))));
    return crossed;
  }

  public static List<Values> inEveryStructure(Values set) {
    List<Values> sets = List.of(set);
    for (Parameter part : STRUCTURE) {
      sets = cross(sets, part, ((Domain.Choice) part.domain()).names());
    }
    return sets;
  }

  public static List<Values> gridAround(Values set) {
    List<Values> grid = inEveryStructure(set);
    grid = cross(grid, PROTECTION, List.of(0.00025, 0.001, 0.016, 0.256, 1.024, 0.3));
    grid = cross(grid, A1_DECAY, List.of(0.08, 8, 80));
    grid = cross(grid, A2_DECAY, List.of(0.008, 8));
    grid = cross(grid, THRESHOLD, List.of(25, 250));
    return cross(grid, CROSS_REGULATION, List.of(0.001, 1));
  }

  /** Sets on and far off the paper's grid, with the ends of the ranges among them. */
  public static Arbitrary<Values> generated() {
    Arbitrary<Values> sets = Arbitraries.just(Values.DEFAULTS);
    sets = vary(sets, CONTACT_RATE, logarithmic(0.3, 400, 0));
    sets = vary(sets, WORM_LIFESPAN, logarithmic(0.05, 20, 0.01, 1000));
    sets = vary(sets, A1_DECAY, logarithmic(0.005, 200, 0, 1000));
    sets = vary(sets, A2_DECAY, logarithmic(0.005, 200, 0, 1000));
    sets = vary(sets, PROTECTION, logarithmic(1e-5, 20, 0, 1000));
    sets = vary(sets, THRESHOLD, logarithmic(0.01, 1000, 0, 25, 1e12));
    sets = vary(sets, CROSS_REGULATION, logarithmic(1e-3, 10, 0, 1000));
    sets = vary(sets, CONTACT_SHAPE, logarithmic(0.3, 10, Double.POSITIVE_INFINITY));
    sets = vary(sets, CONTACT_CHANGE_RATE, logarithmic(0.01, 5, 0, 365));
    sets = vary(sets, CERCARIAE_PER_CONTACT, Arbitraries.of(1, 1, 1, 2, 10, 100));
    sets = vary(sets, TREATMENT_EFFICACY, logarithmic(0.3, 1, 0, 1));
    sets = vary(sets, POST_TREATMENT_TRANSMISSION, logarithmic(0.1, 1, 0, 1));
    sets = vary(sets, CONTACT_PLATEAU_AGE, logarithmic(0.5, 20, 0, 0.001, 120));
    sets = vary(sets, WORM_STAGES, Arbitraries.of(1, 2, 9, 9, 40, 1000));
    sets = vary(sets, A1_PRODUCTION, logarithmic(0.1, 10, 0, 1));
    sets = vary(sets, A2_PRODUCTION, logarithmic(0.1, 10, 0, 1));
    return vary(sets, ANTIGEN_ACCUMULATION, logarithmic(0.1, 10, 0, 1));
  }

  private static Arbitrary<Values> vary(
      Arbitrary<Values> sets, Parameter parameter, Arbitrary<?> values) {
    return Combinators.combine(sets, values).as((set, value) -> set.with(parameter, value));
  }

  private static Arbitrary<Double> logarithmic(double low, double high, double... special) {
    return Arbitraries.randomValue(
        random ->
            random.nextInt(6) == 0
                ? special[random.nextInt(special.length)]
                : low * Math.pow(high / low, random.nextDouble()));
  }
}
