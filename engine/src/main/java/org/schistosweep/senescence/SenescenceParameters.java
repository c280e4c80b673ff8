package org.schistosweep.senescence;

import static org.schistosweep.internal.ages.AgeParameters.declare;
import static org.schistosweep.model.Parameter.UNSET;

import java.util.List;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Domain.Interval;
import org.schistosweep.model.Domain.ListOf;
import org.schistosweep.model.Domain.Real;
import org.schistosweep.model.Domain.Whole;
import org.schistosweep.model.Parameter;

/** The parameters and settings of the senescence model. */
public final class SenescenceParameters {
  private SenescenceParameters() {}

  private static final int OLDEST = 120;
  private static final Domain SHARE = new Real(0, 1);
  private static final Domain AGE = new Real(0, OLDEST);
  private static final Domain WHOLE_AGES = new Interval(new Whole(0, OLDEST));

  public static final Parameter FORCE_OF_INFECTION =
      declare(
          "force_of_infection",
          "new worms in a host who has none",
          "/month",
          new Real(0, 10_000),
          1.0,
          "beta0C",
          "β0C");
  public static final Parameter CONCOMITANT_IMMUNITY =
      declare(
          "concomitant_immunity",
          "fall in new worms with each worm present",
          "/worm",
          new Real(0, 100),
          0.05,
          "delta",
          "δ");
  public static final Parameter WORM_LIFESPAN =
      declare("worm_lifespan", "mean life of a worm", "years", new Real(0.01, 1000), 5.0, "LE");
  public static final Parameter MAX_FECUNDITY =
      declare("max_fecundity", "eggs of a young female", "/day", new Real(0, 1e6), 350.0, "fmax");
  public static final Parameter SENESCENCE_AGE =
      declare(
          "senescence_age",
          "worm age at which fecundity has halved",
          "months",
          new Real(0, 100_000),
          60.0,
          "xmed");
  public static final Parameter SENESCENCE_WIDTH =
      declare(
          "senescence_width",
          "how slowly fecundity falls about that age",
          "months",
          new Real(0.001, 100_000),
          10.0,
          "eta",
          "η");
  public static final Parameter EXCRETED_SHARE =
      declare(
          "excreted_share", "share of eggs that leave the body", "", SHARE, 0.9, "epsilon", "ε");
  public static final Parameter WORM_AGE_CLASSES =
      declare(
          "worm_age_classes",
          "monthly classes, the last keeping its survivors; if not given, one for each month followed",
          "",
          new Whole(1, 12 * OLDEST),
          UNSET);
  public static final Parameter FIRST_EXPOSURE_AGE =
      declare("first_exposure_age", "host age at which exposure starts", "years", AGE, 4.0);
  public static final Parameter FINAL_AGE =
      declare("final_age", "host age to which the cohort is followed", "years", AGE, 40.0);
  public static final Parameter TREATMENT_AGES =
      declare(
          "treatment_ages",
          "host ages at treatment, each right after that month's count; 20 if not given",
          "years",
          new ListOf(AGE, 0, 12 * OLDEST),
          UNSET);
  public static final Parameter TREATMENT_EFFICACY =
      declare(
          "treatment_efficacy",
          "share of worms that a treatment kills",
          "",
          SHARE,
          1.0,
          "efficacy");

  public static final Parameter PEAK_AGES =
      new Parameter(
          "criteria.peak_ages",
          "whole years of age in which the peak must lie",
          WHOLE_AGES,
          List.of(6, 23));
  public static final Parameter ADULT_AGES =
      new Parameter(
          "criteria.adult_ages",
          "whole years of age of the adults whose eggs are set against the peak",
          WHOLE_AGES,
          List.of(24, 34));
  public static final Parameter ADULT_RATIO_BELOW =
      new Parameter(
          "criteria.adult_ratio_below",
          "the adults' mean over the peak must be below this",
          new Real(0, 1000),
          0.4);
  public static final Parameter FORCE_RATIO =
      new Parameter(
          "criteria.force_ratio",
          "the peak shift is judged against a force of infection this many times higher",
          new Real(1.001, 1000),
          2.0);
  public static final Parameter MONTHS_PER_ROW =
      new Parameter(
          "output.months_per_row", "months between rows of by_age", new Whole(1, 12 * OLDEST), 1);

  static final List<Parameter> SCHEDULE = List.of(FIRST_EXPOSURE_AGE, FINAL_AGE, TREATMENT_AGES);

  static final List<Parameter> ALL =
      List.of(
          FORCE_OF_INFECTION,
          CONCOMITANT_IMMUNITY,
          WORM_LIFESPAN,
          MAX_FECUNDITY,
          SENESCENCE_AGE,
          SENESCENCE_WIDTH,
          EXCRETED_SHARE,
          WORM_AGE_CLASSES,
          FIRST_EXPOSURE_AGE,
          FINAL_AGE,
          TREATMENT_AGES,
          TREATMENT_EFFICACY);

  static final List<Parameter> SETTINGS =
      List.of(PEAK_AGES, ADULT_AGES, ADULT_RATIO_BELOW, FORCE_RATIO, MONTHS_PER_ROW);
}
