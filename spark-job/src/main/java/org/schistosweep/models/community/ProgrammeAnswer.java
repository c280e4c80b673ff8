package org.schistosweep.models.community;

import static org.schistosweep.community.CommunityParameters.HEAVY_EGGS;
import static org.schistosweep.community.CommunityParameters.HEAVY_GOAL;
import static org.schistosweep.community.CommunityParameters.MONITORED_AGES;
import static org.schistosweep.community.CommunityParameters.PEOPLE;
import static org.schistosweep.community.CommunityParameters.YEARS;
import static org.schistosweep.models.community.Outlook.percent;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.schistosweep.model.Values;
import org.schistosweep.models.ProgrammeWords;
import org.schistosweep.models.ProgrammeWords.Held;
import org.schistosweep.models.community.Outlook.InSetting;
import org.schistosweep.report.Story;
import org.schistosweep.report.Words;
import org.schistosweep.sweep.Cautions;
import org.schistosweep.sweep.Sweep;

/** The answer in words: which programme reaches the goal, and what happens afterwards. */
record ProgrammeAnswer(Sweep sweep, SetLabels labels, List<InSetting> settings) {
  private static final int MOST_POINTS = 5;

  /** A programme's label from its pace on. */
  private static final Pattern SCHEDULE = Pattern.compile(", (yearly|twice a year|every ).*");

  /** "WHO's goal" only for WHO's ages, bound of a heavy infection and share. */
  static String goal(Values settings) {
    return settings.list(MONITORED_AGES).equals(List.of(5.0, 15.0))
            && settings.real(HEAVY_EGGS) == 50
            && settings.real(HEAVY_GOAL) == 0.01
        ? "WHO's goal"
        : "the goal";
  }

  /** As in "ages 5–14". */
  static String monitored(Values settings) {
    List<?> ages = settings.list(MONITORED_AGES);
    return ProgrammeWords.ages((Double) ages.get(0), (Double) ages.get(1));
  }

  private int lastYear() {
    return sweep.settings().whole(YEARS);
  }

  private List<Outlook> all() {
    return settings.stream().flatMap(setting -> setting.outlooks().stream()).toList();
  }

  /**
   * One lucky survey reaches the goal, so the headline also says whether it holds at the end, and
   * whether untreated villages reach it too.
   */
  String headline() {
    String goal = goal(sweep.settings());
    List<Outlook> treated = all().stream().filter(one -> !one.isUntreated()).toList();
    long anyway = settingsWith(one -> one.isUntreated() && one.mostlyReaches());
    if (all().stream().noneMatch(one -> one.has("chance_of_goal"))) {
      return "No yearly survey had anybody of %s, so the goal could not be judged"
          .formatted(monitored(sweep.settings()));
    }
    boolean endJudged = all().stream().anyMatch(one -> one.has("chance_of_goal_at_end"));
    if (settings.size() > 1) {
      return "At best, most villages meet %s at least once in %s of %s%s%s"
          .formatted(
              goal,
              some(settingsWith(Outlook::mostlyReaches)),
              Words.count(settingsWith(one -> one.has("chance_of_goal")), "setting"),
              anyway == 0 ? "" : " (" + anyway + " even untreated)",
              endJudged
                  ? ", and at year %s in %s"
                      .formatted(lastYear(), some(settingsWith(Outlook::mostlyEndsAtGoal)))
                  : "");
    }
    String evenUntreated = anyway == 0 || treated.isEmpty() ? "" : " (most do even untreated)";
    if (treated.size() <= 1) {
      Outlook only = treated.isEmpty() ? all().get(0) : treated.get(0);
      return "%s: %s of %s meet %s %s%s"
          .formatted(
              Words.title(only.programme()),
              percent(only.chance()),
              judged(only, "judged_villages").orElse("villages"),
              goal,
              only.chance() == 0
                  ? "in any year"
                  : "at least once%s and %s".formatted(evenUntreated, atEnd(only)),
              only.overshoots() ? "; eggs overshoot afterwards" : "");
    }
    long reaching = treated.stream().filter(Outlook::mostlyReaches).count();
    long lasting = treated.stream().filter(Outlook::mostlyEndsAtGoal).count();
    return "Most villages meet %s at least once under %s of %s%s"
        .formatted(
            goal,
            some(reaching),
            Words.count(treated.size(), "programme"),
            reaching == 0
                ? ""
                : evenUntreated
                    + (endJudged
                        ? ", and at year %s under %s".formatted(lastYear(), some(lasting))
                        : ""));
  }

  private long settingsWith(Predicate<Outlook> test) {
    return settings.stream().filter(setting -> setting.outlooks().stream().anyMatch(test)).count();
  }

  static String some(long count) {
    return count == 0 ? "none" : Words.whole(count);
  }

  /** The villages that a share is of, unless it is of all. */
  private static Optional<String> judged(Outlook one, String column) {
    return one.count(column) == one.count("villages")
        ? Optional.empty()
        : Optional.of(
            "the %s that could be judged".formatted(Words.count(one.count(column), "village")));
  }

