package org.schistosweep.community;

import static org.schistosweep.community.CommunityParameters.ATTENDANCE_CORRELATION;
import static org.schistosweep.community.CommunityParameters.COVERAGE;
import static org.schistosweep.community.CommunityParameters.NEVER_TREATED;
import static org.schistosweep.community.CommunityParameters.ROUNDS;
import static org.schistosweep.community.CommunityParameters.STOP_BELOW;
import static org.schistosweep.community.CommunityParameters.TRANSMISSION_CUT;
import static org.schistosweep.community.CommunityParameters.TRANSMISSION_CUT_YEARS;
import static org.schistosweep.community.CommunityParameters.TREATMENT_BANDS;
import static org.schistosweep.community.CommunityParameters.TREATMENT_INTERVAL;

import java.util.ArrayList;
import java.util.List;
import org.schistosweep.community.internal.Treatment;
import org.schistosweep.community.internal.strategy.Action;
import org.schistosweep.community.internal.strategy.Ages;
import org.schistosweep.community.internal.strategy.Strategy;
import org.schistosweep.community.internal.strategy.Timing;
import org.schistosweep.internal.ages.AgeParameters;
import org.schistosweep.internal.ages.Bands;
import org.schistosweep.internal.ages.Spacing;
import org.schistosweep.internal.host.Days;
import org.schistosweep.internal.host.HostParameters;
import org.schistosweep.model.InvalidValueException;
import org.schistosweep.model.Values;

/** A set's programme: its keys as a list of actions, and whom its rounds reach. */
record ControlPlan(Strategy strategy, Treatment treatment) {
  /**
   * Reads a set.
   *
   * @throws InvalidValueException if its coverage is wrong
   */
  static ControlPlan of(Values given, Monitoring monitoring) {
    VillageRules rules = monitoring.rules();
    Values set = AgeParameters.withCoverage(given);
    List<Action> actions = new ArrayList<>(rounds(set, rules));
    if (set.real(TRANSMISSION_CUT) > 0) {
      double years = set.real(TRANSMISSION_CUT_YEARS);
      int until = Double.isInfinite(years) ? Days.NEVER : rules.spacing(years).days(1);
      actions.add(new Action.Cut(0, until, set.real(TRANSMISSION_CUT)));
    }
    if (set.real(STOP_BELOW) > 0) {
      Timing yearly =
          new Timing(monitoring.years() + 1, year -> year * Days.PER_YEAR, year -> year);
      actions.add(
          new Action.StopBelow(yearly, monitoring.monitored().ages(), set.real(STOP_BELOW)));
    }
    return new ControlPlan(
        new Strategy(actions),
        new Treatment(
            set.real(HostParameters.TREATMENT_EFFICACY),
            set.real(NEVER_TREATED),
            set.real(ATTENDANCE_CORRELATION)));
  }

  /** An action for each band. A round is held even if it reaches nobody. */
  private static List<Action> rounds(Values set, VillageRules rules) {
    Spacing interval = rules.spacing(set.real(TREATMENT_INTERVAL));
    Timing when = new Timing(set.whole(ROUNDS), interval::days, interval::years);
    Bands coverage = Bands.of(set, TREATMENT_BANDS, COVERAGE, AgeParameters.oldest(set));
    double[] starts = coverage.starts().toArray();
    List<Action> actions = new ArrayList<>();
    for (int band = 0; band < starts.length; band++) {
      int end = band + 1 < starts.length ? firstDay(starts[band + 1]) : Ages.ALL.endDay();
      actions.add(
          new Action.Treat(when, new Ages(firstDay(starts[band]), end), coverage.at(starts[band])));
    }
    return actions;
  }

  /** The first day of life on which a band holds someone, whose age is a rounded quotient. */
  private static int firstDay(double age) {
    int day = Bands.firstDay(age);
    return (day - 1.0) / Days.PER_YEAR >= age ? day - 1 : day;
  }
}
