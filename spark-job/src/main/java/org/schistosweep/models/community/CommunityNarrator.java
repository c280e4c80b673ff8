package org.schistosweep.models.community;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schistosweep.models.community.Outlook.InSetting;
import org.schistosweep.report.Listing;
import org.schistosweep.report.Narrator;
import org.schistosweep.report.OutcomeGuide;
import org.schistosweep.report.Results;
import org.schistosweep.report.Rows;
import org.schistosweep.report.Section;
import org.schistosweep.report.Story;
import org.schistosweep.report.Words;

/** Tells which programmes reach the goal, and what happens when they stop. */
public final class CommunityNarrator implements Narrator, OutcomeGuide {
  private static final int MOST_SETTINGS = 12;

  /** A chart has colours for this many programmes. */
  private static final int MOST_FANS = 6;

  private static final int MOST_LINES = 60;

  private static final List<String> NUMBERS =
      List.of(
          "chance_of_goal",
          "chance_of_goal_low",
          "chance_of_goal_high",
          "median_years_to_goal",
          "chance_of_goal_at_end",
          "chance_of_elimination",
          "mean_doses",
          "overshoot",
          "overshoot_low",
          "overshoot_high",
          "overshoot_year");

  @Override
  public String model() {
    return "community";
  }

  @Override
  public List<Outcome> mainOutcomes() {
    return List.of(
        new Outcome("goal_reached", "the chance of reaching the goal"),
        new Outcome("final_prevalence", "prevalence at the end"),
        new Outcome("final_eggs", "the mean egg count at the end"),
        new Outcome("doses", "the number of doses"));
  }

  @Override
  public Story tell(Results results) {
    SetLabels labels = new SetLabels(results.sweep());
    List<Outlook> pools = Outlook.read(results, labels);
    List<InSetting> settings = Outlook.bySetting(results, pools);
    List<InSetting> shown =
        spread(settings, MOST_SETTINGS).stream().map(CommunityNarrator::thinned).toList();
    long all = settings.stream().mapToLong(setting -> setting.outlooks().size()).sum();
    long drawn = shown.stream().mapToLong(setting -> setting.outlooks().size()).sum();
    String leftOut =
        drawn == all
            ? ""
            : " The figures show %s of the %s, evenly spaced; the table %s has them all."
                .formatted(
                    Words.whole(drawn),
                    Words.count(all, "programme"),
                    Outlook.table(results, "projections"));
    List<Section> sections = new ArrayList<>(List.of(new Fans(results, shown).section(leftOut)));
    AgeProfiles.section(results, shown).ifPresent(sections::add);
    ProgrammeMaps.section(results, labels, pools).ifPresent(sections::add);
    sections.add(
        new Section(
            "The programmes side by side",
            all + settings.size() > MOST_LINES
                ? "These are the first ones; the table %s has them all."
                    .formatted(Outlook.table(results, "programmes"))
                : "Programmes in one setting start from the same villages.",
            listing(settings)));
    ProgrammeAnswer answer = new ProgrammeAnswer(results.sweep(), labels, settings);
    return new Story(answer.headline(), answer.finding(), answer.points(), sections);
  }

  /** The untreated, and as many others as one chart can show. */
  private static InSetting thinned(InSetting setting) {
    List<Outlook> treated = setting.outlooks().stream().filter(one -> !one.isUntreated()).toList();
    return new InSetting(
        setting.name(),
        Stream.concat(
                spread(treated, MOST_FANS).stream(),
                setting.outlooks().stream().filter(Outlook::isUntreated))
            .toList());
  }

  /** At most so many, evenly spaced, with the first and the last. */
  private static <T> List<T> spread(List<T> items, int most) {
    return items.size() <= most
        ? items
        : IntStream.range(0, most)
            .mapToObj(i -> items.get(i * (items.size() - 1) / (most - 1)))
            .toList();
  }

  private static Listing listing(List<InSetting> settings) {
    Rows numbers =
        new Rows(
            Stream.concat(Stream.of("setting", "programme"), NUMBERS.stream())
                .toArray(String[]::new));
    List<Listing.Line> lines = new ArrayList<>();
    for (InSetting setting : settings) {
      if (settings.size() > 1 && lines.size() < MOST_LINES) {
        lines.add(new Listing.Line(List.of(setting.name(), "", "", "", "", "", ""), true));
      }
      for (Outlook one : setting.outlooks()) {
        if (lines.size() < MOST_LINES) {
          List<@Nullable Object> values = new ArrayList<>(List.of(setting.name(), one.programme()));
          NUMBERS.forEach(column -> values.add(one.real(column)));
          numbers.add(values.toArray());
          lines.add(new Listing.Line(cells(one), false));
        }
      }
    }
    return new Listing(
        "Verdicts",
        "Shares of villages, with 95% intervals in brackets. The overshoot is the highest mean egg count after the last round, as a multiple of year 0's. A dash is what could not be judged, or did not come.",
        List.of(
            "Programme",
            "Meet the goal at least once",
            "Half by year",
            "Meet it at the end",
            "No worm at the end",
            "Doses",
            "Overshoot"),
        lines,
        numbers);
  }

  private static List<String> cells(Outlook one) {
    return List.of(
        one.programme(),
        ProgrammeAnswer.chance(one),
        one.has("median_years_to_goal") ? Words.whole(one.count("median_years_to_goal")) : "–",
        Outlook.percent(one.real("chance_of_goal_at_end")),
        Outlook.percent(one.real("chance_of_elimination")),
        Words.whole(Math.round(one.doses())),
        one.has("overshoot") ? ProgrammeAnswer.overshoot(one) : "–");
  }
}
