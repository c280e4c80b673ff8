package org.schistosweep.community;

import static org.schistosweep.internal.ages.AgeParameters.AGES;
import static org.schistosweep.internal.ages.AgeParameters.BANDS;
import static org.schistosweep.internal.ages.AgeParameters.MOST_BANDS;
import static org.schistosweep.internal.ages.AgeParameters.SHARE;
import static org.schistosweep.internal.ages.AgeParameters.declare;
import static org.schistosweep.model.Parameter.UNSET;

import java.util.List;
import java.util.stream.Stream;
import org.schistosweep.immunity.ImmunityParameters;
import org.schistosweep.internal.ages.AgeParameters;
import org.schistosweep.internal.host.HostParameters;
import org.schistosweep.model.Domain.Choice;
import org.schistosweep.model.Domain.ListOf;
import org.schistosweep.model.Domain.Real;
import org.schistosweep.model.Domain.Whole;
import org.schistosweep.model.Parameter;

/**
 * The parameters and settings of the community model. It also takes the structure and parameters in
 * {@link ImmunityParameters}, except {@code POST_TREATMENT_TRANSMISSION}.
 */
public final class CommunityParameters {
  private CommunityParameters() {}

  public static final Parameter PEOPLE =
      new Parameter("people", "size of the village", new Whole(1, 20_000), 500);
  public static final Parameter CONTACT_BANDS =
      declare(
          "contact_bands",
          "age bands of contact_rates; if not given, contact rises to contact_plateau_age",
          "years",
          BANDS,
          UNSET);
  public static final Parameter CONTACT_RATES =
      declare(
          "contact_rates",
          "relative contact of each band, which multiplies contact_rate",
          "",
          new ListOf(new Real(0, 1000), 1, MOST_BANDS),
          UNSET);
  public static final Parameter DEATH_BANDS = AgeParameters.DEATH_BANDS;
  public static final Parameter DEATH_RATES = AgeParameters.DEATH_RATES;
  public static final Parameter MATING =
      new Parameter(
          "mating",
          "whether every worm lays eggs, or only pairs do",
          new Choice(List.of("none", "monogamous")),
          "none");
  public static final Parameter DENSITY_DEPENDENCE =
      declare(
          "density_dependence",
          "fall in egg output with each pair of worms",
          "/pair",
          SHARE,
          0.0,
          "gamma",
          "γ");

  public static final Parameter RESERVOIR_DECAY =
      declare(
          "reservoir_decay",
          "rate at which the water follows the eggs",
          "/year",
          new Real(0, 1000),
          5.0,
          "mu2",
          "μ2");
  public static final Parameter IMPORTED_SHARE =
      new Parameter(
          "imported_share",
          "share of year 0's infection that comes from outside; 1 holds transmission constant",
          SHARE,
          0.0);
  public static final Parameter REFERENCE_VILLAGES =
      new Parameter(
          "reference_villages",
          "villages whose mean egg output at year 0 keeps the water in balance",
          new Whole(1, 1000),
          1);
  public static final Parameter SNAIL_SATURATION =
      declare(
          "snail_saturation",
          "how far infection levels off as eggs rise; 0 makes it proportional to them",
          "",
          new Real(0, 1e6),
          0.0,
          "sigma",
          "σ");
  public static final Parameter TRANSMISSION_CUT =
      new Parameter(
          "transmission_cut",
          "share of infection that snail control or clean water removes",
          SHARE,
          0.0);
  public static final Parameter TRANSMISSION_CUT_YEARS =
      declare(
          "transmission_cut_years",
          "how long that lasts, from year 0",
          "years",
          new Real(0, 1000, true),
          Double.POSITIVE_INFINITY);

