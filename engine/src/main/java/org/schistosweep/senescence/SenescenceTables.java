package org.schistosweep.senescence;

import static org.schistosweep.model.Column.Type.FLAG;
import static org.schistosweep.model.Column.Type.REAL;
import static org.schistosweep.senescence.SenescenceParameters.ADULT_AGES;
import static org.schistosweep.senescence.SenescenceParameters.ADULT_RATIO_BELOW;
import static org.schistosweep.senescence.SenescenceParameters.FORCE_OF_INFECTION;
import static org.schistosweep.senescence.SenescenceParameters.FORCE_RATIO;
import static org.schistosweep.senescence.SenescenceParameters.PEAK_AGES;
import static org.schistosweep.senescence.SenescenceParameters.TREATMENT_EFFICACY;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.schistosweep.internal.table.RowByName;
import org.schistosweep.model.Column;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Table;
import org.schistosweep.model.Values;

/** The tables, and one set's rows of them. */
final class SenescenceTables {
  static final Table OUTCOMES =
      new Table(
          "outcomes",
          List.of(
              real("peak_eggs", "the highest egg output without treatment, in 10 mL of urine"),
              real("peak_age", "host age at that peak; null without eggs"),
              real("final_eggs", "egg output at the final age, without treatment"),
              real("final_worms", "worms of both sexes then"),
              real("peak_fecundity", "apparent fecundity at the peak"),
              real("final_fecundity", "apparent fecundity at the final age"),
              real(
                  "overshoot",
                  "the highest egg output after the first treatment, over that just before it"),
              real("overshoot_age", "host age at that highest output"),
              real(
                  "adult_ratio",
                  "the adults' mean egg output over the peak; null if the cohort is not followed through their ages"),
              real(
                  "peak_shift",
                  "years by which the higher force of infection brings the peak forward"),
              flag("pass_peak_age", "output peaks within the peak ages, and falls afterwards"),
              flag("pass_adult_reduction", "adult_ratio is below its bound"),
              flag("pass_peak_shift", "at the higher force the peak is higher and no later"),
              flag("pass_all", "all three")));

  static final Table BY_AGE =
      new Table(
          "by_age",
          List.of(
              real("age", "host age in years; a treatment at that age is not yet given"),
              real("eggs", "eggs in 10 mL of urine, without treatment"),
              real("worms", "worms of both sexes"),
              real("apparent_fecundity", "eggs excreted a day for each female; null without worms"),
              real("treated_eggs", "eggs with the treatments"),
              real("treated_worms", "worms with the treatments"),
              real("treated_apparent_fecundity", "apparent fecundity with the treatments")));

  /** A curve that only levels off wobbles by rounding, and that is no peak. */
  private static final double LEAST_FALL = 1e-9;

  private final Values set;
  private final Schedule schedule;
  private final Cohort untreated;
  private final Cohort treated;

  SenescenceTables(Values set) {
    this.set = set;
    schedule = new Schedule(set);
    double force = set.real(FORCE_OF_INFECTION);
    untreated = new Cohort(set, schedule, force, 0);
    treated = new Cohort(set, schedule, force, set.real(TREATMENT_EFFICACY));
  }

  private static Column real(String name, String meaning) {
    return new Column(name, REAL, meaning);
  }

  private static Column flag(String name, String meaning) {
    return new Column(name, FLAG, meaning);
  }

  double[] outcomes(Values settings) {
    int last = schedule.lastMonth();
    int peak = untreated.peakFrom(0);
    double peakEggs = untreated.eggs(peak);
    double peakAge = peakEggs > 0 ? schedule.age(peak) : Double.NaN;
    boolean peaks = untreated.eggs(last) < (1 - LEAST_FALL) * peakEggs;
    double adultRatio = adultEggs(settings) / peakEggs;

    Cohort higher =
        new Cohort(set, schedule, set.real(FORCE_OF_INFECTION) * settings.real(FORCE_RATIO), 0);
    int higherPeak = higher.peakFrom(0);
    double shift = peaks ? (double) (peak - higherPeak) / Schedule.MONTHS_A_YEAR : Double.NaN;

    int treatment = schedule.firstTreatment();
    int rebound = treated.peakFrom(treatment + 1);
    boolean rebounds = treatment > 0 && treated.eggs(treatment) > 0;

    boolean passesAge =
        peaks && peak >= firstMonth(settings, PEAK_AGES) && peak < endMonth(settings, PEAK_AGES);
    boolean passesAdults = adultRatio < settings.real(ADULT_RATIO_BELOW);
    boolean passesShift = shift >= 0 && higher.eggs(higherPeak) > peakEggs;
    return new RowByName(OUTCOMES.columns())
        .set("peak_eggs", peakEggs)
        .set("peak_age", peakAge)
        .set("final_eggs", untreated.eggs(last))
        .set("final_worms", untreated.worms(last))
        .set("peak_fecundity", untreated.apparentFecundity(peak))
        .set("final_fecundity", untreated.apparentFecundity(last))
        .set("overshoot", rebounds ? treated.eggs(rebound) / treated.eggs(treatment) : Double.NaN)
        .set("overshoot_age", rebounds ? schedule.age(rebound) : Double.NaN)
        .set("adult_ratio", adultRatio)
        .set("peak_shift", shift)
        .set("pass_peak_age", passesAge)
        .set("pass_adult_reduction", passesAdults)
        .set("pass_peak_shift", passesShift)
        .set("pass_all", passesAge && passesAdults && passesShift)
        .values();
  }

  private double adultEggs(Values settings) {
    int end = endMonth(settings, ADULT_AGES);
    if (end - 1 > schedule.lastMonth()) {
      return Double.NaN;
    }
    return IntStream.range(firstMonth(settings, ADULT_AGES), end)
        .mapToDouble(month -> untreated.eggs(Math.max(0, month)))
        .average()
        .orElseThrow();
  }

  private int firstMonth(Values settings, Parameter ages) {
    return schedule.month((Integer) settings.list(ages).get(0));
  }

  /** The month of the birthday that ends the last of these whole years. */
  private int endMonth(Values settings, Parameter ages) {
    return schedule.month((Integer) settings.list(ages).get(1) + 1);
  }

  void byAge(int monthsPerRow, Consumer<double[]> rows) {
    for (int month = 0; month <= schedule.lastMonth(); month += monthsPerRow) {
      rows.accept(
          new RowByName(BY_AGE.columns())
              .set("age", schedule.age(month))
              .set("eggs", untreated.eggs(month))
              .set("worms", untreated.worms(month))
              .set("apparent_fecundity", untreated.apparentFecundity(month))
              .set("treated_eggs", treated.eggs(month))
              .set("treated_worms", treated.worms(month))
              .set("treated_apparent_fecundity", treated.apparentFecundity(month))
              .values());
    }
  }
}