  private String atEnd(Outlook one) {
    return one.has("chance_of_goal_at_end")
        ? "%s%s at year %s"
            .formatted(
                percent(one.real("chance_of_goal_at_end")),
                judged(one, "judged_villages_at_end").map(" of "::concat).orElse(""),
                lastYear())
        : "none could be judged at year " + lastYear();
  }

  /** What the goal is, and what the figures rest on. */
  String finding() {
    Values given = sweep.settings();
    List<Outlook> all = all();
    int people = all.get(0).set().whole(PEOPLE);
    boolean oneSize = all.stream().allMatch(one -> one.set().whole(PEOPLE) == people);
    int draws = sweep.design().size() / Pools.count(sweep.design());
    return "The goal is a yearly survey in which under %s of %s have %s or more eggs per 10 mL; one lucky survey can meet it once. Each programme was followed for %s in %s%s%s%s. The model has not been checked against a real programme's data. Brackets are 95%% intervals.%s"
        .formatted(
            Words.percent(given.real(HEAVY_GOAL)),
            monitored(given),
            Words.number(given.real(HEAVY_EGGS)),
            Words.count(lastYear(), "year"),
            Words.count(all.get(0).row().whole("villages"), "simulated village"),
            oneSize ? " of " + Words.whole(people) + (people == 1 ? " person" : " people") : "",
            Pools.isPosterior(sweep.design())
                ? ", from " + Words.count(draws, "draw") + " of the posterior"
                : "",
            settings.size() == 1 && !settings.get(0).name().isEmpty()
                ? ", with %s in those ages".formatted(settings.get(0).name())
                : "",
            selection());
  }

  /** Says which programmes the points speak of, if not all. */
  private String selection() {
    String shown =
        subjects().size() <= MOST_POINTS
            ? ""
            : " Below are the best programmes: those that have most villages at the goal at the end, or else once, for the fewest doses.";
    String shared = sharedEnding();
    shown += shared.isEmpty() ? "" : " All treatment is" + shared.substring(1) + ".";
    return Pools.count(sweep.design()) > Outlook.MOST
        ? shown + " Only the first " + Words.count(Outlook.MOST, "set") + " are counted."
        : shown;
  }

  /** What each point could be about, best first. With many sets, a programme is one subject. */
  private List<ProgrammeRecord> subjects() {
    Map<Object, List<Outlook>> subjects = new LinkedHashMap<>();
    boolean together = all().size() > MOST_POINTS;
    for (InSetting setting : settings) {
      Map<String, Integer> alike = new HashMap<>();
      for (Outlook one : setting.outlooks()) {
        // One plan may hold different numbers of rounds in different settings.
        int rounds = labels.words(one.set()).plannedRounds();
        String plan =
            labels.programme(one.set(), new Held(rounds, rounds, false, true, lastYear()));
        Object subject = together ? List.of(plan, alike.merge(plan, 1, Integer::sum)) : one.pool();
        subjects.computeIfAbsent(subject, key -> new ArrayList<>()).add(one);
      }
    }
    return subjects.values().stream()
        .map(ProgrammeRecord::new)
        .sorted(ProgrammeRecord.BEST_FIRST)
        .toList();
  }

  /**
   * The pace and rounds, as in ", yearly, 10 rounds", if the labels of many programmes all end in
   * them, so that they are said once; or else nothing.
   */
  private String sharedEnding() {
    List<String> endings =
        all().stream()
            .filter(one -> !one.isUntreated())
            .map(one -> SCHEDULE.matcher(one.programme()))
            .map(schedule -> schedule.find() ? schedule.group() : "")
            .toList();
    return endings.size() > 2 && endings.stream().distinct().count() == 1 ? endings.get(0) : "";
  }

  List<String> points() {
    List<String> points = new ArrayList<>();
    String shared = sharedEnding();
    List<ProgrammeRecord> subjects = subjects();
    for (ProgrammeRecord subject : subjects.subList(0, Math.min(MOST_POINTS, subjects.size()))) {
      Outlook first = subject.outlooks().get(0);
      String label = label(subject.outlooks()).replace(shared, "");
      points.add(
          Words.title(
              subject.outlooks().size() > 1
                  ? label + ": " + subject.inWords(lastYear())
                  : label + settingOf(first) + ": " + inWords(first)));
    }
    List<Outlook> treated = all().stream().filter(one -> one.has("overshoot")).toList();
    if (points.size() < subjects.size() && !treated.isEmpty()) {
      points.add(
          "Egg counts clearly overshoot after %s of the %s%s."
              .formatted(
                  some(treated.stream().filter(Outlook::overshoots).count()),
                  Words.count(treated.size(), settings.size() == 1 ? "programme" : "treated set"),
                  all().stream().anyMatch(Outlook::goesOn) ? " whose rounds have ended" : ""));
    }
    points.addAll(Cautions.of(sweep));
    points.addAll(warnings());
    return points;
  }