  public static final Parameter TREATMENT_BANDS = AgeParameters.TREATMENT_BANDS;
  public static final Parameter COVERAGE = AgeParameters.COVERAGE;
  public static final Parameter PRESCHOOL_COVERAGE = AgeParameters.PRESCHOOL_COVERAGE;
  public static final Parameter CHILD_COVERAGE = AgeParameters.CHILD_COVERAGE;
  public static final Parameter ADULT_COVERAGE = AgeParameters.ADULT_COVERAGE;
  public static final Parameter TREATMENT_INTERVAL = AgeParameters.TREATMENT_INTERVAL;
  public static final Parameter ROUNDS = AgeParameters.ROUNDS;
  public static final Parameter NEVER_TREATED =
      new Parameter("never_treated", "share of people whom no round reaches", SHARE, 0.0);
  public static final Parameter ATTENDANCE_CORRELATION =
      new Parameter(
          "attendance_correlation",
          "correlation of a person's attendance between rounds",
          SHARE,
          0.0);
  public static final Parameter STOP_BELOW =
      new Parameter(
          "stop_below",
          "treatment ends for good at the first whole year with monitored_prevalence below this",
          SHARE,
          0.0);

  public static final Parameter ENGINE = ImmunityParameters.ENGINE;
  public static final Parameter YEARS = AgeParameters.YEARS;
  public static final Parameter ROWS_PER_YEAR =
      new Parameter(
          "output.rows_per_year", "surveys a year, which must divide 12", new Whole(1, 12), 1);
  public static final Parameter AGE_GROUPS = AgeParameters.AGE_GROUPS;
  public static final Parameter MONITORED_AGES =
      declare(
          "monitored_ages",
          "who is judged by the goal and the stopping rule",
          "years",
          AGES,
          List.of(5.0, 15.0));
  public static final Parameter HEAVY_EGGS =
      declare(
          "heavy_eggs",
          "the lowest egg count of a heavy infection",
          "/10 mL urine",
          new Real(0.01, 1e9),
          50.0);
  public static final Parameter HEAVY_GOAL =
      new Parameter("heavy_goal", "the goal is a monitored_heavy below this", SHARE, 0.01);

  /** Those that only act after year 0, apart from the lists of the treatment bands. */
  private static final List<Parameter> AFTER_YEAR_ZERO =
      List.of(
          RESERVOIR_DECAY,
          IMPORTED_SHARE,
          REFERENCE_VILLAGES,
          SNAIL_SATURATION,
          TRANSMISSION_CUT,
          TRANSMISSION_CUT_YEARS,
          PRESCHOOL_COVERAGE,
          CHILD_COVERAGE,
          ADULT_COVERAGE,
          HostParameters.TREATMENT_EFFICACY,
          TREATMENT_INTERVAL,
          ROUNDS,
          NEVER_TREATED,
          ATTENDANCE_CORRELATION,
          STOP_BELOW);

  /** With the structure, these settle the village at year 0. */
  static final List<Parameter> VILLAGE =
      Stream.concat(
              HostParameters.ALL.stream()
                  .filter(host -> !host.equals(HostParameters.POST_TREATMENT_TRANSMISSION))
                  .filter(host -> !AFTER_YEAR_ZERO.contains(host)),
              Stream.of(
                  PEOPLE,
                  CONTACT_BANDS,
                  CONTACT_RATES,
                  DEATH_BANDS,
                  DEATH_RATES,
                  MATING,
                  DENSITY_DEPENDENCE))
          .toList();

  /** The village's, and the two lists whose lengths a check must see. */
  static final List<Parameter> SHARED =
      Stream.concat(VILLAGE.stream(), Stream.of(TREATMENT_BANDS, COVERAGE)).toList();

  static final List<Parameter> ALL =
      Stream.concat(SHARED.stream(), AFTER_YEAR_ZERO.stream()).toList();

  static final List<Parameter> SETTINGS =
      List.of(ENGINE, YEARS, ROWS_PER_YEAR, AGE_GROUPS, MONITORED_AGES, HEAVY_EGGS, HEAVY_GOAL);
}
