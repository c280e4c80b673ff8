package org.schistosweep.internal.ages;

import static org.schistosweep.model.Parameter.UNSET;

import java.util.List;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Domain.Interval;
import org.schistosweep.model.Domain.ListOf;
import org.schistosweep.model.Domain.Real;
import org.schistosweep.model.Domain.Whole;
import org.schistosweep.model.InvalidValueException;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;

/** Deaths and treatment by age, which the transmission and community models declare alike. */
public final class AgeParameters {
  private AgeParameters() {}

  public static final int MOST_BANDS = 120;
  public static final int MOST_ROUNDS = 400;
  public static final Domain SHARE = new Real(0, 1);
  public static final Domain AGES = new Interval(new Real(0, 120));
  public static final Domain BANDS = new ListOf(AGES, 1, MOST_BANDS);

  private static final double USUAL_CHILD_COVERAGE = 0.75;
  private static final double USUAL_OLDEST = 80;

  public static final Parameter DEATH_BANDS =
      declare(
          "death_bands",
          "age bands of death_rates; nobody outlives the last",
          "years",
          BANDS,
          List.of(List.of(0.0, 80.0)));
  public static final Parameter DEATH_RATES =
      declare(
          "death_rates",
          "death rate of the people in each band",
          "/year",
          new ListOf(new Real(0, 5), 1, MOST_BANDS),
          List.of(0.05));
  public static final Parameter TREATMENT_BANDS =
      declare(
          "treatment_bands",
          "age bands of the coverage; under 5, 5 to 15 and the rest if not given",
          "years",
          BANDS,
          UNSET);
  public static final Parameter COVERAGE =
      declare(
          "coverage",
          "share of each band that a round treats, in place of the next three",
          "",
          new ListOf(SHARE, 1, MOST_BANDS),
          UNSET);
  public static final Parameter PRESCHOOL_COVERAGE =
      declare(
          "preschool_coverage",
          "coverage of the first of three bands; 0 if not given",
          "",
          SHARE,
          UNSET);
  public static final Parameter CHILD_COVERAGE =
      declare("child_coverage", "coverage of the second; 0.75 if not given", "", SHARE, UNSET);
  public static final Parameter ADULT_COVERAGE =
      declare("adult_coverage", "coverage of the third; 0 if not given", "", SHARE, UNSET);
  public static final Parameter TREATMENT_INTERVAL =
      declare(
          "treatment_interval",
          "time from one round to the next",
          "years",
          new Real(0.05, 10),
          1.0,
          "interval");
  public static final Parameter ROUNDS =
      new Parameter("rounds", "rounds of treatment, from year 0", new Whole(0, MOST_ROUNDS), 5);
  public static final Parameter YEARS =
      new Parameter("output.years", "the last year in the tables", new Whole(0, 200), 30);
  public static final Parameter AGE_GROUPS =
      declare(
          "output.age_groups",
          "the groups in by_age, which may overlap",
          "years",
          new ListOf(AGES, 0, MOST_BANDS),
          Bands.between(0, 5, 10, 15, 20, 30, 50, 120));

  public static final List<Parameter> NAMED_COVERAGES =
      List.of(PRESCHOOL_COVERAGE, CHILD_COVERAGE, ADULT_COVERAGE);

  public static Parameter declare(
      String name, String meaning, String unit, Domain domain, Object value, String... symbols) {
    return new Parameter(name, List.of(symbols), meaning, unit, domain, value);
  }

  /** The age that nobody reaches. */
  public static double oldest(Values set) {
    List<?> bands = set.list(DEATH_BANDS);
    return Bands.end(bands.get(bands.size() - 1));
  }

  /** Where the last band ends, in bands that the set leaves to their defaults. */
  public static double endOfDefaultBands(Values set) {
    return Math.max(USUAL_OLDEST, oldest(set));
  }

  /**
   * The set with its treatment bands and their list of coverages filled in.
   *
   * @throws InvalidValueException if it gives coverage in two ways
   */
  public static Values withCoverage(Values given) {
    Values set = filled(given, TREATMENT_BANDS, Bands.between(0, 5, 15, endOfDefaultBands(given)));
    NAMED_COVERAGES.forEach(named -> refuseBoth(given, named, COVERAGE));
    if (set.has(COVERAGE)) {
      return set;
    }
    int bands = set.list(TREATMENT_BANDS).size();
    if (bands != NAMED_COVERAGES.size()) {
      throw new InvalidValueException(
          TREATMENT_BANDS.name(),
          "treatment_bands has %s, and preschool, child and adult coverage need 3; give coverage, a list with a share for each band"
              .formatted(Bands.count(bands, "band")));
    }
    set = filled(set, PRESCHOOL_COVERAGE, 0.0);
    set = filled(set, CHILD_COVERAGE, USUAL_CHILD_COVERAGE);
    set = filled(set, ADULT_COVERAGE, 0.0);
    return set.with(COVERAGE, NAMED_COVERAGES.stream().map(set::get).toList());
  }

  /** The set with this value, unless it has one of its own. */
  public static Values filled(Values set, Parameter parameter, Object value) {
    return set.has(parameter) ? set : set.with(parameter, value);
  }

  /** Refuses a set that gives both of two parameters which settle the same thing. */
  public static void refuseBoth(Values set, Parameter blamed, Parameter other) {
    if (set.has(blamed) && set.has(other)) {
      throw new InvalidValueException(
          blamed.name(),
          "%s and %s are both given, and they settle the same thing; keep one"
              .formatted(blamed.name(), other.name()));
    }
  }
}
