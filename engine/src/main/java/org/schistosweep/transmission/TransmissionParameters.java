package org.schistosweep.transmission;

import static org.schistosweep.internal.ages.AgeParameters.AGES;
import static org.schistosweep.internal.ages.AgeParameters.BANDS;
import static org.schistosweep.internal.ages.AgeParameters.MOST_BANDS;
import static org.schistosweep.internal.ages.AgeParameters.MOST_ROUNDS;
import static org.schistosweep.internal.ages.AgeParameters.NAMED_COVERAGES;
import static org.schistosweep.internal.ages.AgeParameters.SHARE;
import static org.schistosweep.internal.ages.AgeParameters.declare;
import static org.schistosweep.model.Parameter.UNSET;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.schistosweep.internal.ages.AgeParameters;
import org.schistosweep.model.Domain.Choice;
import org.schistosweep.model.Domain.ListOf;
import org.schistosweep.model.Domain.Real;
import org.schistosweep.model.Domain.Whole;
import org.schistosweep.model.Parameter;

/** The parameters and settings of the transmission model. */
public final class TransmissionParameters {
  private TransmissionParameters() {}

  static final double HIGHEST_R0 = 100;

  public static final Parameter SETTING =
      new Parameter(
          "setting",
          "the species and place whose values fill in those that are not given",
          new Choice(Arrays.stream(Setting.values()).map(Setting::key).toList()),
          Setting.MANSONI_LOW_ADULT_BURDEN.key());
  public static final Parameter R0 =
      declare(
          "r0",
          "basic reproduction number; if not given, that of the observation, or else 1.9",
          "",
          new Real(0, HIGHEST_R0),
          UNSET);
  public static final Parameter OBSERVED_EGGS =
      declare(
          "observed_eggs",
          "mean egg count before treatment, to work out r0 from",
          "as eggs_per_pair",
          new Real(0, 1e9),
          UNSET);
  public static final Parameter OBSERVED_PREVALENCE =
      declare(
          "observed_prevalence",
          "prevalence before treatment, to work out r0 from",
          "",
          SHARE,
          UNSET);
  public static final Parameter OBSERVED_AGES =
      declare("observed_ages", "who was observed; everyone if not given", "years", AGES, UNSET);
  public static final Parameter AGGREGATION =
      declare(
          "aggregation",
          "shape of the negative binomial; the setting's if not given",
          "",
          new Real(0.001, 1000),
          UNSET,
          "k");
  public static final Parameter DENSITY_DEPENDENCE =
      declare(
          "density_dependence",
          "fall in fecundity with each female worm; the setting's if not given",
          "/worm",
          new Real(1e-6, 1),
          UNSET,
          "gamma",
          "γ");
  public static final Parameter EGGS_PER_PAIR =
      declare(
          "eggs_per_pair",
          "egg count from one pair of worms alone; the setting's if not given",
          "per gram of stool or 10 mL of urine",
          new Real(1e-6, 1e6),
          UNSET,
          "lambda",
          "λ");
  public static final Parameter WORM_LIFESPAN =
      declare(
          "worm_lifespan",
          "mean life of a worm, 1/σ; the setting's if not given",
          "years",
          new Real(0.5, 100),
          UNSET);
  public static final Parameter RESERVOIR_DECAY =
      declare(
          "reservoir_decay",
          "decay rate of infectious material",
          "/year",
          new Real(0.1, 1000),
          5.0,
          "mu2",
          "μ2");
  public static final Parameter CONTACT_BANDS =
      declare(
          "contact_bands",
          "age bands of contact_rates; the setting's if not given",
          "years",
          BANDS,
          UNSET);
  public static final Parameter CONTACT_RATES =
      declare(
          "contact_rates",
          "relative exposure of each band, and its contribution; the setting's if not given",
          "",
          new ListOf(new Real(0, 1000), 1, MOST_BANDS),
          UNSET,
          "beta",
          "β");
  public static final Parameter DEATH_BANDS = AgeParameters.DEATH_BANDS;
  public static final Parameter DEATH_RATES = AgeParameters.DEATH_RATES;
  public static final Parameter TREATMENT_BANDS = AgeParameters.TREATMENT_BANDS;
  public static final Parameter COVERAGE = AgeParameters.COVERAGE;
  public static final Parameter PRESCHOOL_COVERAGE = AgeParameters.PRESCHOOL_COVERAGE;
  public static final Parameter CHILD_COVERAGE = AgeParameters.CHILD_COVERAGE;
  public static final Parameter ADULT_COVERAGE = AgeParameters.ADULT_COVERAGE;
  public static final Parameter TREATMENT_EFFICACY =
      declare(
          "treatment_efficacy",
          "chance that a treated person's worm is killed; the setting's if not given",
          "",
          SHARE,
          UNSET,
          "efficacy");
  public static final Parameter TREATMENT_INTERVAL = AgeParameters.TREATMENT_INTERVAL;
  public static final Parameter ROUNDS = AgeParameters.ROUNDS;

  public static final Parameter MAX_ROUNDS =
      new Parameter(
          "max_rounds",
          "how far the search for the fewest rounds goes, unless rounds is higher",
          new Whole(1, MOST_ROUNDS),
          50);
  public static final Parameter STEPS_PER_YEAR =
      new Parameter(
          "steps_per_year", "the fewest steps in a year of time and of age", new Whole(4, 96), 12);
  public static final Parameter YEARS = AgeParameters.YEARS;
  public static final Parameter ROWS_PER_YEAR =
      new Parameter("output.rows_per_year", "times a year in the tables", new Whole(1, 12), 1);
  public static final Parameter AGE_GROUPS = AgeParameters.AGE_GROUPS;

  /** Those that the endemic state depends on. */
  static final List<Parameter> COMMUNITY =
      List.of(
          SETTING,
          R0,
          OBSERVED_EGGS,
          OBSERVED_PREVALENCE,
          OBSERVED_AGES,
          AGGREGATION,
          DENSITY_DEPENDENCE,
          EGGS_PER_PAIR,
          WORM_LIFESPAN,
          RESERVOIR_DECAY,
          CONTACT_BANDS,
          CONTACT_RATES,
          DEATH_BANDS,
          DEATH_RATES);

  static final List<Parameter> SHARED =
      Stream.concat(COMMUNITY.stream(), Stream.of(TREATMENT_BANDS, COVERAGE)).toList();

  static final List<Parameter> ALL =
      Stream.of(SHARED, NAMED_COVERAGES, List.of(TREATMENT_EFFICACY, TREATMENT_INTERVAL, ROUNDS))
          .flatMap(List::stream)
          .toList();

  static final List<Parameter> SETTINGS =
      List.of(MAX_ROUNDS, STEPS_PER_YEAR, YEARS, ROWS_PER_YEAR, AGE_GROUPS);
}
