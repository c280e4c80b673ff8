package org.schistosweep.internal.host;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Domain.Real;
import org.schistosweep.model.Domain.Whole;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;

/** The structure and parameters of one person's biology. The defaults show the field patterns. */
public final class HostParameters {
  private HostParameters() {}

  public static final Parameter MECHANISM =
      choice("mechanism", "what delays the protective response", Mechanism.THRESHOLD);
  public static final Parameter A2_ANTIGEN =
      choice("a2_antigen", "what stimulates the protective antibody A2", Antigen.DYING_WORMS);
  public static final Parameter A2_TARGET = choice("a2_target", "what A2 acts on", Target.EGGS);
  public static final Parameter A1_ANTIGEN =
      choice("a1_antigen", "what stimulates the non-protective antibody A1", Antigen.EGGS);

  public static final Parameter CONTACT_RATE =
      declare(
          "contact_rate",
          "population mean of the maximum contact rate",
          "/year",
          new Real(0, 10_000),
          50.0,
          "lambda",
          "Λ");
  public static final Parameter WORM_LIFESPAN =
      declare("worm_lifespan", "mean life of a worm, 1/μ", "years", new Real(0.01, 1000), 6.5);
  public static final Parameter A1_DECAY =
      declare("a1_decay", "decay rate of A1", "/year", new Real(0, 1000), 80.0, "gamma1", "γ1");
  public static final Parameter A2_DECAY =
      declare("a2_decay", "decay rate of A2", "/year", new Real(0, 1000), 0.08, "gamma2", "γ2");
  public static final Parameter PROTECTION =
      declare(
          "protection",
          "strength of A2 on its target",
          "/cell",
          new Real(0, 1000),
          0.256,
          "eta",
          "theta",
          "η",
          "θ");
  public static final Parameter THRESHOLD =
      declare(
          "threshold",
          "antigen tally at which A2 starts; threshold mechanism only",
          "antigen units",
          new Real(0, 1e12),
          25.0,
          "T");
  public static final Parameter CROSS_REGULATION =
      declare(
          "cross_regulation",
          "strength with which A2's antigen holds A1 back; cross-regulation only",
          "/antigen unit",
          new Real(0, 1000),
          0.1,
          "rho",
          "ρ");
  public static final Parameter CONTACT_SHAPE =
      declare(
          "contact_shape",
          "gamma shape of contact rates between people; inf gives everyone the mean",
          "",
          new Real(0.01, 1e6, true),
          0.5,
          "k1");
  public static final Parameter CONTACT_CHANGE_RATE =
      declare(
          "contact_change_rate",
          "rate at which a person's contact rate is drawn afresh",
          "/year",
          new Real(0, 365),
          0.05,
          "phi",
          "ϕ",
          "φ");
  public static final Parameter CERCARIAE_PER_CONTACT =
      declare(
          "cercariae_per_contact",
          "cercariae in an infecting contact; one contact in d infects",
          "",
          new Whole(1, 10_000),
          1,
          "d");
  public static final Parameter EGGS_PER_WORM =
      declare(
          "eggs_per_worm",
          "mean eggs a worm adds to a sample",
          "/10 mL urine",
          new Real(0, 1000),
          1.0,
          "epsilon",
          "ε");
  public static final Parameter EGG_SHAPE =
      declare(
          "egg_shape",
          "gamma shape of egg output between samples; inf is Poisson",
          "",
          new Real(0.01, 1e6, true),
          1.0,
          "kE");
  public static final Parameter TREATMENT_EFFICACY =
      declare(
          "treatment_efficacy", "chance that treatment kills a worm", "", new Real(0, 1), 0.9, "x");
  public static final Parameter POST_TREATMENT_TRANSMISSION =
      declare(
          "post_treatment_transmission",
          "share of infection that remains after treatment",
          "",
          new Real(0, 1),
          0.5);
  public static final Parameter CONTACT_PLATEAU_AGE =
      declare(
          "contact_plateau_age",
          "age at which contact stops rising",
          "years",
          new Real(0, 120),
          7.8,
          "ac");
  public static final Parameter WORM_STAGES =
      declare(
          "worm_stages", "compartments that a worm passes through", "", new Whole(1, 1000), 9, "n");
  public static final Parameter A1_PRODUCTION =
      declare(
          "a1_production",
          "gain of A1",
          "cells/antigen unit",
          new Real(0, 1e6),
          1.0,
          "kappa1",
          "κ1");
  public static final Parameter A2_PRODUCTION =
      declare(
          "a2_production",
          "gain of A2",
          "cells/antigen unit",
          new Real(0, 1e6),
          1.0,
          "kappa2",
          "κ2");
  public static final Parameter ANTIGEN_ACCUMULATION =
      declare(
          "antigen_accumulation",
          "gain of the antigen tally; threshold mechanism only",
          "",
          new Real(0, 1e6),
          1.0,
          "beta",
          "β");
  public static final Parameter URINE_SAMPLES =
      declare(
          "urine_samples", "samples whose mean is a person's egg count", "", new Whole(1, 100), 3);

  public static final List<Parameter> STRUCTURE =
      List.of(MECHANISM, A2_ANTIGEN, A2_TARGET, A1_ANTIGEN);

  public static final List<Parameter> ALL =
      List.of(
          CONTACT_RATE,
          WORM_LIFESPAN,
          A1_DECAY,
          A2_DECAY,
          PROTECTION,
          THRESHOLD,
          CROSS_REGULATION,
          CONTACT_SHAPE,
          CONTACT_CHANGE_RATE,
          CERCARIAE_PER_CONTACT,
          EGGS_PER_WORM,
          EGG_SHAPE,
          TREATMENT_EFFICACY,
          POST_TREATMENT_TRANSMISSION,
          CONTACT_PLATEAU_AGE,
          WORM_STAGES,
          A1_PRODUCTION,
          A2_PRODUCTION,
          ANTIGEN_ACCUMULATION,
          URINE_SAMPLES);

  /** What arrivals and life spans depend on. */
  public static final List<Parameter> EXPOSURE =
      List.of(
          CONTACT_RATE,
          WORM_LIFESPAN,
          CONTACT_SHAPE,
          CONTACT_CHANGE_RATE,
          CERCARIAE_PER_CONTACT,
          TREATMENT_EFFICACY,
          POST_TREATMENT_TRANSMISSION,
          CONTACT_PLATEAU_AGE,
          WORM_STAGES);

  private static Parameter declare(
      String name, String meaning, String unit, Domain domain, Object value, String... symbols) {
    return new Parameter(name, List.of(symbols), meaning, unit, domain, value);
  }

  /** A choice among an enum's constants, whose default is the given one. */
  public static Parameter choice(String name, String meaning, Enum<?> value) {
    List<String> names =
        Arrays.stream(value.getDeclaringClass().getEnumConstants())
            .map(HostParameters::key)
            .toList();
    return new Parameter(name, meaning, new Domain.Choice(names), key(value));
  }

  private static String key(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  public static <E extends Enum<E>> E constant(Values set, Parameter choice, Class<E> type) {
    return Enum.valueOf(type, set.choice(choice).toUpperCase(Locale.ROOT));
  }
}
