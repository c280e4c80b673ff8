package org.schistosweep.models.community;

import static java.util.Comparator.comparing;
import static org.schistosweep.community.CommunityParameters.HEAVY_EGGS;
import static org.schistosweep.community.CommunityParameters.HEAVY_GOAL;
import static org.schistosweep.community.CommunityParameters.MONITORED_AGES;
import static org.schistosweep.community.CommunityParameters.PEOPLE;
import static org.schistosweep.community.CommunityParameters.YEARS;
import static org.schistosweep.models.community.Outlook.percent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.schistosweep.model.Values;
import org.schistosweep.models.community.Outlook.InSetting;
import org.schistosweep.report.Row;
import org.schistosweep.report.Story;
import org.schistosweep.report.Words;
import org.schistosweep.sweep.Cautions;
import org.schistosweep.sweep.Sweep;

/** The answer in words: which programme reaches the goal, and what happens afterwards. */
record ProgrammeAnswer(Sweep sweep, List<InSetting> settings) {
  private static final int MOST_POINTS = 8;

  /** Those that mostly reach the goal, by their doses; then the others, by their chance. */
  private static final Comparator<Outlook> BEST_FIRST =
      comparing((Outlook one) -> !one.mostlyReaches())
          .thenComparingDouble(one -> one.mostlyReaches() ? one.doses() : -one.chance())
          .thenComparingDouble(Outlook::doses);

  /** "WHO's goal", unless the config has changed it. */
  static String goal(Values settings) {
    return settings.get(HEAVY_EGGS).equals(HEAVY_EGGS.defaultValue())
            && settings.get(HEAVY_GOAL).equals(HEAVY_GOAL.defaultValue())
        ? "WHO's goal"
        : "the goal";
  }

  /** As in "ages 5–14". */
  static String monitored(Values settings) {
    List<?> ages = settings.list(MONITORED_AGES);
    return SetLabels.ages((Double) ages.get(0), (Double) ages.get(1));
  }

  private List<Outlook> all() {
    return settings.stream().flatMap(setting -> setting.outlooks().stream()).toList();
  }

  /** One lucky survey reaches the goal, so the headline also says whether it holds at the end. */
  String headline() {
    String goal = goal(sweep.settings());
    int last = sweep.settings().whole(YEARS);
    List<Outlook> treated = all().stream().filter(one -> !one.isUntreated()).toList();
    if (settings.size() > 1) {
      return "Most villages can reach %s in %s of %s, and meet it at year %s in %s"
          .formatted(
              goal,
              some(settingsWith(Outlook::mostlyReaches)),
              Words.count(settings.size(), "setting"),
              last,
              some(settingsWith(Outlook::mostlyEndsAtGoal)));
    }
    if (treated.size() <= 1) {
      Outlook only = treated.isEmpty() ? all().get(0) : treated.get(0);
      return "%s: %s of villages reach %s%s%s"
          .formatted(
              Words.title(only.programme()),
              percent(only.chance()),
              goal,
              only.chance() == 0 ? "" : ", " + atEnd(only),
              only.overshoots() ? ", and eggs overshoot afterwards" : "");
    }
    long reaching = treated.stream().filter(Outlook::mostlyReaches).count();
    long lasting = treated.stream().filter(Outlook::mostlyEndsAtGoal).count();
    return "%s of %s %s most villages to %s%s"
        .formatted(
            Words.title(some(reaching)),
            Words.count(treated.size(), "programme"),
            reaching > 1 ? "bring" : "brings",
            goal,
            reaching == 0
                ? ""
                : ", and %s %s them there at year %s"
                    .formatted(some(lasting), lasting > 1 ? "have" : "has", last));
  }

  private long settingsWith(Predicate<Outlook> test) {
    return settings.stream().filter(setting -> setting.outlooks().stream().anyMatch(test)).count();
  }

  private static String some(long count) {
    return count == 0 ? "none" : Words.whole(count);
  }

  private String atEnd(Outlook one) {
    return "%s meet it at year %s"
        .formatted(percent(one.row().real("chance_of_goal_at_end")), sweep.settings().whole(YEARS));
  }