  /** The label of one programme over these settings. */
  private String label(List<Outlook> outlooks) {
    Outlook first = outlooks.get(0);
    List<Held> held = outlooks.stream().map(one -> one.held(lastYear())).distinct().toList();
    return held.size() == 1
        ? first.programme()
        : labels.programme(first.set(), held.stream().reduce(Held::and).orElseThrow());
  }

  private long total(String column) {
    return all().stream().mapToLong(one -> one.count(column)).sum();
  }

  private List<String> warnings() {
    List<String> points = new ArrayList<>();
    long villages = total("villages");
    if (total("unfinished_villages") > 0) {
      points.add(
          Story.WARNING
              + "in %s of the %s, rounds were still to come when the simulation ended at year %s, so no overshoot is judged for their programme. Raise output.years to see what follows it."
                  .formatted(
                      Words.whole(total("unfinished_villages")),
                      Words.count(villages, "village"),
                      lastYear()));
    }
    if (total("empty_surveys") > 0) {
      points.add(
          Story.WARNING
              + "%s of the %s had nobody of %s, and are not judged. Of %s, %s had nobody in any year and %s nobody in the last; the shares that meet the goal leave them out. Raise people, or widen monitored_ages."
                  .formatted(
                      Words.whole(total("empty_surveys")),
                      Words.count(villages * (lastYear() + 1), "yearly survey"),
                      monitored(sweep.settings()),
                      Words.count(villages, "village"),
                      Words.whole(villages - total("judged_villages")),
                      Words.whole(villages - total("judged_villages_at_end"))));
    }
    long capped = total("capped_villages");
    if (capped > 0) {
      points.add(
          Story.WARNING
              + "in %s the worms ran away, and the water's infection was held at its cap, so their burdens are too low. The column capped of outcomes marks them."
                  .formatted(Words.count(capped, "village")));
    }
    return points;
  }

  private String settingOf(Outlook one) {
    return settings.size() == 1 ? "" : " (" + one.row().text("setting") + ")";
  }

  private String inWords(Outlook one) {
    StringBuilder words =
        new StringBuilder(
            one.has("chance_of_goal")
                ? chance(one)
                    + judged(one, "judged_villages").map(" of "::concat).orElse("")
                    + " meet the goal"
                : "no village could be judged");
    if (one.chance() > 0) {
      words.append(" at least once");
    }
    if (one.has("median_years_to_goal")) {
      long year = one.count("median_years_to_goal");
      words.append(year == 0 ? ", half already at year 0" : ", half by year " + year);
    }
    if (one.chance() > 0) {
      words.append(", and ").append(atEnd(one));
    }
    words.append('.');
    if (one.real("chance_of_elimination") > 0) {
      words.append(
          " %s%s end with no worm."
              .formatted(
                  percent(one.real("chance_of_elimination")),
                  one.count("empty_surveys") > 0 ? " of all villages" : ""));
    }
    if (one.doses() > 0) {
      words.append(" %s a village.".formatted(Words.count(Math.round(one.doses()), "dose")));
    }
    return words + afterwards(one);
  }

  private String afterwards(Outlook one) {
    if (!one.has("overshoot")) {
      return "";
    }
    String peak =
        "%s times year 0's in year %s%s."
            .formatted(
                overshoot(one),
                Words.number(one.real("overshoot_year")),
                one.real("overshoot_year") == lastYear() && one.real("overshoot") > 0
                    ? ", and may rise further"
                    : "");
    if (one.real("overshoot_low") > 1) {
      return " After the last round, egg counts %s to %s%s"
          .formatted(
              one.overshoots() ? "overshoot" : "rise",
              peak,
              Double.isNaN(one.untreatedRise())
                  ? ""
                  : String.format(
                      Locale.ROOT, " Untreated, they are %.2f times then.", one.untreatedRise()));
    }
    return one.real("overshoot_high") < 1
        ? " No overshoot by year %s: after the last round, egg counts reach %s"
            .formatted(lastYear(), peak)
        : " An overshoot is uncertain: after the last round, egg counts reach " + peak;
  }

  /** As in "14% (10–18%)". */
  static String chance(Outlook one) {
    return one.has("chance_of_goal_low")
        ? "%s (%s–%s)"
            .formatted(
                percent(one.chance()),
                percent(one.real("chance_of_goal_low")).replace("%", ""),
                percent(one.real("chance_of_goal_high")))
        : percent(one.chance());
  }

  /** As in "1.62 (1.50–1.71)". */
  static String overshoot(Outlook one) {
    String ratio = String.format(Locale.ROOT, "%.2f", one.real("overshoot"));
    return !one.has("overshoot_low")
        ? ratio
        : String.format(
            Locale.ROOT,
            "%s (%.2f–%.2f)",
            ratio,
            one.real("overshoot_low"),
            one.real("overshoot_high"));
  }
}
