package org.schistosweep.models;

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
import static org.schistosweep.immunity.ImmunityParameters.TREATMENT_EFFICACY;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;
import org.schistosweep.report.Words;

/**
 * Puts a programme into words, for the community model and the transmission model.
 *
 * @param set as its model completes it
 */
public record ProgrammeWords(Values set) {
  public static final String UNTREATED = "no treatment";

  /** What a village's programme chooses. The other parameters make up its setting. */
  public static final Set<Parameter> CHOICES =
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

  /**
   * What came of a programme's rounds, in one setting or in several.
   *
   * @param fewest the lowest of the settings' mean numbers of rounds, and {@code most} the highest
   * @param goesOn whether a round was still to come in some village when the simulation ended
   * @param years how long the villages were followed
   */
  public record Held(double fewest, double most, boolean goesOn, boolean treatedAnyone, int years) {
    /** The same programme's rounds in these settings and in others. */
    public Held and(Held other) {
      return new Held(
          Math.min(fewest, other.fewest),
          Math.max(most, other.most),
          goesOn || other.goesOn,
          treatedAnyone || other.treatedAnyone,
          years);
    }
  }

  /** How many rounds it would hold. Rounds that can reach nobody are none. */
  public int plannedRounds() {
    return reachesAnyone() ? set.whole(ROUNDS) : 0;
  }

  /** Whether a round could reach someone. */
  public boolean reachesAnyone() {
    return !groups(String::concat).isEmpty();
  }

  /** A village's label, as in "ages 5–14, 75%, yearly, 5 rounds". */
  public String label(Held held, boolean withEfficacy) {
    List<String> parts = new ArrayList<>();
    if (plannedRounds() == 0) {
      parts.add(UNTREATED);
    } else {
      parts.add(Words.list(groups((ages, share) -> ages + ", " + share)));
      if (plannedRounds() > 1) {
        parts.add(pace(false));
      }
      parts.add(rounds(held));
      if (held.most > 0 && !held.treatedAnyone) {
        parts.add("nobody treated");
      }
      if (set.real(STOP_BELOW) > 0) {
        parts.add("until prevalence is under " + Words.percent(set.real(STOP_BELOW)));
      }
      if (set.real(NEVER_TREATED) > 0) {
        parts.add(Words.percent(set.real(NEVER_TREATED)) + " never treated");
      }
      if (set.real(ATTENDANCE_CORRELATION) > 0) {
        parts.add("attendance correlation " + Words.number(set.real(ATTENDANCE_CORRELATION)));
      }
      if (withEfficacy) {
        parts.add("efficacy " + Words.percent(set.real(TREATMENT_EFFICACY)));
      }
    }
    double years = set.real(TRANSMISSION_CUT_YEARS);
    if (set.real(TRANSMISSION_CUT) > 0 && years > 0) {
      parts.add(
          "transmission cut by "
              + Words.percent(set.real(TRANSMISSION_CUT))
              + (years > held.years ? "" : " for " + years(years)));
    }
    return String.join(", ", parts);
  }

  /** As in "5 rounds", "6 rounds so far" and "1.9 to 7.2 rounds on average". */
  private String rounds(Held held) {
    String fewest = Words.number(Math.round(10 * held.fewest) / 10.0);
    String most = Words.number(Math.round(10 * held.most) / 10.0);
    String number = fewest.equals(most) ? most : fewest + " to " + most;
    boolean villagesMayDiffer =
        set.real(STOP_BELOW) > 0 && held.fewest < plannedRounds() && held.most > 0;
    return number
        + (number.equals("1") ? " round" : " rounds")
        + (held.goesOn ? " so far" : "")
        + (villagesMayDiffer ? " on average" : "");
  }

  /** For a sentence, as in "75% of ages 5–14 and 40% of ages 15+, twice a year". */
  public String phrase() {
    List<String> groups = groups((ages, share) -> share + " of " + ages.replace(" and over", "+"));
    return groups.isEmpty() ? UNTREATED : Words.list(groups) + ", " + pace(true);
  }

  /** Words for each run of treated bands that have one coverage, from its ages and that share. */
  private List<String> groups(BinaryOperator<String> words) {
    List<?> bands = set.list(TREATMENT_BANDS);
    // No round reaches more than those who are ever treated.
    List<Double> shares =
        set.list(COVERAGE).stream()
            .map(share -> Math.min((Double) share, 1 - set.real(NEVER_TREATED)))
            .toList();
    List<?> deathBands = set.list(DEATH_BANDS);
    double oldest = end(deathBands.get(deathBands.size() - 1), 1);
    List<String> groups = new ArrayList<>();
    for (int first = 0, next = 1; next <= bands.size(); next++) {
      if (next == bands.size() || !shares.get(next).equals(shares.get(first))) {
        double share = shares.get(first);
        double from = end(bands.get(first), 0);
        double to = end(bands.get(next - 1), 1);
        if (share > 0 && from < oldest) {
          groups.add(
              words.apply(
                  ages(from, to >= oldest ? Double.POSITIVE_INFINITY : to), Words.percent(share)));
        }
        first = next;
      }
    }
    return groups;
  }

  private static double end(Object band, int which) {
    return (Double) ((List<?>) band).get(which);
  }

  /** The ages from one birthday up to another, so 5 and 15 give "ages 5–14". */
  public static String ages(double from, double to) {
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

  /** As in "yearly" and "every 2 years". Less than a year may be given in months. */
  public String pace(boolean inMonths) {
    double years = set.real(TREATMENT_INTERVAL);
    if (years == 1 || years == 0.5) {
      return years == 1 ? "yearly" : "twice a year";
    }
    return "every " + (inMonths && years < 1 ? Words.number(12 * years) + " months" : years(years));
  }

  private static String years(double years) {
    return Words.number(years) + (years == 1 ? " year" : " years");
  }
}
