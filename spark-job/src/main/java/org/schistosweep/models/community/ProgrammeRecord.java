package org.schistosweep.models.community;

import static java.util.Comparator.comparingDouble;
import static org.schistosweep.models.community.ProgrammeAnswer.some;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import org.schistosweep.report.Words;

/** How one programme does over the settings in which it was tried. */
record ProgrammeRecord(List<Outlook> outlooks) {
  /**
   * By how often most villages end at the goal, and then how often most reach it. Ties go by doses
   * where most do, and otherwise by the chance.
   */
  static final Comparator<ProgrammeRecord> BEST_FIRST =
      comparingDouble((ProgrammeRecord one) -> -one.share(Outlook::mostlyEndsAtGoal))
          .thenComparingDouble(one -> -one.share(Outlook::mostlyReaches))
          .thenComparingDouble(one -> one.count(Outlook::mostlyReaches) > 0 ? 0 : -one.chance())
          .thenComparingDouble(one -> one.doses().getAverage());

  private long count(Predicate<Outlook> test) {
    return outlooks.stream().filter(test).count();
  }

  private double share(Predicate<Outlook> test) {
    return (double) count(test) / outlooks.size();
  }

  private double chance() {
    return outlooks.stream()
        .mapToDouble(Outlook::chance)
        .filter(Double::isFinite)
        .average()
        .orElse(0);
  }

  private DoubleSummaryStatistics doses() {
    return outlooks.stream().mapToDouble(Outlook::doses).summaryStatistics();
  }

  String inWords(int lastYear) {
    DoubleSummaryStatistics years =
        outlooks.stream()
            .filter(Outlook::mostlyReaches)
            .mapToDouble(one -> one.real("median_years_to_goal"))
            .summaryStatistics();
    long judged = count(one -> one.has("chance_of_goal"));
    String words =
        judged == 0
            ? "no village could be judged"
            : "most villages meet the goal at least once in %s of %s"
                .formatted(some(years.getCount()), Words.count(judged, "setting"));
    if (years.getCount() > 0) {
      words += ", half by year " + range(years);
      if (count(one -> one.has("chance_of_goal_at_end")) > 0) {
        words +=
            ", and at year %s in %s".formatted(lastYear, some(count(Outlook::mostlyEndsAtGoal)));
      }
    }
    words += doses().getMax() == 0 ? "." : ". %s doses a village.".formatted(range(doses()));
    long ended = count(one -> one.has("overshoot"));
    return ended == 0
        ? words
        : "%s Eggs clearly overshoot in %s%s."
            .formatted(
                words,
                some(count(Outlook::overshoots)),
                count(Outlook::goesOn) == 0
                    ? ""
                    : " of the " + Words.whole(ended) + " in which it has ended");
  }

  /** As in "18 to 1,169". */
  private static String range(DoubleSummaryStatistics values) {
    long low = Math.round(values.getMin());
    long high = Math.round(values.getMax());
    return Words.whole(low) + (low == high ? "" : " to " + Words.whole(high));
  }
}