  /** What the goal is, and what the figures rest on. */
  String finding() {
    Values given = sweep.settings();
    List<Outlook> all = all();
    int people = all.get(0).set().whole(PEOPLE);
    boolean oneSize = all.stream().allMatch(one -> one.set().whole(PEOPLE) == people);
    int draws = sweep.design().size() / Pools.count(sweep.design());
    return "A village reaches the goal when any one yearly survey finds under %s of those of %s with a heavy infection (%s or more eggs per 10 mL). Each programme was followed for %s in %s%s%s%s. Brackets are 95%% intervals.%s The model has not been checked against a real programme's data."
        .formatted(
            Words.percent(given.real(HEAVY_GOAL)),
            monitored(given),
            Words.number(given.real(HEAVY_EGGS)),
            Words.count(given.whole(YEARS), "year"),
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
        all().size() <= MOST_POINTS
            ? ""
            : settings.size() == 1
                ? " The best programmes follow: those that most villages reach the goal with, by fewest doses, and then the others by their chance."
                : " Below is the best programme of %s: the one with the fewest doses that brings most villages to the goal, or else the one with the best chance."
                    .formatted(
                        settings.size() > MOST_POINTS
                            ? "each of the first " + MOST_POINTS + " settings"
                            : "each setting");
    return Pools.count(sweep.design()) > Outlook.MOST
        ? shown + " Only the first " + Words.count(Outlook.MOST, "set") + " are counted."
        : shown;
  }

  List<String> points() {
    int each = all().size() <= MOST_POINTS || settings.size() == 1 ? MOST_POINTS : 1;
    List<String> points = new ArrayList<>();
    for (InSetting setting : settings.subList(0, Math.min(MOST_POINTS, settings.size()))) {
      String start = settings.size() == 1 ? "" : setting.name() + "; ";
      setting.outlooks().stream()
          .sorted(BEST_FIRST)
          .limit(each)
          .forEach(one -> points.add(Words.title(start + point(one))));
    }
    List<Outlook> treated = all().stream().filter(one -> one.doses() > 0).toList();
    if (points.size() < all().size() && !treated.isEmpty()) {
      points.add(
          "Egg counts clearly overshoot year 0's after %s of the %s."
              .formatted(
                  some(treated.stream().filter(Outlook::overshoots).count()),
                  Words.count(treated.size(), "programme")));
    }
    points.addAll(Cautions.of(sweep));
    long capped = all().stream().mapToLong(one -> one.row().whole("capped_villages")).sum();
    if (capped > 0) {
      points.add(
          Story.WARNING
              + "in %s the worms ran away, and the water's infection was held at its cap, so their burdens are too low. The column capped of outcomes marks them."
                  .formatted(Words.count(capped, "village")));
    }
    return points;
  }

  private String point(Outlook one) {
    Row row = one.row();
    StringBuilder words =
        new StringBuilder(
            "%s: %s of villages reach the goal"
                .formatted(one.programme(), chance(row, "chance_of_goal")));
    if (row.get("median_years_to_goal") != null) {
      int year = row.whole("median_years_to_goal");
      words.append(year == 0 ? ", half or more already at year 0" : ", half by year " + year);
    }
    if (one.chance() > 0) {
      words.append(", and ").append(atEnd(one));
    }
    words.append('.');
    if (row.real("chance_of_elimination") > 0) {
      words.append(" %s end with no worm.".formatted(percent(row.real("chance_of_elimination"))));
    }
    if (one.doses() > 0) {
      words.append(" %s a village.".formatted(Words.count(Math.round(one.doses()), "dose")));
    }
    return words + (settings.size() > 2 ? "" : afterwards(one));
  }

  private String afterwards(Outlook one) {
    Row row = one.row();
    if (row.get("overshoot") == null) {
      return "";
    }
    int last = sweep.settings().whole(YEARS);
    String peak =
        "%s times year 0's in year %s%s."
            .formatted(
                overshoot(row),
                Words.number(row.real("overshoot_year")),
                row.real("overshoot_year") == last && row.real("overshoot") > 0
                    ? ", and may rise further"
                    : "");
    if (one.overshoots()) {
      return " After the last round, egg counts overshoot to " + peak;
    }
    return row.real("overshoot_high") < 1
        ? " No overshoot by year %s: after the last round, egg counts reach %s"
            .formatted(last, peak)
        : " An overshoot is uncertain: after the last round, egg counts reach " + peak;
  }

  /** As in "14% (10–18%)". */
  static String chance(Row row, String column) {
    return "%s (%s–%s)"
        .formatted(
            percent(row.real(column)),
            percent(row.real(column + "_low")).replace("%", ""),
            percent(row.real(column + "_high")));
  }

  /** As in "1.62 (1.50–1.71)". */
  static String overshoot(Row row) {
    String ratio = String.format(Locale.ROOT, "%.2f", row.real("overshoot"));
    return row.get("overshoot_low") == null
        ? ratio
        : String.format(
            Locale.ROOT,
            "%s (%.2f–%.2f)",
            ratio,
            row.real("overshoot_low"),
            row.real("overshoot_high"));
  }
}
